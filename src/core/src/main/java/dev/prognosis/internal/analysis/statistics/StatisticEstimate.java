package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.values.Bias;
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
 * @param bias why the value may be off; {@code interval} then also allows for that, and {@code methods} do not
 */
public record StatisticEstimate(
        double value,
        Interval interval,
        String method,
        Map<String, Interval> methods,
        @Nullable Caveat caveat,
        @Nullable Integer runsNeeded,
        @Nullable Bias bias) {
    public StatisticEstimate(
            double value,
            Interval interval,
            String method,
            Map<String, Interval> methods,
            @Nullable Caveat caveat,
            @Nullable Integer runsNeeded) {
        this(value, interval, method, methods, caveat, runsNeeded, null);
    }

    /** With other figures. Of two biases it keeps the graver. */
    public StatisticEstimate adjusted(double otherValue, Interval otherInterval, @Nullable Bias further) {
        return new StatisticEstimate(
                otherValue,
                otherInterval,
                method,
                methods,
                caveat,
                runsNeeded,
                bias == null || (further != null && further.compareTo(bias) > 0) ? further : bias);
    }
}
