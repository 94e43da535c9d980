package dev.prognosis.internal.inputs.distribution;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** A continuous distribution given by its two functions and its moments. */
record ContinuousDistribution(
        String name,
        Map<String, Double> parameters,
        DoubleUnaryOperator inverse,
        DoubleUnaryOperator forward,
        double mean,
        double sd,
        double min,
        double max)
        implements Distribution {
    private static final double LEAST_PROBABILITY = 0x1p-53;

    @Override
    public double quantile(double p) {
        if (p <= 0 && Double.isFinite(min)) {
            return min;
        }
        if (p >= 1 && Double.isFinite(max)) {
            return max;
        }
        double x = inverse.applyAsDouble(Math.min(1 - LEAST_PROBABILITY, Math.max(LEAST_PROBABILITY, p)));
        return Math.min(max, Math.max(min, x));
    }

    @Override
    public double cdf(double x) {
        return x <= min ? 0 : x >= max ? 1 : forward.applyAsDouble(x);
    }
}
