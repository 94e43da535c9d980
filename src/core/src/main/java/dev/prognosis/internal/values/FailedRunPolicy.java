package dev.prognosis.internal.values;

/** What a study says that a run without a result means for the limits. */
public enum FailedRunPolicy {
    /** The design has failed. */
    VIOLATE,
    /** The cause has nothing to do with the design. */
    IGNORE
}
