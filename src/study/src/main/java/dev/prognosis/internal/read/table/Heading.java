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
 */
public record Heading(String name, String unit, String text, String code) {
    static final Pattern PARAMETER = Pattern.compile("(P\\d+) - (.+)");
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?\\S)(\\h*)(\\[[^\\[\\]]*]|\\((?:[^()]|\\([^()]*\\))*\\))");
    private static final int LONGEST = 300;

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
                return new Heading(parts.group(1), argument ? "" : Units.plain(parts.group(3)), text, code);
            }
        }
        return new Heading(rest, "", text, code);
    }

    /** Columns that only their brackets or numbers tell apart keep those in their names. */
    static List<Heading> distinct(List<Heading> headings) {
        Map<String, Long> counts =
                headings.stream().collect(Collectors.groupingBy(Heading::name, Collectors.counting()));
        return headings.stream()
                .map(own -> counts.getOrDefault(own.name, 0L) > 1
                        ? new Heading(own.text, own.unit, own.text, own.code)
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
        return unit.isEmpty() ? new Heading(name, other, text, code) : this;
    }
}
