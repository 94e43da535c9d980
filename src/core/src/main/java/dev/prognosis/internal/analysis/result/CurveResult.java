package dev.prognosis.internal.analysis.result;

import dev.prognosis.internal.math.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * What the analysis finds of a whole curve. Its CoP and indices are ratios of integrals along the axis.
 *
 * @param inputs all of the study's, in its order
 */
public record CurveResult(double cop, Interval copInterval, Map<String, Effect> inputs, Details details) {
    /**
     * An input's share of the variance that the metamodel predicts.
     *
     * @param leadingInterval that of {@link #leading}, from the folds' metamodels and the part that is not predicted
     * @param distinct false where the effect cannot be told from zero
     */
    public record Effect(double first, double total, Interval leadingInterval, boolean distinct) {
        /** The total index; among dependent inputs the first-order one may be larger, and then leads. */
        public double leading() {
            return Math.max(first, total);
        }
    }

    /**
     * The rest of what is known of a curve.
     *
     * @param unit of its values
     * @param points how many positions its axis has
     * @param examples the best, the median and the worst held-out prediction
     * @param curves the first runs, for the fan and for a later comparison
     * @param reference the median of each input
     */
    public record Details(
            Status status,
            String unit,
            String summary,
            String metamodel,
            ResponseResult.RunCount runs,
            int points,
            Along along,
            List<Example> examples,
            List<Run> curves,
            List<Double> reference,
            List<String> warnings) {}

    /**
     * Figures along the axis. A long axis is cut into segments, and each figure is then a segment's mean.
     *
     * @param widths each position's share of the axis
     * @param low the runs' 5% quantile, as {@code high} is their 95% one
     * @param error the root mean square of the held-out errors
     * @param first each used input's first-order index, as {@code total} has the total one
     */
    public record Along(
            List<Double> positions,
            List<Double> widths,
            List<Double> mean,
            List<Double> low,
            List<Double> high,
            List<Double> sd,
            List<Double> error,
            List<Double> cop,
            Map<String, List<Double>> first,
            Map<String, List<Double>> total) {
        /** The positions from one to another, both included. */
        public int[] within(double from, double to) {
            return IntArrays.where(positions.size(), p -> from <= positions.get(p) && positions.get(p) <= to);
        }

        /** NaN where the curve does not vary there. */
        public double copOver(int[] range) {
            return Math.max(0, 1 - integral(range, p -> Math.pow(error.get(p), 2)) / integral(range, this::variance));
        }

        /** As {@link Effect#leading}; NaN where nothing is predicted there. */
        public double indexOver(String input, int[] range) {
            double predicted = integral(range, p -> cop.get(p) * variance(p));
            return Stream.of(first.get(input), total.get(input))
                            .mapToDouble(shares ->
                                    shares == null ? 0 : integral(range, p -> shares.get(p) * cop.get(p) * variance(p)))
                            .reduce(0, Math::max)
                    / predicted;
        }

        private double variance(int position) {
            return Math.pow(sd.get(position), 2);
        }

        private double integral(int[] range, IntToDoubleFunction value) {
            return Arrays.stream(range)
                    .mapToDouble(p -> widths.get(p) * value.applyAsDouble(p))
                    .sum();
        }
    }

    /** {@code run} is its position among all runs, from 0. */
    public record Run(int run, List<Double> values) {}

    /** A run, and what was predicted for it while it was held out. */
    public record Example(int run, List<Double> actual, List<Double> predicted) {}
}
