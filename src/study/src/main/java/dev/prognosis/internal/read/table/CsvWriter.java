package dev.prognosis.internal.read.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.StringJoiner;

/** Writes CSV in which numbers read back exactly, and no text can become a spreadsheet's formula. */
public final class CsvWriter {
    private final StringBuilder text = new StringBuilder();

    /** Adds a row. Numbers are written as numbers, NaN as an empty cell, and all else as text. */
    public CsvWriter row(List<?> cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            line.add(
                    cell instanceof Double value
                            ? number(value)
                            : cell instanceof Number ? cell.toString() : escaped(cell.toString()));
        }
        text.append(line);
        return this;
    }

    public String text() {
        return text.toString();
    }

    /** A short decimal that reads back as the same value, the same on every JDK. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal shortest = exact.round(new MathContext(15));
        for (int digits = 16; Double.parseDouble(shortest.toString()) != value; digits++) {
            shortest = exact.round(new MathContext(digits));
        }
        shortest = shortest.stripTrailingZeros();
        double size = Math.abs(value);
        return size >= 1e-5 && size < 1e15 ? shortest.toPlainString() : shortest.toString();
    }

    /** Undoes the apostrophe that keeps a cell from being a formula. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String cell) {
        int k = 0;
        while (k < cell.length() && (cell.charAt(k) == '\'' || cell.charAt(k) == ' ')) {
            k++;
        }
        return k < cell.length() && "=+-@\t\r".indexOf(cell.charAt(k)) >= 0;
    }

    private static String escaped(String cell) {
        String guarded = needsGuard(cell) ? "'" + cell : cell;
        boolean quote = guarded.chars().anyMatch(c -> ",;\t\"\r\n#%|".indexOf(c) >= 0);
        return quote ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }
}
