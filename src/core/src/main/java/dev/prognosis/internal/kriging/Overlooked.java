package dev.prognosis.internal.kriging;

import dev.prognosis.internal.metamodel.Training;
import dev.prognosis.internal.numeric.Gaussian;
import dev.prognosis.internal.numeric.Indices;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the features that a process lacks or underrates, in its residuals. The likelihood's slope sees only what a
 * feature does to first order, and so misses one that acts through its square, alone or times a feature in use.
 */
final class Overlooked {
    private static final int MOST_PARTNERS = 12;
    private static final int MOST_FOUND = 4;

    private Overlooked() {}

    /** The tuning with those features at the highest rate; empty where there are none. */
    static Optional<Tuning> addedTo(Tuning tuning, Training training, double[] heldOut) {
        double[][][] powers = training.powers();
        double[] residual = Vectors.difference(training.y(), heldOut);
        // Clipped, so that a few large misses cannot pass for a pattern.
        double limit = Sample.quantile(Vectors.map(residual, Math::abs), 0.9);
        List<double[]> weighted =
                new ArrayList<>(List.of(Vectors.map(residual, miss -> Vectors.clamp(miss, -limit, limit))));
        for (int k : Indices.first(Indices.descending(tuning.relevance()), MOST_PARTNERS)) {
            double[] product = weighted.get(0).clone();
            Vectors.multiply(product, training.x()[tuning.features()[k]], product.length);
            weighted.add(product);
        }
        double[] rates = tuning.rates();
        double median = Sample.quantile(rates, 0.5);
        int[] strong = Indices.pick(tuning.features(), Indices.where(rates.length, k -> rates[k] >= median));
        double[] scores = Vectors.tabulate(
                powers.length,
                f -> Indices.find(strong, f) >= 0
                        ? 0
                        : IntStream.range(1, Math.min(3, powers[f].length))
                                .mapToDouble(degree -> weighted.stream()
                                        .mapToDouble(values -> Math.abs(Sample.correlation(values, powers[f][degree])))
                                        .max()
                                        .orElse(0))
                                .max()
                                .orElse(0));
        double chance = -Gaussian.quantile(0.005 / (powers.length * weighted.size())) / Math.sqrt(training.size());
        int[] found = Arrays.stream(Indices.descending(scores))
                .filter(f -> scores[f] > chance)
                .limit(MOST_FOUND)
                .toArray();
        if (found.length == 0) {
            return Optional.empty();
        }
        // A partner that seemed to act alone may have next to no rate, and the interaction would never get started.
        int[] features = Indices.union(tuning.features(), found);
        double[] point = Arrays.copyOf(tuning.point(), Tuning.RATES + features.length);
        for (int k = 0; k < features.length; k++) {
            point[Tuning.RATES + k] =
                    Math.log(Indices.find(found, features[k]) >= 0 ? Sample.max(rates) : Math.max(rates[k], median));
        }
        return Optional.of(new Tuning(tuning.shape(), false, features, point));
    }
}
