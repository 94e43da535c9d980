package dev.prognosis.internal.values;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the intervals narrow with more runs of the same sampling scheme.
 *
 * @param precision the wanted half-width of the mean's interval, as a share of the mean
 * @param runs the runs that reach it; null where the mean cannot be told from zero or over a million are needed
 */
public record Plan(double precision, @Nullable Integer runs, List<Step> steps) {
    /** The full width of each statistic's interval with this many runs. */
    public record Step(int runs, Map<String, Double> widths) {}
}
