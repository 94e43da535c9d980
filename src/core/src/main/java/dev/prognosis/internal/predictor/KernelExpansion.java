package dev.prognosis.internal.predictor;

import dev.prognosis.internal.numeric.Cholesky;
import dev.prognosis.internal.numeric.IntArrays;
import dev.prognosis.internal.numeric.Matrices;
import dev.prognosis.internal.numeric.Vectors;
import java.util.Arrays;

/**
 * A polynomial trend plus a weighted sum of kernels: the form of Kriging and of support vector regression.
 *
 * @param centres one row of feature values for each kernel
 * @param processVariance the variance of the Gaussian process; 0 where there is none
 * @param nugget the variance of the noise over that of the process
 */
public record KernelExpansion(
        Polynomial trend, Kernel kernel, double[][] centres, double[] weights, double processVariance, double nugget)
        implements Predictor {
    /** So that the arrays of one stretch stay in the first-level cache. */
    private static final int POINTS_AT_ONCE = 512;

    @Override
    public double[] predict(double[][] columns) {
        double[] predicted = trend.predict(columns);
        for (int from = 0; from < predicted.length; from += POINTS_AT_ONCE) {
            int length = Math.min(POINTS_AT_ONCE, predicted.length - from);
            Kernel.Rows rows = kernel.rows(Feature.values(kernel.features(), columns, from, from + length), length);
            double[] sum = Arrays.copyOfRange(predicted, from, from + length);
            for (int j = 0; j < centres.length; j++) {
                Vectors.addScaled(sum, weights[j], rows.with(centres[j]));
            }
            System.arraycopy(sum, 0, predicted, from, length);
        }
        return predicted;
    }

    /** σ² (1 - kᵀ K⁻¹ k + (1 - 1ᵀ K⁻¹ k)² / 1ᵀ K⁻¹ 1), the variance of ordinary Kriging. */
    @Override
    public double[] variance(double[][] columns) {
        double[] variance = new double[columns[0].length];
        if (processVariance == 0) {
            return variance;
        }
        double[][] matrix = kernel.matrix(centres, Matrices.transpose(centres), centres.length);
        for (int j = 0; j < matrix.length; j++) {
            matrix[j][j] += nugget;
        }
        Cholesky factor = Cholesky.ofNearlySingular(matrix);
        double[] ones = factor.forward(Vectors.filled(centres.length, 1));
        double precision = Vectors.dot(ones, ones);
        for (int from = 0; from < variance.length; from += POINTS_AT_ONCE) {
            int length = Math.min(POINTS_AT_ONCE, variance.length - from);
            double[][] x = Feature.values(kernel.features(), columns, from, from + length);
            double[][] k = Matrices.transpose(kernel.matrix(centres, x, length));
            factor.forwardInPlace(k);
            for (int i = 0; i < length; i++) {
                double gap = 1 - Vectors.dot(ones, k[i]);
                variance[from + i] = processVariance * Math.max(0, 1 - Vectors.dot(k[i], k[i]) + gap * gap / precision);
            }
        }
        return variance;
    }

    @Override
    public int[] inputs() {
        return IntArrays.sorted(IntArrays.union(trend.inputs(), Feature.inputs(kernel.features())));
    }
}
