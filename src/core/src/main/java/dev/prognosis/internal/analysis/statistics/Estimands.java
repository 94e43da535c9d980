package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The statistics that are reported of a response, in order. */
public record Estimands(List<Estimand> list, double lowerLimit, double upperLimit) {
    public static final String PASS = "pass";

    public enum Kind {
        MEAN,
        SD,
        VARIANCE,
        QUANTILE,
        PASS;

        /** The part of an interval that such a statistic can take. */
        Interval possible(Interval interval) {
            return switch (this) {
                case MEAN, QUANTILE -> interval;
                case SD, VARIANCE -> interval.clampedTo(0, Double.MAX_VALUE);
                case PASS -> interval.clampedTo(0, 1);
            };
        }
    }

    /** {@code probability} is that of a quantile. */
    public record Estimand(String name, Kind kind, double probability) {}

    public static Estimands of(List<Double> quantiles, @Nullable Double lowerLimit, @Nullable Double upperLimit) {
        List<Estimand> list = new ArrayList<>(List.of(
                new Estimand("mean", Kind.MEAN, 0),
                new Estimand("sd", Kind.SD, 0),
                new Estimand("variance", Kind.VARIANCE, 0)));
        Set<Double> probabilities = new TreeSet<>(quantiles);
        probabilities.addAll(List.of(0.05, 0.95));
        for (double p : probabilities) {
            list.add(new Estimand(
                    "q" + BigDecimal.valueOf(p).stripTrailingZeros().toPlainString(), Kind.QUANTILE, p));
        }
        if (lowerLimit != null || upperLimit != null) {
            list.add(new Estimand(PASS, Kind.PASS, 0));
        }
        return new Estimands(
                List.copyOf(list),
                lowerLimit == null ? Double.NEGATIVE_INFINITY : lowerLimit,
                upperLimit == null ? Double.POSITIVE_INFINITY : upperLimit);
    }

    public double[] of(double[] values) {
        double[] sorted = Sample.sorted(values);
        double variance = sorted[0] == sorted[sorted.length - 1] ? 0 : Sample.variance(sorted);
        return Vectors.tabulate(list.size(), k -> switch (list.get(k).kind) {
            case MEAN -> variance == 0 ? sorted[0] : Sample.mean(sorted);
            case SD -> Math.sqrt(variance);
            case VARIANCE -> variance;
            case QUANTILE -> Sample.quantileOfSorted(sorted, list.get(k).probability);
            case PASS ->
                (double) (Sample.countBelow(sorted, Math.nextUp(upperLimit)) - Sample.countBelow(sorted, lowerLimit))
                        / sorted.length;
        });
    }
}
