package dev.prognosis.internal.surrogate.reduction;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Matrix;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.family.kriging.RemlLikelihood;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.predictor.KernelRows;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian processes with one kernel, which predict the scores of some consecutive modes. Each is its constant plus
 * the weighted sum over the runs of shape(|x - c|²) + trend × x·c, where x and c are the scaled features.
 *
 * @param features the positions of those that it uses, and {@code scales} their inverse length scales
 * @param weights one array a mode, with a value for each run
 * @param nugget the variance of the noise over that of a process, and {@code variances} that of each process times
 *     its share in the blend; null in a model that was stored without them
 */
public record SharedProcess(
        CorrelationFunction shape,
        int[] features,
        double[] scales,
        double trend,
        int firstMode,
        double[] constants,
        double[][] weights,
        @Nullable Double nugget,
        double @Nullable [] variances) {

    /** Their correlations with a stretch of points stay in the first-level cache. */
    private static final int RUNS_AT_ONCE = 8;

    /** The first outputs of a solution, each times its share in a blend. */
    static SharedProcess of(RemlLikelihood.Solution solution, int firstMode, double[] shares) {
        Hyperparameters tuning = solution.hyperparameters();
        double[][] weights = new double[shares.length][];
        Arrays.setAll(weights, k -> Vectors.map(solution.weights()[k], weight -> shares[k] * weight));
        return new SharedProcess(
                tuning.shape(),
                tuning.features(),
                Vectors.map(tuning.rates(), Math::sqrt),
                tuning.trend(),
                firstMode,
                Vectors.tabulate(shares.length, k -> shares[k] * solution.constants()[k]),
                weights,
                tuning.nugget(),
                Vectors.tabulate(shares.length, k -> shares[k] * solution.variances()[k]));
    }

    /** The runs and the points come as one array a feature, and the scores as one array for each of its modes. */
    double[][] scores(double[][] runs, double[][] points) {
        double[][] c = scaled(runs);
        return scorer(c, KernelRows.source(kernel(), Matrices.transpose(c))).apply(scaled(points));
    }

    /** The same for points that differ from those of the base in few features, which it may not even read. */
    public UnaryOperator<double[][]> near(double[][] runs, double[][] base) {
        double[][] c = scaled(runs);
        double[][] known = scaled(base);
        UnaryOperator<double[][]> scorer = scorer(c, KernelRows.near(kernel(), Matrices.transpose(c), known));
        double[][] unchanged = scorer.apply(known);
        return points -> {
            double[][] x = scaled(points);
            return Arrays.deepEquals(x, known) ? unchanged : scorer.apply(x);
        };
    }

    private Kernel kernel() {
        return new Kernel(shape, List.of(), new double[0]);
    }

    /** From scaled points to scores, given the scaled runs. */
    private UnaryOperator<double[][]> scorer(double[][] c, KernelRows.Source source) {
        int runs = weights[0].length;
        List<Matrix> byRun = IntStream.iterate(0, first -> first < runs, first -> first + RUNS_AT_ONCE)
                .mapToObj(first -> {
                    int end = Math.min(runs, first + RUNS_AT_ONCE);
                    return Matrix.ofColumns(Matrices.slice(weights, first, end), end - first);
                })
                .toList();
        Matrix slopes = Matrix.ofColumns(Matrices.dots(c, weights), c.length);
        return points -> {
            double[][] scores = new double[weights.length][points[0].length];
            for (int from = 0; from < points[0].length; from += KernelRows.POINTS_AT_ONCE) {
                int length = Math.min(KernelRows.POINTS_AT_ONCE, points[0].length - from);
                double[][] x = Matrices.slice(points, from, from + length);
                Matrix sums = weighted(byRun, source.of(x, from, length), length);
                sums.addProduct(trend, slopes, Matrix.of(x, length));
                for (int k = 0; k < weights.length; k++) {
                    System.arraycopy(sums.row(k), 0, scores[k], from, length);
                }
            }
            return scores;
        };
    }

    private Matrix weighted(List<Matrix> byRun, KernelRows rows, int length) {
        Matrix sums = new Matrix(weights.length, length);
        for (int k = 0; k < weights.length; k++) {
            Arrays.fill(sums.row(k), constants[k]);
        }
        Matrix correlations = new Matrix(RUNS_AT_ONCE, length);
        for (int block = 0; block < byRun.size(); block++) {
            Matrix own = byRun.get(block);
            sums.addProduct(1, own, rows.into(correlations, block * RUNS_AT_ONCE, own.rows()));
        }
        return sums;
    }

    /** Adds the Kriging variance of each of its modes to those of all. */
    void addVarianceTo(double[][] scores, double[][] runs, double[][] points) {
        if (nugget == null || variances == null) {
            return;
        }
        double[] unit = unit(runs, nugget).variance(points);
        for (int k = 0; k < variances.length; k++) {
            Vectors.addScaled(scores[firstMode + k], variances[k], unit);
        }
    }

    /** A process with this kernel and a variance of one, whose inputs are the features. */
    KernelExpansion unit(double[][] runs, double noise) {
        List<Feature> used = IntStream.range(0, features.length)
                .mapToObj(f -> new Feature(features[f], Feature.Form.LINEAR, 0, 0, scales[f]))
                .toList();
        Kernel kernel = new Kernel(shape, used, new double[0]);
        return new KernelExpansion(
                Polynomial.constant(0), kernel, kernel.centres(runs), weights[0], 1, noise, trend, null);
    }

    /** For these of its modes alone, as the first ones. */
    SharedProcess at(int[] modes) {
        return new SharedProcess(
                shape,
                features,
                scales,
                trend,
                0,
                Vectors.pick(constants, modes),
                Matrices.select(weights, modes),
                null,
                null);
    }

    private double[][] scaled(double[][] columns) {
        double[][] scaled = new double[features.length][];
        for (int f = 0; f < scaled.length; f++) {
            scaled[f] = columns[features[f]].clone();
            Vectors.scale(scaled[f], scales[f], scaled[f].length);
        }
        return scaled;
    }
}
