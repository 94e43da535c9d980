package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.analysis.statistics.Estimands;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The statistics of a metamodel's values, with intervals for its error and for that of the unknowns' sample.
 *
 * @param values one array a point, and {@code weights} what each of its outputs counts for
 * @param draws the size of that sample
 * @param error the metamodel's root mean square error
 */
record PredictiveStatistics(double[][] values, double[] weights, int draws, double error, Settings settings) {
    /** The share of a sampler's draws that count as independent. */
    private static final double EFFECTIVE = 0.5;

    private double factor() {
        return Gaussian.quantile(0.5 + settings.confidence() / 2);
    }

    /** {@code means} has the number's mean for each draw of the unknowns. */
    Map<String, StatisticEstimate> ofNumber(double[] means) {
        double[] sorted = Sample.sorted(Fields.joined(values));
        Map<String, StatisticEstimate> statistics = new LinkedHashMap<>();
        statistics.put("mean", mean(sorted, means));
        statistics.put("sd", sd());
        Estimands.of(settings.quantiles(), null, null).list().stream()
                .filter(estimand -> estimand.kind() == Estimands.Kind.QUANTILE)
                .forEach(quantile -> quantile(sorted, quantile.probability())
                        .ifPresent(found -> statistics.put(quantile.name(), found)));
        return statistics;
    }

    StatisticEstimate sd() {
        double[] squares = Matrices.dots(Matrices.map(Fields.centred(values), value -> value * value), weights);
        double sd = Math.sqrt(Sample.mean(squares));
        double reach =
                Math.hypot(error, sd > 0 ? factor() * Sample.sd(squares) / Math.sqrt(EFFECTIVE * draws) / (2 * sd) : 0);
        return estimate(sd, Math.min(sd, reach), reach);
    }

    /** The interval is that of the true mean, which depends on what the unknowns are. */
    private StatisticEstimate mean(double[] sample, double[] means) {
        double centre = Sample.mean(means);
        double reach = factor() * Math.hypot(error, Sample.standardError(sample));
        return estimate(
                Sample.mean(sample),
                Math.hypot(centre - Sample.quantile(means, (1 - settings.confidence()) / 2), reach),
                Math.hypot(Sample.quantile(means, (1 + settings.confidence()) / 2) - centre, reach));
    }

    /** Empty where the draws are too few to bound it. */
    private Optional<StatisticEstimate> quantile(double[] sorted, double probability) {
        double band = factor() * Math.sqrt(probability * (1 - probability) / (EFFECTIVE * draws));
        if (band >= Math.min(probability, 1 - probability)) {
            return Optional.empty();
        }
        double value = Sample.quantileOfSorted(sorted, probability);
        return Optional.of(estimate(
                value,
                Math.hypot(value - Sample.quantileOfSorted(sorted, probability - band), factor() * error),
                Math.hypot(Sample.quantileOfSorted(sorted, probability + band) - value, factor() * error)));
    }

    private static StatisticEstimate estimate(double value, double down, double up) {
        return new StatisticEstimate(value, new Interval(value - down, value + up), "predictive", Map.of(), null, null);
    }
}
