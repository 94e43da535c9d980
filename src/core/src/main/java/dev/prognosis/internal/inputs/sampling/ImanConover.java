package dev.prognosis.internal.inputs.sampling;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Optional;

/** Reorders columns of ranks towards target correlations (Iman and Conover 1982), repeated on its own result. */
public final class ImanConover {
    private static final int PASSES = 3;

    private ImanConover() {}

    /** The rank correlations that a Gaussian copula implies. */
    public static double[][] targets(InputSpace space) {
        double[][] targets = new double[space.size()][];
        Arrays.setAll(
                targets,
                i -> Vectors.tabulate(space.size(), j -> i == j ? 1 : 6 / Math.PI * Math.asin(space.copula(i, j) / 2)));
        return targets;
    }

    /** Leaves the ranks as they are where there are too few runs to tell the columns apart. */
    public static int[][] pair(int[][] start, double[][] targets) {
        int[][] ranks = start.clone();
        double[][] wanted = Cholesky.ofNearlySingular(targets).lower();
        for (int pass = 0; pass < PASSES && ranks.length > 1 && ranks[0].length > ranks.length; pass++) {
            double[][] scores = standardised(ranks);
            Optional<Cholesky> present = Cholesky.of(Matrices.gram(scores));
            if (present.isEmpty()) {
                break;
            }
            double[][] rows = Matrices.transpose(scores);
            present.get().forwardInPlace(rows);
            double[][] paired = Matrices.product(wanted, Matrices.transpose(rows));
            Arrays.setAll(ranks, j -> ranks(paired[j]));
        }
        return ranks;
    }

    /** Centred and of unit length, so that the dot product of two columns is their correlation. */
    public static double[][] standardised(int[][] ranks) {
        double[][] scores = new double[ranks.length][];
        for (int j = 0; j < ranks.length; j++) {
            int[] column = ranks[j];
            double n = column.length;
            double scale = Math.sqrt(12 / (n * (n * n - 1)));
            scores[j] = Vectors.tabulate(column.length, i -> (column[i] - (n - 1) / 2) * scale);
        }
        return scores;
    }

    /** From 0, with ties broken by position. */
    public static int[] ranks(double[] values) {
        // Scores are spread about evenly, so dealing them into as many buckets leaves little to sort.
        int count = values.length;
        double least = Sample.min(values);
        double scale = (count - 1) / Math.max(Sample.max(values) - least, 1e-300);
        int[] starts = new int[count + 1];
        for (double value : values) {
            starts[(int) ((value - least) * scale) + 1]++;
        }
        for (int bucket = 1; bucket < count; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[starts[(int) ((values[i] - least) * scale)]++] = i;
        }
        for (int k = 1; k < count; k++) {
            int moved = order[k];
            int place = k;
            for (; place > 0 && values[order[place - 1]] > values[moved]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = moved;
        }
        int[] ranks = new int[count];
        for (int k = 0; k < count; k++) {
            ranks[order[k]] = k;
        }
        return ranks;
    }
}
