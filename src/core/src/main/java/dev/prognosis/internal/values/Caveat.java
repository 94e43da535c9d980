package dev.prognosis.internal.values;

/** Why a statistic's interval does not come from virtual studies. */
public enum Caveat {
    FIXED_DESIGN,
    FROM_METAMODEL,
    BLOCKS,
    UNKNOWN_SAMPLING,
    MANY_FAILED,
    POOR_METAMODEL
}
