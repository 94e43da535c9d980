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
    private final TableOptions options;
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
        this.options = options;
        this.search = HeaderSearch.of(grid, options.columns().isEmpty() ? options.expected() : options.columns());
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
            blocks.add(new Block(unheaded(), new ArrayList<>()));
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

    private List<Heading> unheaded() {
        int width = search.filledWidth();
        List<String> names = options.columns().isEmpty() ? options.expected() : options.columns();
        boolean byPosition =
                options.columns().isEmpty() && names.stream().anyMatch(Table.POSITIONAL.asMatchPredicate());
        if (!byPosition && (names.size() == width || names.size() == search.width())) {
            notes.add("There is no header; the columns were taken as " + Wording.listed(names) + ", in this order.");
            return names.stream().map(Heading::of).toList();
        }
        if (!options.columns().isEmpty()) {
            throw new BadInputException(
                    grid.file(),
                    "the rows have " + Wording.count(width, "cell") + ", but `columns` in the study names "
                            + names.size() + "; name each column");
        }
        notes.add("There is no header; the columns are called column1 to column" + width + ".");
        return IntStream.rangeClosed(1, width)
                .mapToObj(j -> Heading.of("column" + j))
                .toList();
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
            fitFirstHeader(line, cells);
        } else if (line.comment()
                && cells.get(0).isEmpty()
                && cells.size() > block().headings().size()) {
            cells.remove(0);
        }
        if (!options.columns().isEmpty()) {
            if (options.columns().size() != cells.size()) {
                throw new BadInputException(
                        grid.file(),
                        line.number(),
                        "the table has " + Wording.count(cells.size(), "column") + ", but `columns` in the study names "
                                + options.columns().size() + "; name each column");
            }
            cells = options.columns();
        }
        headerLine = line.number();
        blocks.add(new Block(
                new ArrayList<>(Heading.distinct(cells.stream()
                        .map(cell -> Heading.of(workbench.named(cell)))
                        .toList())),
                new ArrayList<>()));
    }

    /** Squares the header with the rows, where a comment's mark stands as a cell or the row names have no heading. */
    private void fitFirstHeader(Line header, List<String> cells) {
        if (grid.delimiter() == Grid.SHEET || workbench.hasLegend()) {
            return;
        }
        if (header.comment() && cells.get(0).isEmpty() && cells.size() == search.width() + 1) {
            cells.remove(0);
        } else if (cells.size() == search.filledWidth() - 1 && rowNames(header)) {
            cells.add(0, "");
            if (blocks.isEmpty()) {
                notes.add("The header is one name short; the first column was taken for the rows' names.");
            }
        } else if (blocks.isEmpty()
                && header.filledWidth() > search.width()
                && search.width() > 0
                && options.columns().isEmpty()) {
            throw new BadInputException(
                    grid.file(),
                    header.number(),
                    "the header has " + header.filledWidth() + " names, but most rows have "
                            + Wording.count(search.width(), "cell")
                            + "; give each column one name, in quotes if it holds the delimiter, or list `columns` under `table` in the study");
        }
    }

    /** Row names are words or whole numbers, and differ; an input whose heading is lost must not pass for them. */
    private boolean rowNames(Line header) {
        List<Line> rows = grid.lines().stream()
                .dropWhile(line -> line.number() <= header.number())
                .filter(line -> !line.comment())
                .takeWhile(line -> !line.cells().equals(headerCells))
                .filter(search::solid)
                .toList();
        return rows.stream().allMatch(line -> line.spelling(0) == Spelling.WHOLE || line.spelling(0) == Spelling.WORD)
                && rows.stream().map(line -> line.cell(0)).distinct().count()
                        == rows.stream()
                                .map(Line::cells)
                                .map(List::hashCode)
                                .distinct()
                                .count();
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
