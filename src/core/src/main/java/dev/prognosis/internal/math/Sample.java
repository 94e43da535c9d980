package dev.prognosis.internal.math;

import java.util.Arrays;

/** Descriptive statistics of an array. */
public final class Sample {
    private Sample() {}

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double mean(double[] values) {
        return sum(values) / values.length;
    }

    /** With n - 1 in the denominator; zero for a single value. */
    public static double variance(double[] values) {
        return values.length < 2 ? 0 : centralMoment(values, 2) * values.length / (values.length - 1);
    }

    public static double sd(double[] values) {
        double unit = unit(values);
        return unit * Math.sqrt(variance(Vectors.map(values, value -> value / unit)));
    }

    /** A power of two of the values' size. Dividing by it loses no digit, and keeps their powers from overflowing. */
    private static double unit(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest > 0 ? Math.scalb(1.0, Math.getExponent(largest)) : 1;
    }

    public static double meanSquare(double[] values) {
        return Vectors.dot(values, values) / values.length;
    }

    /** Whether positive values lie far more evenly on a logarithmic scale than on a plain one. */
    public static boolean spansDecades(double[] values) {
        double[] sorted = sorted(values);
        return sorted[0] > 0 && quantileOfSorted(sorted, 0.9) > 8 * quantileOfSorted(sorted, 0.5);
    }

    /** By the trapezoidal rule. */
    public static double integral(double[] x, double[] y) {
        return sum(Vectors.tabulate(x.length - 1, k -> (x[k + 1] - x[k]) * (y[k] + y[k + 1]) / 2));
    }

    public static double standardError(double[] values) {
        return sd(values) / Math.sqrt(values.length);
    }

    /** The standard normal quantiles of the values' ranks (van der Waerden scores). */
    public static double[] normalScores(double[] values) {
        return Vectors.map(ranks(values), rank -> Gaussian.quantile(rank / (values.length + 1)));
    }

    public static double centralMoment(double[] values, int order) {
        double mean = mean(values);
        double sum = 0;
        for (double value : values) {
            double deviation = value - mean;
            double power = deviation;
            for (int k = 1; k < order; k++) {
                power *= deviation;
            }
            sum += power;
        }
        return sum / values.length;
    }

    /** Three for a normal distribution; zero for a constant. */
    public static double kurtosis(double[] values) {
        double unit = unit(values);
        double[] scaled = Vectors.map(values, value -> value / unit);
        double second = centralMoment(scaled, 2);
        return second > 0 ? centralMoment(scaled, 4) / (second * second) : 0;
    }

    public static boolean twoValued(double[] values) {
        return Arrays.stream(values).distinct().limit(3).count() == 2;
    }

    public static double min(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value);
        }
        return least;
    }

    public static double max(double[] values) {
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            most = Math.max(most, value);
        }
        return most;
    }

    public static double[] sorted(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    /** Linear interpolation between order statistics: the default of R, NumPy and Excel. */
    public static double quantileOfSorted(double[] sorted, double p) {
        double position = Math.min(1, Math.max(0, p)) * (sorted.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    public static double quantile(double[] values, double p) {
        return quantileOfSorted(sorted(values), p);
    }

    /** The number of sorted values that are less than {@code value}. */
    public static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The positions of the values from least to greatest; equal values keep their order. */
    public static int[] order(double[] values) {
        double[] sorted = sorted(values);
        int[] order = new int[values.length];
        int[] ties = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            int first = countBelow(sorted, values[i]);
            order[first + ties[first]++] = i;
        }
        return order;
    }

    /** Ranks from 1; equal values share their mean rank. */
    public static double[] ranks(double[] values) {
        double[] sorted = sorted(values);
        double[] ranks = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            ranks[i] = 0.5 * (countBelow(sorted, values[i]) + countBelow(sorted, Math.nextUp(values[i])) + 1);
        }
        return ranks;
    }

    /** Pearson's coefficient; zero where either side is constant. */
    public static double correlation(double[] a, double[] b) {
        double meanA = mean(a);
        double meanB = mean(b);
        double aa = 0;
        double bb = 0;
        double ab = 0;
        for (int i = 0; i < a.length; i++) {
            double da = a[i] - meanA;
            double db = b[i] - meanB;
            aa += da * da;
            bb += db * db;
            ab += da * db;
        }
        return aa > 0 && bb > 0 ? Math.max(-1, Math.min(1, ab / Math.sqrt(aa) / Math.sqrt(bb))) : 0;
    }

    public static double rankCorrelation(double[] a, double[] b) {
        return correlation(ranks(a), ranks(b));
    }

    /** The standard error of a figure, from its values without each part of the data in turn. */
    public static double jackknifeError(double[] lackingOne) {
        return Math.sqrt((lackingOne.length - 1) * centralMoment(lackingOne, 2));
    }
}
