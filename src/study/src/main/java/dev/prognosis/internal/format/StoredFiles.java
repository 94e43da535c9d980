package dev.prognosis.internal.format;

import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Plots;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The forms in which results and models are kept. */
public final class StoredFiles {
    public static final String RESULTS = "results.json";
    public static final String MODEL = "model.json";

    private static final int PLOTS_FORMAT = 1;

    private static final String ANALYZE_AGAIN = "restore it from a copy, or run `analyze` to write it again";

    private StoredFiles() {}

    /** {@code study} is its name; null in older files. */
    public record NamedModel(@Nullable String study, Model model) {}

    private record StoredPlots(int format, Map<String, Plots> plots) {}

    private record StoredMaps(int format, Map<String, FieldMaps> maps) {}

    public static byte[] results(Results results) {
        return RecordWriter.write(results);
    }

    public static byte[] model(String study, Model model) {
        return RecordWriter.write(ModelFile.of(study, model));
    }

    public static byte[] plots(Map<String, Plots> plots) {
        return RecordWriter.write(new StoredPlots(PLOTS_FORMAT, plots));
    }

    public static byte[] maps(Map<String, FieldMaps> maps) {
        return RecordWriter.write(new StoredMaps(PLOTS_FORMAT, maps));
    }

    /** Any records, lists, maps and arrays, for a fingerprint. */
    public static byte[] json(Object value) {
        return RecordWriter.write(value);
    }

    /** Whether a record that was read has every field that is not optional. */
    public static boolean whole(Record record) {
        return RecordShape.missing(record).isEmpty();
    }

    public static Results readResults(Path file) {
        return RecordReader.read(file, Results.class, RESULTS, Results.FORMAT, ANALYZE_AGAIN, ResultsCheck::check);
    }

    /** The same for accepted results, which no analysis writes again. */
    public static Results readBaseline(Path file) {
        String repair = "restore it from version control, or remove it and accept the present results"
                + " with `mvn prognosis:baseline` or `prognosis baseline`";
        return RecordReader.read(file, Results.class, RESULTS, Results.FORMAT, repair, ResultsCheck::check);
    }

    public static Model readModel(Path file) {
        return readNamedModel(file).model();
    }

    public static NamedModel readNamedModel(Path file) {
        ModelFile stored =
                RecordReader.read(file, ModelFile.class, MODEL, ModelFile.FORMAT, ANALYZE_AGAIN, ModelCheck::check);
        return new NamedModel(stored.name(), stored.model());
    }

    /** As with plots, only where the checksum holds. */
    public static Map<String, FieldMaps> readMaps(Path file) {
        return RecordReader.read(
                        file, StoredMaps.class, "file of maps", PLOTS_FORMAT, ANALYZE_AGAIN, (maps, root) -> {})
                .maps();
    }

    public static Map<String, Plots> readPlots(Path file) {
        // The output folder reads its plots only where their checksum holds.
        return RecordReader.read(
                        file, StoredPlots.class, "file of plots", PLOTS_FORMAT, ANALYZE_AGAIN, (plots, root) -> {})
                .plots();
    }
}
