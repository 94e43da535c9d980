package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;

/** A shape of s = Σ θ gap², plus the linear trend. */
final class RadialCorrelations implements Correlations {
    private final PairTable pairs;
    private final double[][] distances;
    private final double[][] falls;
    private final double[] scratch;
    private final double[] value;

    RadialCorrelations(PairTable pairs) {
        this.pairs = pairs;
        distances = pairs.allocate();
        falls = pairs.allocate();
        scratch = new double[pairs.longest()];
        value = new double[pairs.longest()];
    }

    @Override
    public void fill(Hyperparameters hyperparameters, double[][] lower) {
        double[][][] gaps = pairs.gaps(hyperparameters.features());
        double[] rates = hyperparameters.rates();
        double half = 0.5 * hyperparameters.trend();
        for (int block = 0; block < gaps.length; block++) {
            double[] s = distances[block];
            Arrays.fill(s, 0);
            Vectors.addRows(s, rates, gaps[block], 0, rates.length, s.length);
            System.arraycopy(s, 0, scratch, 0, s.length);
            hyperparameters.shape().apply(scratch, value, falls[block], s.length);
            Vectors.addScaled(value, -half, s, s.length);
            pairs.unpack(block, value, lower);
        }
        // Σ θ x x' = (q + q' - s) / 2, where q = Σ θ x².
        double[] own = new double[lower.length];
        for (int k = 0; k < rates.length; k++) {
            Vectors.addScaled(
                    own, half * rates[k], pairs.squares(hyperparameters.features()[k]));
        }
        for (int i = 0; i < lower.length; i++) {
            addShifted(lower[i], own, own[i], i + 1);
        }
    }

    private static void addShifted(double[] target, double[] values, double shift, int length) {
        for (int j = 0; j < length; j++) {
            target[j] += values[j] + shift;
        }
    }

    /** The rows of W sum to zero, so the terms in q have no effect. */
    @Override
    public void addGradient(Hyperparameters hyperparameters, double[][] weights, double[] gradient) {
        double[] slopes = rateSlopes(hyperparameters, hyperparameters.features(), weights);
        double[] rates = hyperparameters.rates();
        for (int k = 0; k < rates.length; k++) {
            gradient[Hyperparameters.RATES + k] += slopes[k] * rates[k];
        }
        gradient[Hyperparameters.TREND] += slopes[rates.length];
    }

    /** The derivatives by the rates of any features, used or not, and last by the logarithm of λ. */
    double[] rateSlopes(Hyperparameters hyperparameters, int[] features, double[][] weights) {
        double[][][] gaps = pairs.gaps(features);
        double[] slopes = new double[features.length + 1];
        for (int block = 0; block < gaps.length; block++) {
            double[] packed = new double[pairs.length(block)];
            pairs.pack(block, weights, packed);
            slopes[features.length] -= hyperparameters.trend() * Vectors.dot(packed, distances[block]);
            multiplyShifted(packed, falls[block], 0.5 * hyperparameters.trend());
            Vectors.addScaled(slopes, -2, Matrices.dots(gaps[block], packed), features.length);
        }
        return slopes;
    }

    private static void multiplyShifted(double[] target, double[] values, double shift) {
        for (int j = 0; j < target.length; j++) {
            target[j] *= values[j] + shift;
        }
    }
}
