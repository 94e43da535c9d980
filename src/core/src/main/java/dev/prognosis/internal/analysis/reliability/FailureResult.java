package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.values.Settings;
import java.util.Map;
import java.util.Optional;

/**
 * A probability of failure, or why the runs support none.
 *
 * @param probability empty exactly where there is an {@code obstacle}
 * @param designPoint the most likely failing design, in the inputs that matter
 * @param drivers each input's share in how unusual the failing designs are, the largest first
 * @param margins falling distances from the limit in the runs' sd, and {@code below} the probability of coming nearer than each
 */
public record FailureResult(
        Optional<StatisticEstimate> probability,
        Optional<Obstacle> obstacle,
        Map<String, Double> designPoint,
        Map<String, Double> drivers,
        double[] margins,
        double[] below) {
    public enum Obstacle {
        NO_METAMODEL,
        /** An input's distribution is not declared. */
        UNKNOWN_TAILS,
        FAR_FROM_RUNS,
        UNSURE_NEAR_LIMITS
    }

    public static FailureResult unsupported(Obstacle obstacle) {
        return new FailureResult(
                Optional.empty(), Optional.of(obstacle), Map.of(), Map.of(), new double[0], new double[0]);
    }

    /** The standard normal quantile of one less the probability. */
    public Optional<Double> reliabilityIndex() {
        return probability
                .map(StatisticEstimate::value)
                .filter(p -> p >= Settings.LEAST_PROBABILITY && p < 1)
                .map(p -> -Gaussian.quantile(p));
    }
}
