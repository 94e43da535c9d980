package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.Limits;
import java.nio.file.Path;
import java.util.List;

/**
 * The lines of a file or a sheet, before anything is known of their meaning. Empty lines are left out.
 *
 * @param delimiter a space for aligned columns, {@link #SHEET} for a workbook
 * @param format how the file is written, in words
 * @param headed whether the first line is known to be the header, though it may be all numbers
 */
record Grid(
        Path file,
        List<Line> lines,
        char delimiter,
        String format,
        List<String> notes,
        List<String> warnings,
        boolean headed) {
    static final char SHEET = 0;

    Grid(Path file, List<Line> lines, char delimiter, String format, List<String> notes, List<String> warnings) {
        this(file, lines, delimiter, format, notes, warnings, false);
    }

    Grid withLines(List<Line> others, boolean fromHeader) {
        return new Grid(file, others, delimiter, format, notes, warnings, fromHeader);
    }

    /** Counts the cells of all the tables of a study, since they are in memory together. */
    static final class Budget {
        private long cells;
        private long characters;
        private int rows;

        /** With the cells that are in memory already. */
        Budget(long cells) {
            this.cells = cells;
        }

        void spend(Path file, List<String> row) {

            if (row.size() > Limits.COLUMNS) {
                throw Limits.passed(
                        file,
                        Limits.COLUMNS,
                        "columns",
                        "write one run a row, and keep only the columns that you need");
            }
            if (++rows > Limits.ROWS) {
                throw Limits.passed(file, Limits.ROWS, "rows", "keep a sample of the runs");
            }
            widen(file, row);
        }

        /** For further cells of a row that has been counted. */
        void widen(Path file, List<String> row) {
            cells += row.size();
            if (cells > Limits.CELLS) {
                throw Limits.passed(
                        file,
                        Limits.CELLS,
                        "cells, with the tables and curves before it",
                        "keep fewer runs, columns or curves; several curves may have more in a larger heap");
            }
            for (String cell : row) {
                characters += cell.length();
            }
            if (characters > Limits.TABLE_BYTES) {
                throw Limits.passed(file, Limits.TABLE_BYTES, "characters", "keep fewer runs or columns");
            }
        }
    }
}
