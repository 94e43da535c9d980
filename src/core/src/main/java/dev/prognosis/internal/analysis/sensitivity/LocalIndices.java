package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.modal.FactoredModel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The indices at each node of a field. Any variance there is a quadratic form in the modes' values, and its matrix follows from
 * the same variance of each sum of two scores. So the estimators sample those sums, and never the nodes.
 */
public final class LocalIndices {
    /** The sampling error of an index is then about 0.01, which is finer than a map's colours. */
    private static final int POINTS = 2048;

    /** The sums at one sample's points fill at most 32 MB. */
    private static final int MOST_VALUES = 1 << 22;

    private LocalIndices() {}

    /** Each score, and then its sum with each later one. */
    private record Sums(Surrogate scores) implements Surrogate {
        @Override
        public double[] predict(double[][] columns) {
            double[] sums = new double[columns[0].length * outputs()];
            int next = 0;
            for (double[] point : Fields.split(scores.predict(columns), scores.outputs())) {
                for (int a = 0; a < point.length; a++) {
                    for (int b = a; b < point.length; b++) {
                        sums[next++] = a == b ? point[a] : point[a] + point[b];
                    }
                }
            }
            return sums;
        }

        @Override
        public int[] inputs() {
            return scores.inputs();
        }

        @Override
        public int outputs() {
            return scores.outputs() * (scores.outputs() + 1) / 2;
        }
    }

    /** For each of these inputs and each node, the total index, or the Shapley effect where the inputs depend on each other. */
    public static Map<Integer, double[]> of(InputSpace space, FactoredModel model, int[] inputs, long seed) {
        Sums sums = new Sums(model.varying());
        List<double[]> parts;
        double[] whole;
        if (space.dependent()) {
            double[][] effects = Shapley.parts(space, List.of(sums), seed)[0];
            parts = Parallel.map(
                    inputs.length, k -> Vectors.map(atNodes(effects[inputs[k]], model), effect -> Math.max(0, effect)));
            whole = Matrices.combine(Vectors.filled(inputs.length, 1), parts.toArray(double[][]::new));
        } else {
            int points = Math.min(POINTS, Integer.highestOneBit(MOST_VALUES / sums.outputs()));
            SampledDecomposition sampled = new Integrator(space, sums.inputs(), points, seed).sampled(sums, points);
            parts = Parallel.map(inputs.length, k -> atNodes(sampled.total(inputs[k]), model));
            whole = atNodes(sampled.sampledVariance(), model);
        }
        Map<Integer, double[]> indices = new LinkedHashMap<>();
        for (int input : inputs) {
            double[] part = parts.get(indices.size());
            indices.put(input, Vectors.tabulate(whole.length, p -> Sensitivity.share(part[p], whole[p])));
        }
        return indices;
    }

    /** From a variance of each of the {@link Sums}. */
    private static double[] atNodes(double[] variances, FactoredModel model) {
        double[][] modes = model.vectors();
        int[] own = new int[model.modes()];
        Arrays.setAll(own, a -> a * own.length - a * (a - 1) / 2);
        double[] form = new double[modes[0].length];
        for (int a = 0; a < own.length; a++) {
            int first = a;
            double[] row = Vectors.tabulate(
                    own.length,
                    b -> b <= first
                            ? variances[own[first]]
                            : variances[own[first] + b - first] - variances[own[first]] - variances[own[b]]);
            double[] combined = new double[form.length];
            Vectors.addRows(combined, row, modes, a, own.length, form.length);
            Vectors.addProducts(form, combined, modes[a], form.length);
        }
        return form;
    }
}
