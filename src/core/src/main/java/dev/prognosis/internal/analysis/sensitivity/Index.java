package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.values.Interval;

/**
 * A sensitivity index.
 *
 * @param interval for the index of the solver's true response
 * @param error the standard error alone
 * @param distinct whether the index can be told from zero
 */
public record Index(double value, Interval interval, double error, boolean distinct) {
    /** An index too small to print is not worth telling from zero. */
    static final double LEAST_DISTINCT = 5e-4;

    /** With a lower bound that is known otherwise, unless the metamodel contradicts it. */
    Index atLeast(double bound) {
        return bound > interval.low() && bound <= value
                ? new Index(value, new Interval(bound, interval.high()), error, value >= LEAST_DISTINCT)
                : this;
    }

    Index within(double least, double most) {
        return new Index(value, interval.clampedTo(least, most), error, distinct);
    }
}
