package dev.prognosis.internal.format;

import dev.prognosis.internal.analysis.result.Plots;
import dev.prognosis.internal.surrogate.model.Model;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The forms in which results and models are kept. */
public final class StoredFiles {
    public static final String RESULTS = "results.json";
    public static final String MODEL = "model.json";
    private static final int MODEL_FORMAT = 1;
    private static final int PLOTS_FORMAT = 1;

    private StoredFiles() {}

    private record StoredPlots(int format, Map<String, Plots> plots) {}

    public static byte[] results(Results results) {
        return RecordWriter.write(results);
    }

    public static byte[] model(Model model) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", MODEL_FORMAT);
        fields.putAll(RecordShape.of(Model.class).fields(model));
        return RecordWriter.write(fields);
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
        return RecordReader.read(file, Model.class, MODEL, MODEL_FORMAT);
    }

    public static Map<String, Plots> readPlots(Path file) {
        return RecordReader.read(file, StoredPlots.class, "file of plots", PLOTS_FORMAT)
                .plots();
    }
}
