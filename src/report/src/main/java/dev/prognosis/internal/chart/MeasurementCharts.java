package dev.prognosis.internal.chart;

import dev.prognosis.internal.format.MeasurementResult;
import dev.prognosis.internal.judge.gate.Figures;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.values.Interval;
import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Measurements over the simulation's ranges, and what is left between them. */
public final class MeasurementCharts {
    private static final double OVERLAY_HEIGHT = 150;
    private static final double MISFIT_HEIGHT = 96;
    private static final double ROW = 15;
    private static final double DOT = 2.6;

    /** Half the width of a number's range, as a share of the axis. */
    private static final double BAR = 0.008;

    /** One measured number with a label of its own. */
    public record Row(String label, MeasurementResult.Point point) {}

    /** The multiple of the validation uncertainty that holds the study's confidence level. */
    private final double factor;

    public MeasurementCharts(double confidence) {
        factor = Gaussian.quantile(0.5 + confidence / 2);
    }

    private static double[] each(
            List<MeasurementResult.Point> points, ToDoubleFunction<MeasurementResult.Point> figure) {
        return points.stream().mapToDouble(figure).toArray();
    }

    private static Interval prior(MeasurementResult.Point point) {
        return Objects.requireNonNullElse(point.priorBand(), point.band());
    }

    private boolean apart(MeasurementResult.Point point) {
        return Math.abs(point.misfit()) > factor * point.uncertainty();
    }

    /** Points of a curve, or numbers, at the values of {@code along}, which must not fall. {@code log} is as the curve has it. */
    public Drawing along(
            Variable along, Variable value, List<MeasurementResult.Point> points, boolean curve, List<String> log) {
        double[] x = along.values();
        Scale across = log.contains("axis") && Sample.min(x) > 0
                ? Scale.logarithmic(Variable.named(along.name(), along.unit()), x)
                : Scale.of(along);
        double[][] values = {
            each(points, point -> prior(point).low()),
            each(points, point -> prior(point).high()),
            each(points, point -> point.band().low()),
            each(points, point -> point.band().high()),
            each(points, MeasurementResult.Point::measured)
        };
        double top = Marker.LEGEND_ROW + 4;
        Sketch sketch = new Sketch(Drawing.FULL, top + OVERLAY_HEIGHT + MISFIT_HEIGHT);
        double[] high = each(points, point -> factor * point.uncertainty());
        double[] low = Vectors.map(high, reach -> -reach);
        List<Axes> both = Axes.stacked(
                sketch,
                new Rectangle2D.Double(0, top, Drawing.FULL, OVERLAY_HEIGHT + MISFIT_HEIGHT),
                across,
                log.contains("value") && Sample.min(Fields.joined(values)) > 0
                        ? Scale.logarithmic(value, values)
                        : Scale.of(value, values),
                Scale.of(
                        Variable.named("Misfit", value.unit()),
                        low,
                        high,
                        each(points, MeasurementResult.Point::misfit)),
                MISFIT_HEIGHT);
        Axes overlay = both.get(0);
        double half = curve ? 0 : BAR * (across.max() - across.min());
        range(overlay, x, values[0], values[1], 1.6 * half, Palette.GRID);
        range(overlay, x, values[2], values[3], half, Palette.SOFT_BLUE);
        double[] simulated = each(points, MeasurementResult.Point::simulated);
        if (curve) {
            overlay.line(x, simulated, Palette.BLUE, new BasicStroke(0.8f));
        }
        dots(overlay, x, points, MeasurementResult.Point::measured).draw();
        if (!curve) {
            IntStream.range(0, x.length)
                    .forEach(i -> sketch.line(
                            overlay.x(x[i] - half),
                            overlay.y(simulated[i]),
                            overlay.x(x[i] + half),
                            overlay.y(simulated[i]),
                            Palette.BLUE,
                            0.8));
        }

        Axes misfit = both.get(1);
        range(misfit, x, low, high, half, Palette.PALE_BLUE);
        dots(misfit, x, points, MeasurementResult.Point::misfit).draw();
        Marker.legend(sketch, legend(points), overlay.area().getMinX(), Marker.LEGEND_ROW / 2);
        return sketch.finish();
    }

    private static void range(Axes axes, double[] x, double[] low, double[] high, double half, int colour) {
        if (half == 0) {
            axes.band(x, low, high, colour);
        } else {
            axes.bars(Vectors.map(x, place -> place - half), Vectors.map(x, place -> place + half), low, high, colour);
        }
    }

