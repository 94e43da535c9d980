package dev.prognosis.internal.analysis.reliability;

/** Why the runs support no probability of failure. */
public enum Obstacle {
    /** The runs leave out a part of the declared distributions. */
    NOT_COVERED,
    /** The response is the same in every run. */
    CONSTANT,
    NO_METAMODEL,
    /** An input's distribution is not declared. */
    UNKNOWN_TAILS,
    /** The solver gives no result where the limits would have to be checked. */
    SOLVER_FAILS,
    FAR_FROM_RUNS,
    UNSURE_NEAR_LIMITS,
    /** The sample has far more violations than the metamodel gives, or far fewer. */
    REFUTED,
    /** Of all limits together: one of the responses has no figure. */
    PART_UNKNOWN
}
