package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.surrogate.Surrogate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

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

    /** The points are taken in so many batches, whose scatter gives the error of the integration. */
    private static final int BATCHES = 8;

    /** Each has an array for each batch. */
    private record Parts(double[][] first, double[][] total) {}

    private final Surrogate surrogate;
    private final Function<double[][], double[]> predictor;
    private final int[] inputs;
    private final double[][] stacked;
    private final double[] values;
    private final int half;
    private final Map<List<Integer>, double[]> changes = new ConcurrentHashMap<>();
    private final Map<List<Integer>, Parts> parts = new ConcurrentHashMap<>();
    private final Map<List<Integer>, double[][]> pairs = new ConcurrentHashMap<>();
    private final double[][] means;
    private final double[][] squares;
    private final Estimate whole;
    private final Estimate bySampledVariance;
    private final List<Estimate> lackingOne;

    /** {@code stacked} holds the points of A and then those of B. */
    SampledDecomposition(Surrogate surrogate, double[][] stacked) {
        this.surrogate = surrogate;
        this.stacked = stacked;
        inputs = surrogate.inputs();
        predictor = surrogate.near(stacked);
        values = predictor.apply(stacked);
        half = stacked[0].length / 2;
        Parallel.map(inputs.length, k -> parts(inputs[k]));
        double[] centred = Fields.joined(Fields.centred(Fields.split(values, surrogate.outputs())));
        means = sums(centred, Vectors.filled(centred.length, 1), 0.5);
        squares = sums(centred, centred, 0.5);
        double[] even = Vectors.filled(BATCHES, 1);
        whole = new Estimate(even, SLIGHT);
        bySampledVariance = new Estimate(even, 0);
        lackingOne = IntStream.range(0, BATCHES)
                .mapToObj(left ->
                        new Estimate(Vectors.tabulate(BATCHES, k -> k == left ? 0 : BATCHES / (BATCHES - 1.0)), SLIGHT))
                .toList();
    }

    /** The figures from the batches, each with its weight. */
    private final class Estimate implements Decomposition {
        private final double[] weights;
        private final double[] sampled;
        private final double[] variance;

        Estimate(double[] weights, double slight) {
            this.weights = weights;
            double[] mean = Matrices.combine(weights, means);
            sampled = Vectors.difference(Matrices.combine(weights, squares), Vectors.product(mean, mean));
            double[] firsts = new double[mean.length];
            double[] totals = new double[mean.length];
            for (int input : inputs) {
                Vectors.addScaled(firsts, 1, first(input));
                Vectors.addScaled(totals, 1, total(input));
            }
            variance = Vectors.tabulate(mean.length, p -> bounded(sampled[p], firsts[p], totals[p], slight));
        }

        @Override
        public double[] variance() {
            return variance;
        }

        @Override
        public double[] first(int... set) {
            return Matrices.combine(weights, parts(set).first);
        }

        @Override
        public double[] total(int... set) {
            return Matrices.combine(weights, parts(set).total);
        }

        @Override
        public double[] pair(int a, int b) {
            return Matrices.combine(weights, mixed(a, b));
        }
    }

    /** Unlike {@link #variance}, it is a quadratic form in the outputs. */
    double[] sampledVariance() {
        return whole.sampled;
    }

    /** A jackknife over the batches, and half of what it changes to take slight interactions for those of pairs. */
    @Override
    public double error(ToDoubleFunction<Decomposition> figure) {
        return Math.hypot(
                Sample.jackknifeError(lackingOne.stream().mapToDouble(figure).toArray()),
                (figure.applyAsDouble(whole) - figure.applyAsDouble(bySampledVariance)) / 2);
    }

    /**
     * The totals count each interaction at least twice, and at most once an input. That bounds the variance, and where
     * interactions are slight, it tells more than the sample does.
     */
    private double bounded(double sampled, double firsts, double totals, double slight) {
        double excess = Math.max(0, totals - firsts);
        double most = totals - excess / 2;
        double least = totals - excess + excess / Math.max(2, inputs.length);
        return excess < slight * totals ? most : Vectors.clamp(sampled, least, most);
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
            known = new Parts(across(change, -0.5), sums(change, change, 0.25));
            parts.put(used(set), known);
        }
        return known;
    }

    private double[][] mixed(int a, int b) {
        double[][] known = pairs.get(List.of(a, b));
        if (known == null) {
            double[] mixed = Vectors.difference(change(a), change(a, b));
            Vectors.addScaled(mixed, 1, change(b));
            // A mixed difference has the same sign whichever way both inputs are exchanged.
            known = across(mixed, 0.25);
            pairs.put(List.of(a, b), known);
        }
        return known;
    }

    /** The {@link #sums} of each change in A times its own in B. */
    private double[][] across(double[] change, double factor) {
        return sums(
                Arrays.copyOf(change, change.length / 2),
                Arrays.copyOfRange(change, change.length / 2, change.length),
                factor);
    }

    /** For each batch and output, the sum of the products at its points, times a factor, over the size of one sample. */
    private double[][] sums(double[] left, double[] right, double factor) {
        int outputs = surrogate.outputs();
        double[][] sums = new double[BATCHES][outputs];
        for (int point = 0; point < left.length / outputs; point++) {
            double[] own = sums[point % half * BATCHES / half];
            for (int p = 0; p < outputs; p++) {
                own[p] += left[point * outputs + p] * right[point * outputs + p];
            }
        }
        for (double[] own : sums) {
            Vectors.scale(own, factor / half, outputs);
        }
        return sums;
    }

    @Override
    public double[] variance() {
        return whole.variance;
    }

    @Override
    public double[] first(int... set) {
        return whole.first(set);
    }

    @Override
    public double[] total(int... set) {
        return whole.total(set);
    }

    @Override
    public double[] pair(int a, int b) {
        return whole.pair(a, b);
    }
}
