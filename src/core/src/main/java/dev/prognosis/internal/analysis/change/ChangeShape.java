package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import java.util.Arrays;
import java.util.List;

/**
 * How a change depends on the inputs.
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

    static ChangeShape of(Difference difference, Fitter fitter) {
        int[] order = Seeds.permutation(difference.runs().length, Seeds.stream(fitter.seed(), "main effects"));
        double[][] points = Matrices.pick(difference.columns(), IntArrays.first(order, MOST_RUNS));
        int[] drivers = difference.explained() ? leading(difference.model(), points) : new int[0];
        int[] shown = IntArrays.union(IntArrays.first(drivers, MOST_EFFECTS / 2), leading(difference.pooled(), points));
        List<MainEffect> effects = Arrays.stream(IntArrays.first(shown, MOST_EFFECTS))
                .mapToObj(j -> mainEffect(difference, points, j, fitter.categorical(j)))
                .toList();
        return drivers.length == 0
                ? new ChangeShape(-1, Trend.OTHER, effects)
                : new ChangeShape(
                        drivers[0], fitter.categorical(drivers[0]) ? Trend.OTHER : trend(effects.get(0)), effects);
    }

    /** By permutation importance, which is twice the total effect and so sees interactions too. */
    private static int[] leading(Predictor predictor, double[][] points) {
        int[] inputs = predictor.inputs();
        int count = points[0].length;
        double[] values = predictor.predict(points);
        double[] importance = Vectors.tabulate(inputs.length, k -> {
            double[][] mixed = points.clone();
            mixed[inputs[k]] = Vectors.tabulate(count, i -> points[inputs[k]][(i + 1) % count]);
            return Vectors.squaredDistance(predictor.predict(mixed), values);
        });
        return Arrays.stream(IntArrays.descending(importance))
                .filter(k -> importance[k] > MINOR * Sample.max(importance))
                .map(k -> inputs[k])
                .toArray();
    }

    private static MainEffect mainEffect(Difference difference, double[][] points, int input, boolean categorical) {
        double[] values = Arrays.stream(points[input]).distinct().sorted().toArray();
        double span = values[values.length - 1] - values[0];
        double[] x = categorical || values.length <= GRID
                ? values
                : Vectors.tabulate(GRID, k -> values[0] + span * k / (GRID - 1));
        double[] before = new double[x.length];
        double[] after = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            double[][] held = Matrices.holding(points, input, x[k]);
            before[k] = Sample.mean(difference.earlier(held));
            after[k] = Sample.mean(difference.later(held));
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