    private Axes dots(
            Axes axes,
            double[] x,
            List<MeasurementResult.Point> points,
            ToDoubleFunction<MeasurementResult.Point> figure) {
        return axes.dots(
                        x,
                        each(points, point -> apart(point) ? Double.NaN : figure.applyAsDouble(point)),
                        Palette.INK,
                        DOT)
                .dots(
                        x,
                        each(points, point -> apart(point) ? figure.applyAsDouble(point) : Double.NaN),
                        Palette.ALERT,
                        1.3 * DOT);
    }

    private Map<String, Marker> legend(List<MeasurementResult.Point> points) {
        boolean calibrated = points.get(0).priorBand() != null;
        Map<String, Marker> legend = new LinkedHashMap<>();
        legend.put("measured", Marker.filled(Marker.Form.DISC, Palette.INK).sized(DOT / 2));
        if (points.stream().anyMatch(this::apart)) {
            legend.put(
                    "beyond the uncertainty",
                    Marker.filled(Marker.Form.DISC, Palette.ALERT).sized(DOT / 2));
        }
        if (calibrated) {
            legend.put("simulated with the priors", Marker.filled(Marker.Form.SQUARE, Palette.GRID));
        }
        legend.put(
                calibrated ? "with the posterior" : "simulated", Marker.filled(Marker.Form.SQUARE, Palette.SOFT_BLUE));
        return legend;
    }

    /** Single numbers, each on a scale of its own, and beside them their misfits in validation uncertainties. */
    public Drawing rows(List<Row> rows) {
        double top = Marker.LEGEND_ROW + 6;
        double height = ROW * rows.size() + Axes.BELOW;
        Sketch sketch = new Sketch(Drawing.FULL, top + height);
        double names = Math.min(
                130, Lettering.PLAIN.widest(rows.stream().map(Row::label).toList()));
        List<MeasurementResult.Point> points = rows.stream().map(Row::point).toList();
        double[] scores = each(points, point -> point.misfit() / point.uncertainty());
        double split = 0.68 * Drawing.FULL;
        Axes misfits = Axes.ofRows(
                        sketch,
                        new Rectangle2D.Double(0, top, Drawing.FULL, height),
                        split,
                        Scale.of(Variable.named("Misfit over its uncertainty", ""), scores, new double[] {
                            -1.5 * factor, 1.5 * factor
                        }),
                        rows.size())
                .bars(
                        new double[] {-factor},
                        new double[] {factor},
                        new double[1],
                        new double[] {rows.size()},
                        Palette.PALE_BLUE);
        double[] middles = Vectors.tabulate(rows.size(), i -> rows.size() - i - 0.5);
        misfits.draw();
        double figures = 36;
        double left = names + 6 + figures;
        double right = split - 10 - figures;
        for (int i = 0; i < rows.size(); i++) {
            MeasurementResult.Point point = points.get(i);
            double y = misfits.y(middles[i]);
            Interval span = prior(point)
                    .spanning(point.band())
                    .spanning(new Interval(
                            point.measured() - factor * point.measurementSd(),
                            point.measured() + factor * point.measurementSd()));
            DoubleUnaryOperator x =
                    value -> left + (right - left) * (span.width() > 0 ? (value - span.low()) / span.width() : 0.5);
            sketch.text(
                    Lettering.PLAIN.fitted(
                            rows.get(i).label,
                            names,
                            rows.stream().map(row -> row.label).toList()),
                    0,
                    y + 2.6,
                    Lettering.PLAIN,
                    Drawing.Anchor.START);
            sketch.text(Figures.toWidth(span.low(), span), left - 3, y + 2.5, Lettering.SMALL, Drawing.Anchor.END);
            sketch.text(Figures.toWidth(span.high(), span), right + 3, y + 2.5, Lettering.SMALL, Drawing.Anchor.START);
            sketch.line(left, y, right, y, Palette.GRID, 0.5);
            bar(sketch, x, prior(point), y, 10, Palette.GRID);
            bar(sketch, x, point.band(), y, 7, Palette.SOFT_BLUE);
            int colour = apart(point) ? Palette.ALERT : Palette.INK;
            sketch.whisker(
                    x.applyAsDouble(point.measured() - factor * point.measurementSd()),
                    x.applyAsDouble(point.measured() + factor * point.measurementSd()),
                    y,
                    colour);
            sketch.dot(x.applyAsDouble(point.measured()), y, colour, 1.3 * DOT);
            sketch.dot(misfits.x(Double.isFinite(scores[i]) ? scores[i] : 0), y, colour, 1.3 * DOT);
        }
        Marker.legend(sketch, legend(points), left, Marker.LEGEND_ROW / 2);
        return sketch.finish();
    }

    private static void bar(Sketch sketch, DoubleUnaryOperator x, Interval range, double y, double height, int colour) {
        double from = x.applyAsDouble(range.low());
        sketch.box(from, y - height / 2, Math.max(0.8, x.applyAsDouble(range.high()) - from), height, colour);
    }
}
