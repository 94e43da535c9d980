package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.BarChart;
import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.chart.LineCharts;
import dev.prognosis.internal.chart.MapChart;
import dev.prognosis.internal.chart.Palette;
import dev.prognosis.internal.chart.RunCharts;
import dev.prognosis.internal.chart.SurfaceChart;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.format.HeldOutRun;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.Noise;
import dev.prognosis.internal.format.Regimes;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.format.ValidationResult;
import dev.prognosis.internal.math.Thinning;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.values.Plan;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.values.Status;
import dev.prognosis.internal.values.Subspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of one response, each where the results hold what it shows. */
final class ResponseFigures {
    static final int MOST_BARS = 10;
    private static final int MOST_CURVES = 6;

    private final Source source;
    private final ResponseResult result;
    private final Variable response;
    private final Map<String, Figure> figures = new LinkedHashMap<>();

    private ResponseFigures(Source source, String name) {
        this.source = source;
        result = source.result(name);
        response = source.response(name);
    }

    static Map<String, Figure> of(Source source, String name) {
        ResponseFigures charts = new ResponseFigures(source, name);
        charts.bars();
        charts.heldOut();
        charts.validation();
        source.plots(name).ifPresent(plots -> {
            charts.subspaces(plots);
            charts.histogram(plots);
        });
        charts.plan();
        charts.learning();
        charts.subspace();
        return charts.figures;
    }

    private void add(String kind, Drawing drawing) {
        add(kind, drawing, "");
    }

    private void add(String kind, Drawing drawing, String note) {
        figures.put(kind, new Figure(source.id(response.name()) + "-" + kind, drawing, note));
    }

    /** For a chart of the metamodel over these inputs, with a dot for each drawn run. */
    private void addWithRuns(String kind, Drawing drawing, IntStream inputs) {
        double[] values = source.runs().response(response.name()).values();
        List<String> unseen = inputs.boxed()
                .flatMap(j -> {
                    Variable input = source.inputs().get(j);
                    return ModelInput.unseenLevels(
                                    input.levels().size(), source.column(j), run -> Double.isFinite(values[run]))
                            .mapToObj(level ->
                                    input.name() + " = " + input.levels().get(level));
                })
                .toList();
        String guess = unseen.isEmpty()
                ? ""
                : "No run has a result for " + String.join(" or ", unseen) + ", so disregard what is drawn there. ";
        add(kind, drawing, (guess + DrawnRuns.note(solved(response.values()), solved(values))).strip());
    }

    private static int solved(double[] values) {
        return (int) Arrays.stream(values).filter(Double::isFinite).count();
    }

    private void bars() {
        boolean dependent = source.dependent();
        List<Map.Entry<String, InputEffect>> largest =
                source.ranked(response.name()).stream().limit(MOST_BARS).toList();
        List<String> others = new ArrayList<>(source.results().inputs().keySet());
        largest.forEach(entry -> others.remove(entry.getKey()));
        List<BarChart.Bar> bars = largest.stream()
                .map(entry -> {
                    InputEffect effect = entry.getValue();
                    return new BarChart.Bar(
                            effect.distinct() ? entry.getKey() : entry.getKey() + " " + Phrases.INDISTINCT,
                            dependent ? effect.leading() : effect.cop(),
                            dependent ? effect.shapleyInterval() : null,
                            !effect.distinct());
                })
                .toList();
        if (!bars.isEmpty()) {
            add("bars", BarChart.of(bars, dependent ? "Shapley effect" : "Variance explained, CoP(Xi)", others));
        }
    }

    private void heldOut() {
        List<HeldOutRun> all = result.heldOut();
        if (result.status().analysed() && !all.isEmpty()) {
            List<HeldOutRun> drawn = all.stream()
                    .filter(run -> Arrays.binarySearch(source.drawn(), run.run()) >= 0)
                    .toList();
            add("heldOut", RunCharts.heldOut(response, drawn), DrawnRuns.note(drawn.size(), all.size()));
        }
    }

