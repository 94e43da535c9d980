package dev.prognosis.internal.adaptive.optimize;

import java.util.Arrays;

/**
 * Why an optimisation made a solver run.
 *
 * @param batch counts from 1; 0 for a run that was made for another goal
 * @param design the design that it was made for
 * @param point its inputs, with their scatter
 * @param tail the response whose limit it checks at the unfavourable scatter; else empty
 */
public record Trial(Purpose purpose, int batch, double[] design, double[] point, String tail) {
    public enum Purpose {
        IMPROVE,
        SETTLE,
        CHECK
    }

    public boolean nominal() {
        return Arrays.equals(design, point);
    }
}
