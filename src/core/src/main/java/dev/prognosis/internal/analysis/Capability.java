package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.values.Bias;
import dev.prognosis.internal.values.Settings;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The process capability indices, which take the response for normal.
 *
 * @param cp the potential capability, where there are two limits, and {@code cpk} the actual one
 * @param implied the probability of failure of a normal response with this mean and sd
 */
public record Capability(@Nullable Double cp, double cpk, double implied) {
    /** A factor in the probability that moves a Cpk of 1 by about 0.1. */
    private static final double TOLERATED = 3;

    /** Empty where the mean and the sd are not those of the declared distributions. */
    static Optional<Capability> of(Response limits, Map<String, StatisticEstimate> statistics) {
        StatisticEstimate mean = statistics.get("mean");
        StatisticEstimate sd = statistics.get("sd");
        if (mean == null || sd == null || sd.value() == 0 || sd.bias() != null) {
            return Optional.empty();
        }
        double above =
                (Objects.requireNonNullElse(limits.upperLimit(), Double.POSITIVE_INFINITY) - mean.value()) / sd.value();
        double below =
                (mean.value() - Objects.requireNonNullElse(limits.lowerLimit(), Double.NEGATIVE_INFINITY)) / sd.value();
        return Optional.of(new Capability(
                Double.isFinite(above + below) ? Double.valueOf((above + below) / 6) : null,
                Math.min(above, below) / 3,
                DoubleStream.of(above, below)
                        .filter(Double::isFinite)
                        .map(distance -> Gaussian.cdf(-distance))
                        .sum()));
    }

    /** Whether a probability of failure, or its upper bound where that counts failed runs, is far from the implied one. */
    public boolean disagreesWith(StatisticEstimate probability) {
        double normal = Math.max(implied, Settings.LEAST_PROBABILITY);
        double found = Math.max(
                probability.bias() == Bias.FAILED_RUNS ? probability.interval().high() : probability.value(),
                Settings.LEAST_PROBABILITY);
        return Math.max(normal / found, found / normal) > TOLERATED;
    }
}
