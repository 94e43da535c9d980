package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.training.TrainingSet;

/** Puts the linear part of a process into the stored form of a polynomial. */
final class LinearTrend {
    private LinearTrend() {}

    /** The slopes are along the hyperparameters' features. */
    static Polynomial of(TrainingSet training, Hyperparameters hyperparameters, double constant, double[] slopes) {
        if (hyperparameters.trend() == 0) {
            return Polynomial.constant(constant);
        }
        int[][] terms = new int[slopes.length + 1][0];
        double[] coefficients = Vectors.filled(terms.length, constant);
        for (int k = 0; k < slopes.length; k++) {
            Basis basis = training.bases().get(hyperparameters.features()[k]);
            terms[k + 1] = new int[] {hyperparameters.features()[k], 1};
            coefficients[k + 1] = slopes[k] * basis.norms()[0];
            coefficients[0] += slopes[k] * basis.centres()[0];
        }
        return Polynomial.of(training.bases(), terms, coefficients);
    }
}
