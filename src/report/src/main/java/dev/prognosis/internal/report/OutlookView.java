package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.LineCharts;
import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.format.InputSummary;
import dev.prognosis.internal.format.Outlook;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.write.FailureLines;
import dev.prognosis.internal.write.records.FailureText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How likely one response is to fail and what would help, as the templates see it.
 *
 * @param limited false for a response without limits, which has only its scatter and scenarios to show
 * @param summary the sentences on the limits and on failure, as {@code advice} is that on the best remedy; each may be empty
 * @param indices the reliability index, Cp and Cpk in a sentence, or empty
 */
public record OutlookView(
        String name,
        boolean limited,
        String summary,
        String advice,
        String indices,
        Map<String, Figure> figures,
        Map<String, ReportTable> tables) {
    private static final int MOST_DRIVERS = 8;

    /** A scenario is flagged where its designs leave the runs' range this much more often than the study's own. */
    private static final double NOTABLY_OUTSIDE = 0.02;

    /** Those of the responses that have limits or a section, and of all limits together, where they have something to say. */
    static List<OutlookView> of(Source source) {
        List<OutlookView> views = new ArrayList<>();
        Objects.requireNonNullElse(source.results().outlooks(), Map.<String, Outlook>of())
                .forEach((name, outlook) -> {
                    boolean shown = source.selection().sections().contains(name) || outlook.failure() != null;
                    if (shown
                            && (outlook.failure() != null
                                    || !outlook.remedies().isEmpty()
                                    || !outlook.scenarios().isEmpty())) {
                        views.add(of(source, "o" + views.size(), name, outlook));
                    }
                });
        return views;
    }

    private static OutlookView of(Source source, String id, String name, Outlook outlook) {
        Outlook.Failure failure = outlook.failure();
        Statistic probability = failure == null ? null : failure.probability();
        Map<String, Figure> figures = new LinkedHashMap<>();
        boolean share = failure != null && failure.designVariables() != null;
        String quantity = share ? "Share that violates" : "Probability of failure";
        Map<String, ReportTable> tables = new HashMap<>(
                Map.of("remedies", remedies(outlook, quantity), "scenarios", scenarios(outlook, quantity)));
        if (failure != null && probability != null) {
            if (failure.margins().stream().anyMatch(margin -> margin > 0)) {
                figures.put(
                        "tail",
                        new Figure(
                                id + "-tail",
                                LineCharts.tail(
                                        failure, probability, share ? "Share of the design space" : "Probability")));
            }
            tables.put("drivers", drivers(source, failure));
            // One bar would compare nothing.
            if (outlook.remedies().size() > 1) {
                figures.put("remedies", new Figure(id + "-remedies", LineCharts.remedies(outlook.remedies())));
            }
        }
        tables.values().removeIf(table -> table.rows().isEmpty());
        return new OutlookView(
                name,
                failure != null,
                FailureLines.of(source.results()).getOrDefault(name, ""),
                advice(outlook, share ? "share" : "probability"),
                failure == null ? "" : indices(failure),
                figures,
                tables);
    }

    private static String advice(Outlook outlook, String noun) {
        return outlook.remedies().stream()
                .min(Comparator.comparingDouble(
                                (Outlook.Remedy remedy) -> Objects.requireNonNullElse(remedy.failure(), 1.0))
                        .thenComparingDouble(Outlook.Remedy::sdShare))
                .map(remedy -> "Halving the scatter of `" + remedy.input() + "` leaves "
                        + Digits.percent(remedy.sdShare()) + " of the sd"
                        + (remedy.failure() == null ? "." : " and a " + noun + " of " + rough(remedy.failure()) + "."))
                .orElse("");
    }

    private static String indices(Outlook.Failure failure) {
        return Stream.of(
                        index("The reliability index", failure.reliabilityIndex()),
                        index("Cp", failure.cp()),
                        index("Cpk", failure.cpk()),
                        Optional.ofNullable(failure.capabilityNote()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    private static Optional<String> index(String name, @Nullable Double value) {
        return Optional.ofNullable(value).map(known -> name + " is " + NumberText.fixed(known, 2) + ".");
    }

    private static String rough(@Nullable Double probability) {
        return probability == null
                ? "–"
                : probability < Settings.LEAST_PROBABILITY
                        ? "less than 1e-7"
                        : "about " + Digits.significant(probability, 1);
    }

    private static ReportTable drivers(Source source, Outlook.Failure failure) {
        return ReportTable.of(
                failure.drivers().entrySet().stream().limit(MOST_DRIVERS).map(driver -> {
                    InputSummary input =
                            Objects.requireNonNull(source.results().inputs().get(driver.getKey()));
                    double value = Objects.requireNonNull(failure.designPoint().get(driver.getKey()));
                    return input.levels().isEmpty()
                            ? cells(
                                    driver.getKey(),
                                    NumberText.percent(driver.getValue()),
                                    (NumberText.significant(value, 4) + " " + input.unit()).strip(),
                                    NumberText.fixed((value - input.mean()) / input.sd(), 1))
                            : cells(
                                    driver.getKey(),
                                    NumberText.percent(driver.getValue()),
                                    input.levels().get((int) value),
                                    "");
                }),
                ReportTable.text("Input", 34),
                ReportTable.number("Share", 16),
                ReportTable.number("Most likely failing value", 28),
                ReportTable.number("From the mean, in sd", 22));
    }

    private static ReportTable remedies(Outlook outlook, String quantity) {
        List<ReportTable.Column> columns = List.of(
                ReportTable.text("Scatter halved", 34),
                ReportTable.number("sd that is left", 20),
                ReportTable.number(quantity, 26),
                ReportTable.number("To fail less often", 20));
        int shown = outlook.failure() == null ? 2 : columns.size();
        return new ReportTable(
                columns.subList(0, shown),
                outlook.remedies().stream()
                        .map(remedy -> cells(
                                        remedy.input(),
                                        NumberText.percent(remedy.sdShare()),
                                        rough(remedy.failure()),
                                        remedy.helps().isEmpty() ? "–" : remedy.helps() + " it")
                                .subList(0, shown))
                        .toList(),
                List.of());
    }

    private static ReportTable scenarios(Outlook outlook, String quantity) {
        List<ReportTable.Column> columns = new ArrayList<>(List.of(
                ReportTable.text("Scenario", 24),
                ReportTable.number("Mean", 12),
                ReportTable.number("sd", 12),
                ReportTable.number("Beyond the runs", 22)));
        if (outlook.failure() != null) {
            columns.add(ReportTable.number(quantity, 30));
        }
        return new ReportTable(
                columns,
                outlook.scenarios().stream()
                        .map(scenario ->
                                row(scenario, outlook.scenarios().get(0)).subList(0, columns.size()))
                        .toList(),
                outlook.scenarios().stream()
                        .filter(scenario -> scenario.note() != null)
                        .map(scenario -> scenario.name() + ": " + scenario.note())
                        .toList());
    }

    private static List<ReportTable.Cell> row(Outlook.Scenario scenario, Outlook.Scenario declared) {
        Statistic failure = scenario.failure();
        return cells(
                scenario.name(),
                scenario.mean() == null ? "–" : NumberText.significant(scenario.mean(), 4),
                scenario.sd() == null ? "–" : NumberText.significant(scenario.sd(), 3),
                NumberText.percent(scenario.outside())
                        + (scenario.outside() > declared.outside() + NOTABLY_OUTSIDE ? ", extrapolated" : ""),
                failure == null ? "–" : FailureText.figure(failure.value(), failure.interval()));
    }

    private static List<ReportTable.Cell> cells(String... texts) {
        return Stream.of(texts).map(ReportTable.Cell::of).toList();
    }
}
