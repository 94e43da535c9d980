package dev.prognosis.internal.design;

/** The ways to place the runs of a study. */
public enum DesignMethod {
    RANDOM,
    LHS,
    SOBOL,
    FULL_FACTORIAL,
    FRACTIONAL_FACTORIAL,
    CENTRAL_COMPOSITE
}
