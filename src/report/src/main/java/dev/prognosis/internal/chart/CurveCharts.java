package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.format.CurveChange;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.ValidationResult;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.LimitSegment;
import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of a curve that is a response of its own. */
public final class CurveCharts {
    private static final double WIDE_HEIGHT = 170;
    private static final double STRIP_HEIGHT = 112;

    /** An input with less of the variance than this gets no layer of its own. */
    private static final double LEAST_LAYER = 0.01;

    /** Enough for a bent segment of a limit to look smooth. */
    private static final int LIMIT_STEPS = 16;

    private final Variable axis;
    private final Variable value;
    private final List<String> log;
    private final CurveResult.Details details;
    private final CurveResult.Along along;
    private final double[] positions;

    /** {@code log} says which of {@code axis} and {@code value} get a logarithmic scale, where their numbers are positive. */
    public CurveCharts(String name, Variable axis, List<String> log, CurveResult.Details details) {
        this.axis = axis;
        this.value = Variable.named(name, details.unit());
        this.log = log;
        this.details = details;
        along = details.along();
        positions = Vectors.of(along.positions());
    }

    /** Some runs, the mean and the 5 to 95% band of all, and the limits with these corners. */
    public Drawing fan(List<CurveResult.OwnPoints> runs, Collection<List<List<Double>>> corners) {
        List<double[][]> limits = corners.stream().map(this::limit).toList();
        Sketch sketch = new Sketch(Drawing.FULL, WIDE_HEIGHT);
        Axes axes = new Axes(
                sketch,
                wide(4),
                acrossAll(),
                up(Stream.concat(
                        runs.stream().map(run -> Vectors.of(run.values())),
                        limits.stream().map(line -> line[1]))));
        axes.band(positions, Vectors.of(along.low()), Vectors.of(along.high()), Palette.PALE_BLUE);
        runs.forEach(run -> axes.lineOf(
                run.run(), Vectors.of(run.positions()), Vectors.of(run.values()), Palette.RUN, new BasicStroke(0.3f)));
        axes.curve(positions, Vectors.of(along.mean()), Palette.BLUE);
        limits.forEach(limit -> axes.curve(limit[0], limit[1], Palette.ALERT));
        axes.draw();
        return sketch.finish();
    }

    /** How many runs have a value at each position, over the part of the axis that the metamodel has. */
    public Drawing coverage(CurveResult.Coverage coverage) {
        List<Double> at = coverage.positions();
        List<Integer> runs = coverage.runs();
        // Between two positions, those that end at the first are gone and those that start at the second not yet there.
        double[] x = Vectors.tabulate(2 * at.size() - 2, k -> at.get((k + 1) / 2));
        double[] y = Vectors.tabulate(x.length, k -> Math.min(runs.get(k / 2), runs.get(k / 2 + 1)));
        Sketch sketch = new Sketch(Drawing.FULL, STRIP_HEIGHT);
        Axes axes = new Axes(
                sketch,
                new Rectangle2D.Double(0, 4, Drawing.FULL, STRIP_HEIGHT - 4),
                acrossAll(),
                fromZero(Variable.named("Runs", ""), y, new double[1]));
        axes.band(
                positions,
                new double[positions.length],
                Vectors.filled(positions.length, Sample.max(y)),
                Palette.PALE_BLUE);
        axes.curve(x, y, Palette.BLUE).draw();
        return sketch.finish();
    }

    /** A limit as positions and values, with points between the corners, as the chart's scale is not a segment's own where some number is not positive. */
    private double[][] limit(List<List<Double>> corners) {
        return Matrices.transpose(
                LimitSegment.between(corners, true, log.contains("axis"), log.contains("value")).stream()
                        .flatMap(segment -> IntStream.rangeClosed(0, LIMIT_STEPS)
                                .mapToDouble(k -> segment.logAxis()
                                        ? segment.from()
                                                * Math.pow(segment.to() / segment.from(), (double) k / LIMIT_STEPS)
                                        : segment.from() + (segment.to() - segment.from()) * k / LIMIT_STEPS)
                                .mapToObj(x -> new double[] {x, segment.at(x)}))
                        .toArray(double[][]::new));
    }

