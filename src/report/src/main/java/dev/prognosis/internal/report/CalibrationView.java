package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.chart.PosteriorCharts;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.CalibrationResult;
import dev.prognosis.internal.format.InputSummary;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.judge.gate.Figures;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.write.records.FailureText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The posterior of the unknowns and what it changes, as the templates see it.
 *
 * @param sampler a sentence on its convergence
 * @param tables only those that have rows
 */
public record CalibrationView(
        String summary,
        List<String> warnings,
        String sampler,
        Map<String, Figure> figures,
        Map<String, ReportTable> tables) {
    /** For each response, the inputs that lead before or after. */
    private static final int MOST_INPUTS = 3;

    private static final double LEAST_INDEX = 0.05;
    private static final int MOST_PROPOSALS = 5;

    /** About two pages. */
    private static final int MOST_ROWS = 80;

    static CalibrationView of(Results results, CalibrationResult found) {
        List<Variable> unknowns = found.sample().entrySet().stream()
                .map(draws -> new Variable(
                        draws.getKey(),
                        input(results, draws.getKey()).unit(),
                        input(results, draws.getKey()).levels(),
                        Vectors.of(draws.getValue())))
                .toList();
        PosteriorCharts charts = new PosteriorCharts(found, unknowns);
        Map<String, Figure> figures = new LinkedHashMap<>();
        figures.put("marginals", new Figure("posterior-marginals", charts.marginals()));
        charts.pairs().ifPresent(pairs -> figures.put("pairs", new Figure("posterior-pairs", pairs)));
        Map<String, ReportTable> tables = new HashMap<>(Map.of(
                "unknowns", unknowns(results, found),
                "statistics", statistics(results, found).first(MOST_ROWS),
                "indices", indices(found).first(MOST_ROWS),
                "proposals", proposals(results, found)));
        tables.values().removeIf(table -> table.rows().isEmpty());
        return new CalibrationView(
                found.summary(),
                found.warnings(),
                "The sample has " + unknowns.get(0).values().length
                        + " draws from independent samplers, whose R-hat is " + NumberText.fixed(found.rHat(), 3)
                        + "; 1 is full agreement.",
                figures,
                tables);
    }

    private static InputSummary input(Results results, String name) {
        return Objects.requireNonNull(results.inputs().get(name));
    }

    /** A label, or a number with its unit. */
    static String value(InputSummary input, double value, DoubleFunction<String> digits) {
        return input.levels().isEmpty()
                ? Phrases.withUnit(digits.apply(value), input.unit())
                : input.levels().get((int) value);
    }

    private static ReportTable.Cell estimate(double value, Interval interval) {
        return ReportTable.Cell.of(Figures.toWidth(value, interval)).with(range(interval));
    }

    private static String range(Interval interval) {
        return "(" + Figures.toWidth(interval.low(), interval) + " to " + Figures.toWidth(interval.high(), interval)
                + ")";
    }

    private static ReportTable unknowns(Results results, CalibrationResult found) {
        Stream<List<ReportTable.Cell>> single = found.inputs().entrySet().stream()
                .map(entry -> {
                    CalibrationResult.Unknown unknown = entry.getValue();
                    InputSummary input = input(results, entry.getKey());
                    Map<String, Double> levels = unknown.levels();
                    return List.of(
                            ReportTable.Cell.of(entry.getKey())
                                    .with(Phrases.bracketed(input.unit()).strip()),
                            levels == null
                                    ? estimate(unknown.value(), unknown.interval())
                                    : ReportTable.Cell.of(input.levels().get((int) unknown.value()))
                                            .with("(" + NumberText.percent(Collections.max(levels.values())) + ")"),
                            ReportTable.Cell.of(
                                    levels == null
                                            ? Figures.toWidth(unknown.best(), unknown.interval())
                                            : input.levels().get((int) unknown.best())),
                            levels == null
                                    ? ReportTable.Cell.of(NumberText.percent(unknown.narrowing()))
                                    : ReportTable.Cell.NONE,
                            unknown.bound() == null
                                    ? ReportTable.Cell.of("")
                                    : ReportTable.Cell.of("on its " + unknown.bound())
                                            .styled("failed"));
                });
        Stream<List<ReportTable.Cell>> combined = found.combinations().stream()
                .map(known -> List.of(
                        ReportTable.Cell.of(known.formula().replace("`", "")),
                        estimate(known.value(), known.interval()),
                        ReportTable.Cell.NONE,
                        ReportTable.Cell.NONE,
                        ReportTable.Cell.of("")));
        return ReportTable.of(
                Stream.concat(single, combined),
                ReportTable.text("Unknown", 26),
                ReportTable.number("Median", 35),
                ReportTable.number("Best fit", 13),
                ReportTable.number("sd that is left", 14),
                ReportTable.number("Bound", 12));
    }

    private static ReportTable statistics(Results results, CalibrationResult found) {
        List<List<ReportTable.Cell>> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        found.responses().forEach((name, effect) -> {
            Set<String> keys =
                    new LinkedHashSet<>(effect.posterior().statistics().keySet());
            keys.addAll(effect.prior().statistics().keySet());
            keys.forEach(key -> rows.add(List.of(
                    key.equals(keys.iterator().next())
                            ? ReportTable.Cell.of(name)
                                    .with(Phrases.bracketed(results.result(name)
                                                    .orElseThrow()
                                                    .unit())
                                            .strip())
                            : ReportTable.Cell.of(""),
                    ReportTable.Cell.of(key.equals("failure") ? "Probability of failure" : Phrases.statistic(key)),
                    statistic(key, effect.prior()),
                    statistic(key, effect.posterior()))));
            if (effect.failureSummary() != null
                    && !effect.posterior().statistics().containsKey("failure")) {
                notes.add(Wording.quoted(name) + " under the posterior: " + effect.failureSummary());
            }
        });
        return ReportTable.of(
                        rows.stream(),
                        ReportTable.text("Response", 20),
                        ReportTable.text("Figure", 22),
                        ReportTable.number("With the priors", 29),
                        ReportTable.number("With the posterior", 29))
                .noting(notes);
    }

    private static ReportTable.Cell statistic(String key, CalibrationResult.Figures figures) {
        Statistic statistic = figures.statistics().get(key);
        return statistic == null
                ? ReportTable.Cell.NONE
                : key.equals("failure")
                        ? ReportTable.Cell.of(FailureText.figure(statistic.value(), statistic.interval()))
                        : estimate(statistic.value(), statistic.interval());
    }

    private static ReportTable indices(CalibrationResult found) {
        List<List<ReportTable.Cell>> rows = new ArrayList<>();
        found.responses().forEach((name, effect) -> {
            rows.add(List.of(
                    ReportTable.Cell.of(name),
                    ReportTable.Cell.of("All unknowns together"),
                    share(effect.prior().together()),
                    share(effect.posterior().together())));
            Stream.of(effect.prior(), effect.posterior())
                    .flatMap(figures -> figures.indices().entrySet().stream()
                            .filter(index -> index.getValue() >= LEAST_INDEX)
                            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                            .limit(MOST_INPUTS))
                    .map(Map.Entry::getKey)
                    .distinct()
                    .forEach(input -> rows.add(List.of(
                            ReportTable.Cell.of(""),
                            ReportTable.Cell.of(input),
                            share(effect.prior().indices().get(input)),
                            share(effect.posterior().indices().get(input)))));
        });
        boolean missing = found.responses().values().stream()
                .anyMatch(effect ->
                        effect.posterior().together() == null || effect.prior().together() == null);
        return ReportTable.of(
                        rows.stream(),
                        ReportTable.text("Response", 28),
                        ReportTable.text("Input", 32),
                        ReportTable.number("With the priors", 20),
                        ReportTable.number("With the posterior", 20))
                .noting(
                        missing
                                ? List.of("A dash means that the response varies by less than its metamodel errs.")
                                : List.of());
    }

    private static ReportTable.Cell share(@Nullable Double share) {
        return share == null ? ReportTable.Cell.NONE : ReportTable.Cell.of(NumberText.percent(share));
    }

    private static ReportTable proposals(Results results, CalibrationResult found) {
        return ReportTable.of(
                found.proposals().stream()
                        .limit(MOST_PROPOSALS)
                        .map(proposal -> List.of(
                                ReportTable.Cell.of(proposal.response()),
                                proposal.place().isEmpty()
                                        ? ReportTable.Cell.NONE
                                        : ReportTable.Cell.of(proposal.place()).styled("prose"),
                                ReportTable.Cell.of(Phrases.withUnit(
                                        NumberText.significant(proposal.sd(), 2),
                                        results.result(proposal.response())
                                                .orElseThrow()
                                                .unit())),
                                ReportTable.Cell.of(NumberText.percent(proposal.gain())))),
                ReportTable.text("Measure", 24),
                ReportTable.text("At", 38),
                ReportTable.number("With an sd of", 18),
                ReportTable.number("Variance removed", 20));
    }
}
