package dev.prognosis.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Thinning;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.RunFates;
import dev.prognosis.internal.write.RunTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** The runs as the page's table and plots read them. */
final class RunScript {
    /** About 9 MB. Beyond it the table is thinned like the charts. */
    private static final int MOST_VALUES = 1_000_000;

    /** Of a variable's range, however far that lies from zero. */
    private static final int DIGITS = 7;

    /** As many as a double has. */
    private static final int MOST_DIGITS = 17;

    private final RunTable table;
    private final int[] drawn;
    private final int[] listed;

    RunScript(Source source) {
        table = source.runs();
        drawn = DrawnRuns.withFailed(table, source.drawn());
        int columns = table.inputs().length + 3 * table.responses().size();
        listed = Thinning.keeping(table.ids().size(), MOST_VALUES / columns, Arrays.stream(drawn));
    }

    /** {@code numbers} are positions among all runs, by which the charts name them, and {@code drawn} among the listed. */
    void write(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("runs");
        json.writeNumberField("count", table.ids().size());
        ScriptData.whole(json, "numbers", listed);
        ScriptData.whole(
                json,
                "drawn",
                Arrays.stream(drawn)
                        .map(run -> Arrays.binarySearch(listed, run))
                        .toArray());
        ScriptData.whole(json, "failed", IntArrays.where(listed.length, k -> table.failed(listed[k])));
        ScriptData.texts(
                json, "ids", Arrays.stream(listed).mapToObj(table.ids()::get).toList());
        ScriptData.texts(
                json, "notes", Arrays.stream(listed).mapToObj(table::note).toList());
        List<RunFates.Row> dropped = table.fates().dropped();
        ScriptData.texts(
                json, "droppedIds", dropped.stream().map(RunFates.Row::id).toList());
        ScriptData.texts(
                json, "droppedNotes", dropped.stream().map(RunFates.Row::reason).toList());
        json.writeEndObject();
    }

    /** The listed runs' values, and as {@code spread} the sd of all. */
    void writeValues(JsonGenerator json, double[] values) throws IOException {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        json.writeNumberField("spread", known.length > 1 ? Sample.sd(known) : 0);
        write(json, "values", values);
    }

    /** With null where a run has none. */
    void write(JsonGenerator json, String field, double[] values) throws IOException {
        MathContext digits = new MathContext(digits(values));
        json.writeArrayFieldStart(field);
        for (double value : Vectors.pick(values, listed)) {
            if (Double.isFinite(value)) {
                json.writeNumber(BigDecimal.valueOf(value).round(digits));
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }

    /** The significant digits that resolve the differences between these values. */
    static int digits(double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        double range = known.length == 0 ? 0 : Sample.max(known) - Sample.min(known);
        return range > 0
                ? (int) Math.min(MOST_DIGITS, DIGITS + Math.log10(Math.max(1, Math.abs(known[0]) / range)))
                : MOST_DIGITS;
    }
}
