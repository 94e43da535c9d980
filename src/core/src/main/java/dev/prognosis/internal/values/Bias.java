package dev.prognosis.internal.values;

/** Why a statistic's value may not be that of the declared distributions, the mildest reason first. */
public enum Bias {
    /** Runs without a result may be violations. The unfavourable bound counts them, and the value does not. */
    FAILED_RUNS,
    /** The runs contradict the declared distributions or correlations. The interval holds for both readings. */
    OTHER_DISTRIBUTION,
    /** The runs show too little of the declared distributions for any bound. */
    NOT_COVERED
}
