package dev.prognosis.internal.math;

import java.util.SplittableRandom;

/** The standard normal distribution. */
public final class Gaussian {
    private static final double SQRT_2 = Math.sqrt(2);
    private static final double LOG_SQRT_2PI = 0.5 * Math.log(2 * Math.PI);
    /** Keeps scores finite: 2^-53 is the spacing of doubles just below one. */
    private static final double LEAST_PROBABILITY = 0x1p-53;

    private Gaussian() {}

    public static double logDensity(double z) {
        return -0.5 * z * z - LOG_SQRT_2PI;
    }

    public static double cdf(double z) {
        double tail = 0.5 * Math.exp(-0.5 * z * z) * scaledErfc(Math.abs(z) / SQRT_2);
        return z < 0 ? tail : 1 - tail;
    }

    /** Stays finite where the probability itself underflows. */
    public static double logCdf(double z) {
        return z < 0 ? -0.5 * z * z + Math.log(0.5 * scaledErfc(-z / SQRT_2)) : Math.log(cdf(z));
    }

    public static double quantile(double p) {
        double inside = Math.min(1 - LEAST_PROBABILITY, Math.max(LEAST_PROBABILITY, p));
        return SQRT_2 * org.apache.commons.math3.special.Erf.erfInv(2 * inside - 1);
    }

    /** By inversion, so that a seed gives the same numbers on every JDK. */
    public static double draw(SplittableRandom random) {
        return quantile(random.nextDouble());
    }

    /**
     * exp(x²) erfc(x) for x ≥ 0. Commons Math's erfc goes through the incomplete gamma function, which is too slow for
     * the millions of calls that copulas and regime boundaries make, and underflows in the tail.
     */
    private static double scaledErfc(double x) {
        if (x < 2) {
            double term = x;
            double sum = x;
            for (int k = 1; term > 1e-17 * sum; k++) {
                term *= 2 * x * x / (2 * k + 1);
                sum += term;
            }
            return Math.exp(x * x) - 2 / Math.sqrt(Math.PI) * sum;
        }
        double fraction = x;
        for (int k = 8 + (int) (220 / (x * x)); k > 0; k--) {
            fraction = x + 0.5 * k / fraction;
        }
        return 1 / (Math.sqrt(Math.PI) * fraction);
    }
}
