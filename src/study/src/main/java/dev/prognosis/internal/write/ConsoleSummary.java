package dev.prognosis.internal.write;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines that a front end prints of results. */
public final class ConsoleSummary {
    private ConsoleSummary() {}

    public static List<String> table(Results results) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Overview.headings(results));
        Overview.of(results).forEach(row -> rows.add(row.cells()));
        List<String> lines = new ArrayList<>();
        lines.add(Overview.plain(results.name()) + ": "
                + Wording.count(results.data().runs(), "run") + ", "
                + Wording.count(results.inputs().size(), "input"));
        lines.addAll(aligned(rows));
        Overview.otherRuns(results).forEach(line -> lines.add(Overview.plain(line)));
        FailureLines.of(results).forEach((name, line) -> lines.add(Overview.plain(name + ": " + line)));
        MeasurementLines.of(results).forEach((name, line) -> lines.add(Overview.plain(name + ": " + line)));
        lines.addAll(leftOut(results));
        if (results.changes() != null) {
            results.changes().sentences().forEach(sentence -> lines.add(Overview.plain("Changed: " + sentence)));
        }
        lines.add(verdict(results));
        return lines;
    }

    /** Rows of equal length as indented lines whose columns line up. */
    public static List<String> aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(j ->
                        rows.stream().mapToInt(row -> row.get(j).length()).max().orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(j -> "  " + row.get(j)
                                + " ".repeat(widths[j] - row.get(j).length()))
                        .collect(Collectors.joining()))
                .map(line -> Overview.plain(line.stripTrailing()))
                .toList();
    }

    /** Such as "1 of 2 gates failed." */
    public static String verdict(Results results) {
        return Overview.verdict(results) + ".";
    }

    public static List<String> failures(Results results) {
        List<String> lines = new ArrayList<>();
        for (GateResult gate : results.failedGates()) {
            lines.add(Overview.plain("Gate failed: " + gate.describe()));
        }
        return lines;
    }

    public static List<String> warnings(Results results) {
        return Stream.concat(Cautions.general(results).stream(), Cautions.ofResponses(results).stream())
                .map(Overview::plain)
                .toList();
    }

    private static List<String> leftOut(Results results) {
        Map<DataSummary.Role, List<String>> names = new TreeMap<>();
        for (DataSummary.ColumnUse column : results.data().columns()) {
            if (column.role() != DataSummary.Role.INPUT && column.role() != DataSummary.Role.RESPONSE) {
                names.computeIfAbsent(column.role(), role -> new ArrayList<>()).add(column.name());
            }
        }
        StringJoiner text = new StringJoiner("; ", "Not taken as inputs: ", ".");
        for (Map.Entry<DataSummary.Role, List<String>> role : names.entrySet()) {
            text.add(Wording.listed(role.getValue()) + " ("
                    + role.getKey().name().toLowerCase(Locale.ROOT) + ")");
        }
        return names.isEmpty() ? List.of() : List.of(text.toString());
    }
}
