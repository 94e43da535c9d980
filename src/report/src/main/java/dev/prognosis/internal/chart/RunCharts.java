package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.format.HeldOutRun;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.format.ValidationResult;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Plots;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Charts that show the runs themselves. */
public final class RunCharts {
    static final double HEIGHT = 176;

    private static final double PANEL_HEIGHT = 122;
    private static final double STATISTIC_ROW = 11;

    private RunCharts() {}

    static Rectangle2D frame(double top) {
        return new Rectangle2D.Double(0, top, Drawing.HALF, HEIGHT - top);
    }

    /** Dots shrink where there are many. */
    static double diameter(int runs) {
        return runs > 600 ? 1.5 : runs > 150 ? 2.2 : 2.8;
    }

    /** Held-out predictions against the solver's values. */
    public static Drawing heldOut(Variable response, List<HeldOutRun> runs) {
        double[] actual = runs.stream().mapToDouble(HeldOutRun::actual).toArray();
        double[] predicted = runs.stream().mapToDouble(HeldOutRun::predicted).toArray();
        Sketch sketch = new Sketch(Drawing.HALF, HEIGHT);
        Axes axes = againstDiagonal(
                sketch, response.renamed("Solver value"), actual, response.renamed("Held-out prediction"), predicted);
        axes.locate(runs.stream().mapToInt(HeldOutRun::run).toArray(), actual, predicted);
        for (HeldOutRun run : runs) {
            if (run.outlier()) {
                double left = axes.x(run.actual());
                double top = axes.y(run.predicted());
                sketch.line(left - 2.6, top - 2.6, left + 2.6, top + 2.6, Palette.ALERT, 1.2);
                sketch.line(left - 2.6, top + 2.6, left + 2.6, top - 2.6, Palette.ALERT, 1.2);
            }
        }
        return sketch.finish();
    }

    /** Predictions with their ranges against the solver's values. A range that misses its value stands out. */
    public static Drawing validation(Variable response, List<ValidationResult.Run> runs) {
        double[] actual = runs.stream().mapToDouble(run -> run.actual().get(0)).toArray();
        double[] predicted =
                runs.stream().mapToDouble(run -> run.predicted().get(0)).toArray();
        Sketch sketch = new Sketch(Drawing.HALF, HEIGHT);
        Axes axes = againstDiagonal(
                sketch, response.renamed("Solver value"), actual, response.renamed("Prediction"), predicted);
        Rectangle2D area = axes.area();
        for (int k = 0; k < actual.length; k++) {
            ValidationResult.Run run = runs.get(k);
            int colour = run.within() ? Palette.BLUE : Palette.ALERT;
            double x = axes.x(actual[k]);
            sketch.line(
                    x,
                    Math.min(area.getMaxY(), axes.y(run.low().get(0))),
                    x,
                    Math.max(area.getMinY(), axes.y(run.high().get(0))),
                    colour,
                    0.6);
            sketch.dot(x, axes.y(predicted[k]), colour, diameter(actual.length));
        }
        return sketch.finish();
    }

    /** Dots on two equal scales, with the line on which both values agree. */
    static Axes againstDiagonal(Sketch sketch, Variable across, double[] xs, Variable upward, double[] ys) {
        Scale x = Scale.of(across, xs, ys);
        Axes axes = new Axes(sketch, frame(4), x, Scale.of(upward, xs, ys));
        double[] ends = {x.min(), x.max()};
        axes.dashed(ends, ends, Palette.MUTED)
                .dots(xs, ys, Palette.BLUE, diameter(xs.length))
                .draw();
        return axes;
    }

    /** One panel for each main effect, over the runs and on a common scale. */
    public static Drawing mainEffects(Variable response, List<Variable> inputs, List<Plots.Curve> curves) {
        int columns = curves.size() == 4 || curves.size() < 3 ? 2 : 3;
        int rows = (curves.size() + columns - 1) / columns;
        double width = Drawing.FULL / Math.min(columns, curves.size());
        Sketch sketch = new Sketch(Drawing.FULL, rows * PANEL_HEIGHT);
        Scale y = effectScale(response, curves);
        for (int i = 0; i < curves.size(); i++) {
            Plots.Curve curve = curves.get(i);
            Variable input = inputs.get(curve.input());
            int row = i / columns;
            Rectangle2D frame =
                    new Rectangle2D.Double((i % columns) * width, row * PANEL_HEIGHT + 4, width - 4, PANEL_HEIGHT - 6);
            Axes axes = new Axes(sketch, frame, Scale.of(input, curve.x()), y);
            double[] low = y.cut(curve.low());
            double[] high = y.cut(curve.high());
            if (input.levels().isEmpty()) {
                axes.band(curve.x(), low, high, Palette.PALE_BLUE);
            }
            axes.dots(input.places(), response.values(), Palette.RUN, 0.7 * diameter(response.values().length))
                    .locate(response.runs(), input.places(), response.values());
            if (input.levels().isEmpty()) {
                axes.curve(curve.x(), curve.mean(), Palette.BLUE).draw();
            } else {
                axes.bars(
                                Vectors.map(curve.x(), at -> at - 0.01),
                                Vectors.map(curve.x(), at -> at + 0.01),
                                low,
                                high,
                                Palette.BLUE)
                        .dots(curve.x(), curve.mean(), Palette.BLUE, 4.5)
                        .draw();
            }
        }
        return sketch.finish();
    }

