package dev.prognosis.internal.inputs.blocks;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.UnionFind;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Links runs that lie far closer than fresh points would, as the steps of an optimiser that has converged do. */
final class NearCopies {
    /** Runs further apart than this share of any input's range are no copies, however many inputs there are. */
    private static final double MOST_DISTANCE = 0.1;

    /** Where inputs are few, the distance is the one within which this share of evenly spread runs has another. */
    private static final double BY_CHANCE = 0.05;

    /** Fewer near copies than this share of the runs hardly move a CoP. */
    private static final double LEAST_SHARE = 0.2;

    /** They must be this many times as common as in shuffled tables, whose count is rough. */
    private static final double EXCESS = 4;

    /** At a sixteenth of the first distance, only runs that are copies for all purposes are left. */
    private static final int MOST_HALVINGS = 5;

    /** Bounds the time on large tables, where a cluster still links up through its nearer members. */
    private static final int MOST_COMPARED = 200;

    private NearCopies() {}

    static void link(double[][] designs, UnionFind sets) {
        int runs = designs[0].length;
        double[][] columns = Arrays.stream(designs).map(NearCopies::evenScale).toArray(double[][]::new);
        double distance = Math.min(MOST_DISTANCE, 0.5 * Math.pow(BY_CHANCE / runs, 1.0 / columns.length));
        // Inputs that are bell-shaped or correlated lie denser than even ones, and need a shorter distance.
        for (int halving = 0; halving < MOST_HALVINGS; halving++, distance /= 2) {
            UnionFind found = near(columns, distance);
            double share = linkedShare(found);
            if (share < LEAST_SHARE || share * runs < Blocks.LEAST) {
                return;
            }
            double chance = chanceShare(columns, found, distance);
            if (chance <= 2 * BY_CHANCE && share > EXCESS * chance) {
                IntStream.range(0, runs).forEach(i -> sets.join(i, found.root(i)));
                return;
            }
        }
    }

    /** A cluster also crowds each input's own values, so chance is judged from one run of each set. */
    private static double chanceShare(double[][] columns, UnionFind found, double distance) {
        double[][] apart = Matrices.pick(
                columns,
                Arrays.stream(IntArrays.members(found.labels()))
                        .mapToInt(members -> members[0])
                        .toArray());
        SplittableRandom random = Seeds.stream(0, "fresh values");
        double[][] fresh = Arrays.stream(apart)
                .map(Sample::sorted)
                .map(sorted ->
                        Vectors.tabulate(columns[0].length, i -> Sample.quantileOfSorted(sorted, random.nextDouble())))
                .toArray(double[][]::new);
        return Shuffles.of(fresh, apart).stream()
                .mapToDouble(shuffled -> linkedShare(near(shuffled, distance)))
                .average()
                .orElseThrow();
    }

    /** The logarithm of an input that spans decades, whose small values would else all lie close. */
    private static double[] evenScale(double[] column) {
        double least = Sample.min(column);
        double most = Sample.max(column);
        double median = Sample.quantile(column, 0.5);
        return least > 0
                        && Math.abs(Math.log(median * median / (least * most)) / Math.log(most / least))
                                < Math.abs((2 * median - least - most) / (most - least))
                ? Vectors.map(column, Math::log)
                : column;
    }

    private static double linkedShare(UnionFind sets) {
        int[] labels = sets.labels();
        return Arrays.stream(IntArrays.members(labels))
                        .mapToInt(members -> members.length > 1 ? members.length : 0)
                        .sum()
                / (double) labels.length;
    }

    private static UnionFind near(double[][] columns, double distance) {
        int runs = columns[0].length;
        double[] reach =
                Vectors.tabulate(columns.length, j -> distance * (Sample.max(columns[j]) - Sample.min(columns[j])));
        int widest = IntArrays.descending(Vectors.tabulate(columns.length, j ->
                (double) Arrays.stream(columns[j]).distinct().count()))[0];
        int[] order = Sample.order(columns[widest]);
        double[][] rows = Matrices.transpose(Matrices.pick(columns, order));
        UnionFind sets = new UnionFind(runs);
        for (int a = 0; a < runs; a++) {
            for (int b = a + 1;
                    b < Math.min(runs, a + MOST_COMPARED) && rows[b][widest] - rows[a][widest] <= reach[widest];
                    b++) {
                if (within(rows[a], rows[b], reach)) {
                    sets.join(order[a], order[b]);
                }
            }
        }
        return sets;
    }

    private static boolean within(double[] a, double[] b, double[] reach) {
        for (int j = 0; j < reach.length; j++) {
            if (Math.abs(a[j] - b[j]) > reach[j]) {
                return false;
            }
        }
        return true;
    }
}
