package dev.prognosis.internal.validation;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * The runs in which one response has a value.
 *
 * @param groups runs with the same number are never on both sides of a validation
 * @param added true for a run that only trains
 */
public record Observations(double[][] columns, double[] y, int[] groups, boolean[] added) {
    /** The runs that count towards the CoP and the statistics. */
    public int[] sampled() {
        return IntArrays.where(y.length, i -> !added[i]);
    }

    /** The runs of each group, with the groups in random order. */
    int[][] shuffledGroups(SplittableRandom random) {
        int[][] members = IntArrays.members(groups);
        int[] order = Seeds.permutation(members.length, random);
        int[][] shuffled = new int[members.length][];
        Arrays.setAll(shuffled, g -> members[order[g]]);
        return shuffled;
    }

    /** The runs of each design that was run more than once. */
    private List<int[]> replicates() {
        return Arrays.stream(IntArrays.members(
                        Blocks.ofEqualDesigns(columns, IntArrays.upTo(y.length)).labels()))
                .filter(runs -> runs.length > 1)
                .toList();
    }

    /** The scatter among replicates, which is noise and no lack of fit. */
    public record PureError(double variance, int degreesOfFreedom) {}

    public PureError pureError() {
        double squares = 0;
        int freedom = 0;
        for (int[] runs : replicates()) {
            double[] own = Vectors.pick(y, runs);
            squares += Sample.min(own) < Sample.max(own) ? runs.length * Sample.centralMoment(own, 2) : 0;
            freedom += runs.length - 1;
        }
        return new PureError(freedom == 0 ? 0 : squares / freedom, freedom);
    }

    /** Of a solver that repeats itself, an exact copy tells a metamodel nothing new, but would pass for proof that there is no noise. */
    int[] withoutCopies(int[] group) {
        if (group.length == 1) {
            return group;
        }
        Set<List<Double>> seen = new HashSet<>();
        return Arrays.stream(group)
                .filter(i -> seen.add(DoubleStream.concat(
                                DoubleStream.of(y[i]), Arrays.stream(columns).mapToDouble(column -> column[i]))
                        .boxed()
                        .toList()))
                .toArray();
    }
}
