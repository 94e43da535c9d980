package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.LeaveOut;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Matrix;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;

/**
 * A Gaussian process for many runs, by the subset of regressors: only some runs carry a kernel, but all runs determine
 * the weights. It costs n m² for m kernels, and m grows with √n, so that the error keeps falling.
 */
final class SparseProcess {
    /** So that the regressors of one stretch stay in the second-level cache. */
    private static final int RUNS_AT_ONCE = 128;

    /** The normal equations square the condition number. */
    private static final double LEAST_NUGGET = 1e-7;

    private final TrainingSet training;
    private final Hyperparameters hyperparameters;
    private final Kernel kernel;
    private final double[][] centres;
    private final Cholesky whitening;
    private final int slopes;

    private SparseProcess(TrainingSet training, Hyperparameters hyperparameters) {
        this.training = training;
        this.hyperparameters = hyperparameters;
        kernel = hyperparameters.kernel(training);
        int count = (int) Math.min(1500, training.effort().of(1, 2, 3) * (250 + 3 * Math.sqrt(training.size())));
        centres = kernel.centres(training.head(count).columns());
        double[][] matrix = kernel.matrix(centres, Matrices.transpose(centres), centres.length)
                .toArrays();
        for (int j = 0; j < matrix.length; j++) {
            matrix[j][j] += 1e-9;
        }
        whitening = Cholesky.ofNearlySingular(matrix);
        slopes = hyperparameters.trend() > 0 ? hyperparameters.size() : 0;
    }

    static Fit fit(TrainingSet training, Hyperparameters hyperparameters, String description, double optimism) {
        return new SparseProcess(training, hyperparameters).fit(description, optimism);
    }

    private Fit fit(String description, double optimism) {
        double mean = Sample.mean(training.y());
        double[] y = Vectors.map(training.y(), value -> value - mean);
        double nugget = Math.max(LEAST_NUGGET, hyperparameters.nugget());
        int size = centres.length + slopes + 1;
        double[][] rows = new double[y.length][];
        Matrix sums = new Matrix(size, size);
        for (int from = 0; from < y.length; from += RUNS_AT_ONCE) {
            double[][] stretch = regressors(from, Math.min(y.length, from + RUNS_AT_ONCE));
            System.arraycopy(stretch, 0, rows, from, stretch.length);
            Matrix block = Matrix.of(stretch, size);
            sums.addUpperProduct(1, block, block);
        }
        double[][] normal = Matrices.transpose(sums.toArrays());
        for (int j = 0; j < size - 1; j++) {
            normal[j][j] += nugget;
        }
        Cholesky factor = Cholesky.ofNearlySingular(normal);
        double[] solution = factor.solve(Matrices.combine(y, rows));
        double[] residual = Vectors.difference(y, Matrices.dots(rows, solution));
        for (int from = 0; from < y.length; from += RUNS_AT_ONCE) {
            factor.forwardInPlace(Arrays.copyOfRange(rows, from, Math.min(y.length, from + RUNS_AT_ONCE)));
        }
        double[] heldOut = LeaveOut.predictions(
                training.y(), residual, training.groups(), (i, j) -> (i == j ? 1 : 0) - Vectors.dot(rows[i], rows[j]));
        double noise = Vectors.dot(residual, y) / (y.length - 1);
        double[] linear = Arrays.copyOfRange(solution, centres.length, size - 1);
        double[] rates = hyperparameters.rates();
        Arrays.setAll(linear, k -> linear[k] * Math.sqrt(hyperparameters.trend() * rates[k]));
        KernelExpansion process = new KernelExpansion(
                LinearTrend.of(training, hyperparameters, mean + solution[size - 1], linear),
                kernel,
                centres,
                whitening.backward(Arrays.copyOf(solution, centres.length)),
                Math.max(noise, Double.MIN_NORMAL) / nugget,
                nugget,
                slopes > 0 ? Double.valueOf(hyperparameters.trend()) : null,
                y.length / (double) centres.length);
        return new Fit(description, process, heldOut, optimism, noise);
    }

    /** One row a run: its whitened kernels, its features for the trend, and 1. All but the last have unit prior. */
    private double[][] regressors(int from, int to) {
        double[][] x = Feature.values(kernel.features(), Matrices.slice(training.columns(), from, to));
        Matrix kernels = kernel.matrix(centres, x, to - from);
        whitening.forwardInPlace(kernels);
        double[][] rows = Matrices.transpose(kernels.toArrays());
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Arrays.copyOf(rows[i], centres.length + slopes + 1);
            for (int k = 0; k < slopes; k++) {
                rows[i][centres.length + k] = Math.sqrt(hyperparameters.trend()) * x[k][i];
            }
            rows[i][centres.length + slopes] = 1;
        }
        return rows;
    }
}
