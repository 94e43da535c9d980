package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Sobol indices from two samples A and B, with columns exchanged in both directions. If d and d' are the changes that
 * one exchange makes in A and in B, the total effect is E[d² + d'²] / 4 (Jansen) and the first-order one E[d d'] / 2.
 * Both vanish exactly for an idle input, and agree exactly for an additive one.
 */
final class SampledDecomposition implements Decomposition {
    private static final double SLIGHT = 0.1;

    private final Predictor predictor;
    private final int[] inputs;
    private final double[][] stacked;
    private final double[] values;
    private final int half;
    private final Map<List<Integer>, double[]> changes = new ConcurrentHashMap<>();
    private final double variance;

    /** {@code stacked} holds the points of A and then those of B. */
    SampledDecomposition(Predictor predictor, double[][] stacked) {
        this.predictor = predictor;
        this.stacked = stacked;
        inputs = predictor.inputs();
        values = predictor.predict(stacked);
        half = values.length / 2;
        List<double[]> singles = Parallel.map(inputs.length, k -> change(inputs[k]));
        // The totals count each interaction at least twice, and at most once an input. That bounds the variance, and
        // where interactions are slight, and so mostly those of pairs, it tells more than the sample does.
        double firsts =
                singles.stream().mapToDouble(change -> cross(change) / 2).sum();
        double totals = singles.stream().mapToDouble(this::jansen).sum();
        double excess = Math.max(0, totals - firsts);
        double most = totals - excess / 2;
        double least = totals - excess + excess / Math.max(2, inputs.length);
        variance = excess < SLIGHT * totals ? most : Vectors.clamp(Sample.centralMoment(values, 2), least, most);
    }

    private double[] change(int... set) {
        List<Integer> used = Arrays.stream(set)
                .filter(input -> IntArrays.find(inputs, input) >= 0)
                .sorted()
                .boxed()
                .toList();
        double[] change = used.isEmpty() ? new double[values.length] : changes.get(used);
        if (change == null) {
            double[][] exchanged = stacked.clone();
            for (int input : used) {
                exchanged[input] = new double[values.length];
                System.arraycopy(stacked[input], 0, exchanged[input], half, half);
                System.arraycopy(stacked[input], half, exchanged[input], 0, half);
            }
            change = Vectors.difference(values, predictor.predict(exchanged));
            changes.put(used, change);
        }
        return change;
    }

    private double cross(double[] change) {
        return -Vectors.dot(change, Arrays.copyOfRange(change, half, 2 * half), half) / half;
    }

    private double jansen(double[] change) {
        return Vectors.dot(change, change) / (4 * half);
    }

    private double share(double part) {
        return variance > 0 ? part / variance : 0;
    }

    @Override
    public double first(int... set) {
        return share(cross(change(set)) / 2);
    }

    @Override
    public double total(int... set) {
        return share(jansen(change(set)));
    }

    @Override
    public double pair(int a, int b) {
        double[] mixed = Vectors.difference(change(a), change(a, b));
        Vectors.addScaled(mixed, 1, change(b));
        // A mixed difference has the same sign whichever way both inputs are exchanged.
        return share(-cross(mixed) / 4);
    }
}
