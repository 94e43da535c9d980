package dev.prognosis.internal.write.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit as a factor times powers of the SI base units, by which an FMU's importer checks and converts connections.
 *
 * @param exponents by the names that FMI gives the base units
 */
record BaseUnit(BigDecimal factor, Map<String, Integer> exponents) {
    private static final BaseUnit ONE = new BaseUnit(BigDecimal.ONE, Map.of());

    /**
     * The symbols that take a prefix. C, F, H, S and T are left out, since tables use them for degrees, hours, seconds and
     * tonnes too.
     */
    private static final Map<String, BaseUnit> SYMBOLS = Map.ofEntries(
            symbol("m", "1", Map.of("m", 1)),
            symbol("g", "0.001", Map.of("kg", 1)),
            symbol("s", "1", Map.of("s", 1)),
            symbol("A", "1", Map.of("A", 1)),
            symbol("K", "1", Map.of("K", 1)),
            symbol("mol", "1", Map.of("mol", 1)),
            symbol("rad", "1", Map.of("rad", 1)),
            symbol("Hz", "1", Map.of("s", -1)),
            symbol("N", "1", Map.of("kg", 1, "m", 1, "s", -2)),
            symbol("Pa", "1", Map.of("kg", 1, "m", -1, "s", -2)),
            symbol("bar", "100000", Map.of("kg", 1, "m", -1, "s", -2)),
            symbol("J", "1", Map.of("kg", 1, "m", 2, "s", -2)),
            symbol("Nm", "1", Map.of("kg", 1, "m", 2, "s", -2)),
            symbol("W", "1", Map.of("kg", 1, "m", 2, "s", -3)),
            symbol("V", "1", Map.of("kg", 1, "m", 2, "s", -3, "A", -1)),
            symbol("Ω", "1", Map.of("kg", 1, "m", 2, "s", -3, "A", -2)));

    private static final Map<String, Integer> PREFIXES =
            Map.of("", 0, "G", 9, "M", 6, "k", 3, "c", -2, "m", -3, "μ", -6, "u", -6, "n", -9);

    private static final Pattern POWER =
            Pattern.compile("([GMkcmμun]??)(" + String.join("|", SYMBOLS.keySet()) + ")(?:\\^?(-?[1-9]))?");

    /** One slash at most, and brackets around a product below it: {@code W/m K} can be read in two ways. */
    private static final Pattern QUOTIENT = Pattern.compile("([^/]+)(?:/(?:\\(([^/]+)\\)|([^/ *·.]+)))?");

    /** Empty where the text is unknown or has several readings, as a wrong factor would be applied in silence. */
    static Optional<BaseUnit> of(String unit) {
        // The compatibility form makes 2 of ², and one letter of both signs for micro and for ohm.
        Matcher parts = QUOTIENT.matcher(
                Normalizer.normalize(unit, Normalizer.Form.NFKC).replace('−', '-'));
        // The g of an acceleration is no gram, and ms-1 is as often metres per second.
        if (!parts.matches() || parts.group().matches("[mμu]?g(\\^?2)?(/Hz)?|.*ms\\^?-.*")) {
            return Optional.empty();
        }
        String below = parts.group(2) == null ? parts.group(3) : parts.group(2);
        Optional<BaseUnit> above = parts.group(1).equals("1") ? Optional.of(ONE) : ONE.times(parts.group(1), 1);
        return below == null ? above : above.flatMap(known -> known.times(below, -1));
    }

    private Optional<BaseUnit> times(String product, int sign) {
        BigDecimal scale = factor;
        Map<String, Integer> powers = new TreeMap<>(exponents);
        for (String part : product.split("[ *·.]", -1)) {
            Matcher power = POWER.matcher(part);
            if (!power.matches()) {
                return Optional.empty();
            }
            BaseUnit symbol = SYMBOLS.getOrDefault(power.group(2), ONE);
            int exponent = sign * (power.group(3) == null ? 1 : Integer.parseInt(power.group(3)));
            scale = scale.multiply(symbol.factor
                    .scaleByPowerOfTen(PREFIXES.getOrDefault(power.group(1), 0))
                    .pow(exponent, MathContext.DECIMAL64));
            symbol.exponents.forEach((base, own) -> powers.merge(base, own * exponent, Integer::sum));
        }
        powers.values().removeIf(exponent -> exponent == 0);
        return Optional.of(new BaseUnit(scale.stripTrailingZeros(), powers));
    }

    private static Map.Entry<String, BaseUnit> symbol(String symbol, String factor, Map<String, Integer> exponents) {
        return Map.entry(symbol, new BaseUnit(new BigDecimal(factor), exponents));
    }
}
