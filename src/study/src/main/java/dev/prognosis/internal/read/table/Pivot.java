package dev.prognosis.internal.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A pivot table of pandas, whose header has three lines: the quantities, the columns' keys and the name of the rows' keys. */
final class Pivot {
    private static final int HEADER_LINES = 3;

    private Pivot() {}

    /** The long table that it was made from, as either key may be the run. Any other grid stays as it is. */
    static Grid asLongTable(Grid grid, Grid.Budget budget) {
        List<Line> lines = grid.lines();
        if (!isPivot(lines)) {
            return grid;
        }
        Line keys = lines.get(1);
        List<String> quantities = new ArrayList<>();
        Map<String, Map<String, Integer>> columns = new LinkedHashMap<>();
        String quantity = "";
        for (int j = 1; j < keys.filledWidth(); j++) {
            quantity = lines.get(0).cell(j).isEmpty() ? quantity : lines.get(0).cell(j);
            if (!quantities.contains(quantity)) {
                quantities.add(quantity);
            }
            if (columns.computeIfAbsent(keys.cell(j), unseen -> new LinkedHashMap<>())
                            .put(quantity, j)
                    != null) {
                return grid;
            }
        }
        List<String> names = new ArrayList<>(List.of(lines.get(2).cell(0), keys.cell(0)));
        names.addAll(quantities);
        List<Line> rows = new ArrayList<>(List.of(new Line(lines.get(2).number(), false, names)));
        for (Line line : lines.subList(HEADER_LINES, lines.size())) {
            for (Map<String, Integer> places : columns.values()) {
                rows.add(point(line, keys, places, quantities));
                budget.spend(grid.file(), List.of());
            }
        }
        return grid.withLines(rows, true);
    }

    /** A run without values is an id alone too, but its header has another name over each column. */
    private static boolean isPivot(List<Line> lines) {
        return lines.size() > HEADER_LINES
                && lines.get(0).spelling(0) == Spelling.EMPTY
                && lines.get(0).numbers() == 0
                && lines.get(1).spelling(0) == Spelling.WORD
                && lines.get(2).filledWidth() == 1
                && lines.get(2).words() == 1
                && 2
                                * lines.get(0).cells().stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .distinct()
                                        .count()
                        < lines.get(1).filledWidth();
    }

    private static Line point(Line line, Line keys, Map<String, Integer> places, List<String> quantities) {
        int key = places.values().iterator().next();
        List<String> cells = new ArrayList<>(List.of(line.cell(0), keys.cell(key)));
        BitSet typed = new BitSet();
        typed.set(0, line.spelling(0) == Spelling.TYPED);
        typed.set(1, keys.spelling(key) == Spelling.TYPED);
        for (String quantity : quantities) {
            int place = places.getOrDefault(quantity, -1);
            typed.set(cells.size(), line.spelling(place) == Spelling.TYPED);
            cells.add(line.cell(place));
        }
        return new Line(line.number(), false, cells, typed);
    }
}
