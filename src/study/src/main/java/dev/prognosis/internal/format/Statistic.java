package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Bias;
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
 * @param note the three facts below in words; else empty
 * @param caveat why the method is not {@code m3}
 * @param runsNeeded for a quantile that the runs are too few to bound, how many it takes
 * @param bias why the value may be off; {@code interval} then also allows for that, and {@code methods} do not
 */
public record Statistic(
        double value,
        Interval interval,
        String method,
        Map<String, Interval> methods,
        String note,
        @Nullable Caveat caveat,
        @Nullable Integer runsNeeded,
        @Nullable Bias bias) {
    /** The interval of the runs' own scatter, without the allowance for a bias. */
    public Interval samplingInterval() {
        return bias == null ? interval : methods.getOrDefault(method, interval);
    }
}
