package dev.prognosis.internal.values;

/** A family that the search did not try, or whose candidates it did not consider. */
public record Skipped(String metamodel, Reason reason) {
    /** Why. */
    public enum Reason {
        EXACT,
        SCREENING_FAR_BEHIND,
        /** Only in stored results. */
        FEW_INPUTS,
        NO_SIGN_OF_JUMP,
        OBLIQUE_BOUNDARY,
        SHARP_JUMP
    }
}
