package dev.prognosis.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The cells of a file of curves, which can be taken for each of the layouts without reading the file again. */
public final class CurveFile {
    private static final int MOST_TITLE_LINES = 50;

    private final Grid grid;
    private final Function<Grid, Table> reader;

    CurveFile(Grid grid, Function<Grid, Table> reader) {
        this.grid = grid;
        this.reader = reader;
    }

    /** The place of the first line that is about as wide as the widest; -1 where there is none. */
    private int headerPlace() {
        List<Line> lines = grid.lines();
        int width = lines.stream()
                .filter(line -> !line.comment())
                .mapToInt(Line::filledWidth)
                .max()
                .orElse(0);
        return IntStream.range(0, Math.min(MOST_TITLE_LINES, lines.size()))
                .filter(k -> lines.get(k).filledWidth() >= Math.max(2, width - 1)
                        && (lines.get(k).width() >= width || !lines.get(k).comment()))
                .findFirst()
                .orElse(-1);
    }

    /** The cells of what would be the header of a table with a curve in each row, or in each column. */
    public List<Heading> header() {
        int at = headerPlace();
        return at < 0
                ? List.of()
                : grid.lines().get(at).cells().stream().map(Heading::of).toList();
    }

    /** Under its own header, with the parameters of any stepped blocks as columns. */
    public Table table() {
        SteppedBlocks blocks = new SteppedBlocks(grid);
        return blocks.addTo(reader.apply(blocks.rest()));
    }

    /** Under {@link #header}, though that may be all numbers. */
    public Table underHeader() {
        int at = headerPlace();
        Line header = grid.lines().get(at);
        List<Line> lines = new ArrayList<>(grid.lines().subList(at, grid.lines().size()));
        lines.set(0, new Line(header.number(), false, header.cells()));
        return reader.apply(grid.withLines(lines, true));
    }
}
