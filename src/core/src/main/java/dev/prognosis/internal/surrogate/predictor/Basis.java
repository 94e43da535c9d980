package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;

/**
 * Polynomials of one feature t that are orthonormal under its distribution: p₀ = 1 and
 * norms[k] p(k+1) = (t - centres[k]) p(k) - norms[k-1] p(k-1). Outside [low, high], those of degree three and above go
 * on along their tangent, since they would otherwise explode in a distribution's tails.
 */
public record Basis(Feature feature, double[] centres, double[] norms, double low, double high) {
    public static final int EXACT_DEGREES = 2;

    public int degree() {
        return norms.length;
    }

    public Basis upTo(int degree) {
        return new Basis(feature, Arrays.copyOf(centres, degree), Arrays.copyOf(norms, degree), low, high);
    }

    /** One array for each degree from 0, at the given values of the feature. */
    public double[][] values(double[] t) {
        double[][] p = new double[degree() + 1][];
        p[0] = Vectors.filled(t.length, 1);
        for (int k = 0; k < degree(); k++) {
            p[k + 1] = next(t, p[k], p[Math.max(0, k - 1)], k);
        }
        for (int i = 0; degree() > EXACT_DEGREES && i < t.length; i++) {
            if (t[i] < low || t[i] > high) {
                continueAlongTangents(p, i, t[i]);
            }
        }
        return p;
    }

    private double[] next(double[] t, double[] current, double[] before, int k) {
        double centre = centres[k];
        double back = k == 0 ? 0 : norms[k - 1];
        double inverse = 1 / norms[k];
        double[] next = new double[t.length];
        for (int i = 0; i < next.length; i++) {
            next[i] = ((t[i] - centre) * current[i] - back * before[i]) * inverse;
        }
        return next;
    }

    private void continueAlongTangents(double[][] p, int i, double t) {
        double edge = Vectors.clamp(t, low, high);
        double before = 0;
        double value = 1;
        double slopeBefore = 0;
        double slope = 0;
        for (int k = 0; k < degree(); k++) {
            double back = k == 0 ? 0 : norms[k - 1];
            double nextValue = ((edge - centres[k]) * value - back * before) / norms[k];
            double nextSlope = (value + (edge - centres[k]) * slope - back * slopeBefore) / norms[k];
            before = value;
            value = nextValue;
            slopeBefore = slope;
            slope = nextSlope;
            if (k >= EXACT_DEGREES) {
                p[k + 1][i] = value + slope * (t - edge);
            }
        }
    }
}
