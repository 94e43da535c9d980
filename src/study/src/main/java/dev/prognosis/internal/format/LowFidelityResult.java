package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Interval;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What cheaper runs have bought a response.
 *
 * @param copAlone the CoP of the accurate runs alone, on the same folds
 * @param sources each set of cheaper runs, by its name
 */
public record LowFidelityResult(
        String summary, double copAlone, Interval copAloneInterval, Map<String, Source> sources) {
    /**
     * One set of cheaper runs.
     *
     * @param paired how many sampled accurate runs have a cheaper one of the same design
     * @param difference null where the runs cannot show it
     */
    public record Source(
            String summary,
            int runs,
            int paired,
            boolean used,
            @Nullable Difference difference) {}

    /**
     * The accurate result less the cheaper one.
     *
     * @param cop that of the difference as a response of its own
     * @param inputs the total index or Shapley effect of each that the difference's metamodel reads, largest first
     */
    public record Difference(double mean, double rms, double cop, Interval copInterval, Map<String, Driver> inputs) {}

    public record Driver(double index, Interval interval, boolean distinct) {}
}
