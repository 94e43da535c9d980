package dev.prognosis.internal.read.field;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.GitLeftovers;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.format.Checksum;
import dev.prognosis.internal.read.mesh.NoResult;
import dev.prognosis.internal.read.mesh.Quantity;
import dev.prognosis.internal.read.mesh.Snapshot;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.table.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The file in which {@code run} collects a field: a ZIP archive of an index, and the blocks of each run's snapshot. */
public final class FieldArchive {
    private static final String INDEX = "index.txt";
    private static final String HEADING = "Prognosis field, format 1";

    /** The connectivity of the largest mesh that is read takes less. */
    private static final int MOST_BLOCK_BYTES = 1000 * Limits.MEGABYTE;

    /** The same runs give the same bytes, whenever they are written. */
    private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final String REPAIR =
            "restore it from version control, or move it away and call `run`, which writes it again";

    private final Path file;
    private final String quantity;
    private final Map<String, String> keys = new LinkedHashMap<>();

    public FieldArchive(Path file) {
        this.file = file;
        GitLeftovers.refusePointer(file);
        List<String> lines =
                new String(entry(INDEX), StandardCharsets.UTF_8).lines().toList();
        if (lines.size() < 2 || !lines.get(0).equals(HEADING)) {
            throw new BadInputException(
                    file,
                    "this is no archive of a field in a format that this version reads; use a newer Prognosis, or name another file");
        }
        quantity = lines.get(1);
        for (String line : lines.subList(2, lines.size())) {
            String[] cells = line.split("\t", -1);
            if (cells.length != 2 || !cells[1].matches(SnapshotCodec.KEY)) {
                throw damaged();
            }
            keys.put(cells[0], cells[1]);
        }
    }

    /** That of a field, which must hold what the study asks for. */
    static FieldArchive open(StudyField.Source source) {
        if (!isNamed(source)) {
            throw source.from()
                    .error(
                            "name each run's file with `${run}`, as in 'results/${run}.vtu', or a .zip file that `run` writes");
        }
        FieldArchive archive = new FieldArchive(source.from().path());
        if (!archive.holds(source.quantity())) {
            throw source.from()
                    .error("this was collected with " + archive.quantity + ", and the study now asks for "
                            + describe(source.quantity()) + "; call `run` to collect it again");
        }
        return archive;
    }

    public static boolean isNamed(StudyField.Source source) {
        return !source.filePerRun() && source.from().text().matches("(?i).*\\.zip\\s*");
    }

    /** One line, which changes with all that shapes a snapshot. */
    public static String describe(Quantity quantity) {
        return Stream.of(
                        "array " + (quantity.array().isEmpty() ? "(the only one)" : quantity.array()),
                        quantity.component().isEmpty() ? "" : "component " + quantity.component(),
                        quantity.step().isEmpty()
                                ? ""
                                : "step " + quantity.step().getAsInt(),
                        quantity.mode().isEmpty()
                                ? ""
                                : "mode " + quantity.mode().getAsInt(),
                        quantity.time().isEmpty()
                                ? ""
                                : "time " + CsvWriter.number(quantity.time().getAsDouble()),
                        quantity.alive().isEmpty() ? "" : "alive " + quantity.alive(),
                        quantity.parts().stream()
                                .map(part -> "part " + part.label())
                                .sorted()
                                .collect(Collectors.joining(", ")))
                .filter(piece -> !piece.isEmpty())
                .collect(Collectors.joining(", "))
                .replaceAll("\\R", " ");
    }

    public boolean holds(Quantity wanted) {
        return quantity.equals(describe(wanted));
    }

    /** The key of each run's snapshot, by the run's id. */
    public Map<String, String> keys() {
        return keys;
    }

    /** Of what it holds, whatever packed it. */
    public String checksum() {
        return Checksum.of(keys.toString().getBytes(StandardCharsets.UTF_8));
    }

    Snapshot read(String id) throws NoResult {
        String key = keys.get(id);
        if (key == null) {
            throw new NoResult("lacks this run");
        }
        return SnapshotCodec.decode(
                SnapshotCodec.names(key).stream().map(this::block).toList());
    }

    public byte[] block(String name) {
        byte[] block = entry(name);
        if (!Checksum.of(block).equals(name)) {
            throw damaged();
        }
        return block;
    }

    private byte[] entry(String name) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    file, "there is no such file yet; `prognosis run` or `mvn prognosis:run` collects the field in it");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null || entry.getSize() < 0) {
                throw damaged();
            }
            int most = (int) Math.min(MOST_BLOCK_BYTES, Runtime.getRuntime().maxMemory() / 8);
            if (entry.getSize() > most) {
                throw Limits.passed(
                        file,
                        most / Limits.MEGABYTE,
                        "MB in one block when unpacked",
                        "collect one `part`, or give Java a larger heap with -Xmx");
            }
            byte[] content = zip.getInputStream(entry).readNBytes((int) entry.getSize());
            // ZipFile does not check this itself.
            CRC32 sum = new CRC32();
            sum.update(content);
            if (sum.getValue() != entry.getCrc()) {
                throw damaged();
            }
            return content;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    private BadInputException damaged() {
        return new BadInputException(file, "this is no archive of a field, or a damaged one; " + REPAIR);
    }

    public static byte[] write(Quantity quantity, Map<String, String> keys, Function<String, byte[]> blocks) {
        StringBuilder index = new StringBuilder(HEADING + "\n" + describe(quantity) + "\n");
        keys.forEach((id, key) -> index.append(id).append('\t').append(key).append('\n'));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            put(zip, INDEX, index.toString().getBytes(StandardCharsets.UTF_8));
            for (String name : keys.values().stream()
                    .flatMap(key -> SnapshotCodec.names(key).stream())
                    .distinct()
                    .toList()) {
                put(zip, name, blocks.apply(name));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(STAMP);
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
