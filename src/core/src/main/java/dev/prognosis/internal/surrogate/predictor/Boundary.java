package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.function.Function;

/**
 * Two regimes, each weighted by the probability that a point lies on its side of an uncertain surface.
 *
 * @param surface its posterior mean, which is zero on the boundary
 * @param spread rows R such that Rᵀ R is the posterior covariance of the surface's coefficients
 */
public record Boundary(Polynomial surface, double[][] spread, Predictor below, Predictor above) implements Predictor {
    /** Beyond this score a point counts as wholly on one side, which spares evaluating the other. */
    public static final double CERTAIN = 5;

    @Override
    public double[] predict(double[][] columns) {
        double[] p = probabilityAbove(columns);
        double[] low = where(below::predict, columns, p, 1);
        double[] high = where(above::predict, columns, p, 0);
        return Vectors.tabulate(p.length, i -> (1 - p[i]) * low[i] + p[i] * high[i]);
    }

    @Override
    public double[] variance(double[][] columns) {
        double[] p = probabilityAbove(columns);
        double[] jump = Vectors.difference(where(above::predict, columns, p, 0), where(below::predict, columns, p, 1));
        double[] low = where(below::variance, columns, p, 1);
        double[] high = where(above::variance, columns, p, 0);
        return Vectors.tabulate(
                p.length, i -> (1 - p[i]) * low[i] + p[i] * high[i] + p[i] * (1 - p[i]) * jump[i] * jump[i]);
    }

    private static double[] where(
            Function<double[][], double[]> quantity, double[][] columns, double[] p, double unneededAt) {
        int[] points = IntArrays.where(p.length, i -> p[i] != unneededAt);
        double[] values = new double[p.length];
        if (points.length > 0) {
            Vectors.place(quantity.apply(Matrices.pick(columns, points)), points, values);
        }
        return values;
    }

    public double[] probabilityAbove(double[][] columns) {
        double[][] terms = surface.termValues(columns);
        double[] mean = Matrices.combine(surface.coefficients(), terms);
        double[] variance = variance(terms, 1);
        return Vectors.tabulate(mean.length, i -> probability(mean[i] / Math.sqrt(variance[i])));
    }

    /** The posterior variance of the surface. */
    public double[] surfaceVariance(double[][] columns) {
        return variance(surface.termValues(columns), 0);
    }

    private double[] variance(double[][] terms, double noise) {
        double[] variance = Vectors.filled(terms[0].length, noise);
        for (double[] row : spread) {
            double[] deviation = Matrices.combine(row, terms);
            Vectors.addProducts(variance, deviation, deviation, variance.length);
        }
        return variance;
    }

    /** The normal distribution function to 2e-4, stretched to reach 0 and 1, in a form that every language has. */
    public static double probability(double score) {
        double z = Vectors.clamp(score, -CERTAIN, CERTAIN);
        return z == -CERTAIN ? 0 : z == CERTAIN ? 1 : 1 / (1 + Math.exp(-z * (1.5976 + 0.070566 * z * z)));
    }

    @Override
    public int[] inputs() {
        return IntArrays.sorted(IntArrays.union(IntArrays.union(below.inputs(), above.inputs()), surface.inputs()));
    }
}
