package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.FastExp;

/** A correlation as a function of the squared scaled distance s. All start as 1 - s, so they can swap length scales. The smoothest comes first. */
public enum CorrelationFunction {
    /** exp(-s). */
    GAUSSIAN("Gaussian"),
    /** (1 + r + r²/3) exp(-r) with r = √(6 s). */
    MATERN_52("Matérn 5/2"),
    /** (1 + r) exp(-r) with r = √(2 s). */
    MATERN_32("Matérn 3/2");

    private final String label;

    CorrelationFunction(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Writes the correlation to {@code value} and minus its derivative to {@code fall}; overwrites {@code s}. */
    public void apply(double[] s, double[] value, double[] fall, int length) {
        if (this == GAUSSIAN) {
            FastExp.apply(s, value, s, length);
            System.arraycopy(value, 0, fall, 0, length);
            return;
        }
        root(s, this == MATERN_52 ? 6 : 2, length);
        FastExp.apply(s, fall, value, length);
        if (this == MATERN_52) {
            twiceDifferentiable(s, value, fall, length);
        } else {
            onceDifferentiable(s, value, fall, length);
        }
    }

    private static void root(double[] s, double factor, int length) {
        for (int i = 0; i < length; i++) {
            s[i] = Math.sqrt(factor * s[i]);
        }
    }

    private static void twiceDifferentiable(double[] r, double[] value, double[] decay, int length) {
        for (int i = 0; i < length; i++) {
            double e = decay[i];
            double linear = 1 + r[i];
            value[i] = (linear + r[i] * r[i] * (1.0 / 3)) * e;
            decay[i] = linear * e;
        }
    }

    private static void onceDifferentiable(double[] r, double[] value, double[] decay, int length) {
        for (int i = 0; i < length; i++) {
            value[i] = (1 + r[i]) * decay[i];
        }
    }
}
