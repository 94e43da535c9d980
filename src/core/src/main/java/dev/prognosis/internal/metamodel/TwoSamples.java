package dev.prognosis.internal.metamodel;

import dev.prognosis.internal.distribution.Distributions;
import dev.prognosis.internal.distribution.Input;
import dev.prognosis.internal.distribution.InputSpace;
import dev.prognosis.internal.numeric.Indices;
import dev.prognosis.internal.numeric.Matrices;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.numeric.Seeds;
import dev.prognosis.internal.numeric.Vectors;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * An earlier and a later sample of one response, mixed. If the model is unchanged, which run belongs to which is chance.
 *
 * @param later 1 for each run of the later sample, else 0
 * @param points one number for the runs that have equal inputs
 */
public record TwoSamples(List<Input> inputs, double[][] columns, double[] y, double[] later, int[] points, long seed) {
    /**
     * Leaves out exact copies of earlier runs, which would pass for proof that there is no noise.
     *
     * @param levels of each input; empty unless it is categorical
     * @param rows the inputs of each run, the {@code earlier} ones first
     */
    public static TwoSamples of(List<List<String>> levels, double[][] rows, double[] y, int earlier, long seed) {
        Map<DoubleBuffer, Integer> numbers = new HashMap<>();
        int[] points = new int[y.length];
        Arrays.setAll(points, i -> numbers.computeIfAbsent(DoubleBuffer.wrap(rows[i]), unseen -> i));
        Set<List<Number>> seen = new HashSet<>();
        int[] distinct = Indices.where(y.length, i -> seen.add(List.of(points[i], y[i])));
        int[] order = Indices.pick(distinct, Seeds.permutation(distinct.length, Seeds.stream(seed, "two samples")));
        double[][] columns = Matrices.pick(Matrices.transpose(rows), order);
        List<Input> inputs = new ArrayList<>();
        for (int j = 0; j < columns.length; j++) {
            inputs.add(new Input("x" + j, "", Distributions.empirical(columns[j]), levels.get(j), false));
        }
        double[] later = Vectors.tabulate(order.length, i -> order[i] < earlier ? 0 : 1);
        return new TwoSamples(inputs, columns, Vectors.pick(y, order), later, Indices.pick(points, order), seed);
    }

    public int size() {
        return y.length;
    }

    /** The response in one of the samples. */
    public double[] values(boolean ofLater) {
        return Vectors.pick(y, Indices.where(size(), i -> (later[i] > 0) == ofLater));
    }

    /** The runs whose inputs occur in both samples, as where a design is run again. */
    public int repeated() {
        return Arrays.stream(Indices.members(points))
                .filter(this::inBoth)
                .mapToInt(runs -> runs.length)
                .sum();
    }

    private boolean inBoth(int[] runs) {
        double[] sides = Vectors.pick(later, runs);
        return Sample.min(sides) < Sample.max(sides);
    }

    /** Another {@link #later}, as likely as the true one if nothing changed. A repeated run stays in both samples. */
    public double[] dealtAnew(SplittableRandom random) {
        double[] dealt = later.clone();
        int[] single = {};
        for (int[] runs : Indices.members(points)) {
            if (inBoth(runs)) {
                shuffle(dealt, runs, random);
            } else {
                single = Indices.union(single, runs);
            }
        }
        shuffle(dealt, single, random);
        return dealt;
    }

    private static void shuffle(double[] values, int[] positions, SplittableRandom random) {
        int[] order = Indices.pick(positions, Seeds.permutation(positions.length, random));
        Vectors.place(Vectors.pick(values, order), positions, values);
    }

    /** All runs, with no sign of their sample. */
    public Training training(Effort effort) {
        return training(inputs, columns, y, effort);
    }

    /** All runs with other values, and with their sample as the last feature, so that each has its own function. */
    public Training labelled(double[] values, Effort effort) {
        List<Input> more = new ArrayList<>(inputs);
        more.add(new Input("sample", "", Distributions.frequencies(later), List.of("earlier", "later"), false));
        double[][] wider = Arrays.copyOf(columns, columns.length + 1);
        wider[columns.length] = later;
        return training(more, wider, values, effort);
    }

    private Training training(List<Input> described, double[][] x, double[] values, Effort effort) {
        return new Training(Axes.of(InputSpace.independent(described), x), x, values, points, effort, seed);
    }
}
