package dev.prognosis.internal.surrogate.family.ridge;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.LeaveOut;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Network;
import java.util.Arrays;
import java.util.List;

/**
 * y = c + Σ g(w·x), for given directions w. Each g is a sum of tanh steps at fixed places, so the whole is a network
 * with one hidden layer. Coefficients and directions have normal priors, and Gauss-Newton steps find their mode.
 */
final class RidgeFit {
    /** The steps cover three standard deviations of a projection to each side, and overlap by about half. */
    private static final double[] KNOTS = {-2.8, -2.1, -1.4, -0.7, 0, 0.7, 1.4, 2.1, 2.8};

    private static final double STEEPNESS = 1.2;

    /** The prior variance of a step's height, where the response has a variance of 1. */
    private static final double STEP_VARIANCE = 0.5;

    /** A start has mostly settled by then, or is in a poor optimum that more steps would not leave. */
    private static final int MOST_STEPS = 12;

    private final double[][] x;
    private final double[] y;
    final double[][] directions;
    final double noise;
    private final double[][] steps;
    private final double[] coefficients;
    final double[] residuals;

    /** The features are centred, {@code y} is standardised, and {@code noise} is the variance left in it. */
    RidgeFit(double[][] x, double[] y, double[][] given, double noise) {
        this.x = x;
        this.y = y;
        this.noise = noise;
        directions = Arrays.stream(given)
                .map(w -> {
                    double sd = Math.max(1e-12, Sample.sd(Matrices.combine(w, x)));
                    return Vectors.map(w, value -> value / sd);
                })
                .toArray(double[][]::new);
        steps = new double[1 + directions.length * KNOTS.length][];
        steps[0] = Vectors.filled(y.length, 1);
        for (int r = 0; r < directions.length; r++) {
            double[] t = Matrices.combine(directions[r], x);
            for (int k = 0; k < KNOTS.length; k++) {
                double knot = KNOTS[k];
                steps[1 + r * KNOTS.length + k] =
                        Vectors.map(t, value -> 1 - 2 / (Math.exp(2 * STEEPNESS * (value - knot)) + 1));
            }
        }
        coefficients = normalEquations(steps).solve(Matrices.dots(steps, y));
        residuals = Vectors.difference(y, Matrices.combine(coefficients, steps));
    }

    /** Alternates Gauss-Newton steps on the directions with new estimates of the noise. */
    RidgeFit optimized() {
        RidgeFit fit = this;
        for (int step = 0; step < MOST_STEPS; step++) {
            RidgeFit next = fit.stepped();
            boolean settled = next.error() > 0.99 * fit.error();
            fit = next.error() < fit.error() ? next : fit;
            if (settled) {
                break;
            }
        }
        return fit;
    }

    double error() {
        return Sample.meanSquare(residuals);
    }

    int parameters() {
        return directions.length * (x.length + KNOTS.length / 2);
    }

    private RidgeFit stepped() {
        double[][] jacobian = jacobian();
        double[] target = y.clone();
        for (int r = 0; r < directions.length; r++) {
            Vectors.addRows(
                    target,
                    directions[r],
                    Arrays.copyOfRange(jacobian, steps.length + r * x.length, jacobian.length),
                    0,
                    x.length,
                    y.length);
        }
        double[] solution = normalEquations(jacobian).solve(Matrices.dots(jacobian, target));
        double variance = Math.max(1e-6, error() * y.length / Math.max(y.length / 4.0, y.length - parameters()));
        RidgeFit next = this;
        for (double length = 1; length > 0.2 && next.error() >= error(); length /= 2) {
            double[][] moved = new double[directions.length][];
            for (int r = 0; r < moved.length; r++) {
                int from = steps.length + r * x.length;
                moved[r] = directions[r].clone();
                Vectors.addScaled(
                        moved[r],
                        length,
                        Vectors.difference(Arrays.copyOfRange(solution, from, from + x.length), directions[r]));
            }
            next = new RidgeFit(x, y, moved, Math.min(1, variance));
        }
        return next;
    }

    /** The derivatives of the fitted values: by each coefficient, and then by each entry of each direction. */
    private double[][] jacobian() {
        double[][] jacobian = Arrays.copyOf(steps, steps.length + directions.length * x.length);
        for (int r = 0; r < directions.length; r++) {
            double[] slope = new double[y.length];
            for (int k = 1 + r * KNOTS.length; k <= (r + 1) * KNOTS.length; k++) {
                Vectors.addScaled(slope, STEEPNESS * coefficients[k], Vectors.map(steps[k], tanh -> 1 - tanh * tanh));
            }
            for (int f = 0; f < x.length; f++) {
                double[] column = x[f].clone();
                Vectors.multiply(column, slope, y.length);
                jacobian[steps.length + r * x.length + f] = column;
            }
        }
        return jacobian;
    }

    /** A direction has unit length, so each of its entries has a prior variance of one over their number. */
    private Cholesky normalEquations(double[][] columns) {
        double[][] gram = Matrices.gram(columns);
        for (int p = 1; p < gram.length; p++) {
            gram[p][p] += noise * (p < steps.length ? 1 / STEP_VARIANCE : x.length);
        }
        return Cholesky.ofNearlySingular(gram);
    }

    /** Predictions without each group of runs, from the model linearised at its fit. */
    double[] heldOut(int[][] groups) {
        double[][] jacobian = jacobian();
        double[][] rows = Matrices.transpose(jacobian);
        normalEquations(jacobian).forwardInPlace(rows);
        return LeaveOut.predictions(y, residuals, groups, (i, j) -> (i == j ? 1 : 0) - Vectors.dot(rows[i], rows[j]));
    }

    /** On the scale of a response with this mean and standard deviation. */
    Network network(List<Feature> features, double mean, double sd) {
        double[][] hidden = new double[steps.length - 1][];
        Arrays.setAll(
                hidden,
                h -> Vectors.map(
                        Vectors.concat(directions[h / KNOTS.length], new double[] {-KNOTS[h % KNOTS.length]}),
                        weight -> STEEPNESS * weight));
        return new Network(
                features,
                hidden,
                Vectors.tabulate(hidden.length, h -> sd * coefficients[h + 1]),
                mean + sd * coefficients[0]);
    }
}
