package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.values.Caveat;
import dev.prognosis.internal.values.Interval;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A statistic with its confidence interval.
 *
 * @param method the recommended one among the {@code methods}, whose interval is {@code interval}
 * @param caveat why that is no virtual study
 * @param runsNeeded for a quantile that the runs are too few to bound, how many it takes
 */
public record StatisticEstimate(
        double value,
        Interval interval,
        String method,
        Map<String, Interval> methods,
        @Nullable Caveat caveat,
        @Nullable Integer runsNeeded) {}
