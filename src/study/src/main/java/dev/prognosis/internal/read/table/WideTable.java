package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table with a curve in each row, under a header of positions such as {@code 0.5}, {@code t=0.5} or {@code 50 Hz}.
 *
 * @param others the table without the curve's columns
 * @param values one column a position; empty where the header holds no positions
 */
public record WideTable(Table others, double[] positions, List<Column> values) {
    private static final Pattern POSITION =
            Pattern.compile("(\\D{0,40}?)([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eEdD][-+]?\\d+)?)(\\D{0,40})");
    private static final int MOST_TITLE_LINES = 50;

    /** What the positions are called while the rest of the table is read. */
    private static final String STAND_IN = "position#";

    /** The header is the first line that is about as wide as the widest. */
    static WideTable of(Grid grid, Function<Grid, Table> reader) {
        List<Line> lines = grid.lines();
        int width = lines.stream()
                .filter(line -> !line.comment())
                .mapToInt(Line::filledWidth)
                .max()
                .orElse(0);
        int at = IntStream.range(0, Math.min(MOST_TITLE_LINES, lines.size()))
                .filter(k -> lines.get(k).filledWidth() >= Math.max(2, width - 1)
                        && (lines.get(k).width() >= width || !lines.get(k).comment()))
                .findFirst()
                .orElse(-1);
        List<String> cells = new ArrayList<>(at < 0 ? List.of() : lines.get(at).cells());
        // Full-width digits are digits too.
        cells.replaceAll(cell -> Normalizer.normalize(cell, Normalizer.Form.NFKC));
        int[] columns = alike(cells);
        if (columns.length < 2) {
            return new WideTable(reader.apply(grid), new double[0], List.of());
        }
        double[] positions = Arrays.stream(columns)
                .mapToDouble(j -> Column.parse(
                        POSITION.matcher(cells.get(j)).replaceFirst("$2").replace(',', '.')))
                .toArray();
        for (int k = 1; k < positions.length; k++) {
            if (!((positions[k] - positions[k - 1]) * Math.signum(positions[1] - positions[0]) > 0)) {
                throw new BadInputException(
                        grid.file(),
                        lines.get(at).number(),
                        "the positions " + Wording.quoted(cells.get(columns[k - 1])) + " and "
                                + Wording.quoted(cells.get(columns[k]))
                                + " are out of order; start the table with a header of rising positions, or name the `columns` of a long table");
            }
        }
        Arrays.stream(columns).forEach(j -> cells.set(j, STAND_IN + j));
        List<Line> named = new ArrayList<>(lines.subList(at, lines.size()));
        named.set(0, new Line(lines.get(at).number(), false, cells));
        Table table = reader.apply(
                new Grid(grid.file(), named, grid.delimiter(), grid.format(), grid.notes(), grid.warnings()));
        Map<Boolean, List<Column>> parted = table.columns().stream()
                .collect(Collectors.partitioningBy(column -> column.name().startsWith(STAND_IN)));
        return new WideTable(
                table.withColumns(parted.getOrDefault(false, List.of())),
                positions,
                parted.getOrDefault(true, List.of()));
    }

    /** The most cells that have the same text around a number. */
    private static int[] alike(List<String> cells) {
        Map<String, List<Integer>> forms = new LinkedHashMap<>();
        for (int j = 0; j < cells.size(); j++) {
            Matcher parts = POSITION.matcher(cells.get(j));
            if (parts.matches()) {
                forms.computeIfAbsent(parts.group(1) + "0" + parts.group(3), form -> new ArrayList<>())
                        .add(j);
            }
        }
        return IntArrays.of(
                forms.values().stream().max(Comparator.comparingInt(List::size)).orElse(List.of()));
    }
}
