package dev.prognosis.internal.surrogate.search;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.training.Candidate;
import java.util.Arrays;
import java.util.List;

/**
 * The weights of a blend. Those that fit the held-out errors best follow chance where runs are few, so they are
 * averaged with weights that only fall with each candidate's own error.
 */
public final class BlendWeights {
    /** Typical residuals this small beside the root mean square are all alike. */
    private static final double LEAST_TYPICAL = 0.03;

    private static final int MOST_MEMBERS = 4;
    private static final double LEAST_WEIGHT = 0.07;
    private static final double FITTED_SHARE = 0.5;

    private static final double HOPELESS = 2.5;
    private static final double OUTCLASSED = 2.5;

    private BlendWeights() {}

    static double[] weights(List<Candidate> candidates) {
        double[] errors = candidates.stream().mapToDouble(Candidate::error).toArray();
        double[] typical = candidates.stream()
                .mapToDouble(candidate -> Sample.quantile(Vectors.map(candidate.residuals(), Math::abs), 0.6))
                .toArray();
        double least = Sample.min(errors);
        // Beside a jump, a few runs decide the squared error, and by luck. The typical residual then tells more.
        double closest =
                Sample.min(Vectors.pick(typical, IntArrays.where(errors.length, k -> errors[k] <= HOPELESS * least)));
        int[] eligible = IntArrays.where(
                errors.length,
                k -> errors[k] <= HOPELESS * least
                        && typical[k] <= OUTCLASSED * closest + LEAST_TYPICAL * Math.sqrt(least));
        double[] weights = new double[errors.length];
        double[][] residuals = Arrays.stream(eligible)
                .mapToObj(k -> candidates.get(k).residuals())
                .toArray(double[][]::new);
        Vectors.place(of(residuals, residuals[0].length), eligible, weights);
        return weights;
    }

    /** From each member's held-out residuals, which stem from so many runs. */
    public static double[] of(double[][] residuals, int runs) {
        double[][] gram = Matrices.gram(residuals);
        double[] errors = Vectors.tabulate(gram.length, k -> Math.max(gram[k][k], Double.MIN_NORMAL));
        double least = Sample.min(errors);
        double sharpness = 0.5 * Math.sqrt(runs);
        double[] weights = Vectors.map(errors, error -> Math.pow(least / error, sharpness));
        Vectors.scale(weights, (1 - FITTED_SHARE) / Sample.sum(weights), weights.length);
        Vectors.addScaled(weights, FITTED_SHARE, fitted(gram, Sample.order(errors)[0]));
        int[] order = IntArrays.descending(weights);
        for (int rank = 1; rank < order.length; rank++) {
            if (rank >= MOST_MEMBERS || weights[order[rank]] < LEAST_WEIGHT) {
                weights[order[rank]] = 0;
            }
        }
        double sum = Sample.sum(weights);
        return Vectors.map(weights, weight -> weight / sum);
    }

    /** Minimises wᵀ G w over the simplex, by moving weight between two candidates at a time. */
    private static double[] fitted(double[][] gram, int best) {
        double[] weights = new double[gram.length];
        weights[best] = 1;
        for (int sweep = 0; sweep < 30; sweep++) {
            for (int a = 0; a < gram.length; a++) {
                for (int b = 0; b < a; b++) {
                    double curvature = gram[a][a] - 2 * gram[a][b] + gram[b][b];
                    if (curvature > 0) {
                        double slope = Vectors.dot(gram[a], weights) - Vectors.dot(gram[b], weights);
                        double moved = Vectors.clamp(-slope / curvature, -weights[a], weights[b]);
                        weights[a] += moved;
                        weights[b] -= moved;
                    }
                }
            }
        }
        return weights;
    }
}
