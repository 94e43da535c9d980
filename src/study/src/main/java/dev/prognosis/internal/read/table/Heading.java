package dev.prognosis.internal.read.table;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a header says of one column.
 *
 * @param name without its unit; empty for a column without a heading
 * @param text the heading as it stands
 * @param code Workbench's number for a parameter, such as P3; else empty
 * @param ratio whether the column is said to have no unit, as by [-], and does not merely name none
 * @param letters what follows the digits in the cells
 */
public record Heading(String name, String unit, String text, String code, boolean ratio, Letters letters) {
    /** What letters straight after the digits of a column's numbers were taken for. */
    public enum Letters {
        /** There are none, or they are surely a unit. */
        PLAIN,
        /** A unit that could be a factor too, as m in 950m. */
        DOUBTFUL,
        /** Factors, as in 4.7k, which have been applied. */
        FACTORS
    }
    /** The unit of a ratio. */
    public static final String ONE = "1";

    /**
     * As in COMSOL's "Displacement (m), Point: 3", HFSS's "Z [Ohm] - L='27mm'" and CST's "Frequency / GHz". In "x / L", L
     * is rather a length.
     */
    private static final Pattern UNIT_WITHIN = Pattern.compile(
            "(.*?\\S) (?:(?:\\(((?:[^()]|\\([^()]*\\))+)\\)|\\[([^\\[\\]]*)])(?:, | - | @ ).*|/ (\\S{2,}|[ms]))");

    static final Pattern PARAMETER = Pattern.compile("(P\\d+) - (.+)");
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?\\S)(\\h*)(\\[[^\\[\\]]*]|\\((?:[^()]|\\([^()]*\\))*\\))");
    private static final int LONGEST = 300;

    public Heading(String name, String unit, String text, String code) {
        this(name, unit.equals(ONE) ? "" : unit, text, code, unit.equals(ONE), Letters.PLAIN);
    }

    /** The unit to compare with others. */
    public String statedUnit() {
        return ratio ? ONE : unit;
    }

    static Heading of(String text) {
        Matcher parameter = PARAMETER.matcher(text);
        String code = parameter.matches() ? parameter.group(1) : "";
        String rest = code.isEmpty() ? text : parameter.group(2);
        String within = within(rest)
                .flatMap(found -> IntStream.rangeClosed(2, 4)
                        .mapToObj(found::group)
                        .filter(Objects::nonNull)
                        .findFirst())
                .filter(Unit::understood)
                .orElse("");
        Matcher parts = WITH_UNIT.matcher(rest);
        if (rest.length() <= LONGEST && parts.matches()) {
            String inner = parts.group(3).substring(1, parts.group(3).length() - 1);
            // x[1] and f(x) are names.
            boolean index = inner.matches("[\\d, ]+");
            boolean spaced = !parts.group(2).isEmpty();
            if (index ? spaced && inner.equals("1") : spaced || parts.group(3).startsWith("[") || Units.known(inner)) {
                // m(t) is a function of the time, and not in tonnes.
                boolean argument = !spaced && parts.group(3).equals("(t)");
                String last = argument ? "" : inner.matches("[-1]") ? ONE : Units.plain(parts.group(3));
                // The coordinates in "u (m), Point: (0.1, 0)" are no unit.
                return new Heading(
                        parts.group(1), within.isEmpty() || Unit.understood(last) ? last : within, text, code);
            }
        }
        return new Heading(rest, within, text, code);
    }

    private static Optional<Matcher> within(String text) {
        return Optional.of(UNIT_WITHIN.matcher(text)).filter(found -> text.length() <= LONGEST && found.matches());
    }

    /** What stands before a unit in the middle of the heading, or else the name. */
    public String quantity() {
        return within(text).map(found -> found.group(1)).orElse(name);
    }

    /** Whether the unit is a suffix that could be a factor too. */
    public boolean suffix() {
        return letters == Letters.DOUBTFUL;
    }

    /** The power of ten that the suffix of the cells stands for, where the declared unit shows that it is no unit. */
    public int suffixPower(String declared) {
        return suffix() && Unit.understood(declared) && !prefixed(declared) && !Unit.commensurable(unit, declared)
                ? Suffixes.power(unit)
                : 0;
    }

    /** With ps declared, 20p could be 20 or 2e-11. */
    public boolean scaledTwice(String declared) {
        return letters == Letters.FACTORS
                && statedUnit().isEmpty()
                && (prefixed(declared) || (Suffixes.power(declared) != 0 && !Unit.understood(declared)));
    }

    private static boolean prefixed(String unit) {
        return Unit.parse(unit).filter(known -> known.powerInKilograms() != 0).isPresent();
    }

    Heading withLetters(Letters found) {
        return new Heading(name, unit, text, code, ratio, found);
    }

    /** Columns that only their brackets or numbers tell apart keep those in their names. */
    static List<Heading> distinct(List<Heading> headings) {
        Map<String, Long> counts =
                headings.stream().collect(Collectors.groupingBy(Heading::name, Collectors.counting()));
        return headings.stream()
                .map(own -> counts.getOrDefault(own.name, 0L) > 1
                        ? new Heading(own.text, own.statedUnit(), own.text, own.code)
                        : own)
                .toList();
    }

    /** How many of the names are among the cells. */
    static long matches(List<String> cells, List<String> names) {
        Set<String> found = new HashSet<>();
        for (String cell : names.isEmpty() ? List.<String>of() : cells) {
            Heading heading = of(cell);
            found.add(Names.loose(cell));
            found.add(Names.loose(heading.name));
            found.add(Names.loose(heading.quantity()));
        }
        return names.stream().filter(name -> found.contains(Names.loose(name))).count();
    }

    Heading withUnit(String other) {
        return statedUnit().isEmpty() ? new Heading(name, other, text, code) : this;
    }
}
