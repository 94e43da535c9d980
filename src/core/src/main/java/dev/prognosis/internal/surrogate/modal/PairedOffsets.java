package dev.prognosis.internal.surrogate.modal;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;

/** Finds one value for each run from measured differences between pairs, some of which are plainly wrong. */
final class PairedOffsets {
    private static final int ROUNDS = 6;

    /** Fixes the mean of each set of runs that no pair ties to the rest, and is too small to shrink anything else. */
    private static final double RIDGE = 1e-4;

    /** A difference that misses by this many times the median miss has half of the full weight. */
    private static final double HALF_WEIGHT = 3;

    private PairedOffsets() {}

    /** {@code offsets[i][k]} estimates the value of run i less that of {@code neighbours[i][k]}. Cauchy weights are iterated. */
    static double[] solve(int[][] neighbours, double[][] offsets) {
        int count = neighbours.length;
        double[] values = new double[count];
        double[][] weights = Matrices.map(offsets, offset -> 1);
        for (int round = 0; round < ROUNDS; round++) {
            double[][] laplacian = Matrices.map(Matrices.identity(count), one -> RIDGE * one);
            double[] sums = new double[count];
            for (int i = 0; i < count; i++) {
                for (int k = 0; k < neighbours[i].length; k++) {
                    int j = neighbours[i][k];
                    laplacian[i][i] += weights[i][k];
                    laplacian[j][j] += weights[i][k];
                    laplacian[i][j] -= weights[i][k];
                    laplacian[j][i] -= weights[i][k];
                    sums[i] += weights[i][k] * offsets[i][k];
                    sums[j] -= weights[i][k] * offsets[i][k];
                }
            }
            double[] solved = Cholesky.ofNearlySingular(laplacian).solve(sums);
            double[][] misses = new double[count][];
            Arrays.setAll(
                    misses,
                    i -> Vectors.tabulate(
                            offsets[i].length, k -> Math.abs(solved[i] - solved[neighbours[i][k]] - offsets[i][k])));
            double scale = HALF_WEIGHT * Sample.quantile(Fields.joined(misses), 0.5) + Double.MIN_NORMAL;
            weights = Matrices.map(misses, miss -> 1 / (1 + Math.pow(miss / scale, 2)));
            values = solved;
        }
        return values;
    }
}
