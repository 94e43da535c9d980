package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.analysis.statistics.AnalyticIntervals;
import dev.prognosis.internal.values.Interval;

/** A probability with its confidence bounds. */
record Probability(double value, double low, double high) {
    static final Probability NONE = new Probability(0, 0, 0);

    /** Of an event in so many runs, with Clopper and Pearson's bounds for the independent ones. One that was never seen gets none. */
    static Probability observed(int events, int runs, int independent, double confidence) {
        if (events == 0) {
            return NONE;
        }
        double share = (double) events / runs;
        Interval bounds = AnalyticIntervals.proportion(share, independent, confidence);
        return new Probability(share, bounds.low(), bounds.high());
    }

    /** Of one that may be anything up to this. */
    static Probability atMost(double high) {
        return new Probability(0, 0, high);
    }

    /** That this or an independent event occurs. */
    Probability or(Probability other) {
        return new Probability(either(value, other.value), either(low, other.low), either(high, other.high));
    }

    Probability times(double factor) {
        return new Probability(factor * value, factor * low, factor * high);
    }

    static double either(double first, double second) {
        return Math.min(1, first + second - first * second);
    }
}
