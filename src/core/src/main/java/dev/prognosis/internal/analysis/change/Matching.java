package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The runs that two samples share, one to one and in any order.
 *
 * @param before the position of each pair in the earlier sample
 * @param after its position in the later one
 * @param unmatched the later runs that have no partner
 */
record Matching(int[] before, int[] after, int[] unmatched) {
    /** Inputs saved with four or five digits still match, at this share of their range. */
    private static final double ROUNDING = 1e-3;

    /** The tolerance stays below this share of the distance between fresh points, which then hardly ever match. */
    private static final double OF_SPACING = 0.01;

    /** An input that spans decades has small values that lie close together and still differ. */
    private static final double OF_VALUE = 0.01;

    static Matching of(RunSample before, RunSample after) {
        double[] tolerances = tolerances(before.columns());
        double[] weights = Vectors.tabulate(
                tolerances.length, j -> tolerances[j] > 0 ? Math.sqrt(j + Math.PI) / tolerances[j] : 0);
        // Matching points are close along any direction, so only neighbours along one need comparing.
        double reach = Vectors.dot(weights, tolerances);
        double[] oldKeys = Matrices.combine(weights, before.columns());
        double[] newKeys = Matrices.combine(weights, after.columns());
        int[] order = Sample.order(oldKeys);
        double[] sorted = Vectors.pick(oldKeys, order);
        BitSet taken = new BitSet();
        int[] partner = new int[after.size()];
        Arrays.fill(partner, -1);
        // Among replicates, equal results pair first, so that their order makes no difference.
        for (boolean sameResult : new boolean[] {true, false}) {
            for (int i = 0; i < partner.length; i++) {
                for (int k = taken.nextClearBit(Sample.countBelow(sorted, newKeys[i] - reach));
                        partner[i] < 0 && k < sorted.length && sorted[k] <= newKeys[i] + reach;
                        k = taken.nextClearBit(k + 1)) {
                    if ((!sameResult || Arrays.equals(before.values()[order[k]], after.values()[i]))
                            && close(before, order[k], after, i, tolerances)) {
                        partner[i] = order[k];
                        taken.set(k);
                    }
                }
            }
        }
        int[] matched = IntArrays.where(partner.length, i -> partner[i] >= 0);
        return new Matching(
                IntArrays.pick(partner, matched), matched, IntArrays.where(partner.length, i -> partner[i] < 0));
    }

    private static double[] tolerances(double[][] columns) {
        double spacing = Math.pow(columns[0].length, -1.0 / columns.length);
        double share = Math.min(ROUNDING, OF_SPACING * spacing);
        // The quartiles' distance is half the range of an even spread, and is not stretched by a long tail.
        return Vectors.tabulate(
                columns.length,
                j -> share * 2 * (Sample.quantile(columns[j], 0.75) - Sample.quantile(columns[j], 0.25)));
    }

    private static boolean close(RunSample before, int old, RunSample after, int run, double[] tolerances) {
        for (int j = 0; j < tolerances.length; j++) {
            double value = before.columns()[j][old];
            if (Math.abs(value - after.columns()[j][run]) > Math.min(tolerances[j], OF_VALUE * Math.abs(value))) {
                return false;
            }
        }
        return true;
    }
}
