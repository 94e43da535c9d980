package dev.prognosis.internal.validation;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The Coefficient of Prognosis of held-out predictions.
 *
 * @param explained whether they clearly beat the mean; else the CoP is 0
 */
public record CopEstimate(double cop, Interval interval, boolean explained) {
    private static final double LEAST_COP = 0.03;

    /** Held-out errors share their training runs, so they scatter together more than independent ones. */
    private static final double SHARED_TRAINING = 1.2;

    /** {@code baseline} is what each run would have been predicted as without a metamodel. */
    public static CopEstimate of(
            Support support,
            double[][] values,
            double[][] predicted,
            double[][] baseline,
            int[][] groups,
            double confidence) {
        double[] missed = byMean(groups, i -> support.squaredDistance(values[i], predicted[i]));
        double[] gains =
                Vectors.difference(byMean(groups, i -> support.squaredDistance(values[i], baseline[i])), missed);
        boolean beatsTheMean = significant(gains)
                || ranksAgree(
                        byMean(groups, i -> support.mean(values[i]) - support.mean(baseline[i])),
                        byMean(groups, i -> support.mean(predicted[i]) - support.mean(baseline[i])));
        CopEstimate found = of(support, values, predicted, groups, confidence);
        return found.explained && beatsTheMean
                ? found
                : new CopEstimate(0, new Interval(0, found.interval.high()), false);
    }

    /** Without the test of whether the predictions beat the mean. */
    static CopEstimate of(Support support, double[][] values, double[][] predicted, int[][] groups, double confidence) {
        double[] mean = Fields.mean(Arrays.stream(groups)
                .map(group -> Fields.mean(Matrices.select(values, group)))
                .toArray(double[][]::new));
        double[] missed = byMean(groups, i -> support.squaredDistance(values[i], predicted[i]));
        double[] spread = byMean(groups, i -> support.squaredDistance(values[i], mean));
        int count = missed.length;
        double error = Math.max(Sample.mean(missed), Double.MIN_NORMAL);
        double variance = Math.max(Sample.mean(spread), Double.MIN_NORMAL);
        double ratio = error / variance;
        double[] influence = Vectors.tabulate(count, g -> missed[g] / error - spread[g] / variance);
        double reach = Math.exp(
                Student.factor(confidence, count - 1) * SHARED_TRAINING * Sample.sd(influence) / Math.sqrt(count));
        Interval interval = new Interval(1 - ratio * reach, 1 - ratio / reach).clampedTo(0, 1);
        return new CopEstimate(Math.max(0, 1 - ratio), interval, 1 - ratio >= LEAST_COP);
    }

    /**
     * The interval for the metamodel of all runs. The folds lack runs, and a search that fails in one of them lowers the
     * CoP, while the search's own error is too low. So the upper end allows for the lower of the two errors.
     */
    public Interval delivered(double searchError) {
        double share = cop < 1 ? Math.min(1, searchError / (1 - cop)) : 1;
        return new Interval(interval.low(), 1 - share * (1 - interval.high()));
    }

    /** A few extreme runs can drown the test of the squared errors, but not this one. */
    private static boolean ranksAgree(double[] actual, double[] predicted) {
        double r = Sample.rankCorrelation(actual, predicted);
        return r * Math.sqrt(actual.length - 2.0) > Student.factor(0.998, actual.length - 2) * Math.sqrt(1 - r * r);
    }

    /** A paired t-test of the squared errors. */
    private static boolean significant(double[] gains) {
        return Sample.mean(gains) * Math.sqrt(gains.length) > Student.factor(0.98, gains.length - 1) * Sample.sd(gains);
    }

    /** Every block counts once, so that a cluster of near copies does not outweigh the other designs. */
    private static double[] byMean(int[][] groups, IntToDoubleFunction value) {
        return Vectors.tabulate(
                groups.length, g -> Arrays.stream(groups[g]).mapToDouble(value).sum() / groups[g].length);
    }
}
