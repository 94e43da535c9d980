package dev.prognosis.internal.surrogate.family.regime;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.kriging.GaussianProcesses;
import dev.prognosis.internal.surrogate.family.kriging.HyperparameterOptimizer;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.predictor.Boundary;
import dev.prognosis.internal.surrogate.predictor.BoxCoxTransform;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Transformed;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Labels each run with its regime, and fits a metamodel to each regime and a boundary between them. */
public final class RegimeFits {
    /** Choosing the runs' regimes flatters the fit about as much as this many parameters would. */
    private static final int LABEL_PARAMETERS = 4;

    private static final int MOST_LABELLED = 4000;
    private static final int ROUNDS = 2;

    /** A jump is sharp where it is this many times each regime's scatter. */
    private static final double SHARP_CONTRAST = 10;

    /** Regimes are given up if they predict this much worse than a smooth model, and knowing the sides gains little. */
    private static final double HOPELESS = 1.2;

    private static final double LITTLE_GAIN = 0.25;

    private RegimeFits() {}

    /** Empty where the regimes dissolve, or where even knowing them gains little over the smooth error. */
    public static Optional<boolean[]> labels(TrainingSet all, DiscontinuityEvidence evidence, double smoothError) {
        TrainingSet sample = evidence.sample();
        int[] features = evidence.features();
        boolean[] above = evidence.above();
        BoundaryClassifier classifier = BoundaryClassifier.rough(sample, features, above);
        List<Fit> fits = List.of();
        boolean[] fitted = above;
        for (int round = 0; round < ROUNDS && (round == 0 || !Arrays.equals(fitted, above)); round++) {
            fitted = above;
            fits = Sides.fits(sample, fitted, side -> process(side, features));
            above = Sides.of(sample, fitted, fits)
                    .relabelled(classifier.posterior().heldOut());
            if (!Sides.viable(above)) {
                return Optional.empty();
            }
            classifier = BoundaryClassifier.rough(sample, features, above);
        }
        Sides sides = Sides.of(sample, fitted, fits);
        if (sides.error(classifier.posterior().heldOut()) > HOPELESS * smoothError
                && sides.errorWithin() > LITTLE_GAIN * smoothError) {
            return Optional.empty();
        }
        if (all.size() > sample.size()) {
            double[] chance = classifier
                    .between(fits.get(0).predictor(), fits.get(1).predictor())
                    .probabilityAbove(all.columns());
            above = Sides.of(all, fitted, fits).relabelled(chance);
        }
        return Sides.viable(above) ? Optional.of(upperIsGreater(above, all.y())) : Optional.empty();
    }

    /** Of a response that takes these two values alone. */
    public static Fit classifier(TrainingSet training, int[] features, double low, double high) {
        BoundaryClassifier classifier =
                BoundaryClassifier.plane(training, features, Sides.labels(training.size(), i -> training.y()[i] > low));
        return new Fit(
                "probit classifier",
                classifier.between(Polynomial.constant(low), Polynomial.constant(high)),
                Vectors.map(classifier.posterior().heldOut(), chance -> low + chance * (high - low)),
                Fit.optimism(training, features.length, 1),
                0);
    }

    private static Fit process(TrainingSet side, int[] features) {
        HyperparameterOptimizer optimizer = new HyperparameterOptimizer(side);
        return GaussianProcesses.fit(
                side,
                optimizer,
                optimizer
                        .optimize(Hyperparameters.even(CorrelationFunction.MATERN_52, features), 6)
                        .hyperparameters());
    }

    private static boolean[] upperIsGreater(boolean[] above, double[] y) {
        boolean flip = Sample.mean(Vectors.pick(y, Sides.rows(above, true))) < Sample.mean(y);
        return Sides.labels(above.length, i -> above[i] != flip);
    }

    /** A regime's metamodel is also asked beyond its runs, on the far side of the uncertain boundary. */
    private static Fit bounded(Fit fit, double[] y) {
        BoxCoxTransform bounds = BoxCoxTransform.bounding(y);
        return new Fit(
                fit.description(),
                new Transformed(fit.predictor(), bounds),
                Vectors.map(fit.heldOut(), bounds::back),
                fit.optimism(),
                fit.noise());
    }

    /** {@code search} finds the metamodel of one regime. */
    public static Candidate candidate(
            String family, TrainingSet all, int[] features, boolean[] above, Function<TrainingSet, Fit> search) {
        TrainingSet labelled = all.head(MOST_LABELLED);
        BoundaryClassifier classifier =
                BoundaryClassifier.best(labelled, features, Arrays.copyOf(above, labelled.size()));
        List<Fit> fits = Sides.fits(all, above, side -> bounded(search.apply(side), side.y()));
        Boundary boundary =
                classifier.between(fits.get(0).predictor(), fits.get(1).predictor());
        double[] chance = boundary.probabilityAbove(all.columns());
        System.arraycopy(classifier.posterior().heldOut(), 0, chance, 0, labelled.size());
        double share = (double) Sides.rows(above, true).length / above.length;
        boolean curved = (classifier.view().logAxes() && classifier.terms().size() > 2)
                || classifier.terms().stream().anyMatch(term -> term.totalDegree() > 1);
        Sides sides = Sides.of(all, above, fits);
        Fit fit = new Fit(
                "regimes divided by a " + (curved ? "curved" : "flat") + " boundary",
                boundary,
                sides.mixed(chance),
                // Where the labels are all that a response tells, only the runs of the rarer regime count as evidence.
                Fit.optimism(
                        all,
                        0,
                        (classifier.terms().size() + LABEL_PARAMETERS)
                                / (all.twoValued() ? 2 * Math.min(share, 1 - share) : 1)),
                (1 - share) * fits.get(0).noise() + share * fits.get(1).noise());
        Candidate candidate = Candidate.of(family, all, fit);
        return classifier.clean() && sides.contrast(boundary.surface().predict(all.columns())) > SHARP_CONTRAST
                ? candidate.withSharpJump(sides.errorWithin())
                : candidate;
    }
}
