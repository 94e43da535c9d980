package dev.prognosis.internal.read.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where the values of a grid start, and which of the lines before them names the columns. */
final class HeaderSearch {
    private static final int MOST_TITLE_LINES = 2000;

    private final Grid grid;
    private final List<String> expected;
    private final BitSet numeric = new BitSet();
    private final int start;
    private final int width;
    private final int filledWidth;

    private HeaderSearch(Grid grid, List<String> expected) {
        this(grid, expected, 0);
    }

    /** A search that passes over a preamble, even one that looks like a table, to the line with the expected names. */
    static HeaderSearch of(Grid grid, List<String> expected) {
        HeaderSearch search = new HeaderSearch(grid, expected);
        int header = search.header();
        List<Line> lines = grid.lines();
        if (expected.isEmpty() || grid.headed() || (header >= 0 && search.matches(header) > 0)) {
            return search;
        }
        return IntStream.range(0, Math.min(MOST_TITLE_LINES, lines.size() - 1))
                .filter(k -> !lines.get(k).comment()
                        && lines.get(k).numbers() == 0
                        && Heading.matches(lines.get(k).cells(), expected) > 0)
                .mapToObj(k -> new HeaderSearch(grid, expected, k))
                .filter(later -> later.header() == later.start)
                .findFirst()
                .orElse(search);
    }

    private HeaderSearch(Grid grid, List<String> expected, int start) {
        this.grid = grid;
        this.expected = expected;
        this.start = start;
        List<Line> values = grid.lines().stream()
                .skip(start)
                .filter(line -> !line.comment() && line.numbers() > 0)
                .toList();
        int[] counts = new int[values.stream().mapToInt(Line::width).max().orElse(0)];
        for (Line line : values) {
            for (int j = 0; j < line.width(); j++) {
                counts[j] += line.spelling(j).number() ? 1 : 0;
            }
        }
        int most = Arrays.stream(counts).max().orElse(0);
        IntStream.range(0, counts.length).filter(j -> 2 * counts[j] > most).forEach(numeric::set);
        List<Line> solid = values.stream().filter(this::solid).toList();
        this.width =
                TextGrid.commonest((solid.isEmpty() ? values : solid).stream().map(Line::width));
        this.filledWidth =
                TextGrid.commonest((solid.isEmpty() ? values : solid).stream().map(Line::filledWidth));
    }

    /** The usual number of cells in a row of values. */
    int width() {
        return width;
    }

    int filledWidth() {
        return filledWidth;
    }

    int numericColumns() {
        return numeric.cardinality();
    }

    /** Whether the line is surely a run: it has numbers in most columns of numbers, and a word in none. */
    boolean solid(Line line) {
        int numbers = 0;
        for (int j = numeric.nextSetBit(0); j >= 0; j = numeric.nextSetBit(j + 1)) {
            if (line.spelling(j) == Spelling.WORD) {
                return false;
            }
            numbers += line.spelling(j).number() ? 1 : 0;
        }
        return !line.comment() && 2 * numbers > numeric.cardinality();
    }

    /** The header's place among the lines, or -1 where there is none. */
    int header() {
        if (grid.headed()) {
            return 0;
        }
        List<Line> lines = grid.lines();
        int first = start;
        int named = -1;
        while (first < lines.size() && !(solid(lines.get(first)) && !beforeFullHeader(first))) {
            first++;
        }
        if (first < lines.size() && numberedColumns(lines.get(first))) {
            return first;
        }
        long[] best = {};
        for (int k = Math.max(start, first - MOST_TITLE_LINES); k < Math.min(first, lines.size()); k++) {
            long[] rank = superseded(k, first) ? new long[0] : rank(k);
            if (rank.length > 0 && Arrays.compare(rank, best) >= 0) {
                best = rank;
                named = k;
            }
        }
        return named;
    }

    /** Whether the line has too few cells for the rows, and a later one before them has a name for each. */
    private boolean superseded(int at, int first) {
        return grid.delimiter() != Grid.SHEET
                && grid.lines().get(at).width() < filledWidth
                && grid.lines().subList(at + 1, first).stream()
                        .anyMatch(line -> !line.comment()
                                && line.words() == filledWidth
                                && line.width() == filledWidth
                                && !Units.fill(line.cells()));
    }

