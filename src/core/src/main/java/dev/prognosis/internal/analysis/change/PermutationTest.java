package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A permutation test of several families of linear statistics at once. The least p-value among the families is itself
 * judged by the same permutations (Westfall and Young's min-p method), so the test holds its level for any scores.
 */
final class PermutationTest {
    /** Blocks are bundled into at most so many units, which bounds the time and costs little power. */
    private static final int MOST_UNITS = 1000;

    private static final int FIRST_PERMUTATIONS = 999;

    /** The permutations per family that are expected beyond the level, so that its tail is resolved. */
    private static final double IN_TAIL = 3;

    /** A p-value that so many permutations reach is known well enough. Otherwise ten times as many are drawn. */
    private static final int RESOLVED = 50;

    /** Rejecting by a bound this far below the level adds nothing of note to the chance of a false alarm. */
    private static final double FAR_BELOW = 0.01;

    /** How a family's standardised statistics make one. */
    enum Combination {
        /** The largest in size, for a change in one of many places. */
        LARGEST,
        /** The sum of squares, for a change that is spread over them. */
        SQUARES
    }

    private record Family(Combination combination, double[][] scores) {}

    private final int[] unitOf;
    private final double[] observed;

    /** The sets of units that can change places; none for pairs. */
    private final int[][] strata;

    private final boolean paired;
    private final List<Family> families = new ArrayList<>();

    private PermutationTest(int[] unitOf, double[] observed, int[][] strata) {
        this.unitOf = unitOf;
        this.observed = observed;
        this.strata = strata;
        paired = strata.length == 0;
    }

    /** Scores belong to pairs of runs and change sign if a pair is swapped. A block's pairs are swapped together. */
    static PermutationTest ofPairs(int[] blocks) {
        int[] unitOf = units(blocks, bundleSize(blocks), 0);
        return new PermutationTest(unitOf, Vectors.filled(count(unitOf), 1), new int[0][]);
    }

    /** Scores belong to runs, those of the earlier sample first. Whole blocks change between the samples, refined
     * ones only with each other.
     */
    static PermutationTest ofSamples(int[] earlierBlocks, int[] laterBlocks, boolean[] refined) {
        int size = Math.min(bundleSize(earlierBlocks), bundleSize(laterBlocks));
        int[] earlier = units(earlierBlocks, size, 0);
        int first = count(earlier);
        int[] unitOf = IntStream.concat(Arrays.stream(earlier), Arrays.stream(units(laterBlocks, size, first)))
                .toArray();
        int[] strata = new int[count(unitOf)];
        IntStream.range(0, unitOf.length).filter(run -> refined[run]).forEach(run -> strata[unitOf[run]] = 1);
        return new PermutationTest(
                unitOf, Vectors.tabulate(strata.length, unit -> unit < first ? 0 : 1), IntArrays.members(strata));
    }

    private static int bundleSize(int[] blocks) {
        return 1 + (IntArrays.members(blocks).length - 1) / MOST_UNITS;
    }

    private static int[] units(int[] blocks, int bundleSize, int first) {
        int[][] members = IntArrays.members(blocks);
        // A table may be sorted, and bundles of neighbours would then not be exchangeable.
        int[] order = Seeds.permutation(members.length, Seeds.stream(first, "bundles"));
        int[] unitOf = new int[blocks.length];
        for (int k = 0; k < order.length; k++) {
            for (int row : members[order[k]]) {
                unitOf[row] = first + k / bundleSize;
            }
        }
        return unitOf;
    }

    private static int count(int[] unitOf) {
        return Arrays.stream(unitOf).max().orElse(-1) + 1;
    }

    /** Adds a family with one statistic for each array: its sum over the runs. */
    PermutationTest add(Combination combination, Stream<double[]> terms) {
        double[][] scores = terms.map(this::scores).toArray(double[][]::new);
        if (scores.length > 0) {
            families.add(new Family(combination, scores));
        }
        return this;
    }

    private double[] scores(double[] terms) {
        double[] sums = new double[observed.length];
        for (int i = 0; i < terms.length; i++) {
            sums[unitOf[i]] += terms[i];
        }
        double size = Math.sqrt(Sample.meanSquare(sums));
        for (int[] stratum : strata) {
            double centre = Sample.mean(Vectors.pick(sums, stratum));
            Arrays.stream(stratum).forEach(unit -> sums[unit] -= centre);
        }
        double length = Math.sqrt(Vectors.dot(sums, sums));
        // Scores that are equal but for rounding would make one large statistic that no permutation changes.
        return Vectors.map(sums, sum -> length > 1e-9 * size ? sum / length : 0);
    }

    /** The p-value, from enough permutations to compare it with the level. */
    double pValue(double level, long seed) {
        double bound = bound();
        if (bound <= FAR_BELOW * level) {
            return bound;
        }
        int needed = (int) (IN_TAIL * families.size() / level);
        for (int count = FIRST_PERMUTATIONS; ; count = Math.min(needed, 10 * count)) {
            double found = pValue(count, Seeds.stream(seed, "permutations"));
            if (count >= needed || found * (count + 1) > RESOLVED) {
                return found;
            }
        }
    }

    /** Hoeffding's bound on the largest statistic, times their number. It spares a plain change the permutations. */
    private double bound() {
        double largest = families.stream()
                .mapToDouble(family -> statistic(new Family(Combination.LARGEST, family.scores), observed))
                .max()
                .orElse(0);
        return 2.0
                * families.stream().mapToInt(family -> family.scores.length).sum()
                * Math.exp(-largest * largest / (paired ? 2 : 1));
    }

    private double pValue(int permutations, SplittableRandom random) {
        double[][] statistics = new double[families.size()][permutations + 1];
        for (int draw = 0; draw <= permutations; draw++) {
            double[] labels = draw == 0 ? observed : permuted(random);
            for (int f = 0; f < statistics.length; f++) {
                statistics[f][draw] = statistic(families.get(f), labels);
            }
        }
        double[] leastTail = Vectors.filled(permutations + 1, permutations + 1);
        for (double[] family : statistics) {
            double[] sorted = Sample.sorted(family);
            for (int draw = 0; draw <= permutations; draw++) {
                leastTail[draw] = Math.min(leastTail[draw], sorted.length - Sample.countBelow(sorted, family[draw]));
            }
        }
        return IntArrays.where(leastTail.length, draw -> leastTail[draw] <= leastTail[0]).length / (permutations + 1.0);
    }

    private double[] permuted(SplittableRandom random) {
        if (paired) {
            return Vectors.tabulate(observed.length, unit -> random.nextBoolean() ? 1 : -1);
        }
        double[] labels = new double[observed.length];
        for (int[] stratum : strata) {
            Vectors.place(
                    Vectors.pick(observed, IntArrays.pick(stratum, Seeds.permutation(stratum.length, random))),
                    stratum,
                    labels);
        }
        return labels;
    }

    /** In single precision, so that sums which differ only by rounding are ties. */
    private static float statistic(Family family, double[] labels) {
        double[] sums = Matrices.dots(family.scores, labels);
        return (float)
                switch (family.combination) {
                    case LARGEST -> Math.max(Sample.max(sums), -Sample.min(sums));
                    case SQUARES -> Vectors.dot(sums, sums);
                };
    }
}
