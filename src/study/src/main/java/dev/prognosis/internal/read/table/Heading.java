package dev.prognosis.internal.read.table;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a header says of one column.
 *
 * @param name without its unit; empty for a column without a heading
 * @param text the heading as it stands
 * @param code Workbench's number for a parameter, such as P3; else empty
 * @param ratio whether the column is said to have no unit, as by [-], and does not merely name none
 */
public record Heading(String name, String unit, String text, String code, boolean ratio) {
    /** The unit of a ratio. */
    public static final String ONE = "1";

    /** As in COMSOL's "Displacement (m), Point: 3" and CST's "Frequency / GHz". In "x / L", L is rather a length. */
    private static final Pattern UNIT_WITHIN = Pattern.compile(".*\\S (?:\\(([^()]+)\\), .*|/ (\\S{2,}|[ms]))");

    static final Pattern PARAMETER = Pattern.compile("(P\\d+) - (.+)");
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?\\S)(\\h*)(\\[[^\\[\\]]*]|\\((?:[^()]|\\([^()]*\\))*\\))");
    private static final int LONGEST = 300;

    public Heading(String name, String unit, String text, String code) {
        this(name, unit.equals(ONE) ? "" : unit, text, code, unit.equals(ONE));
    }

    /** The unit to compare with others. */
    public String statedUnit() {
        return ratio ? ONE : unit;
    }

    static Heading of(String text) {
        Matcher parameter = PARAMETER.matcher(text);
        String code = parameter.matches() ? parameter.group(1) : "";
        String rest = code.isEmpty() ? text : parameter.group(2);
        Matcher parts = WITH_UNIT.matcher(rest);
        if (rest.length() <= LONGEST && parts.matches()) {
            String inner = parts.group(3).substring(1, parts.group(3).length() - 1);
            // x[1] and f(x) are names.
            boolean index = inner.matches("[\\d, ]+");
            boolean spaced = !parts.group(2).isEmpty();
            if (index ? spaced && inner.equals("1") : spaced || parts.group(3).startsWith("[") || Units.known(inner)) {
                // m(t) is a function of the time, and not in tonnes.
                boolean argument = !spaced && parts.group(3).equals("(t)");
                return new Heading(
                        parts.group(1),
                        argument ? "" : inner.matches("[-1]") ? ONE : Units.plain(parts.group(3)),
                        text,
                        code);
            }
        }
        Matcher within = UNIT_WITHIN.matcher(rest);
        String unit = rest.length() <= LONGEST && within.matches() ? within.group(within.group(1) != null ? 1 : 2) : "";
        return new Heading(rest, Unit.understood(unit) ? unit : "", text, code);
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
            found.add(Names.loose(cell));
            found.add(Names.loose(of(cell).name));
        }
        return names.stream().filter(name -> found.contains(Names.loose(name))).count();
    }

    Heading withUnit(String other) {
        return statedUnit().isEmpty() ? new Heading(name, other, text, code) : this;
    }
}