    /** Whether the first column holds labels or whole numbers, so that it may go without a name. */
    private boolean labelledRows() {
        return grid.lines().stream()
                .filter(this::solid)
                .allMatch(line -> line.spelling(0) == Spelling.WHOLE || line.spelling(0) == Spelling.WORD);
    }

    /** A name for the first column and a number for each of the others, as OpenFOAM heads its probes. */
    private boolean numberedAfterName(Line line) {
        return line.width() == width
                && line.spelling(0) == Spelling.WORD
                && IntStream.range(1, width)
                        .allMatch(j -> line.spelling(j) == Spelling.WHOLE
                                && (j == 1 || Column.parse(line.cell(j)) > Column.parse(line.cell(j - 1))));
    }

    /** Whether a line of numbers, such as "Runs, 40" or the inputs' bounds, stands above the header. */
    private boolean beforeFullHeader(int at) {
        List<Line> lines = grid.lines();
        if (lines.subList(Math.max(0, at - 5), at).stream().anyMatch(this::fullHeader)) {
            return false;
        }
        return lines.subList(at, Math.min(lines.size(), at + 5)).stream()
                .anyMatch(line -> !line.comment() && fullHeader(line));
    }

    private boolean fullHeader(Line line) {
        return line.numbers() == 0
                && line.words() >= Math.max(2, filledWidth - 1)
                && line.words() >= numeric.cardinality();
    }

    /** pandas names columns 0, 1, 2 unless told otherwise. */
    private boolean numberedColumns(Line line) {
        int skip = line.cell(0).isEmpty() ? 1 : 0;
        return IntStream.range(skip, line.width()).allMatch(j -> line.cell(j).equals(String.valueOf(j - skip)))
                && (skip == 1 || Heading.matches(line.cells(), expected) > 0);
    }

    /** How many of the expected names the line has, alone or as the upper row of a header. */
    private long matches(int at) {
        List<String> cells = grid.lines().get(at).cells();
        long joined = at + 1 == grid.lines().size()
                ? 0
                : HeaderLevels.joined(cells, grid.lines().get(at + 1))
                        .map(names -> Heading.matches(
                                names.stream().map(Heading::text).toList(), expected))
                        .orElse(0L);
        return Math.max(Heading.matches(cells, expected), joined);
    }

    /** Greater is better, earlier entries first; empty for a line that cannot be the header. */
    private long[] rank(int at) {
        Line line = grid.lines().get(at);
        List<String> cells = line.cells();
        long names = IntStream.range(0, cells.size())
                .filter(j -> !line.spelling(j).number())
                .mapToObj(cells::get)
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .distinct()
                .count();
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        boolean fits = filled >= numeric.cardinality() - 1
                && (filled > 1 || filledWidth <= 2)
                && (grid.delimiter() == Grid.SHEET
                        || (line.width() >= filledWidth - 1
                                && line.filledWidth()
                                        <= width
                                                + (line.comment()
                                                                && cells.get(0).isEmpty()
                                                        ? 1
                                                        : 0)));
        long matches = matches(at);
        boolean legend = line.comment()
                && cells.get(0).isEmpty()
                && Heading.PARAMETER.matcher(line.firstFilled()).matches();
        boolean possible = line.comment()
                ? fits
                        && (names >= line.numbers() || numberedAfterName(line))
                        && (matches > 0
                                || filled >= filledWidth
                                || (filled == filledWidth - 1 && filledWidth > 2 && labelledRows()))
                : fits || matches > 0 || (names > 1 && 2 * names >= numeric.cardinality());
        if (line.words() == 0 || !possible) {
            return new long[0];
        }
        return new long[] {
            legend ? 0 : 1,
            matches,
            fits ? 1 : 0,
            Units.fill(cells) ? 0 : 1,
            Math.min(names, Math.max(1, filledWidth - 1)),
            line.comment() ? 0 : 1
        };
    }
}
