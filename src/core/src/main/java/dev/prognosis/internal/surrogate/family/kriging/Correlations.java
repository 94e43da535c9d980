package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.Matrix;

/** The correlation matrix of the runs for one set of features, and its derivatives. */
interface Correlations {
    /** Writes the upper triangle, without the nugget. */
    void fill(Hyperparameters hyperparameters, Matrix upper);

    /** Adds Σ W ∂K/∂p over all pairs for each parameter p of the last tuning. It uses up the upper triangle of W. */
    void addGradient(Hyperparameters hyperparameters, Matrix weights, double[] gradient);
}
