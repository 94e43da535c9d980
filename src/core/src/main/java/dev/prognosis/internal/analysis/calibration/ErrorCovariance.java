package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The covariance of the differences between simulation and measurement: that of some {@link MeasurementErrors}, plus outer
 * products. It is never formed. A Kalman filter whitens the first part, and Potter's square-root update each product.
 *
 * @param shared those that are independent of each other first; only the last may overlap the others
 */
record ErrorCovariance(MeasurementErrors errors, List<Shared> shared) {
    /** Errors that the values from one place on have in common. Each factor is one of them, at one sd. */
    record Shared(int from, double[][] factors) {}

    /** Makes the vectors' errors independent with a variance of one, in place. Returns the log-determinant. */
    double whiten(double[]... vectors) {
        int size = errors.independent().length;
        List<Shared> pending = new ArrayList<>();
        shared.forEach(part -> pending.add(new Shared(
                part.from, Arrays.stream(part.factors).map(double[]::clone).toArray(double[][]::new))));
        pending.add(new Shared(0, vectors));
        double[] gains = new double[size];
        double[] scales = new double[size];
        double logDeterminant = 0;
        double known = 0;
        for (int i = 0; i < size; i++) {
            double kept = errors.memory()[i] * errors.memory()[i];
            double state = kept * known + (1 - kept) * errors.drift()[i];
            double variance = state + errors.independent()[i];
            gains[i] = state / variance;
            scales[i] = 1 / Math.sqrt(variance);
            known = state * (1 - gains[i]);
            logDeterminant += Math.log(variance);
        }
        pending.forEach(
                part -> Arrays.stream(part.factors).forEach(vector -> filter(vector, part.from, gains, scales)));
        for (int k = 0; k < shared.size(); k++) {
            logDeterminant +=
                    absorb(pending.get(k), pending.subList(Math.max(k + 1, shared.size() - 1), pending.size()));
        }
        return logDeterminant;
    }

    private void filter(double[] vector, int from, double[] gains, double[] scales) {
        double[] memory = errors.memory();
        double state = 0;
        for (int i = 0; i < vector.length; i++) {
            double expected = memory[from + i] * state;
            double innovation = vector[i] - expected;
            state = expected + gains[from + i] * innovation;
            vector[i] = innovation * scales[from + i];
        }
    }

    private static double absorb(Shared part, List<Shared> later) {
        double logDeterminant = 0;
        for (int f = 0; f < part.factors.length; f++) {
            double[] factor = part.factors[f];
            double square = Vectors.dot(factor, factor);
            double root = Math.sqrt(1 + square);
            double gain = 1 / (root * (1 + root));
            logDeterminant += Math.log1p(square);
            for (int g = f + 1; g < part.factors.length; g++) {
                shrink(part.factors[g], 0, factor, gain);
            }
            for (Shared other : later) {
                int offset = part.from - other.from;
                for (double[] vector : other.factors) {
                    if (offset >= 0 && offset + factor.length <= vector.length) {
                        shrink(vector, offset, factor, gain);
                    }
                }
            }
        }
        return logDeterminant;
    }

    private static void shrink(double[] vector, int offset, double[] factor, double gain) {
        double[] part =
                vector.length == factor.length ? vector : Arrays.copyOfRange(vector, offset, offset + factor.length);
        Vectors.addScaled(part, -gain * Vectors.dot(factor, part), factor);
        System.arraycopy(part, 0, vector, offset, part.length);
    }

    /** The logarithm of the normal density, up to a constant. Overwrites the residuals. */
    double logDensity(double[] residuals) {
        return -0.5 * (whiten(residuals) + Vectors.dot(residuals, residuals));
    }
}
