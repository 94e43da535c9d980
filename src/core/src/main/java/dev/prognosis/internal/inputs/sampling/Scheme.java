package dev.prognosis.internal.inputs.sampling;

/** How the runs of a study were drawn. It decides how a virtual study repeats the real one. */
public enum Scheme {
    /** Independent draws: plain Monte Carlo. */
    RANDOM,
    /** A Latin hypercube whose columns are paired at random, or by the declared correlations alone. */
    LHS,
    /** A Latin hypercube whose columns are paired so that the rank correlations meet their targets. */
    LHS_CONTROLLED,
    /** A randomly shifted Sobol' sequence. */
    SOBOL,
    /** A factorial or composite design: no random sample, so the runs' own statistics describe no population. */
    DETERMINISTIC,
    UNKNOWN
}
