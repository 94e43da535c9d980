package dev.prognosis.internal.kriging;

import dev.prognosis.internal.numeric.Sample;
import java.util.Arrays;

/**
 * The penalty on a set of hyperparameters, as a deviance. Its main part grows with the sum of the inverse length scales, which pushes
 * idle features out. A product kernel's length scales are also drawn towards each other.
 */
final class HyperparameterPrior {
    private static final double SPARSITY = 10;
    private static final double TREND_VARIANCE = 6;
    private static final double SCALE_VARIANCE = 1;

    /** Of two equally likely processes, the one that takes more for noise predicts better. */
    private static final double NUGGET_PULL = 0.5;

    private HyperparameterPrior() {}

    /** Also adds the penalty's derivatives to the gradient. */
    static double penalty(Hyperparameters hyperparameters, double[] gradient) {
        double[] point = hyperparameters.point();
        double[] relevance = hyperparameters.relevance();
        double[] amplitudes = hyperparameters.amplitudes();
        int size = hyperparameters.size();
        double penalty = -NUGGET_PULL * point[Hyperparameters.NUGGET];
        gradient[Hyperparameters.NUGGET] -= NUGGET_PULL;
        for (int k = 0; k < size; k++) {
            double own = SPARSITY * Math.sqrt(relevance[k]);
            penalty += own;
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
