package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The runs of one response in one analysis.
 *
 * @param columns one array an input
 * @param values one array a run; empty where it has no result
 * @param groups the declared groups, numbered from 0
 * @param refined true for a run that was placed on purpose
 * @param runs each one's position among all runs of the analysis
 */
public record RunSample(double[][] columns, double[][] values, int[] groups, boolean[] refined, int[] runs) {
    public int size() {
        return values.length;
    }

    /** The runs with a result. */
    public RunSample solved() {
        return rows(IntArrays.where(size(), i -> values[i].length > 0));
    }

    /** The runs that stand for the inputs' distribution. */
    public RunSample sampled() {
        return rows(IntArrays.where(size(), i -> !refined[i]));
    }

    /** The same with each result passed through a function. */
    public RunSample mapped(UnaryOperator<double[]> map) {
        return new RunSample(
                columns,
                Arrays.stream(values)
                        .map(run -> run.length == 0 ? run : map.apply(run))
                        .toArray(double[][]::new),
                groups,
                refined,
                runs);
    }

    RunSample rows(int[] rows) {
        return new RunSample(
                Matrices.pick(columns, rows),
                Matrices.select(values, rows),
                IntArrays.pick(groups, rows),
                flags(rows.length, i -> refined[rows[i]]),
                IntArrays.pick(runs, rows));
    }

    /** These runs and then the others, which share no group with them. */
    RunSample followedBy(RunSample other) {
        double[][] joined = new double[columns.length][];
        Arrays.setAll(joined, j -> Vectors.concat(columns[j], other.columns[j]));
        int offset = Arrays.stream(groups).max().orElse(0) + 1;
        return new RunSample(
                joined,
                Fields.concat(values, other.values),
                IntStream.concat(
                                Arrays.stream(groups),
                                Arrays.stream(other.groups).map(group -> group + offset))
                        .toArray(),
                flags(size() + other.size(), i -> i < size() ? refined[i] : other.refined[i - size()]),
                IntStream.concat(Arrays.stream(runs), Arrays.stream(other.runs)).toArray());
    }

    int[] blocks() {
        return Blocks.of(columns, groups).labels();
    }

    public static boolean[] flags(int count, IntPredicate set) {
        boolean[] flags = new boolean[count];
        IntStream.range(0, count).filter(set).forEach(i -> flags[i] = true);
        return flags;
    }
}
