package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads tables of runs, as text or as workbooks. One reader keeps to the limits over all the files that it reads. */
public final class TableReader {
    private static final String SMALLER = "keep fewer runs or columns";

    private final Grid.Budget budget;

    public TableReader() {
        this(0);
    }

    /** {@code held} numbers are in memory already, and count as cells. */
    public TableReader(long held) {
        budget = new Grid.Budget(held);
    }

    /** The rows of the files one after the other, with their columns matched by name. */
    public Table read(List<Path> files, TableOptions options) {
        return read(files, options, Map.of());
    }

    /** The same, where a file that lacks one of the {@code defaults} has that value in every row. */
    public Table read(List<Path> files, TableOptions options, Map<String, String> defaults) {
        List<Table> tables = new ArrayList<>();
        for (Path file : files) {
            tables.add(read(file, options).filled(defaults, options.expected()));
        }
        return Concatenation.of(tables);
    }

    public Table read(Path file, TableOptions options) {
        return table(grid(file, options, false), options);
    }

    /** The expected columns of a solver's file, which may hold other tables too. Empty where it has no number yet. */
    public Optional<Table> readSignals(Path file, TableOptions options) {
        Grid grid = grid(file, options, true);
        return grid.lines().stream().allMatch(line -> line.comment() || line.numbers() == 0)
                        && grid.lines().stream()
                                .filter(line -> !line.comment())
                                .flatMap(line -> line.cells().stream())
                                .noneMatch(
                                        cell -> Units.inCell(cell).isPresent() || Spelling.of(cell) == Spelling.MISSING)
                ? Optional.empty()
                : Optional.of(table(grid, options));
    }

    /** A file of the curves of many runs, whose layout is still open. */
    public CurveFile readCurves(Path file, TableOptions options) {
        return new CurveFile(Pivot.asLongTable(grid(file, options, false), budget), grid -> table(grid, options));
    }

    private Table table(Grid grid, TableOptions options) {

        Path file = grid.file();
        Layout layout = new Layout(grid, options);
        Decimals decimals = new Decimals(grid, layout.blocks(), options.decimal());
        List<Table> parts = new ArrayList<>();
        for (Layout.Block block : layout.blocks()) {
            List<Table.Place> places = block.rows().stream()
                    .map(row -> new Table.Place(file, row.number()))
                    .toList();
            List<Column> columns = columns(block, decimals).stream()
                    .flatMap(column -> Components.of(column, cells -> budget.widen(file, cells)).stream())
                    .toList();
            parts.add(new Table(columns, places, List.of(), List.of(), List.of(), List.of(), true));
        }
        Table all = Concatenation.of(parts);
        String format = grid.format()
                + (grid.delimiter() == Grid.SHEET ? "" : decimals.usesComma() ? ", decimal comma" : ", decimal point");
        return new Table(
                all.columns(),
                all.places(),
                List.of(new Table.Source(
                        file, format, all.size() + layout.skipped().size())),
                layout.skipped(),
                Stream.of(grid.notes(), layout.notes(), decimals.notes(), all.notes())
                        .flatMap(Collection::stream)
                        .toList(),
                Stream.of(grid.warnings(), layout.warnings(), decimals.warnings(), all.warnings())
                        .flatMap(Collection::stream)
                        .toList(),
                layout.headed());
    }

    static List<Column> columns(Layout.Block block, Decimals decimals) {
        List<Line> rows = block.rows();
        List<Column> columns = new ArrayList<>();
        int width = Math.max(
                block.headings().size(),
                rows.stream()
                        .mapToInt(row -> row.spelling(block.headings().size()).number() ? row.width() : 0)
                        .max()
                        .orElse(0));
        for (int j = 0; j < width; j++) {
            int at = j;
            Heading heading = j < block.headings().size() ? block.headings().get(j) : Heading.of("");
            if (!heading.text().isEmpty() || rows.stream().anyMatch(row -> row.spelling(at) != Spelling.EMPTY)) {
                Decimals.Parsed parsed = decimals.parse(rows, j, heading.name());
                columns.add(new Column(
                        parsed.unit().equals(Heading.ONE)
                                ? new Heading(heading.name(), Heading.ONE, heading.text(), heading.code())
                                : heading.statedUnit().isEmpty()
                                        ? heading.withUnit(parsed.unit()).withLetters(parsed.letters())
                                        : heading,
                        parsed.numbers(),
                        row -> rows.get(row).cell(at)));
            }
        }
        return columns;
    }

    private Grid grid(Path file, TableOptions options, boolean signals) {
        byte[] bytes = Limits.read(file, Limits.TABLE_BYTES, SMALLER);
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.equals("PK\3\4")) {
            return WorkbookGrid.read(file, options, budget);
        }
        if (start.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw new BadInputException(
                    file,
                    "this is an old xls workbook, or one with a password; save it as xlsx without a password, or as CSV");
        }
        if (start.startsWith("\u001F\u008B")) {
            throw new BadInputException(file, "this file is compressed; unpack it first");
        }
        DecodedText text = DecodedText.of(file, bytes, options.encoding(), options.expected());
        return JsonGrid.read(file, text, options.expected(), budget)
                .orElseGet(() -> TextGrid.read(file, options, text, signals, budget));
    }
}
