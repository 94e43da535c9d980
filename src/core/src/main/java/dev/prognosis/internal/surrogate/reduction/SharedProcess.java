package dev.prognosis.internal.surrogate.reduction;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.family.kriging.RemlLikelihood;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import java.util.Arrays;
import java.util.List;

/**
 * Gaussian processes with one kernel, which predict the scores of some consecutive modes. Each is its constant plus
 * the weighted sum over the runs of shape(|x - c|²) + trend × x·c, where x and c are the scaled features.
 *
 * @param features the positions of those that it uses, and {@code scales} their inverse length scales
 * @param weights one array a mode, with a value for each run
 */
public record SharedProcess(
        CorrelationFunction shape,
        int[] features,
        double[] scales,
        double trend,
        int firstMode,
        double[] constants,
        double[][] weights) {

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
                weights);
    }

    /** The runs and the points come as one array a feature, and the scores as one array a mode. */
    void addTo(double[][] scores, double[][] runs, double[][] points) {
        int count = points[0].length;
        double[][] x = scaled(points);
        double[][] c = scaled(runs);
        double[][] sums = Matrices.product(
                weights, new Kernel(shape, List.of(), new double[0]).matrix(Matrices.transpose(c), x, count));
        for (int k = 0; k < sums.length; k++) {
            Vectors.addScaled(sums[k], trend, Matrices.combine(Matrices.dots(c, weights[k]), x));
            Vectors.addScaled(sums[k], constants[k], Vectors.filled(count, 1));
            Vectors.addScaled(scores[firstMode + k], 1, sums[k]);
        }
    }

    private double[][] scaled(double[][] columns) {
        double[][] scaled = new double[features.length][];
        Arrays.setAll(scaled, f -> Vectors.map(columns[features[f]], value -> scales[f] * value));
        return scaled;
    }
}
