package dev.prognosis.internal.surrogate.family.ridge;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds one ridge function after another while the held-out error falls (Friedman and Stuetzle, 1981). */
public final class ProjectionPursuit {
    /** Each direction costs a parameter for each feature, so few can be learned. */
    private static final int MOST_RIDGES = 3;

    /** A further direction seldom makes up for an error this many times that of a rival. */
    private static final double FAR_BEHIND = 2.5;

    private static final int POWER_ITERATIONS = 20;

    private ProjectionPursuit() {}

    /** The best fit, if the runs can determine a direction at all. {@code toBeat} is a share of the variance. */
    public static Optional<Fit> fit(TrainingSet training, int[] features, double toBeat) {
        double[][] x = Matrices.select(training.x(), features);
        double mean = Sample.mean(training.y());
        double sd = Sample.sd(training.y());
        double[] y = Vectors.map(training.y(), value -> (value - mean) / sd);
        Optional<Fit> best = Optional.empty();
        RidgeFit fit = new RidgeFit(x, y, new double[0][], 1);
        double least = Double.POSITIVE_INFINITY;
        for (int count = 1;
                count <= MOST_RIDGES && count * x.length <= 0.7 * training.groups().length && sd > 0;
                count++) {
            RidgeFit fewer = fit;
            fit = Stream.of(slopes(x, fewer.residuals), curvature(x, fewer.residuals))
                    .map(start -> new RidgeFit(
                                    x,
                                    y,
                                    Stream.concat(Arrays.stream(fewer.directions), Stream.of(start))
                                            .toArray(double[][]::new),
                                    fewer.error())
                            .optimized())
                    .min(Comparator.comparingDouble(RidgeFit::error))
                    .orElseThrow();
            double[] heldOut = fit.heldOut(training.groups());
            // The linearised model does not see that other runs would have led to another optimum.
            double optimism = Math.exp((double) fit.parameters() / training.groups().length);
            double error = optimism * Vectors.squaredDistance(heldOut, y) / y.length;
            if (!(error < least)) {
                break;
            }
            least = error;
            best = Optional.of(new Fit(
                    "projection pursuit with " + Digits.count(count, "direction"),
                    fit.network(
                            Arrays.stream(features)
                                    .mapToObj(f -> training.bases().get(f).feature())
                                    .toList(),
                            mean,
                            sd),
                    Vectors.map(heldOut, value -> mean + sd * value),
                    optimism,
                    0));
            if (error > FAR_BEHIND * toBeat) {
                break;
            }
        }
        return best;
    }

    private static double[] slopes(double[][] x, double[] residuals) {
        return Matrices.dots(x, residuals);
    }

    /** The principal Hessian direction (Li, 1992), which finds a ridge that rises to both sides. */
    private static double[] curvature(double[][] x, double[] residuals) {
        double[] direction = Vectors.filled(x.length, 1);
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            double[] weighted = Matrices.combine(direction, x);
            Vectors.multiply(weighted, residuals, weighted.length);
            direction = Matrices.dots(x, weighted);
            Vectors.scale(direction, 1 / Math.max(1e-150, Math.sqrt(Vectors.dot(direction, direction))), x.length);
        }
        return direction;
    }
}
