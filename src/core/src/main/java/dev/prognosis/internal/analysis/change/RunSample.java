package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The runs of one response in one analysis.
 *
 * @param columns one array an input
 * @param residuals the held-out residuals of that analysis
 * @param groups the declared groups, numbered from 0
 */
public record RunSample(double[][] columns, double[] y, double[] residuals, int[] groups) {
    public int size() {
        return y.length;
    }

    RunSample rows(int[] rows) {
        return new RunSample(
                Matrices.pick(columns, rows),
                Vectors.pick(y, rows),
                Vectors.pick(residuals, rows),
                IntArrays.pick(groups, rows));
    }

    /** These runs and then the others, which share no group with them. */
    RunSample followedBy(RunSample other) {
        double[][] joined = new double[columns.length][];
        Arrays.setAll(joined, j -> Vectors.concat(columns[j], other.columns[j]));
        int offset = Arrays.stream(groups).max().orElse(0) + 1;
        return new RunSample(
                joined,
                Vectors.concat(y, other.y),
                Vectors.concat(residuals, other.residuals),
                IntStream.concat(
                                Arrays.stream(groups),
                                Arrays.stream(other.groups).map(group -> group + offset))
                        .toArray());
    }

    int[] blocks() {
        return Blocks.of(columns, groups).labels();
    }
}
