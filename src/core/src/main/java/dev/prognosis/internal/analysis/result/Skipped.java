package dev.prognosis.internal.analysis.result;

import com.fasterxml.jackson.annotation.JsonProperty;

/** A family that the search did not try, or whose candidates it did not consider. */
public record Skipped(String metamodel, Reason reason) {
    /** Why. */
    public enum Reason {
        @JsonProperty("exact")
        EXACT,
        @JsonProperty("screening-far-behind")
        SCREENING_FAR_BEHIND,
        @JsonProperty("few-inputs")
        FEW_INPUTS,
        @JsonProperty("no-sign-of-jump")
        NO_SIGN_OF_JUMP,
        @JsonProperty("oblique-boundary")
        OBLIQUE_BOUNDARY,
        @JsonProperty("sharp-jump")
        SHARP_JUMP
    }
}
