package dev.prognosis.internal.analysis.result;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How far a response could be analysed. */
public enum Status {
    @JsonProperty("ok")
    OK,
    /** No metamodel clearly beats the mean: the CoP is 0 and no input is named, but the statistics hold. */
    @JsonProperty("unexplained")
    UNEXPLAINED,
    @JsonProperty("constant")
    CONSTANT,
    @JsonProperty("too-few-runs")
    TOO_FEW_RUNS;

    /** Whether a search ran, so that the CoP means something. */
    public boolean analysed() {
        return this == OK || this == UNEXPLAINED;
    }
}
