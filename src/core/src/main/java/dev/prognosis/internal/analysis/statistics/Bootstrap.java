package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Percentile intervals from resampling whole groups of runs, which takes the groups for independent draws. */
final class Bootstrap {
    private Bootstrap() {}

    /** One interval for each figure that the statistic gives of the runs at some positions. */
    static List<Interval> intervals(
            int[][] groups,
            Function<int[], double[]> statistic,
            int repeats,
            double confidence,
            SplittableRandom random) {
        double[][] figures = new double[repeats][];
        int[] drawn = new int[groups.length];
        for (int r = 0; r < repeats; r++) {
            int size = 0;
            for (int g = 0; g < drawn.length; g++) {
                drawn[g] = random.nextInt(groups.length);
                size += groups[drawn[g]].length;
            }
            int[] rows = new int[size];
            for (int g : drawn) {
                size -= groups[g].length;
                System.arraycopy(groups[g], 0, rows, size, groups[g].length);
            }
            figures[r] = statistic.apply(rows);
        }
        // Resampled figures scatter too little where groups are few, so the level is raised as for Student's t
        // (Hesterberg).
        double score = Student.factor(confidence, groups.length - 1)
                * Math.sqrt(groups.length / Math.max(1, groups.length - 1.0));
        return Arrays.stream(Matrices.transpose(figures))
                .map(values -> central(values, 2 * Gaussian.cdf(score) - 1))
                .toList();
    }

    /** The range that holds one more of the values with the given chance. */
    static Interval central(double[] values, double confidence) {
        double[] sorted = Sample.sorted(values);
        double tail = ((0.5 - 0.5 * confidence) * (sorted.length + 1) - 1) / (sorted.length - 1);
        double widening = 1;
        if (tail < 0) {
            // Beyond the extremes, the tails are taken to fall off as normal ones do.
            widening = Gaussian.quantile(0.5 - 0.5 * confidence) / Gaussian.quantile(1.0 / (sorted.length + 1));
        }
        double median = Sample.quantileOfSorted(sorted, 0.5);
        return new Interval(
                median + widening * (Sample.quantileOfSorted(sorted, tail) - median),
                median + widening * (Sample.quantileOfSorted(sorted, 1 - tail) - median));
    }
}
