package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.Surrogate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * How the change of a number depends on the inputs.
 *
 * @param driver the input that it depends on most, or -1 where it follows none
 * @param effects the main effects of the drivers, and then of the response's leading inputs
 */
public record ChangeShape(int driver, Trend trend, List<MainEffect> effects) {
    private static final int MOST_EFFECTS = 4;
    private static final int GRID = 21;

    /** Main effects are means over at most so many runs; their scatter is mostly common to a whole curve. */
    private static final int MOST_RUNS = 200;

    /** An input with less than this share of the leading one's importance is not worth a panel. */
    private static final double MINOR = 0.05;

    /** A correlation this strong is taken for a trend, and its negative for a reversal. */
    private static final double CLEAR = 0.8;

    /** How the change goes with its driver. */
    public enum Trend {
        GROWS,
        SHRINKS,
        REVERSED,
        OTHER
    }

    /** The mean response at each value of one input, over the runs' values of the others. */
    public record MainEffect(int input, double[] x, double[] before, double[] after) {}

    /** The change as a function of the inputs, and the mean of both responses, of which the later has {@code laterShare}. */
    record Models(Surrogate change, Surrogate pooled, double laterShare) {
        private double[] between(double[][] points, double share) {
            double[] values = pooled.predict(points);
            Vectors.addScaled(values, share, change.predict(points));
            return values;
        }
    }

    /** At the runs in {@code columns}. Empty for a curve. {@code explained} is whether the change of held-out runs is predicted. */
    static Optional<ChangeShape> of(Models models, double[][] columns, BooleanSupplier explained, Fitter fitter) {
        if (models.change.outputs() > 1) {
            return Optional.empty();
        }
        int[] order = Seeds.permutation(columns[0].length, Seeds.stream(fitter.seed(), "main effects"));
        double[][] points = Matrices.pick(columns, IntArrays.first(order, MOST_RUNS));
        int[] drivers = models.change.inputs().length > 0 && explained.getAsBoolean()
                ? leading(models.change, points)
                : new int[0];
        int[] shown = IntArrays.union(IntArrays.first(drivers, MOST_EFFECTS / 2), leading(models.pooled, points));
        List<MainEffect> effects = Arrays.stream(IntArrays.first(shown, MOST_EFFECTS))
                .mapToObj(j -> mainEffect(models, points, j, fitter.categorical(j)))
                .toList();
        return Optional.of(
                drivers.length == 0
                        ? new ChangeShape(-1, Trend.OTHER, effects)
                        : new ChangeShape(
                                drivers[0],
                                fitter.categorical(drivers[0]) ? Trend.OTHER : trend(effects.get(0)),
                                effects));
    }

    /** By permutation importance, which is twice the total effect and so sees interactions too. */
    private static int[] leading(Surrogate surrogate, double[][] points) {
        int[] inputs = surrogate.inputs();
        int count = points[0].length;
        double[] values = surrogate.predict(points);
        double[] importance = Vectors.tabulate(inputs.length, k -> {
            double[][] mixed = points.clone();
            mixed[inputs[k]] = Vectors.tabulate(count, i -> points[inputs[k]][(i + 1) % count]);
            return Vectors.squaredDistance(surrogate.predict(mixed), values);
        });
        return Arrays.stream(IntArrays.descending(importance))
                .filter(k -> importance[k] > MINOR * Sample.max(importance))
                .map(k -> inputs[k])
                .toArray();
    }

    private static MainEffect mainEffect(Models models, double[][] points, int input, boolean categorical) {
        double[] values = Arrays.stream(points[input]).distinct().sorted().toArray();
        double span = values[values.length - 1] - values[0];
        double[] x = categorical || values.length <= GRID
                ? values
                : Vectors.tabulate(GRID, k -> values[0] + span * k / (GRID - 1));
        double[] before = new double[x.length];
        double[] after = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            double[][] held = Matrices.holding(points, input, x[k]);
            before[k] = Sample.mean(models.between(held, -models.laterShare));
            after[k] = Sample.mean(models.between(held, 1 - models.laterShare));
        }
        return new MainEffect(input, x, before, after);
    }

    private static Trend trend(MainEffect effect) {
        double smaller = Math.min(Sample.sd(effect.before), Sample.sd(effect.after));
        double[] change = Vectors.difference(effect.after, effect.before);
        // An effect that only appears or vanishes may correlate with anything.
        if (Sample.correlation(effect.before, effect.after) < -CLEAR && smaller > 0.2 * Sample.sd(change)) {
            return Trend.REVERSED;
        }
        double along = Sample.rankCorrelation(effect.x, Vectors.map(change, Math::abs));
        return along > CLEAR ? Trend.GROWS : along < -CLEAR ? Trend.SHRINKS : Trend.OTHER;
    }
}
