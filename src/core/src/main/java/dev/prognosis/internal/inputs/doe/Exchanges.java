package dev.prognosis.internal.inputs.doe;

import dev.prognosis.internal.inputs.sampling.ImanConover;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Improves a design by exchanging two runs' values of one input, which keeps every stratum filled. */
final class Exchanges {
    private static final double SPACING_WORK = 1e8;
    private static final int MOST_SPACING_TRIALS = 40_000;
    private static final int MOST_CORRELATION_TRIALS = 2_000_000;

    private final double[][] unit;
    private final double[][] scores;
    private final double[][] errors;
    private final int fixed;
    private final int[] movable;
    private final int size;
    private final SplittableRandom random;

    /** The first {@code fixed} runs stay as they are; the others change in place, in the {@code movable} inputs. */
    Exchanges(double[][] unit, int fixed, int[] movable, double[][] targets, SplittableRandom random) {
        this.unit = unit;
        this.fixed = fixed;
        this.movable = movable;
        this.random = random;
        size = unit[0].length;
        scores = ImanConover.standardised(
                Arrays.stream(unit).map(ImanConover::ranks).toArray(int[][]::new));
        errors = Matrices.gram(scores);
        Arrays.setAll(errors, j -> Vectors.difference(errors[j], targets[j]));
    }

    void improve(boolean spacing) {
        int inputs = unit.length;
        int spacingTrials = spacing ? (int) Math.min(MOST_SPACING_TRIALS, SPACING_WORK / ((double) size * inputs)) : 0;
        // Correlations as large as chance gives then cost as much as all the crowding.
        double price = spacing ? 2.0 * size / (inputs * inputs) * size * crowding(fixed) : 0;
        for (int trial = 0; trial < spacingTrials; trial++) {
            int j = movable[random.nextInt(movable.length)];
            int a = random.nextInt(fixed, size);
            int b = random.nextInt(fixed, size);
            double allowed = crowding(a) + crowding(b) - price * correlationChange(j, a, b);
            exchange(j, a, b);
            if (crowding(a) + crowding(b) > allowed) {
                exchange(j, a, b);
            }
        }
        for (int trial = 0; trial < Math.min(MOST_CORRELATION_TRIALS, 200.0 * size * inputs); trial++) {
            int j = movable[random.nextInt(movable.length)];
            int a = random.nextInt(fixed, size);
            int b = random.nextInt(fixed, size);
            if (correlationChange(j, a, b) < 0) {
                exchange(j, a, b);
            }
        }
    }

    /** Distances wrap around, or the runs would be driven to the corners and bias every statistic. */
    private double crowding(int run) {
        double[] distances = new double[size];
        for (double[] column : unit) {
            double here = column[run];
            for (int i = 0; i < size; i++) {
                double gap = 0.5 - Math.abs(0.5 - Math.abs(column[i] - here));
                distances[i] += gap * gap;
            }
        }
        double crowding = 0;
        for (int i = 0; i < size; i++) {
            double squared = distances[i] * distances[i] + 1e-20;
            crowding += i == run ? 0 : 1 / squared;
        }
        return crowding;
    }

    /** Of the sum of the squared errors of the rank correlations. */
    private double correlationChange(int j, int a, int b) {
        double change = 0;
        for (int k = 0; k < scores.length; k++) {
            double shift = shift(j, k, a, b);
            change += shift * (2 * errors[j][k] + shift);
        }
        return change;
    }

    private double shift(int j, int k, int a, int b) {
        return j == k ? 0 : (scores[j][b] - scores[j][a]) * (scores[k][a] - scores[k][b]);
    }

    private void exchange(int j, int a, int b) {
        for (int k = 0; k < scores.length; k++) {
            errors[j][k] += shift(j, k, a, b);
            errors[k][j] = errors[j][k];
        }
        for (double[] column : new double[][] {unit[j], scores[j]}) {
            double held = column[a];
            column[a] = column[b];
            column[b] = held;
        }
    }
}
