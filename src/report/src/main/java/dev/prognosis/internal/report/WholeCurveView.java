package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.CurveCharts;
import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.ValidationResult;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Thinning;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.values.Status;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The section of a curve that is a response of its own, as the templates see it.
 *
 * @param advice whether more runs will help; empty without a metamodel
 * @param segments in how many parts the figures along the axis are given
 * @param tables only those that have rows
 * @param passing the share of the runs within the curve's limits; empty where it has none
 */
public record WholeCurveView(
        String id,
        String name,
        String axis,
        String summary,
        String cop,
        String metamodel,
        int points,
        int segments,
        String passing,
        List<String> warnings,
        String advice,
        Map<String, Figure> figures,
        Map<String, ReportTable> tables,
        OtherRunsView others) {
    private static final int MOST_INPUTS = 10;

    /** More lines than this fill the fan without showing more, and each takes room in the file. */
    private static final int MOST_FAN_LINES = 40;

    static WholeCurveView of(Source source, String name) {
        ResponseResult result = source.result(name);
        ResponseCurve curve = Objects.requireNonNull(source.results().curves().get(name));
        CurveResult.Details details = source.results().curve(name).orElseThrow();
        CurveCharts charts = charts(source, name);
        Map<String, Drawing> drawings = new LinkedHashMap<>();
        List<CurveResult.OwnPoints> lines = fanLines(source, name, details);
        if (!lines.isEmpty()) {
            drawings.put(
                    "fan",
                    charts.fan(
                            lines,
                            curve.limits() == null ? List.of() : curve.limits().values()));
        }
        CurveResult.Coverage coverage = details.coverage();
        if (coverage != null) {
            drawings.put("coverage", charts.coverage(coverage));
        }
        if (details.status() == Status.OK) {
            drawings.put("variance", charts.variance());
            drawings.put("cop", charts.cop());
            drawings.put("spread", charts.spread());
            List<String> ranks = List.of("Best", "Median", "Worst");
            drawings.put(
                    "examples",
                    charts.examples(IntStream.range(0, ranks.size())
                            .mapToObj(k -> ranks.get(k) + ": run "
                                    + source.runId(details.examples().get(k).run()))
                            .toList()));
        }
        Optional.ofNullable(result.validation())
                .map(ValidationResult::predictions)
                .filter(runs -> !runs.isEmpty())
                .ifPresent(runs -> drawings.put("validation", charts.validation(runs)));
        Map<String, Figure> figures = new LinkedHashMap<>();
        drawings.forEach((key, drawing) -> figures.put(
                key,
                new Figure(
                        source.id(name) + "-" + key,
                        drawing,
                        key.equals("fan")
                                ? DrawnRuns.note(lines.size(), result.runs().used())
                                : "")));
        return new WholeCurveView(
                source.id(name),
                name,
                curve.axis(),
                details.summary(),
                cop(result),
                details.metamodel(),
                details.points(),
                details.along().positions().size(),
                passing(source, name),
                details.warnings(),
                result.noise() == null ? "" : result.noise().advice(),
                figures,
                tables(source, name),
                OtherRunsView.of(result));
    }

    /** An even sample, with the runs that reach highest and lowest, come nearest to a limit, or are notable otherwise. */
    private static List<CurveResult.OwnPoints> fanLines(Source source, String name, CurveResult.Details details) {
        CurveResult.Table all = details.all();
        if (all == null) {
            return List.of();
        }
        Map<Integer, CurveResult.OwnPoints> lines = new TreeMap<>();
        CurveResult.Coverage coverage = details.coverage();
        if (coverage != null) {
            coverage.curves().forEach(line -> lines.put(line.run(), line));
        }
        List<CurveResult.Run> runs = all.runs();
        Set<Integer> notable = Stream.of(name, StudyCurve.margin(name))
                .flatMap(each -> Stream.ofNullable(source.runs().responses().get(each)))
                .flatMapToInt(DrawnRuns::notable)
                .boxed()
                .collect(Collectors.toSet());
        IntStream extremes = Stream.<Function<List<Double>, Double>>of(Collections::min, Collections::max)
                .flatMapToInt(extreme -> Thinning.extremes(runs.stream()
                        .mapToDouble(run -> extreme.apply(run.values()))
                        .toArray()));
        IntStream kept = IntStream.concat(
                extremes,
                IntStream.range(0, runs.size())
                        .filter(k -> notable.contains(runs.get(k).run())));
        for (int k : Thinning.keeping(runs.size(), coverage == null ? MOST_FAN_LINES : 0, kept)) {
            CurveResult.Run run = runs.get(k);
            lines.putIfAbsent(run.run(), new CurveResult.OwnPoints(run.run(), all.positions(), run.values()));
        }
        return List.copyOf(lines.values());
    }

    static CurveCharts charts(Source source, String name) {
        ResponseCurve curve = Objects.requireNonNull(source.results().curves().get(name));
        return new CurveCharts(
                name,
                Variable.named(curve.axis(), curve.unit()),
                Objects.requireNonNullElse(curve.log(), List.of()),
                source.results().curve(name).orElseThrow());
    }

    /** With its interval; empty where there is none. */
    static String cop(ResponseResult result) {
        return result.status().analysed()
                ? NumberText.cop(result.cop()) + " ("
                        + NumberText.cop(result.copInterval().low()) + " to "
                        + NumberText.cop(result.copInterval().high()) + ")"
                : "";
    }

    private static String passing(Source source, String name) {
        return Optional.ofNullable(source.results().responses().get(StudyCurve.margin(name)))
                .map(margin -> margin.statistics().get("pass"))
                .map(pass -> Digits.percent(pass.value()) + " ("
                        + Digits.percent(pass.interval().low()) + " to "
                        + Digits.percent(pass.interval().high()) + ")")
                .orElse("");
    }

    static Map<String, ReportTable> tables(Source source, String name) {
        ResponseResult result = source.result(name);
        Map<String, ReportTable> tables = new HashMap<>(Map.of(
                "inputs",
                EffectTables.indices(source.ranked(name), source.dependent(), MOST_INPUTS),
                "pairs",
                EffectTables.pairs(result.pairs()),
                "groups",
                EffectTables.groups(result.groups())));
        tables.values().removeIf(table -> table.rows().isEmpty());
        return tables;
    }
}
