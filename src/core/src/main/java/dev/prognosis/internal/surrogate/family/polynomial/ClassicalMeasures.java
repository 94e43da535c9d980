package dev.prognosis.internal.surrogate.family.polynomial;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.LeastSquares;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.PolynomialFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The polynomials in all inputs that the runs can determine, and the Coefficient of Importance of each input: the CoD
 * that the best predicting of them loses without it (Most and Will 2011, section 3).
 *
 * @param importance empty where there is no such polynomial
 */
public record ClassicalMeasures(List<PolynomialFit> fits, double[] importance) {
    private static final int MOST_TERMS = 250;

    /** The terms of the largest polynomial that is fitted to so many features. */
    public static long mostTerms(int features) {
        return Arrays.stream(ClassicalBasis.values())
                .mapToLong(basis -> basis.size(features))
                .filter(terms -> terms <= MOST_TERMS)
                .max()
                .orElse(0);
    }

    public static ClassicalMeasures of(TrainingSet training) {
        int[] features = IntArrays.upTo(training.x().length);
        double whole = training.size() * Sample.centralMoment(training.y(), 2);
        List<PolynomialFit> fits = new ArrayList<>();
        Regression best = null;
        double bestError = Double.POSITIVE_INFINITY;
        for (ClassicalBasis basis : ClassicalBasis.values()) {
            if (basis.size(features.length) <= Math.min(MOST_TERMS, training.groups().length - 2)) {
                Regression regression = basis.fit(training, features);
                int terms = regression.terms().size();
                double adjusted = 1 - (1 - regression.cod()) * (training.size() - 1) / (training.size() - terms);
                double error = Vectors.squaredDistance(training.y(), regression.heldOut()) / whole;
                fits.add(
                        new PolynomialFit(basis.label(), terms, regression.cod(), adjusted, error < 1 ? 1 - error : 0));
                if (best == null || error < bestError) {
                    best = regression;
                    bestError = error;
                }
            }
        }
        return new ClassicalMeasures(
                List.copyOf(fits), best == null ? new double[0] : importance(training, best, whole));
    }

    /** Dropping the terms S adds bᵀ C⁻¹ b to the squared error, with their coefficients b and covariance C. */
    private static double[] importance(TrainingSet training, Regression regression, double whole) {
        double[] coefficients = regression.squares().coefficients();
        double[][] covariance = regression.squares().covariance();
        return Vectors.tabulate(training.columns().length, input -> {
            int[] features = training.featuresOf(new int[] {input});
            int[] own = IntArrays.where(
                    coefficients.length,
                    t -> Arrays.stream(features)
                            .anyMatch(f -> regression.terms().get(t).degreeOf(f) > 0));
            double[] white = Cholesky.ofNearlySingular(Matrices.submatrix(covariance, own))
                    .forward(Vectors.pick(coefficients, own));
            return Math.min(1, Vectors.dot(white, white) / whole);
        });
    }

    /** The correlation of y with its least-squares parabola in x. */
    public static double quadraticCorrelation(double[] x, double[] y) {
        double mean = Sample.mean(x);
        double[] centred = Vectors.map(x, value -> value - mean);
        LeastSquares squares = new LeastSquares(y);
        squares.add(Vectors.filled(y.length, 1));
        double whole = squares.squaredError();
        squares.add(centred);
        squares.add(Vectors.map(centred, value -> value * value));
        return whole > 0 ? Math.sqrt(Math.max(0, 1 - squares.squaredError() / whole)) : 0;
    }
}
