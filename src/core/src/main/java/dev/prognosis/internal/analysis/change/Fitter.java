package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Reuse;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.model.Trainers;
import dev.prognosis.internal.surrogate.search.Trained;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs a response's trainer on pooled runs, or on their differences.
 *
 * @param levels of each input; empty unless it is categorical
 */
public record Fitter(List<List<String>> levels, Settings settings) {
    /** A search on more runs takes long and leaves hardly smaller residuals. The others are predicted. */
    private static final int MOST_RUNS = 2000;

    /** A metamodel, and its prediction of each run without that run's block. */
    record Fit(Surrogate surrogate, double[][] heldOut) {
        double[][] predict(double[][] columns) {
            return Fields.split(surrogate.predict(columns), surrogate.outputs());
        }
    }

    Fit fit(Support support, double[][] columns, double[][] values, int[] blocks) {
        int[] rows = trainingRows(blocks);
        Trained trained = Trainers.of(support, settings, List.of())
                .train(training(columns, support.means(values), blocks, rows), Matrices.select(values, rows));
        double[][] heldOut = Fields.split(trained.surrogate().predict(columns), support.size());
        IntStream.range(0, rows.length).forEach(k -> heldOut[rows[k]] = trained.heldOut()[k]);
        return new Fit(trained.surrogate(), heldOut);
    }

    /** Whether the whole search, cross-validated, predicts a number clearly better than its mean. */
    boolean explains(double[][] columns, double[] y, int[] blocks) {
        int[] rows = trainingRows(blocks);
        double[][] picked = Matrices.pick(columns, rows);
        List<String> ids = Collections.nCopies(rows.length, "");
        int[] groups = IntArrays.pick(blocks, rows);
        Runs runs = new Runs(
                space(picked),
                picked,
                groups,
                new boolean[rows.length],
                Scheme.UNKNOWN,
                new Blocks(groups, Blocks.Kind.NONE),
                ids,
                List.of(),
                Reuse.NONE);
        return new Fitting(runs, settings.withEffort(Effort.QUICK))
                        .validate(Response.of("", Vectors.pick(y, rows)))
                        .status()
                == Status.OK;
    }

    long seed() {
        return settings.seed();
    }

    boolean categorical(int input) {
        return !levels.get(input).isEmpty();
    }

    /** Whole blocks in random order, which hides the sample that a run came from. */
    int[] trainingRows(int[] blocks) {
        int[][] members = IntArrays.members(blocks);
        return Arrays.stream(Seeds.permutation(members.length, Seeds.stream(seed(), "pooled order")))
                .flatMap(block -> Arrays.stream(members[block]))
                .limit(MOST_RUNS)
                .toArray();
    }

    private TrainingSet training(double[][] columns, double[] y, int[] blocks, int[] rows) {
        double[][] picked = Matrices.pick(columns, rows);
        return new TrainingSet(
                InputBases.of(space(picked), picked),
                picked,
                Vectors.pick(y, rows),
                IntArrays.pick(blocks, rows),
                settings.effort(),
                seed());
    }

    private InputSpace space(double[][] columns) {
        return InputSpace.independent(IntStream.range(0, columns.length)
                .mapToObj(j -> new Input("x" + j, "", Distributions.empirical(columns[j]), levels.get(j), false))
                .toList());
    }
}
