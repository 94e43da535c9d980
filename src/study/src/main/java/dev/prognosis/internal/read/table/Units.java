package dev.prognosis.internal.read.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells units from other text. */
final class Units {
    private static final String SYMBOL =
            "(?:[GMkcmµμun]?(?:m|g|s|N|Pa|Hz|J|W|V|A|K|T|bar|mol|rad|l|L|Nm|Nmm|Ohm|Ω)|t|h|min|deg|degree|radian|°[CF]?|C|dB[A]?|rpm|psi|ksi|in|ft|lbf?|lbm|%|1)(?:\\^?-?\\d|[²³])?";
    private static final Pattern KNOWN = Pattern.compile(SYMBOL + "(?:[ */·.-]" + SYMBOL + "){0,5}");
    private static final Pattern BRACKETED = Pattern.compile("\\[(.*)]|\\((.*)\\)");
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?[\\d.,]+(?:[eE][-+]?\\d+)?)\\h*(\\[[^]]{1,30}]|[\\p{L}°][^,;|]{0,30})");

    /** A value with its unit, such as "25 [Pa]". */
    record Quantity(String number, String unit) {}

    private Units() {}

    static boolean known(String text) {
        return KNOWN.matcher(text).matches();
    }

    /** A prefix on a unit with a power or several parts, as on m², does not scale by its own factor. */
    static boolean plainSymbol(String text) {
        return text.matches("m|g|s|N|Pa|Hz|J|W|V|A|F|H|K|T|bar|mol|rad|l|L|Nm|Ohm|Ω");
    }

    private static boolean prefixed(String text) {
        return plainSymbol(text) || (Suffixes.prefix(text.substring(0, 1)) && plainSymbol(text.substring(1)));
    }

    /** As in 5NewtonMeter. A shorter suffix, as in 4S, is as likely part of a label. */
    private static boolean spelledOut(String text) {
        return text.length() >= "meter".length() && Unit.understood(text);
    }

    /** Whether most of the filled cells are units, and the line is no row of values. */
    static boolean fill(List<String> cells) {
        List<String> filled = cells.stream()
                .filter(cell -> !cell.isEmpty() && !cell.equalsIgnoreCase("units"))
                .toList();
        long units = filled.stream()
                .filter(cell -> known(cell)
                        || cell.equals("-")
                        || BRACKETED.matcher(cell).matches())
                .count();
        return 2 * units > filled.size()
                && filled.stream()
                        .allMatch(cell -> cell.equals("1") || !Spelling.of(cell).number())
                && filled.stream().anyMatch(cell -> !cell.equals("1"));
    }

    /** Without brackets, and empty for a mark that there is none. */
    static String plain(String unit) {
        Matcher inner = BRACKETED.matcher(unit);
        String text = (inner.matches() ? inner.group(inner.group(1) != null ? 1 : 2) : unit).strip();
        return text.equals("1") || Spelling.of(text) == Spelling.MISSING ? "" : text;
    }

    static Optional<Quantity> inCell(String cell) {
        Matcher parts = QUANTITY.matcher(cell);
        return parts.matches()
                        && Spelling.of(parts.group(1)).number()
                        && (parts.group(2).startsWith("[")
                                || known(parts.group(2))
                                || Suffixes.prefix(parts.group(2))
                                || prefixed(parts.group(2))
                                || spelledOut(parts.group(2)))
                ? Optional.of(new Quantity(parts.group(1), plain(parts.group(2))))
                : Optional.empty();
    }
}
