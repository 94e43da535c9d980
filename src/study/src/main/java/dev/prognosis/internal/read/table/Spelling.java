package dev.prognosis.internal.read.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a cell is written: as a number with one decimal mark or the other, as a mark for no value, or as a word. */
enum Spelling {
    EMPTY,
    /** What tools write for a missing value, such as NA or #DIV/0!. */
    MISSING,
    WORD,
    /** A number without a decimal mark. */
    WHOLE,
    POINT,
    COMMA,
    /** Such as 1.234, which is a thousand times more where the decimal mark is a comma. */
    POINT_OR_THOUSANDS,
    COMMA_OR_THOUSANDS,
    /** A workbook's own number, which no locale touches. */
    TYPED,
    /** Several numbers in one cell, which {@link Components} takes apart. */
    COMPOSITE;

    /** What Abaqus writes where one of the curves of a report has no point. */
    static final String NO_POINT = "NoValue";

    private static final int LONGEST_NUMBER = 400;
    private static final Pattern GROUPED_POINT = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d*)?");
    private static final Pattern GROUPED_COMMA = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    private static final Pattern SPACED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([ '’\u00A0\u202F\u2009]\\d{3})+([.,]\\d*)?");
    /** Fortran drops the letter of a three-digit exponent. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("([-+]?\\d?\\.\\d+)([-+]\\d{3})");

    private static final Pattern ACCOUNTING = Pattern.compile("\\((\\d[\\d.,]*[.,]\\d+)\\)|(\\d[\\d.,]*)-");
    private static final Pattern NO_VALUE = Pattern.compile(
            "(?iu)n/?a|novalue|n\\.a\\.|<na>|null|none|nil|missing|undefined|[-+]?[qs]?nan(\\(\\w*\\))?|[-+]?(inf(inity)?|∞)|[-–—?.]|--+|\\*{2,}|#{2,}"
                    + "|[-+]?1[.,]#\\w+|#(n/?[avdb]|н/д|[¡¿]?[\\p{L}/0]+[!?])|err:\\d+|error|failed|fail");

    boolean number() {
        return compareTo(WHOLE) >= 0;
    }

    boolean label() {
        return this == WORD || this == COMPOSITE;
    }

    static Spelling of(String cell) {
        Spelling single = ofSingle(cell);
        return single == WORD && Components.spelled(cell) ? COMPOSITE : single;
    }

    static Spelling ofSingle(String cell) {
        if (cell.isEmpty()) {
            return EMPTY;
        }
        if (cell.length() > LONGEST_NUMBER) {
            return WORD;
        }
        Spelling plain = ofPlain(cell);
        if (plain != WORD) {
            return plain;
        }
        if (NO_VALUE.matcher(cell).matches()) {
            return MISSING;
        }
        if (Character.isLetter(cell.charAt(0))) {
            return WORD;
        }
        String usual = usual(cell);
        plain = ofPlain(usual);
        if (plain != WORD) {
            // Beside a space between thousands, a mark can only be the decimal one.
            boolean spaced = SPACED.matcher(cell).matches();
            return spaced && plain == POINT_OR_THOUSANDS
                    ? POINT
                    : spaced && plain == COMMA_OR_THOUSANDS ? COMMA : plain;
        }
        return GROUPED_POINT.matcher(usual).matches()
                ? POINT
                : GROUPED_COMMA.matcher(usual).matches() ? COMMA : WORD;
    }

    /** The value of a cell of this spelling, or NaN. {@code decimalComma} settles the spellings that allow both. */
    double value(String cell, boolean decimalComma) {
        if (!number() || this == COMPOSITE) {
            return Double.NaN;
        }
        String usual = ofPlain(cell) == WORD ? usual(cell) : cell;
        boolean comma = this == COMMA || (decimalComma && (this == POINT_OR_THOUSANDS || this == COMMA_OR_THOUSANDS));
        String plain = comma ? usual.replace(".", "").replace(',', '.') : usual.replace(",", "");
        double value =
                Double.parseDouble(plain.replace('D', 'e').replace('d', 'e').replace('Q', 'e'));
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    /** Takes typography and dialects out of what may be a number. */
    private static String usual(String cell) {
        StringBuilder ascii = new StringBuilder();
        for (int k = 0; k < cell.length(); k++) {
            char c = cell.charAt(k);
            int other = "−–－＋．٫".indexOf(c);
            ascii.append(
                    other >= 0
                            ? "---+..".charAt(other)
                            : Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : c);
        }
        String text = ascii.toString();
        if (text.endsWith("%")) {
            String share = Names.trimmed(text.substring(0, text.length() - 1));
            return share + "e-2";
        }
        if (SPACED.matcher(text).matches()) {
            return text.replaceAll("[^-+.,\\d]", "");
        }
        Matcher negative = ACCOUNTING.matcher(text);
        if (negative.matches()) {
            return "-" + negative.group(negative.group(1) != null ? 1 : 2);
        }
        Matcher exponent = BARE_EXPONENT.matcher(text);
        return exponent.matches() ? exponent.group(1) + "e" + exponent.group(2) : text;
    }

    /** Sign, digits, at most one mark, and an exponent. Scanned by hand, since nearly every cell comes this way. */
    private static Spelling ofPlain(String cell) {
        int start = afterSign(cell, 0);
        int whole = afterDigits(cell, start);
        char mark = whole < cell.length() ? cell.charAt(whole) : ' ';
        boolean marked = mark == '.' || mark == ',';
        int end = marked ? afterDigits(cell, whole + 1) : whole;
        int decimals = marked ? end - whole - 1 : 0;
        if (whole - start + decimals == 0 || (mark == ',' && decimals == 0)) {
            return WORD;
        }
        if (end < cell.length()) {
            int exponent = afterSign(cell, end + 1);
            boolean letter = (marked ? "eEdDQ" : "eE").indexOf(cell.charAt(end)) >= 0
                    || (cell.charAt(end) == 'D' && exponent > end + 1);
            if (!letter || exponent == cell.length() || afterDigits(cell, exponent) < cell.length()) {
                return WORD;
            }
        } else if (decimals == 3 && whole > start && whole - start <= 3 && cell.charAt(start) != '0') {
            return mark == '.' ? POINT_OR_THOUSANDS : COMMA_OR_THOUSANDS;
        }
        return !marked ? WHOLE : mark == '.' ? POINT : COMMA;
    }

    private static int afterSign(String cell, int at) {
        return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
