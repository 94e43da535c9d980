package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Predicts an interval's width for other numbers of runs. With independent draws, N times the variance of an estimate
 * is constant. A stratified design does better as it grows, which virtual studies of a larger size measure.
 */
final class Planner {
    static final int GROWTH = 4;

    /** By this size, stratification has removed about all that it can. */
    static final int LARGEST_REPEATED = 150;

    private static final int MOST_RUNS = 1_000_000;
    private static final int LEAST_RUNS = 10;
    private static final double[] MULTIPLES = {1, 1.5, 2, 3, 4, 6, 8, 12, 16};

    private Planner() {}

    /** N times the variance in the larger studies, over that in the present ones. */
    static double gain(double[] now, double[] larger) {
        double variance = Sample.variance(now);
        return variance > 0 ? Vectors.clamp(GROWTH * Sample.variance(larger) / variance, 0.05, 1) : 1;
    }

    static Plan plan(int runs, Map<String, StatisticEstimate> statistics, double[] gains, double precision) {
        List<Plan.Step> steps = new ArrayList<>();
        for (double multiple : MULTIPLES) {
            int size = (int) Math.round(multiple * runs);
            Map<String, Double> widths = new LinkedHashMap<>();
            statistics.forEach((name, statistic) -> widths.put(
                    name, statistic.interval().width() * narrowing((double) size / runs, gains[widths.size()])));
            steps.add(new Plan.Step(size, widths));
        }
        StatisticEstimate mean = Objects.requireNonNull(statistics.get("mean"));
        double wanted = 2 * precision * Math.abs(mean.value());
        int size = Math.min(runs, LEAST_RUNS);
        while (size <= MOST_RUNS && mean.interval().width() * narrowing((double) size / runs, gains[0]) > wanted) {
            size += 1 + size / 200;
        }
        return new Plan(precision, mean.interval().contains(0) || size > MOST_RUNS ? null : size, List.copyOf(steps));
    }

    /** Linear in 1 / N up to the larger size. No further gain is promised beyond it. */
    private static double narrowing(double multiple, double gain) {
        double way = (1 - 1 / Math.min(multiple, GROWTH)) / (1 - 1.0 / GROWTH);
        return Math.sqrt((1 + way * (gain - 1)) / multiple);
    }
}
