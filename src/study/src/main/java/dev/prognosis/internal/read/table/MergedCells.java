package dev.prognosis.internal.read.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives every cell of a merged range the value that the sheet shows for it, which is stored in the first alone. */
final class MergedCells {
    private static final Pattern RANGE =
            Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?([A-Z]{1,3})\\$?(\\d{1,7})");

    private final Path file;
    private final List<Line> lines;
    private final Grid.Budget budget;

    /** {@code lines} are those of the sheet, which stand before its merged ranges. */
    MergedCells(Path file, List<Line> lines, Grid.Budget budget) {
        this.file = file;
        this.lines = lines;
        this.budget = budget;
    }

    /** For a range such as A2:A5. */
    void fill(String address) {
        Matcher range = RANGE.matcher(address);
        int top = range.matches()
                ? Collections.binarySearch(
                        lines,
                        new Line(Integer.parseInt(range.group(2)), false, List.of()),
                        Comparator.comparingInt(Line::number))
                : -1;
        if (top < 0) {
            return;
        }
        Line first = lines.get(top);
        int left = XlsxSheet.column(range.group(1));
        int right = XlsxSheet.column(range.group(3));
        int bottom = Integer.parseInt(range.group(4));
        // A title is merged across the table, and is no name of its columns.
        boolean title = first.numbers() == 0 && first.words() == 1 && left == 0 && right > 0;
        for (int k = top; !title && k < lines.size() && lines.get(k).number() <= bottom; k++) {
            Line line = lines.get(k);
            // A name that reaches down into a second row of the header is not said twice.
            if (k == top || line.numbers() > 0) {
                List<String> cells = new ArrayList<>(line.cells());
                cells.addAll(Collections.nCopies(Math.max(0, right + 1 - cells.size()), ""));
                budget.widen(file, cells.subList(Math.min(left, line.width()), right + 1));
                Collections.fill(cells.subList(left, right + 1), first.cell(left));
                BitSet typed = new BitSet();
                typed.set(left, right + 1, first.spelling(left) == Spelling.TYPED);
                lines.set(k, line.with(cells, typed));
            }
        }
    }
}
