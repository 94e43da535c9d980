package dev.prognosis.internal.surrogate.family.regime;

import dev.prognosis.internal.math.BoundedLbfgs;
import dev.prognosis.internal.math.LeastSquares;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.family.polynomial.Term;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits a smooth step tanh(w·x + b) on top of a parabola in each feature. Starting soft, it slides to a jump from far
 * away, also where the values of the two regimes overlap.
 */
final class StepSearch implements BoundedLbfgs.Objective {
    private static final double FIRST_STEEPNESS = 1.5;
    private static final double STEEPEST = 12;

    private final double[][] terms;
    private final double[][] smooth;
    private final double[] unexplained;
    private double[] step = new double[0];
    private double[] residual = new double[0];
    private double height;

    StepSearch(TrainingSet training, int[] features) {
        terms = Stream.concat(Stream.of(Term.CONSTANT), Arrays.stream(features).mapToObj(f -> Term.of(f, 1)))
                .map(term -> term.values(training))
                .toArray(double[][]::new);
        LeastSquares squares = ClassicalBasis.QUADRATIC.fit(training, features).squares();
        smooth = IntStream.range(0, squares.size()).mapToObj(squares::direction).toArray(double[][]::new);
        unexplained = squares.residual();
    }

    /** The runs above the step that is reached from this plane: its constant, then a slope for each feature. */
    boolean[] from(double[] plane) {
        double length = Math.sqrt(Vectors.dot(plane, plane) - plane[0] * plane[0] + 1e-12);
        double[] found = BoundedLbfgs.minimize(
                        this,
                        Vectors.map(plane, w -> FIRST_STEEPNESS * w / length),
                        Vectors.filled(plane.length, -STEEPEST),
                        Vectors.filled(plane.length, STEEPEST),
                        25,
                        0.3)
                .point();
        double[] scores = Matrices.combine(found, terms);
        return Sides.labels(scores.length, i -> scores[i] > 0);
    }

    @Override
    public double value(double[] plane) {
        step = Vectors.map(Matrices.combine(plane, terms), z -> 1 - 2 / (Math.exp(2 * z) + 1));
        double[] own = Vectors.difference(step, Matrices.combine(Matrices.dots(smooth, step), smooth));
        height = Vectors.dot(own, unexplained) / (Vectors.dot(own, own) + 0.5);
        residual = unexplained.clone();
        Vectors.addScaled(residual, -height, own);
        return step.length * Math.log(penalisedError());
    }

    /** The penalty on the height keeps a huge, flat step from standing in for a cubic. */
    private double penalisedError() {
        return Vectors.dot(residual, residual) + 0.5 * height * height + Double.MIN_NORMAL;
    }

    @Override
    public double[] gradient() {
        double factor = -2 * height * step.length / penalisedError();
        return Matrices.dots(terms, Vectors.tabulate(step.length, i -> factor * residual[i] * (1 - step[i] * step[i])));
    }
}