    /** A band that reaches far beyond the runs would flatten every curve, so it runs off the scale instead. */
    private static Scale effectScale(Variable response, List<Plots.Curve> curves) {
        Scale runs =
                Scale.tight(response, curves.stream().map(Plots.Curve::mean).toArray(double[][]::new));
        double[] bands = curves.stream()
                .flatMap(curve -> Stream.of(curve.low(), curve.high()))
                .flatMapToDouble(Arrays::stream)
                .filter(value -> Math.abs(runs.share(value) - 0.5) < 0.65)
                .toArray();
        return Scale.of(response, new double[] {runs.min(), runs.max()}, bands);
    }

    /** The histogram, under one row for each named statistic with its interval. */
    public static Drawing histogram(
            Variable response, Plots.Histogram histogram, Map<String, Statistic> statistics, double[] limits) {
        double[] ends = statistics.values().stream()
                .flatMapToDouble(found -> DoubleStream.of(
                        found.value(), found.interval().low(), found.interval().high()))
                .toArray();
        Scale runs = Scale.of(response, histogram.edges(), ends);
        // A far limit would squeeze the runs into one bar.
        double[] nearLimits = Arrays.stream(limits)
                .filter(limit -> Math.abs(runs.share(limit) - 0.5) < 1.5)
                .toArray();
        double tallest = Math.max(6, Arrays.stream(histogram.counts()).max().orElse(1));
        double top = 6 + STATISTIC_ROW * statistics.size();
        Sketch sketch = new Sketch(Drawing.HALF, HEIGHT);
        Axes axes = new Axes(
                sketch,
                frame(top),
                Scale.of(response, histogram.edges(), ends, nearLimits),
                Scale.tight(Variable.named("Runs", ""), new double[] {0, 1.12 * tallest}));
        double[] edges = histogram.edges();
        double[] counts = Arrays.stream(histogram.counts()).asDoubleStream().toArray();
        double gap = (edges[1] - edges[0]) / 40;
        axes.bars(
                        Vectors.tabulate(counts.length, i -> edges[i] + gap),
                        Vectors.tabulate(counts.length, i -> edges[i + 1] - gap),
                        new double[counts.length],
                        counts,
                        Palette.SOFT_BLUE)
                .draw();
        double y = 6;
        for (Map.Entry<String, Statistic> entry : statistics.entrySet()) {
            Statistic statistic = entry.getValue();
            double at = axes.x(statistic.value());
            double low = axes.x(statistic.interval().low());
            double high = axes.x(statistic.interval().high());
            sketch.stroke(new Line2D.Double(at, top - 3, at, axes.y(0)), Palette.INK, 0.5, true);
            sketch.whisker(low, high, y, Palette.INK);
            sketch.dot(at, y, Palette.INK, 3);
            beside(sketch, entry.getKey(), low, high, y + 2.5, Lettering.PLAIN);
            y += STATISTIC_ROW;
        }
        for (double limit : nearLimits) {
            sketch.line(axes.x(limit), top, axes.x(limit), axes.y(0), Palette.ALERT, 1.2);
            beside(sketch, "limit", axes.x(limit), axes.x(limit), top + 7, Lettering.STRONG.in(Palette.ALERT));
        }
        return sketch.finish();
    }

    /** Writes to the right of a span where there is room, and else to its left. */
    static void beside(Sketch sketch, String text, double left, double right, double y, Lettering lettering) {
        boolean fits = right + 6 + lettering.width(text) < Drawing.HALF;
        sketch.text(
                text,
                fits ? right + 4 : Math.max(left - 4, lettering.width(text)),
                y,
                lettering,
                fits ? Anchor.START : Anchor.END);
    }
}