    /** The variance, in layers: each leading input alone or its Shapley effect, the rest of what is predicted, and what is not. */
    public Drawing variance() {
        double[] whole = Vectors.map(Vectors.of(along.sd()), sd -> sd * sd);
        double[] predicted =
                Vectors.tabulate(whole.length, p -> whole[p] * along.cop().get(p));
        double[] widths = Vectors.of(along.widths());
        Map<String, double[]> layers = new LinkedHashMap<>();
        Objects.requireNonNullElse(along.shapley(), along.first()).entrySet().stream()
                .map(entry -> Map.entry(
                        entry.getKey(),
                        Vectors.tabulate(
                                whole.length,
                                p -> predicted[p] * entry.getValue().get(p))))
                .filter(entry -> Vectors.dot(entry.getValue(), widths) >= LEAST_LAYER * Vectors.dot(whole, widths))
                .sorted(Comparator.comparingDouble(entry -> -Vectors.dot(entry.getValue(), widths)))
                .limit(Palette.SERIES_COUNT)
                .forEach(entry -> layers.put(entry.getKey(), entry.getValue()));
        List<String> names = new ArrayList<>(layers.keySet());
        names.addAll(List.of("others and joint effects", "not predicted"));
        int[] colours = IntStream.concat(
                        IntStream.range(0, layers.size()).map(Palette::series),
                        IntStream.of(Palette.AXIS, Palette.GRID))
                .toArray();
        Sketch sketch = new Sketch(Drawing.FULL, WIDE_HEIGHT);
        String unit = details.unit().isEmpty()
                ? ""
                : (details.unit().matches("\\p{L}+") ? details.unit() : "(" + details.unit() + ")") + "²";
        Axes axes = new Axes(
                sketch,
                wide(LineCharts.legend(sketch, names, k -> colours[k], Drawing.FULL)),
                across(),
                fromZero(Variable.named("Variance", unit), whole));
        List<double[]> tops = new ArrayList<>();
        double[] sum = new double[whole.length];
        for (double[] layer : layers.values()) {
            Vectors.addScaled(sum, 1, layer);
            tops.add(Vectors.tabulate(sum.length, p -> Math.min(sum[p], predicted[p])));
        }
        tops.addAll(List.of(predicted, whole));
        for (int k = tops.size() - 1; k >= 0; k--) {
            axes.band(positions, new double[whole.length], tops.get(k), colours[k]);
        }
        axes.line(positions, whole, Palette.MUTED, new BasicStroke(0.5f)).draw();
        return sketch.finish();
    }

    public Drawing cop() {
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        double[] cop = Vectors.tabulate(
                positions.length, p -> along.sd().get(p) > 0 ? along.cop().get(p) : Double.NaN);
        new Axes(sketch, RunCharts.frame(4), across(), Scale.percent("CoP", 1.02))
                .curve(positions, cop, Palette.BLUE)
                .draw();
        return sketch.finish();
    }

    /** The runs' sd, and the held-out error. */
    public Drawing spread() {
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        double top = LineCharts.legend(sketch, List.of("sd of the runs", "error of prediction"));
        new Axes(
                        sketch,
                        RunCharts.frame(top),
                        across(),
                        fromZero(value, Vectors.of(along.sd()), Vectors.of(along.error())))
                .curve(positions, Vectors.of(along.sd()), Palette.series(0))
                .curve(positions, Vectors.of(along.error()), Palette.series(1))
                .draw();
        return sketch.finish();
    }

    /** The held-out examples, one above the other. */
    public Drawing examples(List<String> titles) {
        return strips(
                titles,
                details.examples().stream()
                        .map(example -> new Strip(example.actual(), example.predicted(), List.of(), List.of()))
                        .toList());
    }

    /** The same of some validation runs, from the best to the worst, with their prediction ranges. */
    public Drawing validation(List<ValidationResult.Run> runs) {
        List<String> ranks = runs.size() == 1
                ? List.of("Run ")
                : runs.size() == 2
                        ? List.of("Best: run ", "Worst: run ")
                        : List.of("Best: run ", "Median: run ", "Worst: run ");
        return strips(
                IntStream.range(0, runs.size())
                        .mapToObj(k -> ranks.get(k) + runs.get(k).id())
                        .toList(),
                runs.stream()
                        .map(run -> new Strip(run.actual(), run.predicted(), run.low(), run.high()))
                        .toList());
    }

