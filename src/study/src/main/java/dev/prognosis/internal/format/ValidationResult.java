package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a response's metamodel predicts the validation runs.
 *
 * @param runs how many count
 * @param repeated the ids of those that are left out, since they repeat a run that trained
 * @param cop null where the runs that count are too few, or there is no metamodel
 * @param error the root mean square of their errors
 * @param within the share of their values that lie within the prediction ranges
 * @param predictions all of a number's; the best, the median and the worst of a curve's, at the positions of its figures
 */
public record ValidationResult(
        String summary,
        int runs,
        int failed,
        List<String> repeated,
        @Nullable Double cop,
        @Nullable Interval copInterval,
        @Nullable Double error,
        @Nullable Double within,
        List<Run> predictions) {
    /** Each list has one entry for a number. {@code within} is true where all of the run lies within its ranges. */
    public record Run(
            String id,
            List<Double> actual,
            List<Double> predicted,
            List<Double> low,
            List<Double> high,
            boolean within) {}
}
