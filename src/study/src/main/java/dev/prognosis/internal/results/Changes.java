package dev.prognosis.internal.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How results differ from a baseline.
 *
 * @param baseline its file or Maven coordinates, as the user gave them
 * @param provenance that of the baseline
 * @param figures for each response in both: its CoP, the indices of the inputs that either metamodel uses, and its
 *     statistics
 * @param notes sentences on what could not be compared, such as a response or an input that only one side has
 */
public record Changes(String baseline, Provenance provenance, List<Change> figures, List<String> notes) {

    /**
     * One figure, then and now.
     *
     * @param quantity {@code cop}, {@code total}, {@code shapley}, {@code statistic}; for a response that jumps
     *     {@code typicalCop}, the CoP that the median held-out error implies; and where the pooled runs show it
     *     {@code addedNoise}, the share of the variance that only the new runs have as noise
     * @param subject the input of an index, or the name of a statistic
     * @param allowance the change in this direction that fresh samples of an unchanged model can cause, over all the
     *     comparisons together
     * @param significant whether the change is larger than the allowance
     */
    public record Change(
            String response,
            String quantity,
            @Nullable String subject,
            double before,
            double after,
            double allowance,
            boolean significant) {}
}
