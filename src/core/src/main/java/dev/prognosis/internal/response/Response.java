package dev.prognosis.internal.response;

import org.jspecify.annotations.Nullable;

/**
 * One response of a study.
 *
 * @param unit empty where there is none
 * @param values one a run; NaN where the run failed
 * @param lowerLimit the least passing value, where one is declared
 * @param upperLimit the greatest passing value, where one is declared
 */
public record Response(
        String name,
        String unit,
        double[] values,
        @Nullable Double lowerLimit,
        @Nullable Double upperLimit) {
    public boolean limited() {
        return lowerLimit != null || upperLimit != null;
    }

    public static Response of(String name, double[] values) {
        return new Response(name, "", values, null, null);
    }
}
