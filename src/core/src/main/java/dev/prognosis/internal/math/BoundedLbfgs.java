package dev.prognosis.internal.math;

import java.util.ArrayList;
import java.util.List;

/**
 * BFGS within a box, for a few dozen parameters. Commons Math has no quasi-Newton method, and every evaluation here
 * costs a factorisation, so trial steps ask for the value alone.
 */
public final class BoundedLbfgs {
    /** A smooth function, which may be infinite where it cannot be evaluated. */
    public interface Objective {
        double value(double[] point);

        /** The gradient at the point last given to {@link #value}. */
        double[] gradient();
    }

    public record Minimum(double[] point, double value) {}

    /** The parameters are logarithms or standardised, so a longer step is never a well-founded one. */
    private static final double LONGEST_STEP = 2.5;

    private static final int MEMORY = 20;

    private final double[] low;
    private final double[] high;
    private final List<double[]> steps = new ArrayList<>();
    private final List<double[]> changes = new ArrayList<>();

    private BoundedLbfgs(double[] low, double[] high) {
        this.low = low;
        this.high = high;
    }

    /** Stops once the next step promises less than the tolerance, or two in a row have each gained less. */
    public static Minimum minimize(
            Objective objective, double[] start, double[] low, double[] high, int iterations, double tolerance) {
        return new BoundedLbfgs(low, high).run(objective, start, iterations, tolerance);
    }

    private Minimum run(Objective objective, double[] start, int iterations, double tolerance) {
        double[] point = moved(start, start, 0);
        double value = objective.value(point);
        double[] previousPoint = point;
        double[] previousGradient = point;
        int idle = 0;
        for (int iteration = 0; iteration < iterations && idle < 2 && Double.isFinite(value); iteration++) {
            double[] gradient = objective.gradient();
            for (int i = 0; i < point.length; i++) {
                if ((point[i] <= low[i] && gradient[i] > 0) || (point[i] >= high[i] && gradient[i] < 0)) {
                    gradient[i] = 0;
                }
            }
            if (iteration > 0) {
                remember(Vectors.difference(point, previousPoint), Vectors.difference(gradient, previousGradient));
            }
            double[] direction = direction(gradient);
            double slope = Vectors.dot(gradient, direction);
            if (iteration > 0 && -slope / 2 < tolerance) {
                break;
            }
            Minimum next = searchLine(objective, point, value, direction, slope);
            if (!(next.value() < value)) {
                break;
            }
            idle = value - next.value() < tolerance ? idle + 1 : 0;
            previousPoint = point;
            previousGradient = gradient;
            point = next.point();
            value = next.value();
        }
        return new Minimum(point, value);
    }

    private Minimum searchLine(Objective objective, double[] point, double value, double[] direction, double slope) {
        double longest = Math.max(Sample.max(direction), -Sample.min(direction));
        double length = Math.min(1, (steps.isEmpty() ? 1 : LONGEST_STEP) / longest);
        for (int trial = 0; trial < 6 && slope < 0; trial++) {
            double[] next = moved(point, direction, length);
            double found = objective.value(next);
            if (found < value + 1e-4 * length * slope) {
                return new Minimum(next, found);
            }
            double vertex = -slope * length / (2 * (found - value - length * slope));
            length *= Double.isFinite(vertex) ? Vectors.clamp(vertex, 0.1, 0.5) : 0.1;
        }
        return new Minimum(point, value);
    }

    private void remember(double[] step, double[] change) {
        if (Vectors.dot(step, change) > 1e-10 * Vectors.dot(change, change)) {
            steps.add(step);
            changes.add(change);
        }
        if (steps.size() > MEMORY) {
            steps.remove(0);
            changes.remove(0);
        }
    }

    /** The two-loop recursion of limited-memory BFGS. */
    private double[] direction(double[] gradient) {
        double[] direction = new double[gradient.length];
        Vectors.addScaled(direction, -1, gradient);
        int count = steps.size();
        double[] shares = new double[count];
        double[] curvatures = new double[count];
        for (int k = count - 1; k >= 0; k--) {
            curvatures[k] = Vectors.dot(steps.get(k), changes.get(k));
            shares[k] = Vectors.dot(steps.get(k), direction) / curvatures[k];
            Vectors.addScaled(direction, -shares[k], changes.get(k));
        }
        if (count > 0) {
            double[] step = steps.get(count - 1);
            double[] change = changes.get(count - 1);
            // Longer than the usual scaling: these likelihoods are flat along most parameters.
            Vectors.scale(
                    direction, Math.sqrt(Vectors.dot(step, step) / Vectors.dot(change, change)), direction.length);
        }
        for (int k = 0; k < count; k++) {
            double back = Vectors.dot(changes.get(k), direction) / curvatures[k];
            Vectors.addScaled(direction, shares[k] - back, steps.get(k));
        }
        return direction;
    }

    private double[] moved(double[] point, double[] direction, double length) {
        double[] moved = new double[point.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = Vectors.clamp(point[i] + length * direction[i], low[i], high[i]);
        }
        return moved;
    }
}
