package dev.prognosis.internal.surrogate.family.regime;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.family.kriging.KrigingPilotFit;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.family.polynomial.Regression;
import dev.prognosis.internal.surrogate.family.polynomial.Screening;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Whether a response falls into two regimes, and which run into which. Several first guesses are improved in turn
 * under cheap models, and the best counts if its two models clearly disagree where they meet.
 *
 * @param sample the runs that were looked at
 * @param features those in which the regimes were sought
 * @param above empty where nothing suggests regimes
 */
public record DiscontinuityEvidence(TrainingSet sample, int[] features, boolean[] above) {
    private static final int MOST_RUNS = 400;
    private static final int MOST_FEATURES = 8;
    private static final int ROUNDS = 12;

    /** The gain in log density below which a guess is taken to have settled. */
    private static final double LEAST_GAIN = 6;

    /** Two models of one smooth response differ where they meet by up to about twice their own scatter. */
    private static final double LEAST_CONTRAST = 2.2;

    private record Guess(boolean[] above, double fitness, double contrast) {}

    public boolean raised() {
        return above.length > 0;
    }

    public static DiscontinuityEvidence of(TrainingSet training, Screening screening, KrigingPilotFit.Finding smooth) {
        TrainingSet sample = training.head(MOST_RUNS);

        Hyperparameters hyperparameters = smooth.hyperparameters();
        int[] known = IntArrays.pick(hyperparameters.features(), IntArrays.descending(hyperparameters.relevance()));
        int[] features = IntArrays.first(
                IntArrays.union(known, IntArrays.first(screening.plain().ranking(), 4)),
                Math.min(MOST_FEATURES, sample.size() / 8));
        double[] residuals = smooth.candidate().residuals();
        if (sample.groups().length < 4 * Sides.LEAST_RUNS) {
            return new DiscontinuityEvidence(sample, features, new boolean[0]);
        }
        Set<String> seen = new HashSet<>();
        return new DiscontinuityEvidence(
                sample,
                features,
                guesses(sample, features, residuals).stream()
                        .flatMap(start -> improve(sample, features, start, seen).stream())
                        .filter(guess -> guess.contrast > LEAST_CONTRAST)
                        .max(Comparator.comparingDouble(Guess::fitness))
                        .map(Guess::above)
                        .orElse(new boolean[0]));
    }

    private static List<boolean[]> guesses(TrainingSet sample, int[] features, double[] residuals) {
        List<boolean[]> guesses = new ArrayList<>();
        double[] y = sample.y();
        double[] sorted = Sample.sorted(y);
        double[] gaps = Vectors.tabulate(
                y.length,
                k -> Math.min(k, y.length - k) < Sides.LEAST_RUNS
                        ? 0
                        : (sorted[k + 1] - sorted[k - 2] + sorted[k] - sorted[k - 1])
                                * Math.sqrt(k * (y.length - k + 0.0)));
        double cut = sorted[IntArrays.descending(gaps)[0]];
        guesses.add(Sides.labels(y.length, i -> y[i] >= cut));
        AxisSplit.best(sample, features, Sides.LEAST_RUNS).stream()
                .limit(2)
                .forEach(split -> guesses.add(split.labels(sample)));
        // A smooth model is too low just above a jump and too high just below it.
        int[] worst = IntArrays.first(
                IntArrays.descending(
                        Vectors.map(Arrays.copyOf(residuals, Math.min(residuals.length, y.length)), Math::abs)),
                y.length / 5);
        StepSearch steps = new StepSearch(sample, features);
        guesses.add(steps.from(BoundaryClassifier.rough(
                        sample.rows(worst), features, Sides.labels(worst.length, k -> residuals[worst[k]] > 0))
                .posterior()
                .mean()));
        double[] slopes = Vectors.tabulate(
                features.length + 1, k -> k == 0 ? 0 : Sample.correlation(sample.x()[features[k - 1]], y));
        guesses.add(steps.from(slopes));
        // The input with the steepest trend may have no part in the boundary.
        slopes[IntArrays.descending(Vectors.map(slopes, Math::abs))[0]] = 0;
        guesses.add(steps.from(slopes));
        return guesses;
    }

    /** Empty where a regime runs out of runs, or the labels have been met before. */
    private static Optional<Guess> improve(TrainingSet sample, int[] features, boolean[] start, Set<String> seen) {
        boolean[] above = start;
        Optional<Guess> best = Optional.empty();
        for (int round = 0; round < ROUNDS && Sides.viable(above) && seen.add(Arrays.toString(above)); round++) {
            BoundaryClassifier classifier = BoundaryClassifier.rough(sample, features, above);
            Sides sides = Sides.of(sample, above, Sides.fits(sample, above, side -> cheapFit(side, features)));
            double[] chance = classifier.posterior().heldOut();
            Guess guess = new Guess(
                    above,
                    sides.fitness(chance),
                    sides.contrast(classifier.surface().predict(sample.columns())));
            double gain = best.map(before -> guess.fitness - before.fitness).orElse(LEAST_GAIN);
            best = gain > 0 ? Optional.of(guess) : best;
            if (gain < LEAST_GAIN) {
                break;
            }
            above = sides.relabelled(chance);
        }
        return best;
    }

    private static Fit cheapFit(TrainingSet side, int[] features) {
        ClassicalBasis basis = side.size() >= 3 * ClassicalBasis.QUADRATIC.size(features.length)
                ? ClassicalBasis.QUADRATIC
                : ClassicalBasis.LINEAR;
        Regression regression = basis.fit(side, IntArrays.first(features, side.size() / 3));
        return new Fit("", regression.polynomial(), regression.heldOut(), 1, 0);
    }
}
