package dev.prognosis.internal.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that was read, dropped and assumed on the way from the tables to the runs.
 *
 * @param rows the rows of values in the tables
 * @param runs the rows that were kept, failed runs included
 * @param failedRuns the kept runs that lack at least one response
 * @param columns every column of the tables, with what it was taken for
 * @param dropped the rows that were not kept
 * @param failures the kept runs that lack a response, by cause
 * @param assumptions sentences on what the files left open
 * @param warnings sentences on what may make the results mislead
 */
public record DataSummary(
        List<Source> files,
        int rows,
        int runs,
        int failedRuns,
        List<ColumnUse> columns,
        List<Rows> dropped,
        List<Rows> failures,
        List<String> assumptions,
        List<String> warnings,
        @Nullable Structure structure) {
    /**
     * What the design allows.
     *
     * @param blocks how many sets of runs are independent of each other
     * @param validated whether held-out runs stand for new designs, so that the CoP holds beyond these runs
     * @param oneAtATime whether no run varies two inputs together, so that interactions are unknown
     */
    public record Structure(int blocks, boolean validated, boolean oneAtATime) {}

    /**
     * One table.
     *
     * @param name its path from the study's folder, with forward slashes
     * @param format such as "UTF-8, semicolons, decimal comma"
     */
    public record Source(String name, String format, int rows) {}

    /** What a column was taken for; {@code note} says why, and may be empty. */
    public record ColumnUse(String name, String unit, Role role, String note) {}

    /** Rows with a common fate; {@code examples} holds the ids of the first few. */
    public record Rows(String reason, int count, List<String> examples) {}

    /** What a column can be taken for. */
    public enum Role {
        INPUT,
        RESPONSE,
        ID,
        STATUS,
        GROUP,
        CONSTANT,
        IGNORED
    }
}
