package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts the lines of a grid into headers, units, runs and the rest. */
final class Layout {

    /** Runs under one header. */
    record Block(List<Heading> headings, List<Line> rows) {}

    private final Grid grid;
    private final ColumnNames columnNames;
    private final HeaderSearch search;
    private final WorkbenchComments workbench = new WorkbenchComments();
    private final SummaryRows summaries = new SummaryRows();
    private final List<Block> blocks = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Table.Skipped> skipped = new ArrayList<>();
    private final List<Integer> textLines = new ArrayList<>();
    private final List<Integer> shortLines = new ArrayList<>();
    private List<String> headerCells = List.of();
    private int headerLine;
    private int invalidatedOn;

    Layout(Grid grid, TableOptions options) {
        this.grid = grid;
        this.search = HeaderSearch.of(grid, options.columns().isEmpty() ? options.expected() : options.columns());
        this.columnNames = new ColumnNames(grid, options, search, notes::add);
        List<Line> lines = grid.lines();
        int header = search.header();
        Transposed.refuse(grid, header < 0 ? List.of() : lines.get(header).cells(), options.expected());
        if (search.width() == 0 && header < 0) {
            throw new BadInputException(
                    grid.file(),
                    lines.isEmpty()
                            ? "the file is empty; export the runs again"
                            : "there is no row of numbers; write one run a row, or set `delimiter` under `table` in the study");
        }
        int lastSolid = lines.size() - 1;
        while (lastSolid >= 0 && !(search.solid(lines.get(lastSolid)) && !SummaryRows.is(grid, lines.get(lastSolid)))) {
            lastSolid--;
        }
        if (header < 0) {
            blocks.add(new Block(columnNames.unheaded(), new ArrayList<>()));
        }
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            if (k == header) {
                startBlock(
                        line,
                        k > 0 && grid.delimiter() == Grid.SHEET
                                ? HeaderLevels.completed(lines.get(k - 1), line)
                                : line.cells());
            } else if (k > header && repeatsHeader(line)) {
                startBlock(line, line.cells());
            } else if (line.comment()) {
                readComment(line);
            } else if (k < header) {
                textLines.add(line.number());
            } else {
                if (!(headed() && block().rows().isEmpty() && readHeaderLevel(line))) {
                    readRow(line, k > lastSolid);
                }
            }
        }
        finish();
    }

    List<Block> blocks() {
        return blocks;
    }

    List<String> notes() {
        return notes;
    }

    List<String> warnings() {
        return warnings;
    }

    List<Table.Skipped> skipped() {
        return skipped;
    }

    boolean headed() {
        return headerLine > 0;
    }

    private Block block() {
        return blocks.get(blocks.size() - 1);
    }

    private void finish() {
        if (blocks.stream().allMatch(block -> block.rows().isEmpty())) {
            throw invalidatedOn > 0
                    ? new BadInputException(
                            grid.file(),
                            invalidatedOn,
                            "this line invalidates all results above it, and none follow; update the design points, or delete the line if the results still hold")
                    : new BadInputException(
                            grid.file(),
                            headerLine,
                            "there is no run below this header; add one run a row, or set `delimiter` under `table` in the study");
        }
        blocks.removeIf(block -> block.rows().isEmpty());
        if (!textLines.isEmpty()) {
            notes.add("Skipped as titles or other text: " + lineList(textLines) + ".");
        }
        if (!shortLines.isEmpty()) {
            warnings.add("There are fewer cells than columns in " + lineList(shortLines)
                    + "; the last ones were taken as empty.");
        }
    }

    private static String lineList(List<Integer> numbers) {
        return (numbers.size() > 1 ? "lines " : "line ")
                + numbers.stream().limit(8).map(String::valueOf).collect(Collectors.joining(", "))
                + (numbers.size() > 8 ? " and " + (numbers.size() - 8) + " more" : "");
    }

    private boolean repeatsHeader(Line line) {
        if (headerCells.isEmpty() || line.words() == 0 || search.solid(line)) {
            return false;
        }
        Set<String> known = new HashSet<>(headerCells);
        long shared = IntStream.range(0, line.width())
                .filter(j -> line.spelling(j) == Spelling.WORD && known.contains(line.cell(j)))
                .count();
        if (line.comment()) {
            return shared == line.words()
                    && shared >= known.size() - 1
                    && line.cells().stream().filter(cell -> !cell.isEmpty()).allMatch(known::contains);
        }
        return 2 * shared > line.words()
                || (line.numbers() == 0 && shared > 0 && line.words() > 1)
                || line.cells().stream().anyMatch(workbench::explains)
                || namesOtherColumns(line);
    }

    /** Whether another table starts. Between spaces, its header could not be told from a title. */
    private boolean namesOtherColumns(Line line) {
        return grid.delimiter() != ' '
                && !block().rows().isEmpty()
                && search.numericColumns() > 1
                && line.words() == line.filledWidth()
                && line.words() >= search.filledWidth()
                && new HashSet<>(line.cells()).size() >= line.words()
                && !Units.fill(line.cells())
                && line.cells().stream().noneMatch(cell -> Units.inCell(cell).isPresent());
    }

    private void startBlock(Line line, List<String> names) {
        headerCells = names;
        List<String> cells = new ArrayList<>(headerCells);
        if (blocks.isEmpty() || blocks.get(0).headings().size() > line.width()) {
            if (!workbench.hasLegend()) {
                columnNames.square(line, cells, blocks.isEmpty());
            }
        } else if (line.comment()
                && cells.get(0).isEmpty()
                && cells.size() > block().headings().size()) {
            cells.remove(0);
        }
        headerLine = line.number();
        blocks.add(new Block(
                new ArrayList<>(Heading.distinct(columnNames.declared(line, cells).stream()
                        .map(cell -> Heading.of(workbench.named(cell)))
                        .toList())),
                new ArrayList<>()));
    }

    private void readComment(Line line) {
        workbench.readLegend(line);
        if (WorkbenchComments.invalidates(line)) {

            invalidatedOn = line.number();
            for (Block block : blocks) {
                block.rows()
                        .forEach(row -> skipped.add(new Table.Skipped(
                                "invalidated by a later change to the model", "line " + row.number())));
                block.rows().clear();
            }
        } else if (!blocks.isEmpty() && line.number() == headerLine + 1 && Units.fill(line.cells())) {
            readUnits(line);
        }
    }

    /** Takes a line under the header for a further level of it, as pandas writes them; false where it is none. */
    private boolean readHeaderLevel(Line line) {
        List<Heading> headings = block().headings();
        Optional<List<Heading>> joined =
                HeaderLevels.joined(headerCells, line).filter(all -> all.size() == headings.size());
        if (joined.isEmpty() && !HeaderLevels.lacksIndex(grid, headerCells, line)) {
            return false;
        }
        joined.ifPresent(all -> Collections.copy(headings, all));
        notes.add("Line " + line.number() + " was taken for a further row of the header.");
        return true;
    }

    private void readUnits(Line line) {
        List<Heading> headings = block().headings();
        int shift = headings.size() - headerCells.size();
        if (line.width() != headerCells.size() && grid.delimiter() == ' ') {
            textLines.add(line.number());
            return;
        }
        for (int j = 0; j < headings.size(); j++) {
            String unit = Units.plain(line.cell(line.width() == headings.size() ? j : j - shift));
            headings.set(j, headings.get(j).withUnit(unit.equalsIgnoreCase("units") ? "" : unit));
        }
        notes.add("Line " + line.number() + " was taken for the units.");
    }

    private void readRow(Line line, boolean afterRuns) {
        int width = block().headings().size();
        boolean first = block().rows().isEmpty();
        boolean quantities = line.numbers() == 0
                && line.cells().stream().anyMatch(cell -> Units.inCell(cell).isPresent());
        boolean text = line.numbers() == 0
                && !quantities
                && (line.words() > 0 || line.firstFilled().startsWith("--"))
                && (width > 1 || first);
        if (first
                && headed()
                && width > 0
                && ((Units.fill(line.cells()) && !search.solid(line))
                        || (text
                                && line.words() > 1
                                && search.numericColumns() > 0
                                && line.cells().stream().allMatch(cell -> cell.length() <= 12)))) {
            readUnits(line);
        } else if (text && search.numericColumns() > 0) {
            textLines.add(line.number());
        } else if (!first
                && (summaries.inFooter(
                                line,
                                block().rows().get(block().rows().size() - 1),
                                afterRuns || grid.delimiter() == ' ')
                        || (afterRuns && SummaryRows.is(grid, line)))) {
            skipped.add(new Table.Skipped("a summary below the runs", line.firstFilled()));
        } else if ((afterRuns || (first && !headed()))
                && line.spelling(0) == Spelling.WORD
                && line.numbers() <= 1
                && search.numericColumns() > 3
                && line.filledWidth() != width
                && line.words() > 0
                && !labelled()) {
            textLines.add(line.number());
        } else {
            checkWidth(line, width);
            block().rows().add(line);
        }
    }

    /** Whether the runs themselves start with a word. */
    private boolean labelled() {
        return !block().rows().isEmpty()
                && block().rows().get(0).spelling(0) == Spelling.WORD
                && grid.delimiter() != ' '
                && block().rows().get(0).numbers() <= 1;
    }

    private void checkWidth(Line line, int width) {
        if (grid.delimiter() == Grid.SHEET) {
            return;
        }
        boolean remark = line.cell(width).matches("[#%!].*") && line.spelling(width) != Spelling.MISSING;
        boolean aligned = grid.delimiter() == ' ';
        if ((line.filledWidth() > width && !remark) || (aligned && line.width() < width)) {
            String remedy = line.width() < width
                    ? "write NaN for a missing value"
                    : grid.delimiter() == ','
                            ? "name each column, and put quotes around text and numbers that hold a comma"
                            : "name each column, and put quotes around text that holds the delimiter";
            throw new BadInputException(
                    grid.file(),
                    line.number(),
                    "this row has " + Wording.count(line.filledWidth(), "cell") + ", but "
                            + (headed() ? "the header on line " + headerLine + " has " : "most rows have ") + width
                            + "; " + remedy);
        }
        if (line.width() < width && !block().headings().get(line.width()).text().isEmpty()) {
            shortLines.add(line.number());
        }
    }
}
