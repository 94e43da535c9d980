package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits one line into cells. CSV libraries want one known delimiter and a whole, regular file; here each candidate
 * is tried on single lines, among titles and comments whose quotes need not pair.
 */
final class Cells {
    private static final Pattern COMMENT = Pattern.compile("[ \t]*+(#++|%++|!++|//)");

    private Cells() {}

    /** The length of the mark that makes the line a comment, or 0. A spreadsheet's #N/A is a value. */
    static int commentMark(String line) {
        Matcher mark = COMMENT.matcher(line);
        if (!mark.lookingAt()) {
            return 0;
        }
        String first = line.strip().split("[,;|\\s]", 2)[0];
        return first.length() > mark.group(1).length() && Spelling.of(first) == Spelling.MISSING ? 0 : mark.end();
    }

    /** A space as the delimiter stands for any run of spaces and tabs. */
    static List<String> split(String line, char delimiter) {
        List<String> cells = new ArrayList<>();
        scan(line, delimiter, cells);
        return cells;
    }

    /** Whether the line ends within a quoted cell, which then goes on in the next line. */
    static boolean open(String line, char delimiter) {
        return line.indexOf('"') >= 0 && scan(line, delimiter, new ArrayList<>());
    }

    private static boolean scan(String line, char delimiter, List<String> cells) {
        boolean open = false;
        int at = 0;
        while (cells.size() <= Limits.COLUMNS) {
            while (at < line.length() && (line.charAt(at) == ' ' || (delimiter == ' ' && line.charAt(at) == '\t'))) {
                at++;
            }
            if (at == line.length() && delimiter == ' ') {
                break;
            }
            // Excel's ="007" keeps a cell as text.
            int quote = line.startsWith("=\"", at) ? at + 1 : at;
            String quoted = "";
            if (line.startsWith("\"", quote)) {
                int close = closingQuote(line, quote + 1);
                open |= close < 0;
                if (close >= 0) {
                    quoted = line.substring(quote + 1, close).replace("\"\"", "\"");
                    at = close + 1;
                }
            }
            int end = at;
            while (end < line.length()
                    && line.charAt(end) != delimiter
                    && !(delimiter == ' ' && line.charAt(end) == '\t')) {
                end++;
            }
            cells.add(CsvWriter.unguarded(
                    Names.trimmed(quoted.isEmpty() ? line.substring(at, end) : quoted + line.substring(at, end))));
            if (end == line.length()) {
                break;
            }
            at = end + 1;
        }
        return open;
    }

    private static int closingQuote(String line, int from) {
        int at = line.indexOf('"', from);
        while (at >= 0 && line.startsWith("\"\"", at)) {
            at = line.indexOf('"', at + 2);
        }
        return at;
    }
}
