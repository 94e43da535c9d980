package dev.prognosis.internal.report;

import dev.prognosis.internal.math.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A table whose numbers are already text.
 *
 * @param notes sentences that stand under it
 */
public record ReportTable(List<Column> columns, List<List<Cell>> rows, List<String> notes) {
    /** In percent of the page's width: a bold digit, a cell's padding, and the narrowest column of text. */
    private static final double DIGIT = 0.9;

    private static final double PADDING = 1.5;
    private static final int LEAST_TEXT = 12;

    /** The width is a percentage of the table's. */
    public record Column(String heading, int width, boolean numeric) {}

    /**
     * One cell.
     *
     * @param aside lesser text beside it, such as an interval
     * @param style a CSS class, or empty; {@code prose} also sets off the names that stand in backticks
     * @param link the id of the section that it leads to, or empty
     * @param anchor its own id, or empty
     */
    public record Cell(String text, String aside, String style, String link, String anchor) {
        static final Cell NONE = of("–").styled("faint");

        static Cell of(String text) {
            return new Cell(text, "", "", "", "");
        }

        static Cell of(int count) {
            return of(Integer.toString(count));
        }

        /** The text and its aside, for a table that has only one kind of type. */
        public String line() {
            return (text + " " + aside).strip();
        }

        Cell with(String lesser) {
            return new Cell(text, lesser, style, link, anchor);
        }

        Cell styled(String other) {
            return new Cell(text, aside, other, link, anchor);
        }

        Cell linked(String id) {
            return new Cell(text, aside, style, id, anchor);
        }

        Cell anchored(String id) {
            return new Cell(text, aside, style, link, id);
        }
    }

    static Column text(String heading, int width) {
        return new Column(heading, width, false);
    }

    static Column number(String heading, int width) {
        return new Column(heading, width, true);
    }

    static ReportTable of(Stream<List<Cell>> rows, Column... columns) {
        return new ReportTable(List.of(columns), rows.toList(), List.of());
    }

    /** The columns' widths, where one of numbers takes from the widest of text what it needs to keep each number on a line. */
    public List<Integer> widths() {
        int[] widths = columns.stream().mapToInt(Column::width).toArray();
        int donor = IntArrays.descending(columns.stream()
                .mapToDouble(column -> column.numeric ? 0 : column.width)
                .toArray())[0];
        for (int k : IntArrays.where(widths.length, each -> columns.get(each).numeric && each != donor)) {
            int longest = rows.stream()
                    .flatMap(row -> Stream.of(row.get(k).text.split(" ")))
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            int gain = Math.max(
                    0, Math.min((int) Math.ceil(DIGIT * longest + PADDING) - widths[k], widths[donor] - LEAST_TEXT));
            widths[k] += gain;
            widths[donor] -= gain;
        }
        return Arrays.stream(widths).boxed().toList();
    }

    ReportTable noting(List<String> sentences) {
        return new ReportTable(
                columns, rows, Stream.concat(notes.stream(), sentences.stream()).toList());
    }

    /** The first rows, and a note of how many more there are. */
    ReportTable first(int most) {
        return first(most, "results.json");
    }

    /** The same, where {@code whole} names the place of all. */
    ReportTable first(int most, String whole) {
        if (rows.size() <= most) {
            return this;
        }
        return new ReportTable(columns, rows.subList(0, most), notes)
                .noting(List.of("The first " + most + " of " + rows.size() + " rows; " + whole + " has them all."));
    }
}
