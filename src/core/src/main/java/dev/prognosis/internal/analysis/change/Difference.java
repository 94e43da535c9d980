package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Predictor;

/**
 * The estimated change of a response, at some runs.
 *
 * @param runs their positions in the later sample
 * @param before the earlier result of each run, or else what the earlier model predicts there
 * @param after the later result
 * @param change the change at each run, without the solver's noise
 * @param addedVariance by how much the variance of the noise rose; negative where it fell
 * @param shift the root mean square of the change, with that of the noise
 * @param model the change as a function of the inputs
 * @param explained whether that function predicts the change of held-out runs
 */
record Difference(
        int[] runs,
        double[][] columns,
        double[] before,
        double[] after,
        double[] change,
        double addedVariance,
        double shift,
        Predictor model,
        boolean explained,
        Predictor pooled,
        double laterShare) {
    /** The earlier response at some points. {@code pooled} is the mean of both, weighted by {@code laterShare}. */
    double[] earlier(double[][] points) {
        return between(points, -laterShare);
    }

    double[] later(double[][] points) {
        return between(points, 1 - laterShare);
    }

    private double[] between(double[][] points, double share) {
        double[] values = pooled.predict(points);
        Vectors.addScaled(values, share, model.predict(points));
        return values;
    }
}
