package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.Table.number;
import static dev.prognosis.internal.report.Table.text;

import dev.prognosis.internal.chart.Digits;
import dev.prognosis.internal.report.Table.Cell;
import dev.prognosis.internal.results.Changes;
import dev.prognosis.internal.results.Changes.Change;
import dev.prognosis.internal.results.GateResult;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;

/** The tables of gates, and of changes since a baseline. */
final class GateTables {
    private static final int MOST_ORDINARY_CHANGES = 60;

    private GateTables() {}

    /** Failed gates come first. */
    static Table gates(Source source, List<GateResult> gates) {
        return Table.of(
                gates.stream()
                        .sorted(Comparator.comparing(GateResult::passed))
                        .map(gate -> List.of(
                                gate.passed()
                                        ? Cell.of("Passed").styled("passed")
                                        : Cell.of("Failed").styled("failed"),
                                Cell.of(gate.response()).linked(source.id(gate.response())),
                                Cell.of(gate.requirement()),
                                Cell.of(gate.finding()))),
                text("Gate", 10),
                text("Response", 26),
                text("Requirement", 38),
                text("Found", 26));
    }

    /** All changes beyond sampling scatter, and then the first of the others. */
    static Table changes(Source source, Changes changes) {
        int significant =
                (int) changes.figures().stream().filter(Change::significant).count();
        return Table.of(
                        changes.figures().stream()
                                .sorted(Comparator.comparing(change -> !change.significant()))
                                .map(change -> row(source, change)),
                        text("Response", 21),
                        text("Figure", 27),
                        number("Baseline", 12),
                        number("Now", 12),
                        number("Allowance", 12),
                        number("Change", 16))
                .first(significant + MOST_ORDINARY_CHANGES);
    }

    private static List<Cell> row(Source source, Change change) {
        String subject = Objects.requireNonNullElse(change.subject(), "");
        boolean measured = change.quantity().equals("statistic") && !subject.equals("pass");
        DoubleFunction<String> digits =
                measured ? value -> Digits.measured(value, change.allowance()) : Digits::percent;
        DoubleFunction<String> values =
                change.quantity().equals("cop") || change.quantity().equals("typicalCop") ? Digits::cop : digits;
        Cell figure = switch (change.quantity()) {
            case "cop" -> Cell.of("CoP");
            case "typicalCop" -> Cell.of("CoP away from the jump");
            case "addedNoise" -> Cell.of("Added noise, of the variance");
            case "total" -> Cell.of("Total index of " + subject);
            case "shapley" -> Cell.of("Shapley effect of " + subject);
            default ->
                Cell.of(Phrases.statistic(subject))
                        .with(Phrases.bracketed(Phrases.statisticUnit(
                                subject, source.result(change.response()).unit())));
        };
        return List.of(
                Cell.of(change.response()).linked(source.id(change.response())),
                figure,
                Cell.of(values.apply(change.before())),
                Cell.of(values.apply(change.after())),
                Cell.of(digits.apply(change.allowance())),
                change.significant()
                        ? Cell.of(change.after() > change.before() ? "Rose" : "Fell")
                                .styled("failed")
                        : Cell.of("within scatter").styled("faint"));
    }
}
