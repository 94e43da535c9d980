package dev.prognosis.internal.surrogate.family.kriging;

/** The correlation matrix of the runs for one set of features, and its derivatives. */
interface Correlations {
    /** Writes the lower triangle, without the nugget. */
    void fill(Hyperparameters hyperparameters, double[][] lower);

    /** Adds Σ W ∂K/∂p over all pairs for each parameter p of the last tuning, given the lower triangle of W. */
    void addGradient(Hyperparameters hyperparameters, double[][] weights, double[] gradient);
}
