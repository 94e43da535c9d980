package dev.prognosis.internal.read.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A unit as a power of ten times a product of base units. Units that no power of ten relates to SI, such as the inch,
 * are base units of their own, so that they are compared but never converted.
 */
public record Unit(int power, Map<String, Integer> bases) {
    static final Map<String, Integer> PREFIXES = Map.ofEntries(
            Map.entry("f", -15),
            Map.entry("p", -12),
            Map.entry("n", -9),
            Map.entry("u", -6),
            Map.entry("μ", -6),
            Map.entry("m", -3),
            Map.entry("c", -2),
            Map.entry("d", -1),
            Map.entry("da", 1),
            Map.entry("h", 2),
            Map.entry("k", 3),
            Map.entry("M", 6),
            Map.entry("G", 9),
            Map.entry("T", 12));

    private static final Map<String, String> SI_OF =
            Map.of("min", "s", "h", "s", "in", "m", "ft", "m", "mi", "m", "mil", "m", "°C", "K", "°F", "K", "lb", "g");

    /** A symbol with its power, or a sign that divides or groups. */
    private static final Pattern TERM =
            Pattern.compile("\\G[ *·⋅.-]*(?:([/()])|([\\p{L}°%]+|1)(?:(?:\\^|\\*\\*)?(-?\\d))?)");

    /** The symbols that take a prefix, and then the others. */
    private static final Map<String, Unit> PREFIXED = new HashMap<>();

    private static final Map<String, Unit> PLAIN = new HashMap<>();

    static {
        Stream.of("m", "g", "s", "A", "K", "mol", "rad", "eV", "cal")
                .forEach(symbol -> PREFIXED.put(symbol, base(symbol)));
        Stream.of(
                        "min",
                        "h hr",
                        "in inch",
                        "ft",
                        "mi",
                        "lb lbm",
                        "lbf",
                        "psi",
                        "ksi",
                        "atm",
                        "hp",
                        "mph",
                        "dB",
                        "dBm",
                        "mil thou",
                        "° deg degree degrees",
                        "°C degC C cel",
                        "°F degF")
                .map(names -> List.of(names.split(" ", -1)))
                .forEach(names -> names.forEach(name -> PLAIN.put(name, base(names.get(0)))));
        PLAIN.put("1", new Unit(0, Map.of()));
        PLAIN.put("%", new Unit(-2, Map.of()));
        PLAIN.put("ppm", new Unit(-6, Map.of()));
        define(
                PREFIXED,
                "sec=s",
                "Hz=1/s",
                "N=kg m/s2",
                "Pa=N/m2",
                "J=N m",
                "W=J/s",
                "V=W/A",
                "VA=W",
                "Ω=V/A",
                "S=A/V",
                "F=A s/V",
                "H=V s/A",
                "Wb=V s",
                "T=Wb/m2",
                "l=dm3",
                "L=l",
                "Ah=A h",
                "Wh=W h");
        PREFIXED.put("bar", new Unit(5, Map.of()).times(known("Pa"), 1));
        define(PLAIN, "t=Mg", "tonne=t", "rpm=1/min", "rev=1", "micron=um", "kel=K", "cP=mPa s");
    }

    private static Unit base(String symbol) {
        return new Unit(0, Map.of(symbol, 1));
    }

    private static void define(Map<String, Unit> symbols, String... definitions) {
        for (String definition : definitions) {
            String[] sides = definition.split("=", 2);
            symbols.put(sides[0], known(sides[1]));
        }
    }

    private static Unit known(String text) {
        return parse(text).orElseThrow();
    }

    /** The power of ten that takes a value from one unit to the other; 0 where either is not given. */
    public static OptionalInt conversion(String from, String to) {
        if (from.isEmpty() || to.isEmpty() || from.equals(to)) {
            return OptionalInt.of(0);
        }
        Optional<Unit> source = parse(from);
        Optional<Unit> target = parse(to);
        if (source.isEmpty() || target.isEmpty()) {
            return from.replace(" ", "").equals(to.replace(" ", "")) ? OptionalInt.of(0) : OptionalInt.empty();
        }
        return source.get().bases.equals(target.get().bases)
                ? OptionalInt.of(source.get().power - target.get().power)
                : OptionalInt.empty();
    }

    /** Whether both measure one kind of quantity, by whatever factor. */
    static boolean commensurable(String one, String other) {
        return parse(one).map(Unit::dimension).equals(parse(other).map(Unit::dimension));
    }

    private Map<String, Integer> dimension() {
        return bases.entrySet().stream()
                .collect(Collectors.toMap(
                        base -> SI_OF.getOrDefault(base.getKey(), base.getKey()), Map.Entry::getValue, Integer::sum));
    }

    public static boolean understood(String text) {
        return parse(text).isPresent();
    }

    /** The power of ten from this unit to the product of base units that has the kilogram for its mass. */
    public int powerInKilograms() {
        return power - 3 * bases.getOrDefault("g", 0);
    }

    /** Ω for kΩ; any other text as it is. */
    public static String unprefixed(String written) {
        String text = UnitSpellings.standard(written);
        return PLAIN.containsKey(text) || PREFIXED.containsKey(text)
                ? written
                : PREFIXES.keySet().stream()
                        .filter(text::startsWith)
                        .map(prefix -> text.substring(prefix.length()))
                        .filter(PREFIXED::containsKey)
                        .findFirst()
                        .orElse(written);
    }

    /** In decimal, so that 950.2 mV is 0.9502 V and no neighbour of it. */
    public static double scaled(double value, int power) {
        return power == 0 || !Double.isFinite(value)
                ? value
                : BigDecimal.valueOf(value).scaleByPowerOfTen(power).doubleValue();
    }

    /** All that follows a slash divides, as in W/m K. */
    public static Optional<Unit> parse(String written) {
        String text = UnitSpellings.standard(written);
        Matcher term = TERM.matcher(text);
        Unit product = new Unit(0, Map.of());
        int sign = 1;
        int end = 0;
        while (term.find()) {
            end = term.end();
            if (term.group(1) != null) {
                sign = term.group(1).equals("/") ? -1 : sign;
                continue;
            }
            Optional<Unit> symbol = symbol(term.group(2));
            if (symbol.isEmpty()) {
                return Optional.empty();
            }
            product = product.times(symbol.get(), sign * (term.group(3) == null ? 1 : Integer.parseInt(term.group(3))));
        }
        return end == text.length() && end > 0 ? Optional.of(product) : Optional.empty();
    }

    private static Optional<Unit> symbol(String text) {
        return Optional.ofNullable(PLAIN.getOrDefault(text, PREFIXED.get(text)))
                .or(() -> PREFIXES.entrySet().stream()
                        .filter(prefix -> text.startsWith(prefix.getKey()))
                        .flatMap(prefix -> Stream.ofNullable(PREFIXED.get(
                                        text.substring(prefix.getKey().length())))
                                .map(unit -> new Unit(unit.power + prefix.getValue(), unit.bases)))
                        .findFirst());
    }

    private Unit times(Unit other, int exponent) {
        Map<String, Integer> product = new HashMap<>(bases);
        other.bases.forEach((base, own) -> product.merge(base, own * exponent, Integer::sum));
        product.values().removeIf(sum -> sum == 0);
        return new Unit(power + exponent * other.power, product);
    }
}
