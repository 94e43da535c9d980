package dev.prognosis.internal.surrogate.family.regime;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/**
 * A boundary surface cut down to the terms that a reader needs.
 *
 * @param rough whether it puts a noticeable share of the points on the wrong side
 */
record BoundarySimplifier(Polynomial surface, boolean rough) {
    private static final int MOST_TERMS = 6;

    /** As a share of the smaller regime. */
    private static final double UNNOTICED = 0.03;

    /** Drops one term after another, each time moving the surface so that the regimes keep their sizes. */
    static BoundarySimplifier of(Polynomial surface, double[][] points) {
        double[][] values = surface.termValues(points);
        double[] exact = surface.predict(points);
        int below = IntArrays.where(exact.length, i -> exact[i] <= 0).length;
        double allowed = UNNOTICED * Math.min(below, exact.length - below);
        ToDoubleFunction<double[]> misplaced = coefficients -> {
            double[] scores = Matrices.combine(coefficients, values);
            return IntArrays.where(scores.length, i -> (scores[i] > 0) != (exact[i] > 0)).length;
        };
        double[] kept = surface.coefficients();
        while (used(kept).length > 2) {
            double[] present = kept;
            double[] fewer = Arrays.stream(used(present))
                    .skip(1)
                    .mapToObj(term -> without(present, term, values, (double) below / exact.length))
                    .min(Comparator.comparingDouble(misplaced))
                    .orElseThrow();
            if (misplaced.applyAsDouble(fewer) > allowed && used(kept).length <= MOST_TERMS + 1) {
                break;
            }
            kept = fewer;
        }
        int[][] terms =
                Arrays.stream(used(kept)).mapToObj(t -> surface.terms()[t]).toArray(int[][]::new);
        return new BoundarySimplifier(
                Polynomial.of(surface.bases(), terms, Vectors.pick(kept, used(kept))),
                misplaced.applyAsDouble(kept) > allowed);
    }

    /** The first term is the constant. */
    private static int[] used(double[] coefficients) {
        return IntArrays.where(coefficients.length, t -> t == 0 || coefficients[t] != 0);
    }

    private static double[] without(double[] coefficients, int term, double[][] values, double shareBelow) {
        double[] fewer = coefficients.clone();
        fewer[term] = 0;
        fewer[0] -= Sample.quantile(Matrices.combine(fewer, values), shareBelow);
        return fewer;
    }
}
