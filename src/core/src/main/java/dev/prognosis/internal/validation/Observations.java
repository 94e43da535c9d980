package dev.prognosis.internal.validation;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The runs in which one response has a value.
 *
 * @param runs their positions among all runs
 * @param values one array a run
 * @param groups runs with the same number are never on both sides of a validation
 * @param added true for a run that only trains
 * @param kept in rising order, the positions among these of the runs that are left from an earlier sample
 * @param remote those of them that lie outside the present distributions, or far in a tail
 */
public record Observations(
        Support support,
        int[] runs,
        double[][] columns,
        double[][] values,
        int[] groups,
        boolean[] added,
        int[] kept,
        int[] remote) {
    /** A kept run beyond this share of an input's probability lies where hardly a sample has one. */
    private static final double REMOTE = 1e-3;

    public static Observations of(Runs all, Response response) {
        int[] used = IntArrays.where(all.count(), run -> !response.failed(run));
        boolean[] added = new boolean[used.length];
        for (int k = 0; k < used.length; k++) {
            added[k] = all.added()[used[k]];
        }
        int[] kept = IntArrays.where(used.length, k -> all.reuse().isKept(used[k]));
        return new Observations(
                response.support(),
                used,
                Matrices.pick(all.columns(), used),
                Matrices.select(response.values(), used),
                IntArrays.pick(all.blocks().labels(), used),
                added,
                kept,
                Arrays.stream(kept)
                        .filter(k -> !all.space().reaches(Fields.output(all.columns(), used[k]), REMOTE))
                        .toArray());
    }

    public int size() {
        return runs.length;
    }

    public double[][] sampledValues() {
        return Matrices.select(values, sampled());
    }

    /** The sets of sampled runs that are independent of each other, by their positions among the sampled ones. */
    public int[][] blocks() {
        return IntArrays.members(IntArrays.pick(groups, sampled()));
    }

    /** The runs that count towards the CoP and the statistics. */
    public int[] sampled() {
        return IntArrays.where(size(), i -> !added[i]);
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
                        Blocks.ofEqualDesigns(columns, IntArrays.upTo(size())).labels()))
                .filter(equal -> equal.length > 1)
                .toList();
    }

    /** The scatter among replicates, which is noise and no lack of fit. */
    public record PureError(double variance, int degreesOfFreedom) {}

    public PureError pureError() {
        double squares = 0;
        int freedom = 0;
        for (int[] replicates : replicates()) {
            squares += replicates.length * support.variance(Matrices.select(values, replicates));
            freedom += replicates.length - 1;
        }
        return new PureError(freedom == 0 ? 0 : squares / freedom, freedom);
    }

    /** Of a solver that repeats itself, an exact copy tells a metamodel nothing new, but would pass for proof that there is no noise. */
    int[] withoutCopies(int[] group) {
        if (group.length == 1) {
            return group;
        }
        Set<ValuesKey> seen = new HashSet<>();
        return Arrays.stream(group)
                .filter(i -> seen.add(new ValuesKey(Vectors.concat(values[i], Fields.output(columns, i)))))
                .toArray();
    }
}
