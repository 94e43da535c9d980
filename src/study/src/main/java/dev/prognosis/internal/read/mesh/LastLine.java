package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Table;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Tells whether a table of text ends within its last line. */
final class LastLine {
    private LastLine() {}

    /** Only a line without a line break can be cut, and only where it falls short of all the lines above. */
    static boolean cutShort(byte[] bytes, Table table) {
        // In UTF-16, a zero byte may follow the line break.
        byte end = bytes[bytes.length > 1 && bytes[bytes.length - 1] == 0 ? bytes.length - 2 : bytes.length - 1];
        boolean workbook = bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
        int last = table.size() - 1;
        if (end == '\n' || end == '\r' || workbook || last < 0) {
            return false;
        }
        long lines = 1
                + IntStream.range(0, bytes.length).filter(k -> bytes[k] == '\n').count();
        if (table.places().get(last).line() < lines) {
            // The table took the line for a footer, which only words can be.
            int start = bytes.length;
            while (bytes[start - 1] != '\n') {
                start--;
            }
            return new String(bytes, start, bytes.length - start, StandardCharsets.ISO_8859_1)
                    .strip()
                    .matches("[-+.\\d][-+.,;\\dEe\\s]*(?<!--)");
        }
        Column column = table.columns().get(table.columns().size() - 1);
        return last > 0 && fallsShort(column, last);
    }

    private static boolean fallsShort(Column column, int last) {
        if (Double.isNaN(column.number(last))) {
            boolean blank = column.text(last).isEmpty();
            return (blank || !column.missing(last))
                    && IntStream.range(0, last)
                            .allMatch(row -> blank ? !column.text(row).isEmpty() : !Double.isNaN(column.number(row)));
        }
        // A fixed format gives every number as many characters from its decimal mark on.
        int usual = tail(column.text(0));
        return last > 1
                && tail(column.text(last)) < usual
                && IntStream.range(1, last).allMatch(row -> tail(column.text(row)) == usual);
    }

    private static int tail(String number) {
        int mark = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        return mark < 0 ? 0 : number.length() - mark;
    }
}
