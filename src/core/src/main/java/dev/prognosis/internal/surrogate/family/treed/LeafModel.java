package dev.prognosis.internal.surrogate.family.treed;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import java.util.SplittableRandom;

/**
 * The parameters of one leaf. Its covariance is σ² (1 + x·x' + Matérn 5/2 + nugget), in the features that are switched
 * on; a linear leaf lacks the Matérn part.
 */
record LeafModel(boolean linear, boolean[] on, double[] logRates, double logNugget) {
    private static final double LEAST_LOG_NUGGET = Math.log(1e-8);
    private static final double MOST_LOG_NUGGET = 2;
    private static final double USUAL_LOG_RATE = -3.5;
    private static final double LOG_RATE_SD = 2;
    private static final double CHANCE_ON = 0.25;

    static LeafModel drawn(int features, SplittableRandom random) {
        boolean[] on = new boolean[features];
        for (int f = 0; f < features; f++) {
            on[f] = random.nextDouble() < CHANCE_ON;
        }
        return new LeafModel(
                random.nextBoolean(),
                on,
                Vectors.tabulate(features, f -> USUAL_LOG_RATE + LOG_RATE_SD * Gaussian.draw(random)),
                random.nextDouble(LEAST_LOG_NUGGET, MOST_LOG_NUGGET));
    }

    /** Near a process that was tuned on its own. */
    static LeafModel near(Hyperparameters hyperparameters, int[] features) {
        boolean[] on = new boolean[features.length];
        double[] logRates = Vectors.filled(features.length, USUAL_LOG_RATE);
        for (int f = 0; f < features.length; f++) {
            int k = IntArrays.find(hyperparameters.features(), features[f]);
            on[f] = k >= 0;
            logRates[f] = k >= 0 ? Math.max(-8, Math.log(hyperparameters.rates()[k])) : logRates[f];
        }
        return new LeafModel(
                false,
                on,
                logRates,
                Vectors.clamp(Math.log(hyperparameters.nugget()), LEAST_LOG_NUGGET, MOST_LOG_NUGGET));
    }

    /** Up to a constant that is the same for every leaf. */
    double logPrior() {
        double prior = logNugget < LEAST_LOG_NUGGET || logNugget > MOST_LOG_NUGGET ? Double.NEGATIVE_INFINITY : 0;
        for (int f = 0; f < on.length; f++) {
            prior += Math.log(on[f] ? CHANCE_ON : 1 - CHANCE_ON)
                    - 0.5 * Math.pow((logRates[f] - USUAL_LOG_RATE) / LOG_RATE_SD, 2);
        }
        return prior;
    }

    /** A symmetric proposal. */
    LeafModel nudged(SplittableRandom random) {
        int f = random.nextInt(on.length);
        double step = Gaussian.draw(random);
        boolean[] switched = on.clone();
        switched[f] = !on[f];
        return switch (random.nextInt(8)) {
            case 0 -> new LeafModel(!linear, on, logRates, logNugget);
            case 1, 2 -> new LeafModel(linear, switched, logRates, logNugget);
            case 3, 4 -> new LeafModel(linear, on, logRates, logNugget + step);
            case 5 -> new LeafModel(linear, on, Vectors.map(logRates, rate -> rate + 0.4 * step), logNugget);
            default ->
                new LeafModel(
                        linear,
                        on,
                        Vectors.tabulate(on.length, k -> logRates[k] + (k == f ? 0.7 * step : 0)),
                        logNugget);
        };
    }

    LeafModel asLinear() {
        return new LeafModel(true, on, logRates, logNugget);
    }

    LeafModel within(boolean[] allowed) {
        boolean[] kept = on.clone();
        for (int f = 0; f < kept.length; f++) {
            kept[f] &= allowed[f];
        }
        return new LeafModel(linear, kept, logRates, logNugget);
    }
}
