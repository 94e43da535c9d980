package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.Sample;
import java.util.Arrays;

/**
 * The penalty on a set of hyperparameters, as a deviance. Its main part grows with the sum of the inverse length scales, which pushes
 * idle features out. A product kernel's length scales are also drawn towards each other.
 */
final class HyperparameterPrior {
    /** The price of a unit of inverse length scale where runs are sparse. More drops weak inputs, less keeps idle ones. */
    private static final double SPARSITY = 10;

    /** Beyond this inverse length scale an input plainly acts, and the price grows only with its logarithm. */
    private static final double KNEE = 0.25;

    /** The factor of the jointly robust prior (Gu, 2019), for a deviance and standardised uniform inputs. */
    private static final double JOINTLY_ROBUST = 7.6;

    /** Of the logarithm of the trend's variance: a factor of ten either way is ordinary. */
    private static final double TREND_VARIANCE = 6;

    private static final double SCALE_VARIANCE = 1;

    /** Of two equally likely processes, the one that takes more for noise predicts better. */
    private static final double NUGGET_PULL = 0.25;

    private HyperparameterPrior() {}

    /** Runs that lie dense in few features can show short length scales, which therefore cost less. */
    static double sparsity(int runs, int features) {
        return Math.min(SPARSITY, JOINTLY_ROBUST * (features + 0.2) * Math.pow(runs, -2.0 / features));
    }

    /** Also adds the penalty's derivatives to the gradient. */
    static double penalty(Hyperparameters hyperparameters, double sparsity, double[] gradient) {
        double[] point = hyperparameters.point();
        double[] relevance = hyperparameters.relevance();
        double[] amplitudes = hyperparameters.amplitudes();
        int size = hyperparameters.size();
        double penalty = -NUGGET_PULL * point[Hyperparameters.NUGGET];
        gradient[Hyperparameters.NUGGET] -= NUGGET_PULL;
        for (int k = 0; k < size; k++) {
            double root = Math.sqrt(relevance[k]);
            penalty += sparsity * KNEE * Math.log1p(root / KNEE);
            double own = sparsity * root / (1 + root / KNEE);
            gradient[Hyperparameters.RATES + k] += 0.5 * own;
            if (hyperparameters.product()) {
                gradient[Hyperparameters.RATES + size + k] += 0.5 * own * (1 - amplitudes[k]);
            }
        }
        if (hyperparameters.product()) {
            double common = Sample.mean(Arrays.copyOfRange(point, Hyperparameters.RATES, Hyperparameters.RATES + size));
            for (int p = Hyperparameters.RATES; p < Hyperparameters.RATES + size; p++) {
                penalty += (point[p] - common) * (point[p] - common) / SCALE_VARIANCE;
                gradient[p] += 2 * (point[p] - common) / SCALE_VARIANCE;
            }
        } else if (hyperparameters.trend() > 0) {
            penalty += point[Hyperparameters.TREND] * point[Hyperparameters.TREND] / TREND_VARIANCE;
            gradient[Hyperparameters.TREND] += 2 * point[Hyperparameters.TREND] / TREND_VARIANCE;
        }
        return penalty;
    }
}
