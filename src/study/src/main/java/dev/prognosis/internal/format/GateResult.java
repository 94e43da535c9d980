package dev.prognosis.internal.format;

import org.jspecify.annotations.Nullable;

/**
 * The verdict of one rule on one response.
 *
 * @param rule its key in the study file, such as {@code minCop}
 * @param subject the input or statistic that the rule is about, if any
 * @param actual unrounded; null where it could not be found, which fails the gate
 * @param requirement what is asked, in a few words: {@code CoP at least 0.9}
 * @param finding what was found, in a few words, with figures rounded toward the violation: {@code 0.899}, or {@code no
 *     such response}
 */
public record GateResult(
        String response,
        String rule,
        @Nullable String subject,
        double limit,
        @Nullable Double actual,
        boolean passed,
        String requirement,
        String finding) {

    /** The whole verdict on one line. */
    public String describe() {
        return response + ": " + requirement + "; found " + finding;
    }
}
