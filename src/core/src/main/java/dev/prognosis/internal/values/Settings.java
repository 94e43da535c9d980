package dev.prognosis.internal.values;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The choices of a study that change its results.
 *
 * @param metamodels names of families; empty for the default search
 * @param tolerance the CoP that the search gives up for a simpler model; null for a tenth of the best model's error
 * @param confidence the level of every interval, such as 0.95
 * @param quantiles the probabilities whose quantiles are reported, beside 0.05 and 0.95
 * @param groups named sets of inputs that get indices of their own
 * @param precision the wanted half-width of a mean's interval, as a share of the mean, for planning the runs
 * @param failedRuns null where the runs themselves are to show what a missing result means
 */
public record Settings(
        long seed,
        List<String> metamodels,
        Effort effort,
        @Nullable Double tolerance,
        double confidence,
        List<Double> quantiles,
        Map<String, List<String>> groups,
        double precision,
        @Nullable FailedRunPolicy failedRuns) {
    /** Below this, a probability of failure says more of the assumed distributions than of the design. */
    public static final double LEAST_PROBABILITY = 1e-7;

    /** How often a right model may be found not to match its measurements, over all of them together. */
    public static final double FALSE_MISMATCH = 0.01;

    public static final Settings DEFAULTS =
            new Settings(0, List.of(), Effort.DEFAULT, null, 0.95, List.of(), Map.of(), 0.01, null);

    public Settings withSeed(long other) {
        return new Settings(other, metamodels, effort, tolerance, confidence, quantiles, groups, precision, failedRuns);
    }

    public Settings withMetamodels(List<String> other) {
        return new Settings(seed, other, effort, tolerance, confidence, quantiles, groups, precision, failedRuns);
    }

    public Settings withEffort(Effort other) {
        return new Settings(seed, metamodels, other, tolerance, confidence, quantiles, groups, precision, failedRuns);
    }

    public Settings withFailedRuns(@Nullable FailedRunPolicy other) {
        return new Settings(seed, metamodels, effort, tolerance, confidence, quantiles, groups, precision, other);
    }
}
