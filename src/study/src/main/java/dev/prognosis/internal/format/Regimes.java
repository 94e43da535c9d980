package dev.prognosis.internal.format;

import java.util.List;

/**
 * The regions between which a response jumps.
 *
 * @param rule the boundary in the user's inputs and units, as a sentence
 * @param inputs the inputs in the rule, the most decisive first
 */
public record Regimes(String rule, List<String> inputs, List<Regime> regimes) {
    /** The probability is that of the inputs' distribution, and the mean that of the metamodel. */
    public record Regime(String condition, double probability, double mean) {}
}
