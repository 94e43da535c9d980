package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Measurements;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The errors of the measured values: an independent part, and one that drifts along a curve as an autoregressive process.
 *
 * @param independent the variance of the first at each value, and {@code drift} that of the second
 * @param memory the correlation of each value's drift with that of the value before it
 */
record MeasurementErrors(double[] independent, double[] drift, double[] memory) {
    /** The size, the share that drifts and the length of the drift. */
    private static final int CURVE_PARAMETERS = 3;

    /** The prior of an unstated size has its median at so many times a notable error, and this sd in its logarithm. */
    private static final double MEDIAN_SIZE = 5;

    private static final double LOG_SIZE_SD = 3;

    /** In the logit of the drift's share, so that nearly none and nearly all are both likely. */
    private static final double SHARE_SD = 2.5;

    /** In points. A drift longer than a third of the curve could not be told from the effect of an unknown. */
    private static final double SHORTEST_DRIFT = 0.3;

    private static final double LONGEST_SHARE = 1.0 / 3;

    static MeasurementErrors independent(double[] variance) {
        return new MeasurementErrors(variance, new double[variance.length], new double[variance.length]);
    }

    /** How many numbers describe the errors that are not stated. */
    static int parameters(Measurements measurements) {
        return IntStream.range(0, measurements.series().size())
                .map(s -> parameters(measurements, s))
                .sum();
    }

    private static int parameters(Measurements measurements, int series) {
        return measurements.series().get(series).stated()
                ? 0
                : Arrays.stream(measurements.of(series)).anyMatch(measurements::continues) ? CURVE_PARAMETERS : 1;
    }

    /** Maps the {@link #parameters}, each with a standard normal prior, to the errors. */
    static Function<double[], MeasurementErrors> family(Measurements measurements, double[] scales) {
        int[][] members = IntStream.range(0, measurements.series().size())
                .mapToObj(measurements::of)
                .toArray(int[][]::new);
        int[] counts = IntStream.range(0, members.length)
                .map(s -> parameters(measurements, s))
                .toArray();
        boolean[] starts = new boolean[scales.length];
        boolean[] repeats = new boolean[scales.length];
        for (int i = 0; i < scales.length; i++) {
            starts[i] = !measurements.continues(i);
            repeats[i] = !starts[i]
                    && measurements.values().get(i).position()
                            == measurements.values().get(i - 1).position();
        }
        double[] points = Vectors.tabulate(
                members.length,
                s -> (double) Arrays.stream(members[s]).filter(i -> !repeats[i]).count()
                        / Arrays.stream(members[s]).filter(i -> starts[i]).count());
        return z -> {
            MeasurementErrors errors = independent(Vectors.product(scales, scales));
            for (int s = 0, at = 0; s < members.length; at += counts[s++]) {
                if (counts[s] > 0) {
                    boolean curve = counts[s] == CURVE_PARAMETERS;
                    double variance = Math.pow(MEDIAN_SIZE * Math.exp(LOG_SIZE_SD * z[at]), 2);
                    double white = curve ? 1 / (1 + Math.exp(SHARE_SD * z[at + 1])) : 1;
                    double memory = curve
                            ? Math.exp(-1
                                    / (SHORTEST_DRIFT
                                            * Math.pow(
                                                    LONGEST_SHARE * points[s] / SHORTEST_DRIFT,
                                                    Gaussian.cdf(z[at + 2]))))
                            : 0;
                    for (int i : members[s]) {
                        errors.drift[i] = errors.independent[i] * variance * (1 - white);
                        errors.independent[i] *= variance * white;
                        errors.memory[i] = starts[i] ? 0 : repeats[i] ? 1 : memory;
                    }
                }
            }
            return errors;
        };
    }

    /** With further independent errors. */
    MeasurementErrors plus(double[] variance) {
        double[] sum = independent.clone();
        Vectors.addScaled(sum, 1, variance);
        return new MeasurementErrors(sum, drift, memory);
    }

    double variance(int value) {
        return independent[value] + drift[value];
    }
}
