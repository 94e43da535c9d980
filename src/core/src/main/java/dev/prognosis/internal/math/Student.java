package dev.prognosis.internal.math;

import org.apache.commons.math3.distribution.TDistribution;

/** Student's t distribution. */
public final class Student {
    private Student() {}

    /** The multiple of a standard error that reaches each end of a two-sided interval. */
    public static double factor(double confidence, int freedom) {
        return new TDistribution(null, Math.max(1, freedom)).inverseCumulativeProbability(0.5 + 0.5 * confidence);
    }
}