    /** {@code low} and {@code high} are empty where no range is drawn. */
    private record Strip(List<Double> actual, List<Double> predicted, List<Double> low, List<Double> high) {}

    private Drawing strips(List<String> titles, List<Strip> strips) {
        double height = STRIP_HEIGHT;
        Sketch sketch = new Sketch(Drawing.FULL, 14 + height * titles.size());
        double top = LineCharts.legend(sketch, List.of("solver", "prediction"));
        Scale y =
                up(strips.stream().flatMap(strip -> Stream.of(Vectors.of(strip.actual), Vectors.of(strip.predicted))));
        for (int k = 0; k < titles.size(); k++) {
            Strip strip = strips.get(k);
            Axes axes = new Axes(
                    sketch, new Rectangle2D.Double(0, top + k * height + 10, Drawing.FULL, height - 10), across(), y);
            if (!strip.low.isEmpty()) {
                axes.band(positions, y.cut(Vectors.of(strip.low)), y.cut(Vectors.of(strip.high)), Palette.PALE_BLUE);
            }
            axes.curve(positions, Vectors.of(strip.actual), Palette.series(0))
                    .line(positions, Vectors.of(strip.predicted), Palette.series(1), new BasicStroke(1))
                    .draw();
            sketch.text(
                    Lettering.PLAIN.fitted(titles.get(k), Drawing.HALF),
                    axes.area().getMinX(),
                    top + k * height + 7,
                    Lettering.PLAIN,
                    Anchor.START);
        }
        return sketch.finish();
    }

    /** The size of a change since a baseline beside the runs' sd, and below it the one over the other. */
    public Drawing change(CurveChange change) {
        List<Double> shifts = change.shifts();
        Sketch sketch = new Sketch(Drawing.FULL, WIDE_HEIGHT + (shifts == null ? 0 : STRIP_HEIGHT));
        double top = LineCharts.legend(sketch, List.of("sd of the runs", "size of the change"));
        double[] at = Vectors.of(change.positions());
        double[] size = Vectors.of(change.size());
        new Axes(sketch, wide(top), across(), fromZero(value, Vectors.of(along.sd()), size))
                .curve(positions, Vectors.of(along.sd()), Palette.series(0))
                .curve(at, size, Palette.series(1))
                .draw();
        if (shifts != null) {
            new Axes(
                            sketch,
                            new Rectangle2D.Double(0, WIDE_HEIGHT, Drawing.FULL, STRIP_HEIGHT),
                            across(),
                            fromZero(Variable.named("Change over sd", ""), Vectors.of(shifts)))
                    .curve(at, Vectors.of(shifts), Palette.series(1))
                    .draw();
        }
        return sketch.finish();
    }

    private static Rectangle2D wide(double top) {
        return new Rectangle2D.Double(0, top, Drawing.FULL, WIDE_HEIGHT - top);
    }

    private Scale across() {
        return across(positions);
    }

    /** As far as any run reaches. */
    private Scale acrossAll() {
        CurveResult.Coverage coverage = details.coverage();
        return across(coverage == null ? positions : Vectors.of(coverage.positions()));
    }

    private Scale across(double[] shown) {
        return log.contains("axis") && shown[0] > 0 ? Scale.logarithmic(axis, shown) : Scale.tight(axis, shown);
    }

    private Scale up(Stream<double[]> drawn) {
        double[][] values = Stream.concat(drawn, Stream.of(Vectors.of(along.low()), Vectors.of(along.high())))
                .toArray(double[][]::new);
        return log.contains("value") && Arrays.stream(values).allMatch(curve -> Sample.min(curve) > 0)
                ? Scale.logarithmic(value, values)
                : Scale.of(value, values);
    }

    private static Scale fromZero(Variable variable, double[]... values) {
        return new Scale(variable, 0, Scale.of(variable, values).max(), Scale.Kind.LINEAR);
    }
}
