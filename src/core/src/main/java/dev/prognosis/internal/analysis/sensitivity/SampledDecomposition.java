package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.surrogate.Surrogate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Sobol indices from two samples A and B, with columns exchanged in both directions. If d and d' are the changes that
 * one exchange makes in A and in B, the total effect is E[d² + d'²] / 4 (Jansen) and the first-order one E[d d'] / 2.
 * Both vanish exactly for an idle input, and agree exactly for an additive one.
 */
final class SampledDecomposition implements Decomposition {
    /** Below this share of the summed totals, interactions are taken to be those of pairs. */
    private static final double SLIGHT = 0.1;

    /** 16 MB, which holds all changes of a number. Those of a curve that do not fit are computed again for a pair. */
    private static final int MOST_KEPT_VALUES = 1 << 21;

    private record Parts(double[] first, double[] total) {}

    private final Surrogate surrogate;
    private final Function<double[][], double[]> predictor;
    private final int[] inputs;
    private final double[][] stacked;
    private final double[] values;
    private final int half;
    private final Map<List<Integer>, double[]> changes = new ConcurrentHashMap<>();
    private final Map<List<Integer>, Parts> parts = new ConcurrentHashMap<>();
    private final double[] variance;

    /** {@code stacked} holds the points of A and then those of B. */
    SampledDecomposition(Surrogate surrogate, double[][] stacked) {
        this.surrogate = surrogate;
        this.stacked = stacked;
        inputs = surrogate.inputs();
        predictor = surrogate.near(stacked);
        values = predictor.apply(stacked);
        half = stacked[0].length / 2;
        List<Parts> singles = Parallel.map(inputs.length, k -> parts(inputs[k]));
        double[] sampled = sampledVariance();
        variance = Vectors.tabulate(
                sampled.length,
                p -> bounded(
                        sampled[p],
                        singles.stream().mapToDouble(single -> single.first[p]).sum(),
                        singles.stream().mapToDouble(single -> single.total[p]).sum()));
    }

    /** Unlike {@link #variance}, it is a quadratic form in the outputs. */
    double[] sampledVariance() {
        return Fields.variance(Fields.split(values, surrogate.outputs()));
    }

    /**
     * The totals count each interaction at least twice, and at most once an input. That bounds the variance, and where
     * interactions are slight, it tells more than the sample does.
     */
    private double bounded(double sampled, double firsts, double totals) {
        double excess = Math.max(0, totals - firsts);
        double most = totals - excess / 2;
        double least = totals - excess + excess / Math.max(2, inputs.length);
        return excess < SLIGHT * totals ? most : Vectors.clamp(sampled, least, most);
    }

    private List<Integer> used(int... set) {
        return Arrays.stream(set)
                .filter(input -> IntArrays.find(inputs, input) >= 0)
                .sorted()
                .boxed()
                .toList();
    }

    private double[] change(int... set) {
        List<Integer> used = used(set);
        double[] change = used.isEmpty() ? new double[values.length] : changes.get(used);
        if (change == null) {
            double[][] exchanged = stacked.clone();
            for (int input : used) {
                exchanged[input] = new double[2 * half];
                System.arraycopy(stacked[input], 0, exchanged[input], half, half);
                System.arraycopy(stacked[input], half, exchanged[input], 0, half);
            }
            change = Vectors.difference(values, predictor.apply(exchanged));
            if (changes.size() < MOST_KEPT_VALUES / values.length) {
                changes.put(used, change);
            }
        }
        return change;
    }

    private Parts parts(int... set) {
        Parts known = parts.get(used(set));
        if (known == null) {
            double[] change = change(set);
            known = new Parts(products(change, half, -0.5), products(change, 0, 0.25));
            parts.put(used(set), known);
        }
        return known;
    }

    /** At each output, the sum of each change times that of so many points later, times a factor, over the size of one sample. */
    private double[] products(double[] change, int lag, double factor) {
        int outputs = surrogate.outputs();
        double[] sums = new double[outputs];
        for (int start = 0; start < change.length - lag * outputs; start += outputs) {
            for (int p = 0; p < outputs; p++) {
                sums[p] += change[start + p] * change[start + p + lag * outputs];
            }
        }
        return Vectors.map(sums, sum -> factor * sum / half);
    }

    @Override
    public double[] variance() {
        return variance;
    }

    @Override
    public double[] first(int... set) {
        return parts(set).first;
    }

    @Override
    public double[] total(int... set) {
        return parts(set).total;
    }

    @Override
    public double[] pair(int a, int b) {
        double[] mixed = Vectors.difference(change(a), change(a, b));
        Vectors.addScaled(mixed, 1, change(b));
        // A mixed difference has the same sign whichever way both inputs are exchanged.
        return products(mixed, half, 0.25);
    }
}
