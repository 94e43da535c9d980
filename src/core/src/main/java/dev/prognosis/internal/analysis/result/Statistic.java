package dev.prognosis.internal.analysis.result;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
        @Nullable Integer runsNeeded) {
    public static Statistic of(
            double value,
            Interval interval,
            String method,
            Map<String, Interval> methods,
            @Nullable Caveat caveat,
            @Nullable Integer runsNeeded) {
        return new Statistic(
                value, interval, method, methods, String.join(" ", sentences(caveat, runsNeeded)), caveat, runsNeeded);
    }

    /** Each part of the note by itself. */
    public List<String> sentences() {
        return sentences(caveat, runsNeeded);
    }

    private static List<String> sentences(@Nullable Caveat caveat, @Nullable Integer runsNeeded) {
        return Stream.concat(
                        Stream.ofNullable(runsNeeded)
                                .map(runs ->
                                        "This tail is beyond what the runs can support: its interval is an extrapolation. It takes at least "
                                                + runs + "."),
                        Stream.ofNullable(caveat).map(Caveat::sentence))
                .toList();
    }
}
