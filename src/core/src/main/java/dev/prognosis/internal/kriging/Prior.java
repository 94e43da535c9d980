package dev.prognosis.internal.kriging;

import dev.prognosis.internal.numeric.Sample;
import java.util.Arrays;

/**
 * The penalty on a tuning, as a deviance. Its main part grows with the sum of the inverse length scales, which pushes
 * idle features out. A product kernel's length scales are also drawn towards each other.
 */
final class Prior {
    private static final double SPARSITY = 10;
    private static final double TREND_VARIANCE = 6;
    private static final double SCALE_VARIANCE = 1;

    /** Of two equally likely processes, the one that takes more for noise predicts better. */
    private static final double NUGGET_PULL = 0.5;

    private Prior() {}

    /** Also adds the penalty's derivatives to the gradient. */
    static double penalty(Tuning tuning, double[] gradient) {
        double[] point = tuning.point();
        double[] relevance = tuning.relevance();
        double[] amplitudes = tuning.amplitudes();
        int size = tuning.size();
        double penalty = -NUGGET_PULL * point[Tuning.NUGGET];
        gradient[Tuning.NUGGET] -= NUGGET_PULL;
        for (int k = 0; k < size; k++) {
            double own = SPARSITY * Math.sqrt(relevance[k]);
            penalty += own;
            gradient[Tuning.RATES + k] += 0.5 * own;
            if (tuning.product()) {
                gradient[Tuning.RATES + size + k] += 0.5 * own * (1 - amplitudes[k]);
            }
        }
        if (tuning.product()) {
            double common = Sample.mean(Arrays.copyOfRange(point, Tuning.RATES, Tuning.RATES + size));
            for (int p = Tuning.RATES; p < Tuning.RATES + size; p++) {
                penalty += (point[p] - common) * (point[p] - common) / SCALE_VARIANCE;
                gradient[p] += 2 * (point[p] - common) / SCALE_VARIANCE;
            }
        } else if (tuning.trend() > 0) {
            penalty += point[Tuning.TREND] * point[Tuning.TREND] / TREND_VARIANCE;
            gradient[Tuning.TREND] += 2 * point[Tuning.TREND] / TREND_VARIANCE;
        }
        return penalty;
    }
}
