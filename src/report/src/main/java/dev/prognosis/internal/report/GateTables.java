package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.judge.gate.Rule;
import dev.prognosis.internal.report.ReportTable.Cell;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of gates. */
final class GateTables {

    private static final Cell PASSED = Cell.of("Passed").styled("passed");

    private GateTables() {}

    /** Failed gates come first. */
    static ReportTable gates(Source source, List<GateResult> gates) {
        return table(
                gates.stream().sorted(Comparator.comparing(GateResult::passed)).map(gate -> row(source, gate)));
    }

    /** Each failed gate, and then one row for all the responses that passed the same requirement. */
    static ReportTable condensed(Source source, List<GateResult> gates) {
        Map<String, List<GateResult>> passed = gates.stream()
                .filter(GateResult::passed)
                .collect(Collectors.groupingBy(GateResult::requirement, LinkedHashMap::new, Collectors.toList()));
        return table(Stream.concat(
                gates.stream().filter(gate -> !gate.passed()).map(gate -> row(source, gate)),
                passed.values().stream().map(alike -> alike.size() == 1 ? row(source, alike.get(0)) : row(alike))));
    }

    private static List<Cell> row(Source source, GateResult gate) {
        return List.of(
                gate.passed() ? PASSED : Cell.of("Failed").styled("failed"),
                Cell.of(gate.response()).linked(source.id(gate.response())),
                Cell.of(gate.requirement()),
                Cell.of(gate.finding()).styled("prose"));
    }

    private static List<Cell> row(List<GateResult> passed) {
        GateResult nearest = Collections.min(
                passed,
                Comparator.comparingDouble(
                        gate -> Math.abs(Objects.requireNonNullElse(gate.actual(), gate.limit()) - gate.limit())));
        // A figure that moved by chance passes however far it moved, so none is nearest to the limit.
        String finding = Rule.isRegression(nearest.rule())
                ? "no such change"
                : passed.stream().allMatch(gate -> gate.finding().equals(nearest.finding()))
                        ? nearest.finding() + " in each"
                        : "at worst " + nearest.finding() + ", in `" + nearest.response() + "`";
        return List.of(
                PASSED,
                Cell.of(passed.size() + " responses"),
                Cell.of(nearest.requirement()),
                Cell.of(finding).styled("prose"));
    }

    private static ReportTable table(Stream<List<Cell>> rows) {
        return ReportTable.of(rows, text("Gate", 9), text("Response", 22), text("Requirement", 34), text("Found", 35));
    }
}
