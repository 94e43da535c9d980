package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The lines of one sheet. A formula gives the value that was saved with it, and a date is text. */
final class XlsxSheet {
    final List<Line> lines = new ArrayList<>();
    final List<String> hiddenRows = new ArrayList<>();

    /** The fault of the first formula that was saved without a value. */
    @Nullable
    BadInputException unsaved;

    private final Path file;
    private final XlsxBook book;
    private final Grid.Budget budget;
    private int row;

    XlsxSheet(Path file, XlsxBook book, Grid.Budget budget) {
        this.file = file;
        this.book = book;
        this.budget = budget;
    }

    void read(XlsxBook.Sheet sheet, int mostLines) throws IOException, XMLStreamException {
        MergedCells merged = new MergedCells(file, lines, budget);
        book.walk(sheet.part(), element -> {
            if (element.getLocalName().equals("row")) {
                readRow(element);
            } else if (element.getLocalName().equals("mergeCell")) {
                merged.fill(XlsxBook.attribute(element, "ref"));
            }
            return lines.size() < mostLines;
        });
    }

    private void readRow(XMLStreamReader xml) throws XMLStreamException {
        String number = XlsxBook.attribute(xml, "r");
        row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
        boolean hidden = XlsxBook.flag(xml, "hidden");
        List<String> cells = new ArrayList<>();
        BitSet typed = new BitSet();
        int column = -1;
        while (!(xml.next() == XMLStreamReader.END_ELEMENT && xml.getLocalName().equals("row"))) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                column = Math.min(Limits.COLUMNS, Math.max(column + 1, column(XlsxBook.attribute(xml, "r"))));
                Cell cell = readCell(xml);
                if (!cell.text.isEmpty() && column >= cells.size()) {
                    cells.addAll(Collections.nCopies(column - cells.size(), ""));
                    typed.set(column, cell.number);
                    cells.add(cell.text);
                }
            }
        }
        if (!cells.isEmpty()) {
            budget.spend(file, cells);
            int mark = cells.get(0).matches("#\\d+") ? 0 : Cells.commentMark(cells.get(0));
            cells.set(0, cells.get(0).substring(mark).strip());
            lines.add(new Line(row, mark > 0, cells, typed));
            if (hidden && !typed.isEmpty()) {
                hiddenRows.add(String.valueOf(row));
            }
        }
    }

    /** From 0; -1 for a cell without an address, which follows the last. */
    static int column(String address) {
        return address.chars()
                        .filter(Character::isLetter)
                        .limit(4)
                        .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                - 1;
    }

    private record Cell(String text, boolean number) {}

    private Cell readCell(XMLStreamReader xml) throws XMLStreamException {
        String address = XlsxBook.attribute(xml, "r");
        String type = XlsxBook.attribute(xml, "t");
        String style = XlsxBook.attribute(xml, "s");
        String value = "";
        boolean formula = false;
        while (!(xml.next() == XMLStreamReader.END_ELEMENT && xml.getLocalName().equals("c"))) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "f" -> formula = true;
                case "v" -> value = xml.getElementText();
                case "is" -> value = XlsxBook.text(xml);
                default -> {}
            }
        }
        boolean numeric = type.isEmpty() || type.equals("n");
        if (value.isBlank()) {
            if (formula && numeric && unsaved == null) {
                unsaved = new BadInputException(
                        file,
                        row,
                        "the formula in cell " + address
                                + " was saved without its value; open the workbook in a spreadsheet program and save it again");
            }
            return new Cell("", false);
        }
        if (numeric && Spelling.of(value.strip()).number()) {
            double number = Double.parseDouble(value);
            return book.date(style, number)
                    .map(date -> new Cell(date, false))
                    .orElse(new Cell(CsvWriter.number(number), true));
        }
        String text = switch (type) {
            case "s" -> book.sharedString(value);
            case "b" -> String.valueOf(value.strip().matches("1|true"));
            default -> value;
        };
        return new Cell(Names.trimmed(text).replaceAll("\\R", " "), false);
    }
}
