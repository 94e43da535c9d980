package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.List;

/**
 * A polynomial fitted anew at each point, with the weight exp(-s) + {@link #LEAST_WEIGHT} on a run at the squared
 * scaled distance s (Most and Will 2011, equations 14 to 16).
 *
 * @param basis its terms are the basis; its coefficients are unused
 * @param features divided by the radius
 * @param support one array a feature, with a value for each run
 * @param supportTerms one row a run, with the value of each term
 */
public record MovingLeastSquares(
        Polynomial basis, List<Feature> features, double[][] support, double[][] supportTerms, double[] values)
        implements Predictor {
    /** Far from all runs the fit turns into the global polynomial, where it would otherwise be singular. */
    public static final double LEAST_WEIGHT = 1e-5;

    @Override
    public double[] predict(double[][] columns) {
        double[][] points = Matrices.transpose(Feature.values(features, columns));
        double[][] terms = Matrices.transpose(basis.termValues(columns));
        LocalFit fit = new LocalFit(this);
        return Vectors.tabulate(points.length, i -> fit.at(points[i], terms[i], new int[0]));
    }

    /** The prediction of each run without that run's group. */
    public double[] heldOut(int[][] groups) {
        double[][] points = Matrices.transpose(support);
        LocalFit fit = new LocalFit(this);
        double[] predicted = new double[values.length];
        for (int[] group : groups) {
            for (int i : group) {
                predicted[i] = fit.at(points[i], supportTerms[i], group);
            }
        }
        return predicted;
    }

    @Override
    public int[] inputs() {
        return Feature.inputs(features);
    }
}
