package dev.prognosis.internal.read.table;

import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sweep in which a line of parameters stands before each block of rows, as LTspice and CST write it. The parameters
 * become columns, and so does the block's number.
 */
public final class SteppedBlocks {
    /** The heading of the blocks' numbers. */
    public static final String STEP = "(step)";

    private final NavigableMap<Integer, Map<String, String>> steps = new TreeMap<>();
    private final Grid grid;

    SteppedBlocks(Grid grid) {
        this.grid = grid;
        Map<String, String> pending = new LinkedHashMap<>();
        int start = 0;
        for (Line line : grid.lines()) {
            if (!line.comment() && line.numbers() > line.words() && !assigns(line)) {
                if (!pending.isEmpty()) {
                    steps.put(start, pending);
                    pending = new LinkedHashMap<>();
                }
            } else if (assigns(line)) {
                String text = String.join(" ", line.cells());
                pending.putAll(Assignments.in(text, text.startsWith("Step Information")));
                start = line.number();
            }
        }
        // What only some blocks have is a remark, such as the settings at the top of the file.
        List<Map<String, String>> all = List.copyOf(steps.values());
        Set<String> shared =
                new HashSet<>(all.size() < 2 ? Set.of() : all.get(0).keySet());
        all.forEach(step -> shared.retainAll(step.keySet()));
        all.forEach(step -> step.keySet().retainAll(shared));
        if (shared.isEmpty() || grid.headed()) {
            steps.clear();
        }
    }

    private static boolean assigns(Line line) {
        return IntStream.range(0, line.width())
                .anyMatch(j -> line.spelling(j) == Spelling.WORD && line.cell(j).contains("="));
    }

    /** Without the lines of parameters. */
    Grid rest() {
        return steps.isEmpty()
                ? grid
                : grid.withLines(
                        grid.lines().stream()
                                .filter(line -> !steps.containsKey(line.number()))
                                .toList(),
                        false);
    }

    /** The table of {@link #rest}, with the further columns. */
    Table addTo(Table table) {
        if (steps.isEmpty() || table.places().get(0).line() < steps.firstKey()) {
            return table;
        }
        List<Integer> starts = List.copyOf(steps.keySet());
        List<String> names = steps.firstEntry().getValue().keySet().stream()
                .filter(name -> table.column(name).isEmpty())
                .toList();
        Table parameters = Assignments.table(table, names, List.copyOf(steps.values()));
        int[] blocks = table.places().stream()
                .mapToInt(place -> -Collections.binarySearch(starts, place.line()) - 2)
                .toArray();
        List<Column> columns = new ArrayList<>(table.columns());
        Stream.concat(
                        parameters.columns().stream(),
                        Stream.of(Column.of(STEP, "", Vectors.tabulate(starts.size(), k -> k + 1))))
                .forEach(column -> columns.add(column.pick(blocks).as(Column.Origin.STEP)));
        return table.withColumns(columns);
    }
}
