package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.table.XlsxBook.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Chooses the sheet of an xlsx workbook that holds the runs, and reads it into cells. */
final class WorkbookGrid {
    private static final int HEADER_ROWS = 100;

    private WorkbookGrid() {}

    static Grid read(Path file, TableOptions options, Grid.Budget budget) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            checkArchive(file, zip);
            XlsxBook book = new XlsxBook(zip);
            Sheet chosen = choose(file, book, options);
            XlsxSheet sheet = new XlsxSheet(file, book, budget);
            sheet.read(chosen, Integer.MAX_VALUE);
            if (sheet.unsaved != null) {
                throw sheet.unsaved;
            }
            List<String> notes = book.sheets().size() > 1 && options.sheet() == null
                    ? List.of("Of " + book.sheets().size() + " sheets, " + Wording.quoted(chosen.name())
                            + " was read; `sheet` under `table` chooses another.")
                    : List.of();
            List<String> warnings = sheet.hiddenRows.isEmpty()
                    ? List.of()
                    : List.of("The sheet has hidden rows (" + Wording.listed(sheet.hiddenRows)
                            + "), which were read like the others. Delete them if they are no runs.");
            return new Grid(file, sheet.lines, Grid.SHEET, "xlsx, sheet " + chosen.name(), notes, warnings);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // A damaged part shows as a number or an index that cannot be.
            throw new BadInputException(
                    file,
                    "this workbook is damaged or is no xlsx file (" + Wording.quoted(String.valueOf(e.getMessage()))
                            + "); save it again as xlsx or CSV");
        }
    }

    /** Unpacks without keeping anything, since the sizes that an archive states may be false. */
    private static void checkArchive(Path file, ZipFile zip) throws IOException {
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

    /** The bytes since a row or the like last ended, which the parser must hold at once. */
    private static long afterLastTag(byte[] buffer, int count, long before) {
        for (int k = count - 1; k > 2; k--) {
            if (buffer[k] == '>' && buffer[k - 1] == 'w' && buffer[k - 2] == 'o' && buffer[k - 3] == 'r') {
                return (long) count - k;
            }
        }
        return before + count;
    }

    private static Sheet choose(Path file, XlsxBook book, TableOptions options) {
        List<Sheet> sheets = book.sheets();
        List<String> names = sheets.stream().map(Sheet::name).toList();
        String wanted = options.sheet();
        if (wanted != null) {
            return sheets.stream()
                    .filter(sheet -> sheet.name().equals(wanted))
                    .findFirst()
                    .or(() -> sheets.stream()
                            .filter(sheet -> Names.loose(sheet.name()).equals(Names.loose(wanted)))
                            .findFirst())
                    .orElseThrow(() -> new BadInputException(
                            file,
                            "there is no sheet " + Wording.quoted(wanted) + "; " + Wording.suggestion(wanted, names)));
        }
        List<Sheet> best = new ArrayList<>();
        long most = 0;
        for (Sheet sheet : sheets.size() == 1 ? List.<Sheet>of() : sheets) {
            List<Line> top = sheet.hidden() ? List.of() : top(file, book, sheet);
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
                            + Wording.listed(best.stream().map(Sheet::name).toList())
                            + " could each hold the runs; choose one in the study, as with `table: {sheet: "
                            + best.get(0).name() + "}`");
        }
        return best.isEmpty() ? sheets.get(0) : best.get(0);
    }

    /** A fault on a sheet matters only if that sheet is chosen, so what could be read of it is enough here. */
    private static List<Line> top(Path file, XlsxBook book, Sheet sheet) {
        XlsxSheet start = new XlsxSheet(file, book, new Grid.Budget(0));
        try {
            start.read(sheet, HEADER_ROWS);
            return start.lines;
        } catch (IOException | XMLStreamException | RuntimeException fault) {
            return start.lines;
        }
    }
}
