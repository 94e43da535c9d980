package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.values.Interval;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** How far a figure can differ between two independent samples of one model, judged from both results' intervals. */
public final class SamplingScatter {
    /** Keeps the logarithm of 1 - CoP finite, and ignores factors between errors too small to act on. */
    private static final double LEAST_UNEXPLAINED = 0.0025;

    private final double armBefore;
    private final double armAfter;
    private final double score;

    /** Each result's intervals have their own confidence. {@code level} is the chance that one figure goes further. */
    public SamplingScatter(double confidenceBefore, double confidenceAfter, double level) {
        armBefore = Gaussian.quantile(0.5 + confidenceBefore / 2);
        armAfter = Gaussian.quantile(0.5 + confidenceAfter / 2);
        score = Gaussian.quantile(1 - level / 2);
    }

    /** Intervals may be lopsided, so each counts with the arm that points to the other, or half its width. */
    public double of(double before, Interval beforeInterval, double after, Interval afterInterval) {
        boolean rose = after > before;
        return score
                * Math.hypot(
                        arm(before, beforeInterval, rose) / armBefore, arm(after, afterInterval, !rose) / armAfter);
    }

    /** The unexplained share scatters by a factor, so CoPs are compared by its logarithm. */
    public double ofCop(double before, Interval beforeInterval, double after, Interval afterInterval) {
        double reach = of(log(before), log(beforeInterval), log(after), log(afterInterval));
        return Math.min(1, Math.exp(log(before)) * Math.abs(Math.expm1(after <= before ? reach : -reach)));
    }

    /** The logarithm of the factor by which a probability can differ. Those below {@code least} are all alike. */
    public double ofProbability(
            double before, Interval beforeInterval, double after, Interval afterInterval, double least) {
        DoubleUnaryOperator log = p -> Math.log(Math.max(p, least));
        UnaryOperator<Interval> logs =
                interval -> new Interval(log.applyAsDouble(interval.low()), log.applyAsDouble(interval.high()));
        double from = log.applyAsDouble(before);
        double to = log.applyAsDouble(after);
        // An interval that reaches down to zero says nothing of the arm that points up.
        Interval earlier = logs.apply(beforeInterval);
        Interval later = logs.apply(afterInterval);
        return score
                * (to > from
                        ? Math.hypot((earlier.high() - from) / armBefore, (to - later.low()) / armAfter)
                        : Math.hypot((from - earlier.low()) / armBefore, (later.high() - to) / armAfter));
    }

    private static double log(double cop) {
        return Math.log(1 - cop + LEAST_UNEXPLAINED);
    }

    private static Interval log(Interval cop) {
        return new Interval(log(cop.high()), log(cop.low()));
    }

    private static double arm(double value, Interval interval, boolean upper) {
        return Math.max(interval.width() / 2, upper ? interval.high() - value : value - interval.low());
    }
}
