package dev.prognosis.internal.format;

import java.util.List;

/**
 * Whether the inputs depend on each other.
 *
 * @param note why Shapley effects lead, or empty where the inputs are independent
 * @param pairs the dependent pairs, strongest first
 */
public record Dependence(String note, List<Pair> pairs) {
    /** The correlation is that of the normal scores; {@code declared} is false where it was found in the runs. */
    public record Pair(List<String> between, double correlation, boolean declared) {}
}
