package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.analysis.Settings;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.training.Effort;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.validation.CopEstimate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs a study's search on pooled runs, or on their differences.
 *
 * @param levels of each input; empty unless it is categorical
 */
public record Fitter(List<List<String>> levels, Search search, Effort effort, long seed) {
    /** A search on more runs takes long and leaves hardly smaller residuals. The others are predicted. */
    private static final int MOST_RUNS = 2000;

    private static final int FOLDS = 5;

    /** A metamodel, and its prediction of each run without that run's block. */
    record Fit(Predictor predictor, double[] heldOut) {}

    Fit fit(double[][] columns, double[] y, int[] blocks) {
        int[] rows = trainingRows(blocks);
        TrainingSet training = training(columns, y, blocks, rows);
        Choice choice = search.run(training);
        double[] heldOut = choice.predictor().predict(columns);
        Vectors.place(choice.asFit(training.y()).heldOut(), rows, heldOut);
        return new Fit(choice.predictor(), heldOut);
    }

    /** Whether the whole search, cross-validated, predicts the values clearly better than their mean. */
    boolean explains(double[][] columns, double[] y, int[] blocks) {
        TrainingSet training = training(columns, y, blocks, trainingRows(blocks));
        if (training.groups().length < FOLDS) {
            return false;
        }
        double[] predicted = training.heldOut(FOLDS, fold -> search.run(fold).predictor());
        double[] means = training.heldOut(FOLDS, fold -> Polynomial.constant(Sample.mean(fold.y())));
        return CopEstimate.of(training.y(), predicted, means, training.groups(), Settings.DEFAULTS.confidence())
                .explained();
    }

    boolean categorical(int input) {
        return !levels.get(input).isEmpty();
    }

    /** Whole blocks in random order, which hides the sample that a run came from. */
    int[] trainingRows(int[] blocks) {
        int[][] members = IntArrays.members(blocks);
        return Arrays.stream(Seeds.permutation(members.length, Seeds.stream(seed, "pooled order")))
                .flatMap(block -> Arrays.stream(members[block]))
                .limit(MOST_RUNS)
                .toArray();
    }

    TrainingSet training(double[][] columns, double[] y, int[] blocks, int[] rows) {
        double[][] picked = Matrices.pick(columns, rows);
        List<Input> inputs = IntStream.range(0, picked.length)
                .mapToObj(j -> new Input("x" + j, "", Distributions.empirical(picked[j]), levels.get(j), false))
                .toList();
        return new TrainingSet(
                InputBases.of(InputSpace.independent(inputs), picked),
                picked,
                Vectors.pick(y, rows),
                IntArrays.pick(blocks, rows),
                effort,
                seed);
    }
}
