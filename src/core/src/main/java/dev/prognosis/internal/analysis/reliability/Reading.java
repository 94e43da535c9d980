package dev.prognosis.internal.analysis.reliability;

/** Which end of its confidence range each uncertain part of a limit state takes. */
public enum Reading {
    FAVOURABLE,
    EXPECTED,
    /** Unfavourable in the noise and the solver's failures, which more runs would not take away, but not in the metamodel. */
    LASTING,
    UNFAVOURABLE
}
