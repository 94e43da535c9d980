package dev.prognosis.internal.read.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parameters that a circuit or field solver writes beside a curve, as in R=1K C=220n or L='27mm'. */
public final class Assignments {
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "(?<![\\w.])\\$?([\\p{L}_][\\p{L}\\w.]*+) ?= ?'?([^\\s,;'(){}=]++)(?: ([\\p{L}°][^\\s,;'(){}=]*+)(?! ?=))?");
    private static final Pattern JOINERS = Pattern.compile("^[-@,;:' ]+|[-@,;:' ]+$");
    private static final Pattern SPICE =
            Pattern.compile("(?iu)([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)(meg|[fpnuµμmkgt])");

    private Assignments() {}

    /** By name. With {@code spice}, suffixes are factors as SPICE reads them: K is a thousand, and M a thousandth. */
    static Map<String, String> in(String text, boolean spice) {
        Map<String, String> found = new LinkedHashMap<>();
        ASSIGNMENT.matcher(text).results().forEach(match -> {
            String value = match.group(2);
            Matcher suffixed = SPICE.matcher(value);
            if (spice && suffixed.matches()) {
                String suffix = suffixed.group(2).toLowerCase(Locale.ROOT);
                value = CsvWriter.number(Unit.scaled(
                        Double.parseDouble(suffixed.group(1)),
                        Suffixes.power(suffix.matches("[gt]") ? suffix.toUpperCase(Locale.ROOT) : suffix)));
            } else if (match.group(3) != null && Unit.understood(match.group(3))) {
                value += match.group(3);
            }
            found.put(match.group(1), value);
        });
        return found;
    }

    /** What a heading names apart from its parameters: Z for "Z [kOhm] - L='27mm'" and for "L=27, Z (kOhm)". */
    public static String quantity(Heading heading) {
        return Heading.of(JOINERS.matcher(ASSIGNMENT.matcher(heading.text()).replaceAll(""))
                        .replaceAll(""))
                .name();
    }

    /** A row for each of the headings, with a column for each parameter. Empty unless all name the same ones. */
    public static Optional<Table> of(Table table, List<Column> headed) {
        List<Map<String, String>> rows = headed.stream()
                .map(column -> in(column.heading().text(), false))
                .toList();
        return rows.isEmpty()
                        || rows.stream()
                                .anyMatch(row -> row.isEmpty()
                                        || !row.keySet().equals(rows.get(0).keySet()))
                ? Optional.empty()
                : Optional.of(table(table, List.copyOf(rows.get(0).keySet()), rows));
    }

    /** Of the parameters with these names, as a part of the file of {@code source}. */
    static Table table(Table source, List<String> names, List<Map<String, String>> rows) {
        List<Line> lines = rows.stream()
                .map(row -> new Line(
                        1,
                        false,
                        names.stream().map(name -> row.getOrDefault(name, "")).toList()))
                .toList();
        Layout.Block block = new Layout.Block(names.stream().map(Heading::of).toList(), lines);
        Grid grid = new Grid(source.file(), lines, ',', "", List.of(), List.of());
        return new Table(
                TableReader.columns(block, new Decimals(grid, List.of(block), '.')),
                Collections.nCopies(lines.size(), new Table.Place(source.file(), 0)),
                source.sources(),
                List.of(),
                List.of(),
                List.of(),
                true);
    }
}
