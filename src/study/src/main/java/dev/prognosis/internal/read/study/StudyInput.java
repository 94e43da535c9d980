package dev.prognosis.internal.read.study;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.read.table.CsvWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input as a study declares it.
 *
 * @param column the table's name for it
 * @param distribution null where it comes from the table
 * @param levels the labels of a categorical input; else empty
 */
public record StudyInput(
        String name, String column, String unit, @Nullable Distribution distribution, List<String> levels) {
    /** A value as a table has it. */
    public String text(double value) {
        return levels.isEmpty() ? CsvWriter.number(value) : levels.get((int) value);
    }

    public static StudyInput named(String name) {
        return new StudyInput(name, name, "", null, List.of());
    }
}
