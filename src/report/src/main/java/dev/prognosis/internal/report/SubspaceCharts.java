package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.MapChart;
import dev.prognosis.internal.chart.RunCharts;
import dev.prognosis.internal.chart.SurfaceChart;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.Prediction;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.values.Plots;
import java.util.Arrays;
import java.util.List;

/** Draws the metamodels at a point that the user moves. Inputs are given by their position in the study. */
public final class SubspaceCharts {
    /** As fine as the report's own subspace plots. */
    private static final int GRID_LINES = 31;

    private final Source source;
    private final Model model;

    SubspaceCharts(Source source, Model model) {
        this.source = source;
        this.model = model;
    }

    public List<Variable> inputs() {
        return source.inputs();
    }

    /** The inputs that a response's metamodel uses, largest effect first; none without a metamodel. */
    public List<Integer> used(String name) {
        return model.responses().containsKey(name)
                ? Arrays.stream(source.used(name)).boxed().toList()
                : List.of();
    }

    /** A number is drawn by {@link #over}, and a curve or a field by {@link #at}. */
    public boolean isNumber(String name) {
        return source.results().responses().containsKey(name);
    }

    /** Where the report's plots hold each input still. */
    public double[] reference(String name) {
        return isNumber(name)
                ? source.plots(name).orElseThrow().reference().clone()
                : Vectors.tabulate(inputs().size(), source::median);
    }

    /** The values that an input takes along an axis or a slider, which stay within the runs. */
    public double[] grid(int input) {
        double[] seen = Arrays.stream(source.column(input)).distinct().sorted().toArray();
        double range = seen[seen.length - 1] - seen[0];
        return !inputs().get(input).levels().isEmpty() || (source.discrete(input) && seen.length <= GRID_LINES)
                ? seen
                : Vectors.tabulate(GRID_LINES, k -> seen[0] + range * k / (GRID_LINES - 1));
    }

    /** How to read the charts of a response. */
    public String legend(String name) {
        if (isNumber(name)) {
            return "Dots are the runs, which differ in the other inputs too.";
        }
        return source.results().field(name).isPresent()
                ? "The sliders move the values and the colours' scale, but not the mesh."
                : "The band is the " + Phrases.level(source.results().settings().confidence())
                        + " prediction range, and dots are the mean of the runs.";
    }

    /** A number over two inputs, or along one where they are the same, with the others held at the point. */
    public List<ScreenChart> over(String name, int x, int y, double[] point) {
        Surrogate surrogate = model.response(name).surrogate();
        Variable response = source.response(name);
        if (x == y) {
            double[] along =
                    Matrices.transpose(Plots.Surface.of(x, y, grid(x), new double[1], point, surrogate::predict)
                            .z())[0];
            return List.of(new ScreenChart(
                    "The metamodel along one input",
                    RunCharts.mainEffects(
                            response, inputs(), List.of(new Plots.Curve(x, grid(x), along, along, along)))));
        }
        Plots.Surface surface = Plots.Surface.of(x, y, grid(x), grid(y), point, surrogate::predict);
        return List.of(
                ScreenChart.of("map", MapChart.contours(surface, inputs(), response)),
                ScreenChart.of("surface", SurfaceChart.of(surface, inputs(), response)));
    }

    /** A curve or a field as it is predicted at the point. */
    public List<ScreenChart> at(String name, double[] point) {
        ResponseModel metamodel = model.response(name);
        if (source.results().field(name).isPresent()) {
            double[] values = metamodel.known(metamodel.surrogate().predict(Matrices.column(point)));
            // The kind only chooses the unit and a scale that fits the values.
            return List.of(new ScreenChart(
                    "The predicted field",
                    source.field(name).picture(FieldMaps.Layer.of(FieldMaps.Kind.MEAN, values))));
        }
        Prediction prediction = metamodel.predict(Matrices.column(point));
        Support axis = metamodel.support();
        CurveResult.Along runs = source.results().curve(name).orElseThrow().along();
        return List.of(new ScreenChart(
                "The predicted curve",
                RunCharts.mainEffects(
                        new Variable(name, metamodel.unit(), List.of(), Vectors.of(runs.mean())),
                        List.of(new Variable(axis.axis(), axis.unit(), List.of(), Vectors.of(runs.positions()))),
                        List.of(new Plots.Curve(
                                0, axis.positions(), prediction.value(), prediction.low(), prediction.high())))));
    }
}
