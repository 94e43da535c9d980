package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the features that a process lacks or underrates, in its residuals. The likelihood's slope sees only what a
 * feature does to first order, and so misses one that acts through its square, alone or times a feature in use.
 */
public final class ResidualScreening {
    private static final int MOST_PARTNERS = 12;
    private static final int MOST_FOUND = 4;

    private ResidualScreening() {}

    /** The tuning with those features at the highest rate; empty where there are none. */
    public static Optional<Hyperparameters> addedTo(
            Hyperparameters hyperparameters, TrainingSet training, double[] heldOut) {
        double[][][] powers = training.powers();
        double[] residual = Vectors.difference(training.y(), heldOut);
        // Clipped, so that a few large residuals cannot pass for a pattern.
        double limit = Sample.quantile(Vectors.map(residual, Math::abs), 0.9);
        List<double[]> weighted =
                new ArrayList<>(List.of(Vectors.map(residual, value -> Vectors.clamp(value, -limit, limit))));
        for (int k : IntArrays.first(IntArrays.descending(hyperparameters.relevance()), MOST_PARTNERS)) {
            double[] product = weighted.get(0).clone();
            Vectors.multiply(product, training.x()[hyperparameters.features()[k]], product.length);
            weighted.add(product);
        }
        double[] rates = hyperparameters.rates();
        double median = Sample.quantile(rates, 0.5);
        int[] strong =
                IntArrays.pick(hyperparameters.features(), IntArrays.where(rates.length, k -> rates[k] >= median));
        double[] scores = Vectors.tabulate(
                powers.length,
                f -> IntArrays.find(strong, f) >= 0
                        ? 0
                        : IntStream.range(1, Math.min(3, powers[f].length))
                                .mapToDouble(degree -> weighted.stream()
                                        .mapToDouble(values -> Math.abs(Sample.correlation(values, powers[f][degree])))
                                        .max()
                                        .orElse(0))
                                .max()
                                .orElse(0));
        double chance = -Gaussian.quantile(0.005 / (powers.length * weighted.size())) / Math.sqrt(training.size());
        int[] found = Arrays.stream(IntArrays.descending(scores))
                .filter(f -> scores[f] > chance)
                .limit(MOST_FOUND)
                .toArray();
        if (found.length == 0) {
            return Optional.empty();
        }
        // A partner that seemed to act alone may have next to no rate, and the interaction would never get started.
        int[] features = IntArrays.union(hyperparameters.features(), found);
        double[] point = Arrays.copyOf(hyperparameters.point(), Hyperparameters.RATES + features.length);
        for (int k = 0; k < features.length; k++) {
            point[Hyperparameters.RATES + k] =
                    Math.log(IntArrays.find(found, features[k]) >= 0 ? Sample.max(rates) : Math.max(rates[k], median));
        }
        return Optional.of(new Hyperparameters(hyperparameters.shape(), false, features, point));
    }
}
