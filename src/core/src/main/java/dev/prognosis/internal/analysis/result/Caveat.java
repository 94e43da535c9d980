package dev.prognosis.internal.analysis.result;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Why a statistic's interval does not come from virtual studies. */
public enum Caveat {
    @JsonProperty("fixed-design")
    FIXED_DESIGN(
            "The runs are a fixed design and no random sample, so this describes the design and not the inputs' distribution."),
    @JsonProperty("from-metamodel")
    FROM_METAMODEL(
            "The runs are a fixed design and no random sample, so this comes from the metamodel under the inputs' distributions. It holds only as far as the metamodel does between the runs."),
    @JsonProperty("blocks")
    BLOCKS("Some runs repeat a design or belong to one block, so the interval resamples whole blocks."),
    @JsonProperty("unknown-sampling")
    UNKNOWN_SAMPLING(
            "The sampling method is unknown, so the runs are taken for independent draws. If they are a Latin hypercube, declare it under sampling."),
    @JsonProperty("many-failed")
    MANY_FAILED("Too many runs failed to repeat the study virtually, so the others are taken for independent draws."),
    @JsonProperty("poor-metamodel")
    POOR_METAMODEL(
            "No metamodel is good enough to repeat the study virtually, so the runs are taken for independent draws.");

    private final String sentence;

    Caveat(String sentence) {
        this.sentence = sentence;
    }

    public String sentence() {
        return sentence;
    }
}
