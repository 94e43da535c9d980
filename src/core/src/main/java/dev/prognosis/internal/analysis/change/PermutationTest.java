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

    /** After the first permutations, a p-value above this is not worth resolving further. */
    private static final double CLEARLY_LARGE = 0.05;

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
    private final boolean paired;
    private final List<Family> families = new ArrayList<>();

    private PermutationTest(int[] unitOf, double[] observed, boolean paired) {
        this.unitOf = unitOf;
        this.observed = observed;
        this.paired = paired;
    }

    /** Scores belong to pairs of runs and change sign if a pair is swapped. A block's pairs are swapped together. */
    static PermutationTest ofPairs(int[] blocks) {
        int[] unitOf = units(blocks, bundleSize(blocks), 0);
        return new PermutationTest(unitOf, Vectors.filled(count(unitOf), 1), true);
    }

    /** Scores belong to runs, those of the earlier sample first. Whole blocks change between the samples. */
    static PermutationTest ofSamples(int[] earlierBlocks, int[] laterBlocks) {
        int size = Math.min(bundleSize(earlierBlocks), bundleSize(laterBlocks));
        int[] earlier = units(earlierBlocks, size, 0);
        int first = count(earlier);
        int[] unitOf = IntStream.concat(Arrays.stream(earlier), Arrays.stream(units(laterBlocks, size, first)))
                .toArray();
        return new PermutationTest(unitOf, Vectors.tabulate(count(unitOf), unit -> unit < first ? 0 : 1), false);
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

    /** Adds a family whose statistics are the sums of the values times each of the weights. */
    PermutationTest add(Combination combination, double[] values, Stream<double[]> weights) {
        families.add(new Family(
                combination, weights.map(each -> scores(values, each)).toArray(double[][]::new)));
        return this;
    }

    /** Adds a family with one statistic for each array: its sum. */
    PermutationTest add(Stream<double[]> values) {
        return add(Combination.LARGEST, Vectors.filled(unitOf.length, 1), values);
    }

    private double[] scores(double[] values, double[] weights) {
        double[] sums = new double[observed.length];
        for (int i = 0; i < values.length; i++) {
            sums[unitOf[i]] += values[i] * weights[i];
        }
        double centre = paired ? 0 : Sample.mean(sums);
        double length = Math.sqrt(Vectors.squaredDistance(sums, Vectors.filled(sums.length, centre)));
        // Scores that are equal but for rounding would make one large statistic that no permutation changes.
        boolean varies = length > 1e-9 * Math.abs(centre);
        return Vectors.map(sums, sum -> varies ? (sum - centre) / length : 0);
    }

    /** The p-value, from enough permutations to compare it with the level. */
    double pValue(double level, long seed) {
        double first = pValue(FIRST_PERMUTATIONS, Seeds.stream(seed, "permutations"));
        int needed = (int) (IN_TAIL * families.size() / level);
        return first > CLEARLY_LARGE || needed <= FIRST_PERMUTATIONS
                ? first
                : pValue(needed, Seeds.stream(seed, "permutations"));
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
        return paired
                ? Vectors.tabulate(observed.length, unit -> random.nextBoolean() ? 1 : -1)
                : Vectors.pick(observed, Seeds.permutation(observed.length, random));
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