    private void validation() {
        ValidationResult found = result.validation();
        if (found != null && !found.predictions().isEmpty()) {
            List<ValidationResult.Run> all = found.predictions();
            double[] actual =
                    all.stream().mapToDouble(run -> run.actual().get(0)).toArray();
            double[] predicted =
                    all.stream().mapToDouble(run -> run.predicted().get(0)).toArray();
            int[] drawn = Thinning.keeping(
                    all.size(),
                    DrawnRuns.MOST,
                    Stream.of(actual, predicted, Vectors.difference(actual, predicted))
                            .flatMapToInt(Thinning::extremes));
            add(
                    "validation",
                    RunCharts.validation(
                            response, Arrays.stream(drawn).mapToObj(all::get).toList()),
                    DrawnRuns.note(drawn.length, all.size()));
        }
    }

    private void learning() {
        Noise noise = result.noise();
        if (noise != null && noise.curve().size() > 1) {
            add("learning", LineCharts.learning(noise.curve()));
        }
    }

    private void subspace() {
        Subspace subspace = result.subspace();
        if (subspace != null
                && subspace.inputs().size()
                        < subspace.steps().get(subspace.steps().size() - 1).inputs()) {
            add("subspace", LineCharts.subspace(subspace));
        }
    }

    private void plan() {
        Plan plan = result.plan();
        if (plan == null || plan.steps().size() < 2) {
            return;
        }
        Map<String, double[]> widths = new LinkedHashMap<>();
        for (String key : result.statistics().keySet()) {
            double[] series = plan.steps().stream()
                    .mapToDouble(step -> step.widths().getOrDefault(key, 0.0))
                    .toArray();
            if (Phrases.inResponseUnit(key)
                    && widths.size() < Palette.SERIES_COUNT
                    && Arrays.stream(series).allMatch(width -> width > 0)) {
                widths.put(Phrases.statistic(key), series);
            }
        }
        if (!widths.isEmpty()) {
            double[] runs = plan.steps().stream().mapToDouble(Plan.Step::runs).toArray();
            add(
                    "plan",
                    LineCharts.plan(
                            result.unit(),
                            runs,
                            widths,
                            result.runs().used() - result.runs().added()));
        }
    }

    private void histogram(Plots plots) {
        Plots.Histogram histogram = plots.histogram();
        if (histogram == null || result.status() == Status.CONSTANT) {
            return;
        }
        Map<String, Statistic> marked = new LinkedHashMap<>();
        for (String key : List.of("q0.05", "mean", "q0.95")) {
            Statistic statistic = result.statistics().get(key);
            if (statistic != null) {
                marked.put(Phrases.statistic(key), statistic);
            }
        }
        double[] limits = Stream.of(Optional.ofNullable(result.lowerLimit()), Optional.ofNullable(result.upperLimit()))
                .flatMap(Optional::stream)
                .mapToDouble(Double::doubleValue)
                .toArray();
        add("histogram", RunCharts.histogram(response, histogram, marked, limits));
    }

    private void subspaces(Plots plots) {
        List<Variable> inputs = source.inputs();
        if (!plots.curves().isEmpty()) {
            List<Plots.Curve> curves =
                    plots.curves().stream().limit(MOST_CURVES).toList();
            addWithRuns(
                    "effects",
                    RunCharts.mainEffects(response, inputs, curves),
                    curves.stream().mapToInt(Plots.Curve::input));
        }
        plots.surfaces().stream().filter(ResponseFigures::spansArea).findFirst().ifPresent(surface -> {
            addWithRuns("map", MapChart.contours(surface, inputs, response), inputsOf(surface));
            addWithRuns("surface", SurfaceChart.of(surface, inputs, response), inputsOf(surface));
        });
        Plots.Surface boundary = plots.boundary();
        Regimes regimes = result.regimes();
        if (boundary != null && regimes != null && spansArea(boundary)) {
            addWithRuns(
                    "boundary",
                    MapChart.regimes(boundary, regimes.regimes().size(), inputs, response),
                    inputsOf(boundary));
        }
    }

    private static IntStream inputsOf(Plots.Surface surface) {
        return IntStream.of(surface.xInput(), surface.yInput());
    }

    private static boolean spansArea(Plots.Surface surface) {
        return surface.x().length > 1 && surface.y().length > 1;
    }
}
