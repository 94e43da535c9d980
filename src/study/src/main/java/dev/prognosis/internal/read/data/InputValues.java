package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The values of one input in every row, with NaN where there is none.
 *
 * @param levels the labels of a categorical input, whose values are positions in this list
 */
record InputValues(double[] values, List<String> levels) {
    /** With no levels given, a column that is mostly text gets those that it holds, unless it must be numeric. */
    static InputValues read(Table table, Column column, List<String> given, boolean numeric, IntPredicate excused) {
        boolean labelled =
                !given.isEmpty() || (!numeric && (column.countWords() > column.countNumbers() || mixedLabels(column)));
        if (!labelled) {
            return new InputValues(
                    Vectors.tabulate(column.size(), row -> {
                        if (Double.isNaN(column.number(row)) && !column.missing(row) && !excused.test(row)) {
                            throw table.error(
                                    row,
                                    Wording.quoted(column.text(row)) + " in " + Wording.quoted(column.name())
                                            + " is no number; correct it, or empty the cell to leave the run out");
                        }
                        return column.number(row);
                    }),
                    List.of());
        }
        List<String> levels = given.isEmpty() ? found(column) : given;
        Map<String, Integer> positions = new HashMap<>();
        for (int k = 0; k < levels.size(); k++) {
            positions.putIfAbsent("~" + Names.loose(levels.get(k)), k);
            positions.put("=" + levels.get(k), k);
        }
        return new InputValues(
                Vectors.tabulate(column.size(), row -> {
                    String cell = column.text(row);
                    Integer position = positions.getOrDefault("=" + cell, positions.get("~" + Names.loose(cell)));
                    int same = position != null
                            ? position
                            : IntStream.range(0, levels.size())
                                    .filter(k -> Column.parse(levels.get(k)) == column.number(row))
                                    .findFirst()
                                    .orElse(-1);
                    if (same < 0 && !column.missing(row)) {
                        throw table.error(
                                row,
                                Wording.quoted(cell) + " is no value of " + Wording.quoted(column.name()) + "; "
                                        + Wording.suggestion(cell, levels));
                    }
                    return same < 0 ? Double.NaN : same;
                }),
                levels);
    }

    /** A row's label, or its number as Prognosis writes it. */
    String text(int row) {
        return levels.isEmpty() || Double.isNaN(values[row])
                ? CsvWriter.number(values[row])
                : levels.get((int) values[row]);
    }

    /** Such as the alloys 6061, 7075 and steel: few values, each of them frequent. */
    private static boolean mixedLabels(Column column) {
        return 5 * column.countWords() > column.size()
                && 4 * column.texts().distinct().count() <= column.size();
    }

    /** Labels that differ only in case or spacing are one. "None" is a label here, though it is no number elsewhere. */
    private static List<String> found(Column column) {
        Map<String, String> levels = new TreeMap<>();
        for (int row = 0; row < column.size(); row++) {
            if (!column.missing(row) || column.text(row).equalsIgnoreCase("none")) {
                levels.putIfAbsent(Names.loose(column.text(row)), column.text(row));
            }
        }
        return List.copyOf(levels.values());
    }
}
