package dev.prognosis.internal.format;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the analysis finds of a whole curve. Its CoP and indices are ratios of integrals along the axis.
 *
 * @param inputs all of the study's, in its order
 */
public record CurveResult(double cop, Interval copInterval, Map<String, Effect> inputs, Details details) {
    /**
     * An input's effect, as in {@link InputEffect}. The fields that may be null are missing in older files.
     *
     * @param leadingInterval that of the Shapley effect where there is one, and else that of {@code total}
     */
    public record Effect(
            double first,
            double total,
            Interval leadingInterval,
            boolean distinct,
            @Nullable Boolean selected,
            @Nullable Interval firstInterval,
            @Nullable Interval totalInterval,
            @Nullable Double totalError,
            @Nullable Double shapley) {
        public static Effect of(InputEffect effect) {
            return new Effect(
                    effect.first(),
                    effect.total(),
                    Objects.requireNonNullElse(effect.shapleyInterval(), effect.totalInterval()),
                    effect.distinct(),
                    effect.selected(),
                    effect.firstInterval(),
                    effect.totalInterval(),
                    effect.totalError(),
                    effect.shapley());
        }

        /** Where an older file has one interval for both indices, it bounds the other from above. */
        InputEffect inFull(double cop) {
            Interval upTo = new Interval(0, leadingInterval.high());
            return new InputEffect(
                    Objects.requireNonNullElse(selected, first > 0 || total > 0),
                    first,
                    Objects.requireNonNullElse(firstInterval, first > total ? leadingInterval : upTo),
                    total,
                    Objects.requireNonNullElse(totalInterval, first > total ? upTo : leadingInterval),
                    Objects.requireNonNullElse(totalError, 0.0),
                    cop * total,
                    distinct,
                    shapley,
                    shapley == null ? null : leadingInterval,
                    null,
                    null,
                    null,
                    null);
        }
    }

    /**
     * The rest of what is known of a curve.
     *
     * @param unit of its values
     * @param points how many positions its axis has
     * @param examples the best, the median and the worst held-out prediction
     * @param curves the first runs, as their means in the segments of {@code along}
     * @param reference the median of each input
     * @param heldOut with each run's mean along the axis
     * @param all every run at every position, for a later comparison
     */
    public record Details(
            Status status,
            String unit,
            String summary,
            String metamodel,
            RunCount runs,
            int points,
            Along along,
            List<Example> examples,
            List<Run> curves,
            List<Double> reference,
            List<String> warnings,
            @Nullable Noise noise,
            @Nullable WildRuns wild,
            @Nullable List<HeldOutRun> heldOut,
            @Nullable Table all,
            @Nullable Coverage coverage,
            @Nullable ValidationResult validation,
            @Nullable LowFidelityResult lowFidelity)
            implements CommonDetails {}

    /**
     * How far the runs reach, where they start or end at different positions.
     *
     * @param positions those at which a run starts or ends, and {@code runs} how many have a value at each
     * @param modelled the share of the runs' summed lengths that lies on the metamodel's axis
     * @param doubtful the responses that use runs which a crash may have cut short
     * @param curves some of the runs, for the fan
     */
    public record Coverage(
            List<Double> positions,
            List<Integer> runs,
            double modelled,
            List<String> doubtful,
            List<OwnPoints> curves) {}

    /** A run from its own start to its own end. */
    public record OwnPoints(int run, List<Double> positions, List<Double> values) {}

    /** {@code interpolated} is true where the runs had positions of their own. */
    public record Table(List<Double> positions, List<Run> runs, boolean interpolated) {}

    /**
     * Figures along the axis. A long axis is cut into segments. Variances and indices are then a segment's mean, while
     * {@code mean}, {@code low} and {@code high} keep its peaks.
     *
     * @param widths each position's share of the axis
     * @param low the runs' 5% quantile, as {@code high} is their 95% one
     * @param error the root mean square of the held-out errors
     * @param first each used input's first-order index, as {@code total} has the total one
     * @param shapley the same for the Shapley effects, where the inputs depend on each other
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
            Map<String, List<Double>> total,
            @Nullable Map<String, List<Double>> shapley) {
        /** The positions from one to another, both included. */
        public int[] within(double from, double to) {
            return IntArrays.where(positions.size(), p -> from <= positions.get(p) && positions.get(p) <= to);
        }

        /** NaN where the curve does not vary there. */
        public double copOver(int[] range) {
            return Math.max(0, 1 - integral(range, p -> Math.pow(error.get(p), 2)) / integral(range, this::variance));
        }

        /** As {@link InputEffect#leading}; NaN where nothing is predicted there. */
        public double indexOver(String input, int[] range) {
            List<Double> shares = Objects.requireNonNullElse(shapley, total).get(input);
            return integral(range, p -> shares == null ? 0 : shares.get(p) * cop.get(p) * variance(p))
                    / integral(range, p -> cop.get(p) * variance(p));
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
