package dev.prognosis.internal.inputs.doe;

/** The ways to place the runs of a study. */
public enum DesignMethod {
    RANDOM,
    LHS,
    SOBOL,
    FULL_FACTORIAL,
    FRACTIONAL_FACTORIAL,
    CENTRAL_COMPOSITE
}
