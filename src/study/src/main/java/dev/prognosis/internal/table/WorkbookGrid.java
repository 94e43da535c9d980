package dev.prognosis.internal.table;

import dev.prognosis.internal.problem.BadInputException;
import dev.prognosis.internal.problem.Limits;
import dev.prognosis.internal.problem.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads one sheet of an xlsx workbook into cells. A formula gives the value that was saved with it. */
final class WorkbookGrid {
    private static final int HEADER_ROWS = 100;

    private WorkbookGrid() {}

    static Grid read(Path file, TableOptions options, Grid.Budget budget) {
        try {
            checkArchive(file);
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true))) {
                List<Sheet> sheets = book.getSheets().toList();
                Sheet sheet = choose(file, sheets, options);
                List<Line> lines = lines(file, sheet, Long.MAX_VALUE, budget);
                List<String> notes = sheets.size() > 1 && options.sheet() == null
                        ? List.of("Of " + sheets.size() + " sheets, " + Wording.quoted(sheet.getName())
                                + " was read; `sheet` under `table` chooses another.")
                        : List.of();
                return new Grid(file, lines, Grid.SHEET, "xlsx, sheet " + sheet.getName(), notes);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library tells of a damaged part by whichever exception its parser meets.
            throw new BadInputException(
                    file,
                    "this workbook is damaged or is no xlsx file (" + Wording.quoted(String.valueOf(e.getMessage()))
                            + "); save it again as xlsx or CSV");
        }
    }

    /** Unpacks without keeping anything, since the sizes that an archive states may be false. */
    private static void checkArchive(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
                throw new ZipException("no sheets in XML");
            }
            long total = 0;
            long kept = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : Collections.list(zip.entries())) {
                // Sheets are streamed; all other XML stays in memory.
                boolean inMemory =
                        entry.getName().matches("(?i)(?!.*(worksheets/[^/]*|calcChain|pivot.*)\\.xml).*\\.(xml|rels)");
                try (InputStream stream = zip.getInputStream(entry)) {
                    long run = 0;
                    for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                        total += count;
                        kept += inMemory ? count : 0;
                        run = afterLastTag(buffer, count, run);
                        if (total > Limits.UNPACKED_WORKBOOK_BYTES) {
                            throw Limits.passed(
                                    file,
                                    Limits.UNPACKED_WORKBOOK_BYTES / Limits.MEGABYTE,
                                    "MB once unpacked",
                                    "export the runs as CSV");
                        }
                        if (kept > Limits.WORKBOOK_TEXT_BYTES
                                || (run > Limits.WORKBOOK_TEXT_BYTES
                                        && entry.getName().endsWith(".xml"))) {
                            throw Limits.passed(
                                    file,
                                    Limits.WORKBOOK_TEXT_BYTES / Limits.MEGABYTE,
                                    "MB of text",
                                    "export the runs as CSV");
                        }
                    }
                }
            }
        }
    }

    /** The bytes since a row or the like last ended, which the parser must hold at once. */
    private static long afterLastTag(byte[] buffer, int count, long before) {
        for (int k = count - 1; k > 2; k--) {
            if (buffer[k] == '>' && buffer[k - 1] == 'w' && buffer[k - 2] == 'o' && buffer[k - 3] == 'r') {
                return (long) count - k;
            }
        }
        return before + count;
    }

    private static Sheet choose(Path file, List<Sheet> sheets, TableOptions options) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        String wanted = options.sheet();
        if (wanted != null) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName().equals(wanted))
                    .findFirst()
                    .or(() -> sheets.stream()
                            .filter(sheet -> Names.loose(sheet.getName()).equals(Names.loose(wanted)))
                            .findFirst())
                    .orElseThrow(() -> new BadInputException(
                            file,
                            "there is no sheet " + Wording.quoted(wanted) + "; " + Wording.suggestion(wanted, names)));
        }
        List<Sheet> best = new ArrayList<>();
        long most = 0;
        for (Sheet sheet : sheets.size() == 1 ? List.<Sheet>of() : sheets) {
            boolean hidden = sheet.getVisibility() == SheetVisibility.HIDDEN
                    || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
            List<Line> top = hidden ? List.of() : lines(file, sheet, HEADER_ROWS, new Grid.Budget());
            long score = top.stream().filter(line -> line.numbers() > 0).count() < 2
                    ? 0
                    : 1
                            + top.stream()
                                    .mapToLong(line -> Heading.matches(line.cells(), options.expected()))
                                    .max()
                                    .orElse(0);
            if (score > most) {
                best.clear();
                most = score;
            }
            if (score == most && score > 0) {
                best.add(sheet);
            }
        }
        if (best.size() > 1) {
            throw new BadInputException(
                    file,
                    "the sheets "
                            + Wording.listed(best.stream().map(Sheet::getName).toList())
                            + " could each hold the runs; choose one in the study, as with `table: {sheet: "
                            + best.get(0).getName() + "}`");
        }
        return best.isEmpty() ? sheets.get(0) : best.get(0);
    }

    private static List<Line> lines(Path file, Sheet sheet, long most, Grid.Budget budget) throws IOException {
        List<Line> lines = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext() && lines.size() < most; ) {
                Row row = each.next();
                List<String> cells = new ArrayList<>();
                BitSet typed = new BitSet();
                for (Cell cell : row) {
                    String text = cell == null ? "" : text(file, cell);
                    if (!text.isEmpty()) {
                        cells.addAll(Collections.nCopies(
                                Math.min(cell.getColumnIndex(), Limits.COLUMNS + 1)
                                        - Math.min(cells.size(), Limits.COLUMNS + 1),
                                ""));
                        typed.set(cells.size(), cell.getValue() instanceof BigDecimal);
                        cells.add(text);
                    }
                }
                if (!cells.isEmpty()) {
                    budget.spend(file, cells);
                    int mark = cells.get(0).matches("#\\d+") ? 0 : Cells.commentMark(cells.get(0));
                    cells.set(0, cells.get(0).substring(mark).strip());
                    lines.add(new Line(row.getRowNum(), mark > 0, cells, typed));
                }
            }
        }
        return lines;
    }

    private static String text(Path file, Cell cell) {
        String raw = cell.getRawValue();
        Object value = cell.getValue();
        if (cell.getType() == CellType.FORMULA && value == null && (raw == null || raw.isEmpty())) {
            throw new BadInputException(
                    file,
                    cell.getAddress().getRow() + 1,
                    "the formula in cell " + cell.getAddress()
                            + " was saved without its value; open the workbook in a spreadsheet program and save it again");
        }
        if (value instanceof BigDecimal number) {
            return CsvWriter.number(Double.parseDouble(number.toString()));
        }
        return Names.trimmed(value != null ? value.toString() : raw != null ? raw : "")
                .replaceAll("\\R", " ");
    }
}
