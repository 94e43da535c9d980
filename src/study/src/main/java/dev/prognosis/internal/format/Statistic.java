package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Caveat;
import dev.prognosis.internal.values.Interval;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A statistic of the runs with its confidence interval.
 *
 * @param method the recommended method, whose interval is {@code interval}
 * @param methods the intervals of {@code analytic}, {@code bootstrap}, {@code m1}, {@code m2} and {@code m3}, as far as
 *     they apply
 * @param note the two facts below in words; else empty
 * @param caveat why the method is not {@code m3}
 * @param runsNeeded for a quantile that the runs are too few to bound, how many it takes
 */
public record Statistic(
        double value,
        Interval interval,
        String method,
        Map<String, Interval> methods,
        String note,
        @Nullable Caveat caveat,
        @Nullable Integer runsNeeded) {}
