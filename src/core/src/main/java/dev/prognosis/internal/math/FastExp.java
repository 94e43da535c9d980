package dev.prognosis.internal.math;

/**
 * exp(-x) for x ≥ 0, to an absolute error of 1e-15. Unlike {@link Math#exp} it vectorises, and gives the same bits on
 * every machine and in exported source: a Taylor series for m = exp(-x / 64) - 1, then six doublings m ← m (m + 2). The
 * JIT unrolls only short loop bodies, hence the three passes.
 */
public final class FastExp {
    private FastExp() {}

    /** Writes exp(-x) to {@code result}, which must be another array than {@code x}; {@code scratch} is overwritten. */
    public static void apply(double[] x, double[] result, double[] scratch, int length) {
        reduce(x, scratch, length);
        series(scratch, result, length);
        doublings(result, length);
    }

    private static void reduce(double[] x, double[] t, int length) {
        for (int i = 0; i < length; i++) {
            t[i] = Math.min(x[i], 40) * (-1.0 / 64);
        }
    }

    private static void series(double[] reduced, double[] m, int length) {
        for (int i = 0; i < length; i++) {
            double t = reduced[i];
            double tail = 1.0 / 120 + t * (1.0 / 720 + t * (1.0 / 5040 + t * (1.0 / 40320)));
            m[i] = t * (1 + t * (1.0 / 2 + t * (1.0 / 6 + t * (1.0 / 24 + t * tail))));
        }
    }

    private static void doublings(double[] values, int length) {
        for (int i = 0; i < length; i++) {
            double m = values[i];
            m *= m + 2;
            m *= m + 2;
            m *= m + 2;
            m *= m + 2;
            m *= m + 2;
            values[i] = m * (m + 2) + 1;
        }
    }
}
