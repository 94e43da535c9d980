package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Interval;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The posterior of the unknown inputs.
 *
 * @param usable false where no values fit, the sampler has not converged or no runs with a result lie near the tests
 * @param widening the largest factor by which the metamodel's error widens the posterior
 * @param confirmedBy the ids of the solver runs at the best fit that bear it out
 * @param responses those with a metamodel; empty, as is {@code proposals}, unless the posterior is usable
 * @param proposals the best further measurement of each response, the most useful first
 * @param sample each unknown's value in every draw, or the position of its level
 */
public record CalibrationResult(
        String summary,
        boolean usable,
        Map<String, Unknown> inputs,
        List<Combination> combinations,
        List<String> warnings,
        double rHat,
        double widening,
        List<String> confirmedBy,
        Map<String, Effect> responses,
        List<Proposal> proposals,
        Map<String, List<Double>> sample) {
    /**
     * One unknown.
     *
     * @param value the median, or the position of the likeliest level
     * @param best the best fit
     * @param narrowing its sd over that of its prior
     * @param bound {@code min} or {@code max}, where it rests on that end of its prior
     * @param prior quantiles that cut the prior into parts of equal probability
     * @param levels the probability of each label of a categorical unknown
     */
    public record Unknown(
            double value,
            Interval interval,
            double best,
            double sd,
            double narrowing,
            @Nullable String bound,
            List<Double> prior,
            @Nullable Map<String, Double> levels) {}

    /** What is known much better than the unknowns in it. {@code formula} has their names in backticks. */
    public record Combination(String formula, double value, Interval interval) {}

    /** A response before and after. {@code failureSummary} is present where it has limits, and says why if the posterior has no `failure`. */
    public record Effect(
            Figures prior, Figures posterior, @Nullable String failureSummary) {}

    /**
     * A response on its metamodel.
     *
     * @param error the metamodel's root mean square error, which the intervals include
     * @param indices the total index of each known input and the first-order one of each unknown; empty, and {@code together}
     *     null, where that error exceeds the sd
     * @param together the total index of all unknowns as one
     */
    public record Figures(
            Map<String, Statistic> statistics,
            double error,
            Map<String, Double> indices,
            @Nullable Double together) {}

    /**
     * A further measurement.
     *
     * @param place its conditions and its position, in words
     * @param sd the error that it is taken to have
     * @param gain the share of the result's variance that it would remove
     */
    public record Proposal(String response, String place, double sd, double gain) {}
}
