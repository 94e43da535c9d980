package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A distribution that is taken from the runs has met the constraints already, and would be narrowed a second time. Iterative
 * proportional fitting finds the one that the constraints turn into it.
 */
public final class Raking {
    /** Slices of equal probability, each with a weight. A usual study has several runs in each. */
    private static final int SLICES = 12;

    /** Enough to fit a triangle to 1%. More would chase a fit that few runs may not allow. */
    private static final int ROUNDS = 30;

    private static final int QUANTILES = 1024;

    private Raking() {}

    /** The space in which each estimated input has, under the constraints, the distribution that it now has without them. */
    public static InputSpace of(InputSpace space) {
        int[] conditioned = space.conditioned();
        int[] estimated = IntArrays.where(
                conditioned.length, k -> !space.inputs().get(conditioned[k]).declared());
        if (estimated.length == 0) {
            return space;
        }
        double[][] sample = AdmittedSample.of(space.subspace(conditioned)).columns();
        double[] points = Vectors.filled(sample[0].length, 1);
        List<Slices> all = Arrays.stream(estimated)
                .mapToObj(k -> Slices.of(space.inputs().get(conditioned[k]).distribution(), sample[k]))
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            all.forEach(slices -> slices.fit(points));
        }
        List<Input> inputs = new ArrayList<>(space.inputs());
        for (int e = 0; e < estimated.length; e++) {
            Input input = inputs.get(conditioned[estimated[e]]);
            inputs.set(
                    conditioned[estimated[e]],
                    new Input(input.name(), input.unit(), all.get(e).weighted(), input.levels(), false));
        }
        return space.withInputs(inputs);
    }

    /** {@code edges} are probabilities from 0 to 1, and {@code members} has the slice of each sampled point. */
    private record Slices(Distribution target, double[] edges, int[] members, double[] weights) {
        static Slices of(Distribution target, double[] sample) {
            double[] upper = target.atoms().length > 0
                    ? Vectors.map(target.atoms(), target::cdf)
                    : Vectors.tabulate(SLICES, k -> (k + 1.0) / SLICES);
            int[] members = Arrays.stream(sample)
                    .mapToInt(x -> Math.min(upper.length - 1, Sample.countBelow(upper, target.cdf(x))))
                    .toArray();
            return new Slices(target, Vectors.concat(new double[1], upper), members, Vectors.filled(upper.length, 1));
        }

        /** Scales the points' weights so that each slice has its probability. */
        void fit(double[] points) {
            double[] found = new double[weights.length];
            for (int i = 0; i < points.length; i++) {
                found[members[i]] += points[i];
            }
            double total = Sample.sum(found);
            double[] factors = Vectors.tabulate(found.length, k -> found[k] > 0 ? total * width(k) / found[k] : 1);
            Arrays.setAll(points, i -> points[i] * factors[members[i]]);
            Vectors.multiply(weights, factors, weights.length);
        }

        Distribution weighted() {
            double[] masses = Vectors.tabulate(weights.length, k -> weights[k] * width(k));
            if (target.atoms().length > 0) {
                return new DiscreteDistribution(target.atoms(), masses);
            }
            double[] cumulative = masses.clone();
            for (int k = 1; k < cumulative.length; k++) {
                cumulative[k] += cumulative[k - 1];
            }
            return Distributions.empirical(Vectors.tabulate(QUANTILES + 1, q -> {
                double mass = cumulative[cumulative.length - 1] * q / QUANTILES;
                int k = Math.min(masses.length - 1, Sample.countBelow(cumulative, mass));
                return target.quantile(Vectors.clamp(edges[k + 1] - (cumulative[k] - mass) / weights[k], 0, 1));
            }));
        }

        private double width(int slice) {
            return edges[slice + 1] - edges[slice];
        }
    }
}
