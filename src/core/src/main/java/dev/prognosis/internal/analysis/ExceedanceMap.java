package dev.prognosis.internal.analysis;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Gaps;
import dev.prognosis.internal.surrogate.modal.FactoredModel;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The probability that a field lies outside its limits, at each node by itself. Each draw is a prediction plus the held-out
 * error of a run that was predicted alike there. An error from elsewhere would carry the misses at a front over to its plateaus.
 *
 * @param values of the sampled runs, and {@code residuals} their held-out errors
 */
record ExceedanceMap(double[][] values, double[][] residuals, Gaps gaps, Interval limits) {
    /** They resolve a probability to about 0.01, as a map's colours do. Small ones are for the field's margin. */
    private static final int DRAWS = 2048;

    /** So many nodes are one piece of parallel work. */
    private static final int PIECE = 1024;

    /** Without a metamodel, the prediction is the {@code mean}. */
    double[] of(Optional<FactoredModel> model, double[] mean, InputSpace space, long seed) {
        double[][] points = new Sampler(Scheme.SOBOL, space, DRAWS).draw(Seeds.stream(seed, "field limits"));
        double[][] scores = model.map(known ->
                        Matrices.transpose(Fields.split(known.scores().predict(points), known.vectors().length)))
                .orElse(new double[][] {Vectors.filled(DRAWS, 1)});
        double[][] vectors = model.map(FactoredModel::vectors).orElse(new double[][] {mean});
        int[] turns = Seeds.permutation(DRAWS, Seeds.stream(seed, "field errors"));
        return Fields.joined(Parallel.map(
                        1 + mean.length / PIECE,
                        piece -> IntStream.range(piece * PIECE, Math.min(mean.length, (piece + 1) * PIECE))
                                .mapToDouble(p -> at(
                                        p,
                                        Matrices.combine(Fields.output(vectors, p), scores),
                                        turns,
                                        model.isPresent()))
                                .toArray())
                .toArray(double[][]::new));
    }

    private double at(int node, double[] predictions, int[] turns, boolean local) {
        int[] runs = IntArrays.where(values.length, run -> Arrays.binarySearch(gaps.in(run), node) < 0);
        double[] errors = Vectors.pick(Fields.output(residuals, node), runs);
        if (runs.length == 0
                || (limits.contains(Sample.min(predictions) + Sample.min(errors))
                        && limits.contains(Sample.max(predictions) + Sample.max(errors)))) {
            return 0;
        }
        double[] heldOut = Vectors.difference(Vectors.pick(Fields.output(values, node), runs), errors);
        int[] order = Sample.order(heldOut);
        double[] sorted = Vectors.pick(heldOut, order);
        // The usual number of nearest neighbours: more would blur the errors' dependence on the prediction, and fewer
        // their tail.
        int near = local ? (int) Math.ceil(Math.sqrt(runs.length)) : runs.length;
        int beyond = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            int first =
                    Math.max(0, Math.min(runs.length - near, Sample.countBelow(sorted, predictions[draw]) - near / 2));
            beyond += limits.contains(predictions[draw] + errors[order[first + turns[draw] % near]]) ? 0 : 1;
        }
        return (double) beyond / DRAWS;
    }
}
