package dev.prognosis.internal.chart;

import dev.prognosis.internal.format.CalibrationResult;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The unknowns before and after a calibration, in small panels. */
public final class PosteriorCharts {
    private static final int ABREAST = 3;
    private static final double MARGINAL_HEIGHT = 84;
    private static final double PAIR_HEIGHT = 122;
    private static final int BINS = 24;

    /** More draws than this add nothing to a small panel but bytes. */
    private static final int MOST_DOTS = 400;

    private static final int MOST_PAIRS = 6;

    private final CalibrationResult calibration;
    private final List<Variable> unknowns;

    /** {@code unknowns} have their draws as values. */
    public PosteriorCharts(CalibrationResult calibration, List<Variable> unknowns) {
        this.calibration = calibration;
        this.unknowns = unknowns;
    }

    private static Sketch grid(int panels, double height) {
        return new Sketch(Drawing.FULL, height * Math.ceil((double) panels / ABREAST));
    }

    private static Rectangle2D panel(int index, double height) {
        double width = Drawing.FULL / ABREAST;
        int row = index / ABREAST;
        return new Rectangle2D.Double(width * (index % ABREAST), height * row + 4, width - 6, height - 6);
    }

    private CalibrationResult.Unknown of(Variable unknown) {
        return Objects.requireNonNull(calibration.inputs().get(unknown.name()));
    }

    /** Each density is scaled to its own peak, since a posterior may be a thousand times as high as its prior. */
    public Drawing marginals() {
        Sketch sketch = grid(unknowns.size(), MARGINAL_HEIGHT);
        for (int k = 0; k < unknowns.size(); k++) {
            Variable unknown = unknowns.get(k);
            double[] prior = Vectors.of(of(unknown).prior());
            Scale scale = Scale.of(unknown, prior);
            Axes axes = Axes.ofRows(sketch, panel(k, MARGINAL_HEIGHT), 10, scale, 1);
            double span = scale.max() - scale.min();
            if (Arrays.stream(prior).distinct().count() < prior.length / 2) {
                atoms(axes, prior, 0.05 * span, Palette.GRID);
                atoms(axes, unknown.values(), 0.025 * span, Palette.SOFT_BLUE);
            } else {
                double[] edges = Vectors.pick(
                        prior,
                        IntArrays.where(prior.length, part -> part % 5 == 0 || part < 3 || part > prior.length - 4));
                density(
                        axes,
                        edges,
                        Vectors.tabulate(
                                edges.length - 1,
                                b -> Sample.countBelow(prior, edges[b + 1]) - Sample.countBelow(prior, edges[b])),
                        0.6,
                        Palette.GRID);
                histogram(axes, Sample.sorted(unknown.values()), span);
            }
            axes.draw();
            axes.rule(of(unknown).best(), Palette.INK);
        }
        return sketch.finish();
    }

    private static void histogram(Axes axes, double[] sorted, double span) {
        // No bin is narrower than a line.
        double width = Math.max(sorted[sorted.length - 1] - sorted[0], span / 100);
        int bins = (int) Vectors.clamp(100 * width / span, 1, BINS);
        double start = (sorted[0] + sorted[sorted.length - 1] - width) / 2;
        double[] edges = Vectors.tabulate(bins + 1, b -> start + width * b / bins);
        density(
                axes,
                edges,
                Vectors.tabulate(
                        bins,
                        b -> (b + 1 < bins ? Sample.countBelow(sorted, edges[b + 1]) : sorted.length)
                                - Sample.countBelow(sorted, edges[b])),
                0.95,
                Palette.SOFT_BLUE);
    }

    private static void density(Axes axes, double[] edges, double[] counts, double peak, int colour) {
        double[] heights = Vectors.tabulate(
                counts.length, b -> edges[b + 1] > edges[b] ? counts[b] / (edges[b + 1] - edges[b]) : 0);
        Vectors.scale(heights, peak / Sample.max(heights), heights.length);
        // As one outline, since bars side by side show seams.
        axes.band(
                Vectors.tabulate(2 * counts.length, k -> edges[(k + 1) / 2]),
                new double[2 * counts.length],
                Vectors.tabulate(2 * counts.length, k -> heights[k / 2]),
                colour);
    }

    private static void atoms(Axes axes, double[] values, double half, int colour) {
        double[] atoms = Arrays.stream(values).distinct().toArray();
        axes.bars(
                Vectors.map(atoms, atom -> atom - half),
                Vectors.map(atoms, atom -> atom + half),
                new double[atoms.length],
                Vectors.map(
                        atoms,
                        atom -> (double) Arrays.stream(values)
                                        .filter(value -> value == atom)
                                        .count()
                                / values.length),
                colour);
    }

    /** The pairs that depend most on each other; empty for one unknown. */
    public Optional<Drawing> pairs() {
        List<List<Variable>> pairs = IntStream.range(0, unknowns.size())
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, unknowns.size())
                        .mapToObj(b -> List.of(unknowns.get(a), unknowns.get(b))))
                .sorted(Comparator.comparingDouble(pair -> -Math.abs(
                        Sample.correlation(pair.get(0).values(), pair.get(1).values()))))
                .limit(MOST_PAIRS)
                .toList();
        Sketch sketch = grid(pairs.size(), PAIR_HEIGHT);
        int[] drawn = IntArrays.spread(unknowns.get(0).values().length, MOST_DOTS);
        for (int k = 0; k < pairs.size(); k++) {
            Variable x = pairs.get(k).get(0);
            Variable y = pairs.get(k).get(1);
            new Axes(sketch, panel(k, PAIR_HEIGHT), Scale.of(x), Scale.of(y))
                    .dots(Vectors.pick(x.places(), drawn), Vectors.pick(y.places(), drawn), Palette.SOFT_BLUE, 1.8)
                    .dots(new double[] {of(x).best()}, new double[] {of(y).best()}, Palette.INK, 4)
                    .draw();
        }
        return Optional.of(sketch.finish()).filter(any -> !pairs.isEmpty());
    }
}
