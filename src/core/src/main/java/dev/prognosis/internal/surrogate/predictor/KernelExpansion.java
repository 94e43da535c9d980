package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Matrix;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial trend plus a weighted sum of kernels: the form of Kriging and of support vector regression.
 *
 * @param centres one row of feature values for each kernel
 * @param processVariance the variance of the Gaussian process; 0 where there is none
 * @param nugget the variance of the noise over that of the process
 * @param trendVariance the prior variance of the linear trend's slopes over that of the process; null for none
 * @param runsPerCentre how many runs each kernel of a sparse process stands for; null where each run has its own
 */
public record KernelExpansion(
        Polynomial trend,
        Kernel kernel,
        double[][] centres,
        double[] weights,
        double processVariance,
        double nugget,
        @Nullable Double trendVariance,
        @Nullable Double runsPerCentre)
        implements Predictor {

    /** The factor takes n³ steps, and a prediction n². It is kept as long as the centres are in use. */
    private static final Map<double[][], Cholesky> FACTORS = Collections.synchronizedMap(new WeakHashMap<>());

    /** A process without a random trend, or a sum of kernels that is no process. */
    public static KernelExpansion of(
            Polynomial trend,
            Kernel kernel,
            double[][] centres,
            double[] weights,
            double processVariance,
            double nugget) {
        return new KernelExpansion(trend, kernel, centres, weights, processVariance, nugget, null, null);
    }

    @Override
    public double[] predict(double[][] columns) {
        return predict(columns, KernelRows.source(kernel, centres));
    }

    @Override
    public Function<double[][], double[]> near(double[][] base) {
        KernelRows.Source source = KernelRows.near(kernel, centres, Feature.values(kernel.features(), base));
        return columns -> predict(columns, source);
    }

    private double[] predict(double[][] columns, KernelRows.Source source) {
        double[] predicted = trend.predict(columns);
        for (int from = 0; from < predicted.length; from += KernelRows.POINTS_AT_ONCE) {
            int length = Math.min(KernelRows.POINTS_AT_ONCE, predicted.length - from);
            KernelRows rows = source.of(Feature.values(kernel.features(), columns, from, from + length), from, length);
            double[] sum = Arrays.copyOfRange(predicted, from, from + length);
            for (int j = 0; j < centres.length; j++) {
                Vectors.addScaled(sum, weights[j], rows.with(j));
            }
            System.arraycopy(sum, 0, predicted, from, length);
        }
        return predicted;
    }

    /** σ² (k(x, x) - kᵀ K⁻¹ k + (1 - 1ᵀ K⁻¹ k)² / 1ᵀ K⁻¹ 1), the variance of ordinary Kriging with the trend in its kernel. */
    @Override
    public double[] variance(double[][] columns) {
        double[] variance = new double[columns[0].length];
        if (processVariance == 0) {
            return variance;
        }
        Cholesky factor = factor();
        double[] ones = factor.forward(Vectors.filled(centres.length, 1));
        double precision = Vectors.dot(ones, ones);
        for (int from = 0; from < variance.length; from += KernelRows.POINTS_AT_ONCE) {
            int length = Math.min(KernelRows.POINTS_AT_ONCE, variance.length - from);
            double[][] x = Feature.values(kernel.features(), columns, from, from + length);
            Matrix k = covariances(centres, x, length);
            factor.forwardInPlace(k);
            double[] gaps = gaps(ones, k);
            double[] explained = squares(k);
            double[] slopes = squares(Matrix.of(x, length));
            for (int i = 0; i < length; i++) {
                double prior = 1 + (trendVariance == null ? 0 : trendVariance * slopes[i]);
                variance[from + i] =
                        processVariance * Math.max(0, prior - explained[i] + gaps[i] * gaps[i] / precision);
            }
        }
        return variance;
    }

    /** 1 - 1ᵀ K⁻¹ k for each point, from L⁻¹ 1 and L⁻¹ k. */
    private static double[] gaps(double[] ones, Matrix k) {
        double[] gaps = Vectors.filled(k.columns(), 1);
        k.addRowsTo(gaps, -1, ones, 0, k.rows(), 0);
        return gaps;
    }

    private static double[] squares(Matrix matrix) {
        double[] squares = new double[matrix.columns()];
        for (int j = 0; j < matrix.rows(); j++) {
            Vectors.addProducts(squares, matrix.row(j), matrix.row(j), squares.length);
        }
        return squares;
    }

    /** The covariance of the process's errors at these points, without noise. Its diagonal is {@link #variance}. */
    public double[][] covariance(double[][] columns) {
        int count = columns[0].length;
        double[][] x = Feature.values(kernel.features(), columns);
        double[][] points = Matrices.transpose(x);
        Matrix k = covariances(centres, x, count);
        Cholesky factor = factor();
        factor.forwardInPlace(k);
        double[] ones = factor.forward(Vectors.filled(centres.length, 1));
        double precision = Vectors.dot(ones, ones);
        double[] gaps = gaps(ones, k);
        Matrix left = covariances(points, x, count);
        left.addProduct(-1, k, k);
        double[][] matrix = left.toArrays();
        for (int i = 0; i < count; i++) {

            Vectors.addScaled(matrix[i], gaps[i] / precision, gaps);
            Vectors.scale(matrix[i], processVariance, count);
        }
        return matrix;
    }

    /** For each centre, the variance with which the others predict its value, noise included. */
    public double[] heldOutVariance() {
        double[][] inverse = factor().inverse();
        double[] sums = factor().solve(Vectors.filled(centres.length, 1));
        double precision = Sample.sum(sums);
        return Vectors.tabulate(centres.length, j -> processVariance / (inverse[j][j] - sums[j] * sums[j] / precision));
    }

    private Cholesky factor() {
        Cholesky factor = FACTORS.get(centres);
        if (factor == null) {
            double[][] matrix = covariances(centres, Matrices.transpose(centres), centres.length)
                    .toArrays();
            for (int j = 0; j < matrix.length; j++) {
                // The mean of several runs has that much less noise.
                matrix[j][j] += runsPerCentre == null ? nugget : nugget / runsPerCentre;
            }
            factor = Cholesky.ofNearlySingular(matrix);
            FACTORS.put(centres, factor);
        }
        return factor;
    }

    private Matrix covariances(double[][] rows, double[][] x, int count) {
        Matrix matrix = kernel.matrix(rows, x, count);
        if (trendVariance != null) {
            matrix.addProduct(trendVariance, Matrix.ofColumns(rows, x.length), Matrix.of(x, count));
        }
        return matrix;
    }

    @Override
    public int[] inputs() {
        return IntArrays.sorted(IntArrays.union(trend.inputs(), Feature.inputs(kernel.features())));
    }
}
