package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Vectors;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads a VTK file of any kind, and the files that it lists. */
final class VtkFiles {
    /** A scheme has two letters or more, unlike a drive. Two slashes start a path on another machine. */
    private static final Pattern REMOTE = Pattern.compile("(?s)(\\p{Alpha}[\\p{Alnum}+.-]+:/|//).*");

    /** What a file may be. Each lists only files of a later level, so that no file can list itself. */
    private enum Level {
        COLLECTION,
        PARALLEL,
        SERIAL
    }

    private final Quantity quantity;
    private final Budget budget;

    private VtkFiles(Quantity quantity, Budget budget) {
        this.quantity = quantity;
        this.budget = budget;
    }

    static FileContents read(Path file, byte[] bytes, Quantity quantity, Budget budget) throws NoResult {
        return new VtkFiles(quantity, budget).read(file, bytes, Level.COLLECTION);
    }

    private FileContents read(Path file, byte[] bytes, Level level) throws NoResult {
        Format format = Format.of(file, bytes);
        if (format == Format.LEGACY_VTK) {
            return single(LegacyVtk.read(bytes, budget), level);
        }
        if (format != Format.XML) {
            throw NoResult.damaged("it is no VTK file");
        }
        XmlElement root = XmlScanner.root(bytes, budget);
        String type = root.name.equals("VTKFile") ? root.attribute("type") : root.name;
        return switch (type) {
            case "UnstructuredGrid", "PolyData" -> single(XmlGrid.read(bytes, root, budget), level);
            case "PUnstructuredGrid", "PPolyData" -> {
                requireLevel(level != Level.SERIAL);
                List<String> sources = root.require(type).all("Piece").stream()
                        .map(piece -> piece.attribute("Source"))
                        .toList();
                yield single(pieces(file, sources, Level.SERIAL), level);
            }
            case "Collection" -> {
                requireLevel(level == Level.COLLECTION);
                yield collection(file, root.require(type).all("DataSet"));
            }
            default ->
                throw new BadInputException(
                        file, "it holds " + Wording.quoted(type) + ", which is not read; " + Format.CONVERT);
        };
    }

    private static void requireLevel(boolean allowed) throws NoResult {
        if (!allowed) {
            throw new NoResult("is itself a list of files");
        }
    }

    /** A file that stands alone has one step, which must be the wanted one. */
    private FileContents single(FileContents data, Level level) throws NoResult {
        if (level == Level.COLLECTION) {
            Steps.chosen(new double[] {data.time()}, quantity);
        }
        return data;
    }

    private FileContents collection(Path file, List<XmlElement> entries) throws NoResult {
        TreeMap<Double, Map<List<String>, String>> steps = new TreeMap<>();
        for (XmlElement entry : entries) {
            String time = entry.attribute("timestep");
            String source = entry.attribute("file");
            // A restarted run lists a time again. The later file then replaces the earlier one of the same part.
            List<String> part = entry.attribute("part").isEmpty()
                    ? List.of(source)
                    : List.of(entry.attribute("part"), entry.attribute("group"), entry.attribute("name"));
            steps.computeIfAbsent(
                            time.isEmpty() ? Double.NaN : TextNumbers.parse(time) + 0.0, key -> new LinkedHashMap<>())
                    .put(part, source);
        }
        if (steps.isEmpty()) {
            throw new NoResult("has no results");
        }
        double[] times = Vectors.of(List.copyOf(steps.keySet()));
        int step = Steps.chosen(times, quantity);
        FileContents data =
                pieces(file, List.copyOf(List.copyOf(steps.values()).get(step).values()), Level.PARALLEL);
        return new FileContents(data.mesh(), data.arrays(), times[step]);
    }

    private FileContents pieces(Path file, List<String> sources, Level level) throws NoResult {
        budget.addPieces(sources.size());
        List<FileContents> pieces = new ArrayList<>();
        for (String source : sources) {
            Path piece = resolved(file, source);
            try {
                pieces.add(read(piece, budget.read(piece), level));
            } catch (NoResult e) {
                throw new NoResult("lists a file that " + e.getMessage());
            }
        }
        return Pieces.joined(pieces, budget);
    }

    private static Path resolved(Path file, String source) throws NoResult {
        String path = source.replace('\\', '/');
        if (REMOTE.matcher(path).matches()) {
            throw new BadInputException(
                    file,
                    "it lists the address " + Wording.quoted(source)
                            + "; copy that file here, and list its relative path");
        }
        if (path.isEmpty()) {
            throw NoResult.damaged("a piece names no file");
        }
        try {
            return file.resolveSibling(path);
        } catch (InvalidPathException e) {
            throw NoResult.damaged(Wording.quoted(source) + " is no path");
        }
    }
}
