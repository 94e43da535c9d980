package dev.prognosis.internal.validation;

import dev.prognosis.internal.analysis.result.Interval;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.math.Vectors;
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
    public static CopEstimate of(double[] y, double[] predicted, double[] baseline, int[][] groups, double confidence) {
        double mean = Sample.mean(byMean(groups, i -> y[i]));
        double[] missed = byMean(groups, i -> Math.pow(y[i] - predicted[i], 2));
        double[] spread = byMean(groups, i -> Math.pow(y[i] - mean, 2));
        return of(missed, spread, beatsTheMean(y, predicted, baseline, groups), confidence);
    }

    /** From each run's squared distance from its prediction, from the mean of all runs, and from that of the others. */
    public static CopEstimate ofSquares(
            double[] missed, double[] spread, double[] baseline, int[][] groups, double confidence) {
        return of(
                byMean(groups, i -> missed[i]),
                byMean(groups, i -> spread[i]),
                gains(byMean(groups, i -> baseline[i] - missed[i])),
                confidence);
    }

    private static CopEstimate of(double[] missed, double[] spread, boolean beatsTheMean, double confidence) {
        int count = missed.length;
        double error = Math.max(Sample.mean(missed), Double.MIN_NORMAL);
        double variance = Sample.mean(spread);
        double ratio = error / variance;
        double[] influence = Vectors.tabulate(count, g -> missed[g] / error - spread[g] / variance);
        double reach = Math.exp(
                Student.factor(confidence, count - 1) * SHARED_TRAINING * Sample.sd(influence) / Math.sqrt(count));
        Interval interval = new Interval(1 - ratio * reach, 1 - ratio / reach).clampedTo(0, 1);
        return 1 - ratio >= LEAST_COP && beatsTheMean
                ? new CopEstimate(1 - ratio, interval, true)
                : new CopEstimate(0, new Interval(0, interval.high()), false);
    }

    /**
     * The interval for the metamodel of all runs. The folds lack runs, and a search that fails in one of them lowers the
     * CoP, while the search's own error is too low. So the upper end allows for the lower of the two errors.
     */
    public Interval delivered(double searchError) {
        double share = cop < 1 ? Math.min(1, searchError / (1 - cop)) : 1;
        return new Interval(interval.low(), 1 - share * (1 - interval.high()));
    }

    /** By a paired test of the squared errors, or by one of ranks, which a few extreme runs cannot drown. */
    private static boolean beatsTheMean(double[] y, double[] predicted, double[] baseline, int[][] groups) {
        int count = groups.length;
        double[] gains = byMean(groups, i -> Math.pow(y[i] - baseline[i], 2) - Math.pow(y[i] - predicted[i], 2));
        double r = Sample.rankCorrelation(
                byMean(groups, i -> y[i] - baseline[i]), byMean(groups, i -> predicted[i] - baseline[i]));
        return gains(gains) || r * Math.sqrt(count - 2.0) > Student.factor(0.998, count - 2) * Math.sqrt(1 - r * r);
    }

    private static boolean gains(double[] gains) {
        return Sample.mean(gains) * Math.sqrt(gains.length) > Student.factor(0.98, gains.length - 1) * Sample.sd(gains);
    }

    /** Every block counts once, so that a cluster of near copies does not outweigh the other designs. */
    private static double[] byMean(int[][] groups, IntToDoubleFunction value) {
        return Vectors.tabulate(
                groups.length, g -> Arrays.stream(groups[g]).mapToDouble(value).sum() / groups[g].length);
    }
}
