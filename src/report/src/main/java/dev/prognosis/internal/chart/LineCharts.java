package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.format.Noise;
import dev.prognosis.internal.format.Outlook;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Subspace;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Charts of figures along the number of runs, or along the axis of a curve of responses. */
public final class LineCharts {
    private static final double LEGEND_ROW = 10;
    private static final int MOST_MARKED_POINTS = 40;
    private static final Variable RUNS = Variable.named("Number of runs", "");

    private LineCharts() {}

    /** The CoP against the number of runs. */
    public static Drawing learning(List<Noise.Step> steps) {
        double[] runs = steps.stream().mapToDouble(Noise.Step::runs).toArray();
        double[] cop =
                steps.stream().mapToDouble(step -> Math.max(0, step.cop())).toArray();
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        Axes axes = new Axes(sketch, RunCharts.frame(4), Scale.of(RUNS, runs), Scale.percent("CoP", 1));
        marked(axes, runs, cop, Palette.BLUE).draw();
        return sketch.finish();
    }

    /** The CoP against the number of inputs kept, with a mark at the fewest that lose little. */
    public static Drawing subspace(Subspace subspace) {
        double[] inputs =
                subspace.steps().stream().mapToDouble(Subspace.Step::inputs).toArray();
        double[] cop = subspace.steps().stream().mapToDouble(Subspace.Step::cop).toArray();
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        Scale x = Scale.of(Variable.named("Inputs kept", ""), inputs, new double[] {0, 5});
        Axes axes = new Axes(sketch, RunCharts.frame(4), x, Scale.percent("CoP", 1));
        marked(axes, inputs, cop, Palette.BLUE).draw();
        axes.rule(subspace.inputs().size(), Palette.MUTED);
        return sketch.finish();
    }

    /** The widths of intervals against the number of runs, on logarithmic axes. All widths must be positive. */
    public static Drawing plan(String unit, double[] runs, Map<String, double[]> widths, int present) {
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        Scale x = Scale.logarithmic(RUNS, runs, new double[] {present});
        Scale y = Scale.logarithmic(
                Variable.named("Width of the interval", unit), widths.values().toArray(double[][]::new));
        Axes axes = series(sketch, x, y, runs, widths);
        axes.rule(present, Palette.MUTED);
        RunCharts.beside(
                sketch,
                "this study",
                axes.x(present),
                axes.x(present),
                axes.area().getMaxY() - 4,
                Lettering.SMALL);
        return sketch.finish();
    }

    /** The probability of coming nearer to the limits than each distance, which ends in that of failure with its interval. */
    public static Drawing tail(Outlook.Failure failure, Statistic probability, String quantity) {
        int[] inside =
                IntArrays.where(failure.margins().size(), k -> failure.margins().get(k) > 0);
        double[] x = Vectors.tabulate(
                inside.length + 1, k -> k < inside.length ? failure.margins().get(inside[k]) : 0);
        double[] y = Vectors.tabulate(
                x.length, k -> k < inside.length ? failure.below().get(inside[k]) : probability.value());
        double[] bounds = {
            Math.max(probability.interval().low(), probability.value() / 100),
            probability.interval().high()
        };
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        Axes axes = new Axes(
                sketch,
                RunCharts.frame(4),
                Scale.of(Variable.named("Distance from the limit", "sd"), x),
                Scale.logarithmic(Variable.named(quantity, ""), y, bounds));
        marked(axes, x, y, Palette.BLUE)
                .curve(new double[2], bounds, Palette.ALERT)
                .draw();
        return sketch.finish();
    }

    /** The sd of a response with each named input's scatter halved, as a share of the present one. */
    public static Drawing remedies(List<Outlook.Remedy> remedies) {
        double[] places = Vectors.tabulate(remedies.size(), k -> k);
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        double[] shares = remedies.stream().mapToDouble(Outlook.Remedy::sdShare).toArray();
        Variable inputs = new Variable(
                "Scatter halved",
                "",
                remedies.stream().map(Outlook.Remedy::input).toList(),
                places);
        new Axes(
                        sketch,
                        RunCharts.frame(4),
                        Scale.of(inputs),
                        Scale.percent("sd that is left", Math.max(1, Sample.max(shares))))
                .bars(
                        Vectors.map(places, k -> k - 0.3),
                        Vectors.map(places, k -> k + 0.3),
                        new double[places.length],
                        shares,
                        Palette.BLUE)
                .draw();
        return sketch.finish();
    }

    /** The CoP of each response of a curve, with its interval. */
    public static Drawing copAlong(Variable axis, double[] cop, double[] low, double[] high) {
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        Axes axes = new Axes(sketch, RunCharts.frame(4), Scale.of(axis), Scale.percent("CoP", 1));
        marked(axes.band(axis.values(), low, high, Palette.PALE_BLUE), axis.values(), cop, Palette.BLUE)
                .draw();
        return sketch.finish();
    }

    /** The index of each named input, for each response of a curve. */
    public static Drawing indicesAlong(Variable axis, String quantity, Map<String, double[]> indices) {
        double largest = indices.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        series(sketch, Scale.of(axis), Scale.percent(quantity, Math.max(0.01, 1.08 * largest)), axis.values(), indices);
        return sketch.finish();
    }

    private static Axes series(Sketch sketch, Scale x, Scale y, double[] xs, Map<String, double[]> series) {
        Axes axes = new Axes(sketch, RunCharts.frame(legend(sketch, List.copyOf(series.keySet()))), x, y);
        List<double[]> values = List.copyOf(series.values());
        for (int i = 0; i < values.size(); i++) {
            marked(axes, xs, values.get(i), Palette.series(i));
        }
        axes.draw();
        return axes;
    }

    private static Axes marked(Axes axes, double[] xs, double[] ys, int colour) {
        axes.curve(xs, ys, colour);
        return xs.length > MOST_MARKED_POINTS ? axes : axes.dots(xs, ys, colour, 3.6);
    }

    /** Returns the height that it takes. */
    static double legend(Sketch sketch, List<String> names) {
        return legend(sketch, names, Palette::series, Drawing.HALF);
    }

    static double legend(Sketch sketch, List<String> names, IntUnaryOperator colour, double room) {
        double left = 24;
        double x = left;
        double y = 7;
        for (int i = 0; i < names.size(); i++) {
            String name = Lettering.SMALL.fitted(names.get(i), 88, names);
            double width = 13 + Lettering.SMALL.width(name);
            if (x + width > room) {
                x = left;
                y += LEGEND_ROW;
            }
            sketch.line(x, y - 2.4, x + 10, y - 2.4, colour.applyAsInt(i), 2);
            sketch.text(name, x + 13, y, Lettering.SMALL.in(Palette.INK), Anchor.START);
            x += width + 8;
        }
        return y + 7;
    }
}
