package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.reliability.FailureResult;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How likely a response is to fail, and what would change it.
 *
 * @param failure present where there are limits
 * @param uncounted the runs without a result, which the probability leaves out
 * @param cp the potential capability, and {@code cpk} the actual one
 * @param scenarios the study as it is, and then each of its scenarios; empty where it has none
 */
public record ReliabilityResult(
        Optional<FailureResult> failure,
        int uncounted,
        @Nullable Double cp,
        @Nullable Double cpk,
        List<Remedy> remedies,
        List<Moments> scenarios) {
    /**
     * What halving one input's scatter about its mean would give.
     *
     * @param sdShare the response's sd over its present one
     * @param helps 1 or -1 where raising or lowering the input makes failure less likely; else 0
     */
    public record Remedy(
            int input, double sdShare, @Nullable Double failure, int helps) {}

    /** {@code outside} is the share of the designs that lie beyond the range of the runs. */
    public record Moments(double mean, double sd, Optional<StatisticEstimate> failure, double outside) {}
}
