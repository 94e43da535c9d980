package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;

/**
 * A response's limits as a smooth metamodel must see them, where the results have steps or a stop.
 *
 * @param passing the values that pass
 * @param possible the values that the response can have
 */
record ResultLimits(Interval passing, Interval possible, double scale) {
    /** So many runs at the same extreme result, and over twice as many as at the next, show a stop and no rounding. */
    private static final int LEAST_AT_STOP = 3;

    /** In sd. A stop exactly at a limit passes, and a simulation needs a positive margin to tell. */
    private static final double LEAST_MARGIN = 1e-6;

    /** Rounding leaves residuals of 0.29 steps. With half of that or less, the steps are those of a grid of runs. */
    private static final double LEAST_ROUNDING = 0.15;

    /** In steps: how far a result may lie from a whole number of them, as a table's digits allow. */
    private static final double OFF_STEP = 1e-3;

    /** {@code error} is the size of the held-out residuals, and {@code scale} the response's sd. */
    static ResultLimits of(Response response, double[] results, double error, double scale) {
        double[] mirrored = Vectors.map(results, value -> -value);
        Interval passing = new Interval(
                betweenSteps(response.limits().low(), results, error),
                -betweenSteps(-response.limits().high(), mirrored, error));
        return new ResultLimits(
                passing,
                new Interval(stop(results, passing.low(), scale), -stop(mirrored, -passing.high(), scale)),
                scale);
    }

    /** Of results that are rounded or counted, a lower limit is moved midway between the last value that passes and the next. */
    private static double betweenSteps(double lower, double[] results, double error) {
        double[] levels = Arrays.stream(results).distinct().sorted().toArray();
        if (levels.length < 3 || Double.isInfinite(lower)) {
            return lower;
        }
        double step = Sample.min(Vectors.tabulate(levels.length - 1, k -> levels[k + 1] - levels[k]));
        boolean rounded = levels.length < results.length
                && error > LEAST_ROUNDING * step
                && Arrays.stream(levels)
                        .allMatch(level -> Math.abs(Math.IEEEremainder(level - levels[0], step)) < OFF_STEP * step);
        return rounded ? levels[0] + step * (Math.ceil((lower - levels[0]) / step - OFF_STEP) - 0.5) : lower;
    }

    /** The least result, where it passes and the response stops there, as at a contact. A smooth metamodel would overshoot it. */
    private static double stop(double[] results, double lower, double scale) {
        double[] sorted = Sample.sorted(results);
        int least = Sample.countBelow(sorted, Math.nextUp(sorted[0]));
        boolean stops = sorted[0] >= lower
                && least >= LEAST_AT_STOP
                && least < sorted.length
                && least > 2 * (Sample.countBelow(sorted, Math.nextUp(sorted[least])) - least);
        return stops ? Math.max(sorted[0], lower + LEAST_MARGIN * scale) : Double.NEGATIVE_INFINITY;
    }

    /** In sd, and negative where the value violates a limit. */
    double margin(double value) {
        return margin(value, value);
    }

    /** With one value for the lower limit, and another for the upper. */
    double margin(double low, double high) {
        return Math.min(Math.max(low, possible.low()) - passing.low(), passing.high() - Math.min(high, possible.high()))
                / scale;
    }
}
