package dev.prognosis.internal.regime;

import dev.prognosis.internal.kriging.Exploration;
import dev.prognosis.internal.kriging.Processes;
import dev.prognosis.internal.kriging.Tuner;
import dev.prognosis.internal.kriging.Tuning;
import dev.prognosis.internal.metamodel.Candidate;
import dev.prognosis.internal.metamodel.Family;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.Training;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.numeric.Vectors;
import dev.prognosis.internal.predictor.Boundary;
import dev.prognosis.internal.predictor.Power;
import dev.prognosis.internal.predictor.Shape;
import dev.prognosis.internal.predictor.Transformed;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Two metamodels on either side of an oblique or curved boundary, averaged over its uncertain position. */
public final class RegimeModels implements Family {
    /** Choosing the runs' regimes flatters the fit about as much as this many parameters would. */
    private static final int LABEL_PARAMETERS = 4;

    private static final int MOST_LABELLED = 4000;
    private static final int ROUNDS = 2;

    /** A jump is beyond doubt where it far exceeds each regime's scatter, and knowing the sides removes most error. */
    private static final double PROVING_CONTRAST = 10;

    private static final double PROVING_GAIN = 0.25;

    private static final double HOPELESS = 1.2;

    private final Function<Training, Fit> search;

    /** {@code search} finds the metamodel of one regime. */
    public RegimeModels(Function<Training, Fit> search) {
        this.search = search;
    }

    @Override
    public String name() {
        return "regimes";
    }

    @Override
    public boolean followsJumps() {
        return true;
    }

    @Override
    public void propose(Shortlist shortlist) {
        Training all = shortlist.training();
        Suspicion suspicion = Suspicion.of(shortlist);
        if (suspicion.raised()) {
            labels(all, suspicion, Exploration.of(shortlist).best().error())
                    .ifPresent(above -> propose(shortlist, suspicion.features(), above));
        }
        if (shortlist.everyFamilyWanted()) {
            Exploration.Finding smooth = Exploration.of(shortlist).best();
            Fit single = Processes.fit(smooth.training(), smooth.tuner(), smooth.tuning());
            shortlist.add(this, smooth.training(), single.described("one regime: " + single.description()));
        }
    }

    /** Empty where the regimes dissolve, or where even knowing them gains little over the smooth error. */
    private static Optional<boolean[]> labels(Training all, Suspicion suspicion, double smoothError) {
        Training sample = suspicion.sample();
        int[] features = suspicion.features();
        boolean[] above = suspicion.above();
        Frontier frontier = Frontier.rough(sample, features, above);
        List<Fit> fits = List.of();
        boolean[] fitted = above;
        for (int round = 0; round < ROUNDS && (round == 0 || !Arrays.equals(fitted, above)); round++) {
            fitted = above;
            fits = Sides.fits(sample, fitted, side -> process(side, features));
            above = Sides.of(sample, fitted, fits)
                    .relabelled(frontier.posterior().heldOut());
            if (!Sides.viable(above)) {
                return Optional.empty();
            }
            frontier = Frontier.rough(sample, features, above);
        }
        Sides sides = Sides.of(sample, fitted, fits);
        if (sides.error(frontier.posterior().heldOut()) > HOPELESS * smoothError
                && sides.errorWithin() > PROVING_GAIN * smoothError) {
            return Optional.empty();
        }
        if (all.size() > sample.size()) {
            double[] chance = frontier.between(
                            fits.get(0).predictor(), fits.get(1).predictor())
                    .probabilityAbove(all.columns());
            above = Sides.of(all, fitted, fits).relabelled(chance);
        }
        return Sides.viable(above) ? Optional.of(upperIsGreater(above, all.y())) : Optional.empty();
    }

    private static Fit process(Training side, int[] features) {
        Tuner tuner = new Tuner(side);
        return Processes.fit(
                side,
                tuner,
                tuner.optimize(Tuning.even(Shape.MATERN_52, features), 6).tuning());
    }

    private static boolean[] upperIsGreater(boolean[] above, double[] y) {
        boolean flip = Sample.mean(Vectors.pick(y, Sides.rows(above, true))) < Sample.mean(y);
        return Sides.labels(above.length, i -> above[i] != flip);
    }

    /** A regime's metamodel is also asked beyond its runs, on the far side of the uncertain boundary. */
    private static Fit bounded(Fit fit, double[] y) {
        Power bounds = Power.bounding(y);
        return new Fit(
                fit.description(),
                new Transformed(fit.predictor(), bounds),
                Vectors.map(fit.heldOut(), bounds::back),
                fit.optimism(),
                fit.noise());
    }

    private void propose(Shortlist shortlist, int[] features, boolean[] above) {
        Training all = shortlist.training();
        Training labelled = all.head(MOST_LABELLED);
        Frontier frontier = Frontier.best(labelled, features, Arrays.copyOf(above, labelled.size()));
        List<Fit> fits = Sides.fits(all, above, side -> bounded(search.apply(side), side.y()));
        Boundary boundary =
                frontier.between(fits.get(0).predictor(), fits.get(1).predictor());
        double[] chance = boundary.probabilityAbove(all.columns());
        System.arraycopy(frontier.posterior().heldOut(), 0, chance, 0, labelled.size());
        double share = (double) Sides.rows(above, true).length / above.length;
        boolean curved = (frontier.view().logAxes() && frontier.terms().size() > 2)
                || frontier.terms().stream().anyMatch(term -> term.totalDegree() > 1);
        Sides sides = Sides.of(all, above, fits);
        Fit fit = new Fit(
                "regimes divided by a " + (curved ? "curved" : "flat") + " boundary",
                boundary,
                sides.mixed(chance),
                Fit.optimism(all, 0, frontier.terms().size() + LABEL_PARAMETERS),
                (1 - share) * fits.get(0).noise() + share * fits.get(1).noise());
        if (sides.errorWithin() < PROVING_GAIN * shortlist.leastError()
                && frontier.clean()
                && sides.contrast(boundary.surface().predict(all.columns())) > PROVING_CONTRAST) {
            shortlist.proveJump(Candidate.of(name(), all, fit).error());
        }
        shortlist.add(this, all, fit);
    }
}
