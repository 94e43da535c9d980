package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.chart.MeasurementCharts;
import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.InputSummary;
import dev.prognosis.internal.format.MeasurementResult;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The comparison with measurements, as the templates see it.
 *
 * @param findings the sentences of some series that do not match, where the summary has no room for them
 * @param omitted how many charts of series are left out
 * @param tables only those that have rows
 */
public record MeasurementView(
        String summary, List<String> findings, List<Plot> plots, int omitted, Map<String, ReportTable> tables) {
    /** Six pages. The CSV has every value. */
    private static final int MOST_PLOTS = 12;

    /** A series of fewer numbers than this gets a row for each, and no chart of its own. */
    private static final int LEAST_PLOTTED = 4;

    private static final int ROWS_IN_A_CHART = 30;

    /** More sentences would repeat the table. */
    private static final int MOST_FINDINGS = 3;

    /** A chart with its title. {@code rows} is true for one of single numbers. */
    public record Plot(String title, Figure figure, boolean rows) {}

    private record Pending(String title, Supplier<Drawing> drawing, boolean rows) {}

    static MeasurementView of(Results results, MeasurementResult found) {
        MeasurementCharts charts = new MeasurementCharts(results.settings().confidence());
        List<MeasurementResult.Series> worstFirst = found.series().stream()
                .sorted(Comparator.comparing(MeasurementResult.Series::verdict).reversed())
                .toList();
        List<Pending> pending = new ArrayList<>();
        List<MeasurementCharts.Row> rows = new ArrayList<>();
        boolean sets = found.series().stream()
                        .map(MeasurementResult.Series::set)
                        .distinct()
                        .count()
                > 1;
        for (MeasurementResult.Series series : worstFirst) {
            if (results.curve(series.response()).isPresent()) {
                pending.addAll(curves(results, series, charts));
            } else if (series.tests().size() >= LEAST_PLOTTED) {
                pending.add(new Pending(title(series), () -> numbers(results, series, charts), false));
            } else {
                series.tests()
                        .forEach(test -> rows.add(new MeasurementCharts.Row(
                                Phrases.withUnit(
                                        (sets ? title(series) : series.response())
                                                + (series.tests().size() > 1 ? ", " + test.label() : ""),
                                        Phrases.bracketed(unit(results, series))),
                                test.points().get(0))));
            }
        }
        for (int from = 0; from < rows.size(); from += ROWS_IN_A_CHART) {
            List<MeasurementCharts.Row> some = rows.subList(from, Math.min(rows.size(), from + ROWS_IN_A_CHART));
            pending.add(from / ROWS_IN_A_CHART, new Pending("The measured numbers", () -> charts.rows(some), true));
        }
        ReportTable table = table(results, worstFirst);
        return new MeasurementView(
                found.summary(),
                worstFirst.stream()
                        .filter(series -> series.verdict() != MeasurementResult.Verdict.MATCH
                                && !found.summary().contains(series.summary()))
                        .map(MeasurementResult.Series::summary)
                        .distinct()
                        .limit(MOST_FINDINGS)
                        .toList(),
                IntStream.range(0, Math.min(MOST_PLOTS, pending.size()))
                        .mapToObj(k -> new Plot(
                                pending.get(k).title,
                                new Figure(
                                        "measured-" + k, pending.get(k).drawing.get()),
                                pending.get(k).rows))
                        .toList(),
                Math.max(0, pending.size() - MOST_PLOTS),
                table.rows().isEmpty() ? Map.of() : Map.of("series", table));
    }

    private static String title(MeasurementResult.Series series) {
        return series.response() + " of " + series.set();
    }

    private static String unit(Results results, MeasurementResult.Series series) {
        return results.result(series.response()).orElseThrow().unit();
    }

    private static InputSummary input(Results results, String name) {
        return Objects.requireNonNull(results.inputs().get(name));
    }

    /** Replicates share a chart. */
    private static List<Pending> curves(Results results, MeasurementResult.Series series, MeasurementCharts charts) {
        ResponseCurve curve = Objects.requireNonNull(results.curves().get(series.response()));
        Map<Map<String, Double>, List<MeasurementResult.Point>> alike = new LinkedHashMap<>();
        series.tests()
                .forEach(test -> alike.computeIfAbsent(test.conditions(), unseen -> new ArrayList<>())
                        .addAll(test.points()));
        return alike.entrySet().stream()
                .map(tests -> {
                    List<MeasurementResult.Point> points = tests.getValue().stream()
                            .sorted(Comparator.comparingDouble(MeasurementResult.Point::position))
                            .toList();
                    Variable axis = new Variable(
                            curve.axis(),
                            curve.unit(),
                            List.of(),
                            points.stream()
                                    .mapToDouble(MeasurementResult.Point::position)
                                    .toArray());
                    String conditions = tests.getKey().entrySet().stream()
                            .map(stated -> ", " + stated.getKey() + " = "
                                    + CalibrationView.value(
                                            input(results, stated.getKey()),
                                            stated.getValue(),
                                            value -> NumberText.significant(value, 4)))
                            .collect(Collectors.joining());
                    return new Pending(
                            title(series) + conditions,
                            () -> charts.along(
                                    axis,
                                    Variable.named(series.response(), unit(results, series)),
                                    points,
                                    true,
                                    Objects.requireNonNullElse(curve.log(), List.of())),
                            false);
                })
                .toList();
    }

    /** Along the one condition that differs between the tests, or else in their order. */
    private static Drawing numbers(Results results, MeasurementResult.Series series, MeasurementCharts charts) {
        List<MeasurementResult.Test> tests = series.tests();
        List<String> varied = results.inputs().keySet().stream()
                .filter(name -> tests.stream()
                                .map(test ->
                                        Optional.ofNullable(test.conditions().get(name)))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        Variable along = varied.size() == 1
                        && tests.stream().allMatch(test -> test.conditions().containsKey(varied.get(0)))
                ? new Variable(
                        varied.get(0),
                        input(results, varied.get(0)).unit(),
                        input(results, varied.get(0)).levels(),
                        tests.stream()
                                .mapToDouble(test ->
                                        Objects.requireNonNull(test.conditions().get(varied.get(0))))
                                .toArray())
                : new Variable(
                        "Test",
                        "",
                        tests.stream().map(MeasurementResult.Test::label).toList(),
                        Vectors.tabulate(tests.size(), k -> k));
        return charts.along(
                along, Variable.named(series.response(), unit(results, series)), series.points(), false, List.of());
    }

    private static ReportTable table(Results results, List<MeasurementResult.Series> all) {
        return ReportTable.of(
                        all.stream().filter(series -> !series.tests().isEmpty()).map(series -> {
                            Function<ToDoubleFunction<MeasurementResult.Point>, ReportTable.Cell> rms = figure -> {
                                double size = MeasurementResult.rms(series.points(), figure);
                                return size > 0
                                        ? ReportTable.Cell.of(NumberText.significant(size, 2))
                                        : ReportTable.Cell.NONE;
                            };
                            return List.of(
                                    switch (series.verdict()) {
                                        case MATCH ->
                                            ReportTable.Cell.of("Match").styled("passed");
                                        case UNDECIDED ->
                                            ReportTable.Cell.of("Undecided").styled("failed");
                                        case MISMATCH ->
                                            ReportTable.Cell.of("No match").styled("failed");
                                    },
                                    ReportTable.Cell.of(title(series))
                                            .with(Phrases.bracketed(unit(results, series))
                                                    .strip()),
                                    ReportTable.Cell.of(series.points().size()),
                                    rms.apply(MeasurementResult.Point::misfit),
                                    rms.apply(MeasurementResult.Point::measurementSd),
                                    rms.apply(MeasurementResult.Point::scatterSd),
                                    rms.apply(MeasurementResult.Point::metamodelSd));
                        }),
                        ReportTable.text("Verdict", 13),
                        ReportTable.text("Measured", 29),
                        ReportTable.number("Values", 9),
                        ReportTable.number("Misfit", 10),
                        ReportTable.number("Measurement", 15),
                        ReportTable.number("Scatter", 11),
                        ReportTable.number("Metamodel", 13))
                .noting(all.stream()
                        .filter(series -> series.estimatedSd() != null)
                        .map(MeasurementView::estimated)
                        .toList());
    }

    private static String estimated(MeasurementResult.Series series) {
        Double correlation = series.estimatedCorrelation();
        return "No error is stated for " + Wording.quoted(series.response()) + " of " + Wording.quoted(series.set())
                + ", so the table has its noise alone. The calibration allows for an error of "
                + NumberText.significant(Objects.requireNonNull(series.estimatedSd()), 2)
                + (correlation == null
                        ? "."
                        : ", with a correlation of " + NumberText.fixed(correlation, 2)
                                + " between neighbouring points.");
    }
}
