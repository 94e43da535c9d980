package dev.prognosis.internal.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether the inputs depend on each other.
 *
 * @param note why Shapley effects lead, or empty where the inputs are independent
 * @param pairs the dependent pairs, strongest first
 * @param constraints with the value of each constant in place of its name; null where there are none
 */
public record Dependence(
        String note, List<Pair> pairs, @Nullable List<String> constraints) {
    public Dependence(String note, List<Pair> pairs) {
        this(note, pairs, null);
    }

    /** The correlation is that of the normal scores; {@code declared} is false where it was found in the runs. */
    public record Pair(List<String> between, double correlation, boolean declared) {}
}
