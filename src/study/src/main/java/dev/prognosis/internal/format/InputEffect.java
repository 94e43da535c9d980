package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The effect of one input on one response. Always 0 ≤ first ≤ total.
 *
 * @param selected whether the metamodel uses the input
 * @param cop the response's CoP times {@code total}
 * @param totalError the standard error of {@code total} over repeated studies, without the allowance for what the
 *     metamodel misses that the interval also has
 * @param distinct false where the effect cannot be told from zero
 * @param shapley present where the inputs are dependent, and then the figure to lead with
 * @param pearson null for a categorical input, as are the other correlations
 * @param quadratic the correlation of the response with its parabola in this input, from 0 to 1
 * @param coi the Coefficient of Importance, where a polynomial in all inputs could be fitted
 */
public record InputEffect(
        boolean selected,
        double first,
        Interval firstInterval,
        double total,
        Interval totalInterval,
        double totalError,
        double cop,
        boolean distinct,
        @Nullable Double shapley,
        @Nullable Interval shapleyInterval,
        @Nullable Statistic pearson,
        @Nullable Double spearman,
        @Nullable Double quadratic,
        @Nullable Double coi) {
    /** The index by which inputs are ranked. */
    public double leading() {
        return shapley == null ? total : shapley;
    }
}
