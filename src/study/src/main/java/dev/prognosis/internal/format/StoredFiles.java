package dev.prognosis.internal.format;

import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Plots;
import java.nio.file.Path;
import java.util.Map;

/** The forms in which results and models are kept. */
public final class StoredFiles {
    public static final String RESULTS = "results.json";
    public static final String MODEL = "model.json";

    private static final int PLOTS_FORMAT = 1;

    private StoredFiles() {}

    private record StoredPlots(int format, Map<String, Plots> plots) {}

    public static byte[] results(Results results) {
        return RecordWriter.write(results);
    }

    public static byte[] model(Model model) {
        return RecordWriter.write(ModelFile.of(model));
    }

    public static byte[] plots(Map<String, Plots> plots) {
        return RecordWriter.write(new StoredPlots(PLOTS_FORMAT, plots));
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
        return RecordReader.read(file, Results.class, RESULTS, Results.FORMAT);
    }

    public static Model readModel(Path file) {
        return RecordReader.read(file, ModelFile.class, MODEL, ModelFile.FORMAT).model();
    }

    public static Map<String, Plots> readPlots(Path file) {
        return RecordReader.read(file, StoredPlots.class, "file of plots", PLOTS_FORMAT)
                .plots();
    }
}
