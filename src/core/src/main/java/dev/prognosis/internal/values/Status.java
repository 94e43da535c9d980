package dev.prognosis.internal.values;

/** How far a response could be analysed. */
public enum Status {
    OK,
    /** No metamodel clearly beats the mean: the CoP is 0 and no input is named, but the statistics hold. */
    UNEXPLAINED,
    CONSTANT,
    TOO_FEW_RUNS;

    /** Whether a search ran, so that the CoP means something. */
    public boolean analysed() {
        return this == OK || this == UNEXPLAINED;
    }

    /** Whether the runs are enough to show a change. */
    public boolean comparable() {
        return this != TOO_FEW_RUNS;
    }
}
