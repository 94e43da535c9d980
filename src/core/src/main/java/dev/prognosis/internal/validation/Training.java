package dev.prognosis.internal.validation;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.search.Trainer;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Effort;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Runs a response's search on some of its runs.
 *
 * @param trainers the trainer for each choice of runs
 */
record Training(Function<int[], Trainer> trainers, InputBases axes, Observations runs, Effort effort) {
    /**
     * Remote runs of an earlier sample may lie across a jump that the study now avoids. So the search runs with
     * and without them, and the held-out errors of the other runs decide.
     */
    Fitting.Whole on(int[] rows, long seed) {
        Fitting.Whole all = search(rows, seed);
        int[] present = IntArrays.where(rows.length, k -> Arrays.binarySearch(runs.remote(), rows[k]) < 0);
        if (present.length == rows.length || present.length < Blocks.LEAST / 2) {
            return all;
        }
        Fitting.Whole without = search(IntArrays.pick(rows, present), seed);
        double[][] values = Matrices.select(runs.values(), without.runs());
        return error(values, without.trained().heldOut())
                        < error(values, Matrices.select(all.trained().heldOut(), present))
                ? without
                : all;
    }

    private double error(double[][] values, double[][] heldOut) {
        return Sample.mean(runs.support().squaredDistances(values, heldOut));
    }

    private Fitting.Whole search(int[] rows, long seed) {
        return new Fitting.Whole(
                trainers.apply(rows).train(set(rows, seed), Matrices.select(runs.values(), rows)), rows);
    }

    TrainingSet set(int[] rows, long seed) {
        return new TrainingSet(
                axes,
                Matrices.pick(runs.columns(), rows),
                runs.support().means(Matrices.select(runs.values(), rows)),
                IntArrays.pick(runs.groups(), rows),
                effort,
                seed);
    }
}
