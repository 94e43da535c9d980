package dev.prognosis.internal.error;

import dev.prognosis.internal.math.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Pieces of messages that quote what the user wrote. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private Wording() {}

    /** The text in backticks, cut short and without control characters. */
    public static String quoted(String text) {
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "`" + cut.replaceAll("\\p{Cc}", " ") + "`";
    }

    /** The first names in backticks, and how many more there are. */
    public static String listed(Collection<String> names) {
        String first = names.stream().limit(LONGEST_LIST).map(Wording::quoted).collect(Collectors.joining(", "));
        return names.size() > LONGEST_LIST ? first + " and " + (names.size() - LONGEST_LIST) + " more" : first;
    }

    /** Such as "1 run" or "3 runs". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The unit of a difference. That of values in percent is points, or it would read as a relative one. */
    public static String differenceUnit(String unit) {
        return unit.equals("%") ? "percentage points" : unit;
    }

    public static String difference(String size, String unit) {
        return (size + " " + differenceUnit(unit)).strip();
    }

    /** A number to five digits. */
    public static String rounded(double value) {
        BigDecimal number = new BigDecimal(value, new MathContext(5)).stripTrailingZeros();
        return Math.abs(value) < 1e9 && Math.abs(value) >= 1e-5 ? number.toPlainString() : number.toString();
    }

    /** The remedy for an unknown word: "did you mean ...?" where a known one is near, else the choices. */
    public static String suggestion(String word, Collection<String> known) {
        return nearest(word, known)
                .map(near -> "did you mean " + quoted(near) + "?")
                .orElse(known.isEmpty() ? "remove it" : "choose from " + listed(known));
    }

    public static Optional<String> nearest(String word, Collection<String> known) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (lower.length() > 4 * LONGEST_QUOTE) {
            return Optional.empty();
        }
        int allowed = Math.min(lower.length() - 1, Math.max(1, (lower.length() + 1) / 3));
        return known.stream()
                .filter(other -> distance(lower, other) <= allowed)
                .min(Comparator.comparingInt(other -> distance(lower, other)));
    }

    /** The edits from one word to the other, where swapping two neighbours is one edit. */
    private static int distance(String a, String other) {
        String b = other.toLowerCase(Locale.ROOT);
        if (b.length() > 2 * a.length() + 1) {
            return Integer.MAX_VALUE;
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    /** Such as "(12.5, 0, 3)". */
    public static String point(double[] point) {
        return Arrays.stream(point).mapToObj(Wording::rounded).collect(Collectors.joining(", ", "(", ")"));
    }

    /** The same to a ten-thousandth of the size of the part, so that rounding errors show as 0. */
    public static String point(double[] point, double extent) {
        double step = extent > 0 ? Math.pow(10, Math.floor(Math.log10(extent)) - 3) : 1;
        return Arrays.stream(point)
                .mapToObj(coordinate -> Digits.significant(Math.rint(coordinate / step) * step + 0.0, 10))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
