package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.Wording;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the suffixes of one column's numbers mean: a unit that all have, or engineering prefixes as in 950.2m and 4.7k.
 *
 * @param powers the power of ten that each suffix stands for; the empty suffix is that of a bare number
 */
record Suffixes(String unit, Map<String, Integer> powers) {
    private static final Map<String, Integer> PREFIXES =
            new HashMap<>(Map.of("", 0, "µ", -6, "K", 3, "Meg", 6, "meg", 6, "MEG", 6));

    static {
        // Engineering notation has only the powers of a thousand, so 5h and 3d are no numbers.
        PREFIXES.putAll(Unit.PREFIXES);
        PREFIXES.values().removeIf(power -> power % 3 != 0);
    }

    static int power(String prefix) {
        return PREFIXES.getOrDefault(prefix, 0);
    }

    static String note(String column) {
        return "In " + Wording.quoted(column) + ", suffixes such as m and k were read as factors of a thousand.";
    }

    static boolean prefix(String text) {
        return PREFIXES.containsKey(text);
    }

    /** From the sizes of the numbers, zeros apart, under each suffix. Empty where the suffixes do not go together. */
    static Optional<Suffixes> of(Map<String, List<Double>> sizes) {
        Set<String> suffixes = sizes.keySet();
        String first =
                suffixes.stream().min(Comparator.comparingInt(String::length)).orElse("");
        if (suffixes.size() == 1 && (Units.known(first) || !prefix(first))) {
            return Optional.of(new Suffixes(first, Map.of(first, 0)));
        }
        // Metres and millimetres share the unit m, and 5m beside 2k has none.
        return IntStream.rangeClosed(0, first.length())
                .mapToObj(first::substring)
                .filter(unit -> unit.isEmpty() || Units.plainSymbol(unit))
                .filter(unit ->
                        suffixes.stream().allMatch(suffix -> suffix.endsWith(unit) && prefix(before(suffix, unit))))
                .findFirst()
                .map(unit -> new Suffixes(
                        unit,
                        suffixes.stream()
                                .collect(Collectors.toMap(
                                        suffix -> suffix, suffix -> PREFIXES.getOrDefault(before(suffix, unit), 0)))))
                .filter(found -> found.plausible(sizes));
    }

    private static String before(String suffix, String unit) {
        return suffix.substring(0, suffix.length() - unit.length());
    }

    /** Beside bare numbers, m is milli only if that brings the values together. Else it is a unit that some lack. */
    private boolean plausible(Map<String, List<Double>> sizes) {
        if (sizes.size() != 2 || !sizes.containsKey("")) {
            return true;
        }
        String suffix = sizes.keySet().stream()
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElseThrow();
        double gap = meanDecade(sizes, suffix) - meanDecade(sizes, "");
        return !Units.known(suffix) || Math.abs(gap + powers.getOrDefault(suffix, 0)) < Math.abs(gap);
    }

    private static double meanDecade(Map<String, List<Double>> sizes, String suffix) {
        return sizes.getOrDefault(suffix, List.of()).stream()
                .mapToDouble(Math::log10)
                .average()
                .orElse(0);
    }

    /** {@code touching} says that no space stands before any suffix. Alone, T is tonnes or teslas far more often than tera. */
    Heading.Letters letters(boolean touching) {
        return scales()
                ? Heading.Letters.FACTORS
                : touching && (unit.equals("m") || unit.equals("K")) ? Heading.Letters.DOUBTFUL : Heading.Letters.PLAIN;
    }

    boolean scales() {
        return powers.values().stream().anyMatch(power -> power != 0);
    }

    double value(double number, String suffix) {
        return Unit.scaled(number, powers.getOrDefault(suffix, 0));
    }
}
