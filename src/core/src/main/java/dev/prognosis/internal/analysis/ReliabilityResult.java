package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.reliability.FailureResult;
import dev.prognosis.internal.analysis.reliability.Gap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How likely a response is to fail, and what would change it.
 *
 * @param failure present where there are limits
 * @param designVariables those that range over their search box in the figure, which is then a share of the design space
 * @param scenarios the study as it is, and then each of its scenarios; empty where it has none
 */
public record ReliabilityResult(
        Optional<FailureResult> failure,
        List<String> designVariables,
        Optional<Capability> capability,
        List<Remedy> remedies,
        List<ScenarioResult> scenarios) {
    /**
     * What halving one input's scatter about its mean would give.
     *
     * @param sdShare the response's sd over its present one
     * @param helps 1 or -1 where raising or lowering the input makes failure less likely; else 0
     */
    public record Remedy(
            int input, double sdShare, @Nullable Double failure, int helps) {}

    public record Moments(double mean, double sd) {}

    /**
     * The response under other distributions.
     *
     * @param gaps what the scenario asks that the runs cannot answer; {@code moments} is empty where that is much of it
     * @param outside the share of the designs that lie beyond the range of the runs
     */
    public record ScenarioResult(
            Optional<Moments> moments, Optional<FailureResult> failure, List<Gap> gaps, double outside) {}
}
