package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a legacy VTK file, up to version 5.1. */
final class LegacyVtk {
    private final LegacyScanner scanner;
    private final Budget budget;
    private final LegacyGeometry geometry;
    private final List<DataArray> arrays = new ArrayList<>();
    private double time = Double.NaN;

    /** The mesh is complete once point or cell data begins. */
    private @Nullable Mesh mesh;

    private boolean onCells;
    private long tuples;

    private LegacyVtk(LegacyScanner scanner, Budget budget) throws NoResult {
        this.scanner = scanner;
        this.budget = budget;
        geometry = new LegacyGeometry(scanner, budget);
    }

    static FileContents read(byte[] bytes, Budget budget) throws NoResult {
        return new LegacyVtk(new LegacyScanner(bytes, budget), budget).read();
    }

    private FileContents read() throws NoResult {
        while (!scanner.finished()) {
            List<String> words = scanner.words();
            String keyword = words.get(0).toUpperCase(Locale.ROOT);
            if (keyword.equals("FIELD")) {
                field(LegacyScanner.count(words, 2));
            } else if (keyword.equals("POINT_DATA") || keyword.equals("CELL_DATA")) {
                section(keyword.equals("CELL_DATA"), LegacyScanner.count(words, 1));
            } else if (mesh == null) {
                geometry.read(keyword, words);
            } else {
                attribute(keyword, words);
            }
        }
        Mesh whole = mesh == null ? geometry.mesh() : mesh;
        if (mesh == null && whole.cellCount() == 0) {
            throw NoResult.cutShort();
        }
        return new FileContents(whole, arrays, time);
    }

    private void section(boolean ofCells, long count) throws NoResult {
        if (mesh == null) {
            mesh = geometry.mesh();
        }
        if (count != (ofCells ? mesh.cellCount() : mesh.nodeCount())) {
            throw Numbers.wrongCount();
        }
        onCells = ofCells;
        tuples = count;
    }

    private void attribute(String keyword, List<String> words) throws NoResult {
        String name = words.size() > 1 ? words.get(1) : "";
        switch (keyword) {
            case "SCALARS" -> {
                if (scanner.nextIs("LOOKUP_TABLE")) {
                    scanner.words();
                }
                add(name, LegacyScanner.word(words, 2), words.size() > 3 ? DataArray.width(words.get(3)) : 1);
            }
            case "VECTORS", "NORMALS" -> add(name, LegacyScanner.word(words, 2), 3);
            case "TENSORS" -> add(name, LegacyScanner.word(words, 2), 9);
            case "TENSORS6" -> add(name, LegacyScanner.word(words, 2), 6);
            case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> add(name, LegacyScanner.word(words, 2), 1);
            case "TEXTURE_COORDINATES" ->
                add(name, LegacyScanner.word(words, 3), DataArray.width(LegacyScanner.word(words, 2)));
            case "COLOR_SCALARS" -> colours(name, DataArray.width(LegacyScanner.word(words, 2)));
            case "LOOKUP_TABLE" -> scanner.numbers("unsigned_char", 4 * LegacyScanner.count(words, 2));
            default -> throw LegacyGeometry.unknown(keyword);
        }
    }

    private void add(String name, String type, int width) throws NoResult {
        arrays.add(array(name, type, width, tuples));
    }

    /** VTK writes any scalars of single bytes as colours, which as text run from 0 to 1. */
    private void colours(String name, int width) throws NoResult {
        DataArray array = array(name, "unsigned_char", width, tuples);
        arrays.add(
                scanner.binary()
                        ? array
                        : array.with(() -> Vectors.map(array.values(), share -> Math.floor(255 * share + 0.5)), null));
    }

    private void field(long count) throws NoResult {
        for (long k = 0; k < count; k++) {
            List<String> words = scanner.words();
            if (words.get(0).equals("NULL_ARRAY")) {
                continue;
            }
            long own = LegacyScanner.count(words, 2);
            DataArray array = array(words.get(0), LegacyScanner.word(words, 3), DataArray.width(words.get(1)), own);
            if (mesh != null && own == tuples) {
                arrays.add(array);
            } else if (Steps.namesTime(array.name()) && own == 1 && array.numbers() != null) {
                time = array.values()[0];
            }
        }
    }

    private DataArray array(String escapedName, String type, int width, long count) throws NoResult {
        budget.checkEntries(arrays.size(), "arrays");
        String name = LegacyScanner.unescaped(escapedName);
        if (type.toLowerCase(Locale.ROOT).endsWith("string")) {
            DataArray array = DataArray.ofTexts(name, onCells, width, scanner.strings(width * count));
            scanner.metadata(width);
            return array;
        }
        DataArray.Decoder<Numbers> numbers = scanner.numbers(type, width * count);
        return DataArray.ofNumbers(
                name,
                onCells,
                width,
                scanner.metadata(width),
                () -> numbers.decode().doubles(width * count, budget));
    }
}
