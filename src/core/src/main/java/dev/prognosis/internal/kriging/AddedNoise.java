package dev.prognosis.internal.kriging;

import dev.prognosis.internal.metamodel.Effort;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.Training;
import dev.prognosis.internal.metamodel.TwoSamples;
import dev.prognosis.internal.numeric.Gaussian;
import dev.prognosis.internal.numeric.Indices;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.numeric.Vectors;
import dev.prognosis.internal.polynomial.Screening;
import dev.prognosis.internal.predictor.Shape;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Noise in the later of two samples, where the earlier has next to none. Two samples that are each too small to tell
 * noise from pattern often can together, so Gaussian processes of both are compared by their likelihood.
 *
 * @param share of the later sample's variance
 * @param allowance the share that chance could have feigned
 */
public record AddedNoise(double share, double allowance) {
    /** The noise of the earlier runs, over that of the later. */
    private static final double QUIET = 1e-3;

    private static final int LEADING_FEATURES = 8;
    private static final int STEPS = 30;
    private static final int STEPS_PER_DEAL = 14;
    private static final int MOST_DEALS = 200;

    /** {@code risk} is the nominal chance of a finding where nothing changed. A share up to {@code least} is none. */
    public static Optional<AddedNoise> in(TwoSamples samples, double risk, double least) {
        Training training = samples.training(Effort.DEFAULT);
        if (training.x().length == 0) {
            return Optional.empty();
        }
        int[] leading = leading(training);
        Tuner even = new Tuner(training);
        Tuner uneven = noisyWhere(samples.later(), training);
        // Each hypothesis also starts from the other's best, lest the luck of a search pass for evidence.
        Tuner.Result unchanged = search(even, leading);
        Tuner.Result noisy = search(uneven, leading).orBetter(from(uneven, unchanged.tuning()));
        double evidence = unchanged.orBetter(from(even, noisy.tuning())).cost() - noisy.cost();

        double share = uneven.likelihood().fit(noisy.tuning(), "", 1).noise() / Sample.variance(samples.values(true));
        double score = -Gaussian.quantile(risk);
        boolean found = evidence > score * score
                && share > least
                && costOfChange(samples, noisy.tuning()) > noisy.cost()
                && beatsOtherDeals(samples, training, noisy, Math.min(MOST_DEALS, (int) (1 / risk)));
        if (!found) {
            return Optional.empty();
        }
        double capped = Math.min(1, share);
        return Optional.of(new AddedNoise(capped, Math.max(least, capped * score / Math.sqrt(evidence))));
    }

    private static Tuner noisyWhere(double[] later, Training training) {
        return new Tuner(new Likelihood(training, Vectors.map(later, side -> Math.max(QUIET, side))));
    }

    /** The later runs may instead follow another function, or the same on another scale, as closely as ever. */
    private static double costOfChange(TwoSamples samples, Tuning known) {
        double[] before = samples.values(false);
        double[] after = samples.values(true);
        double centreBefore = Sample.mean(before);
        double centreAfter = Sample.mean(after);
        double least = Double.POSITIVE_INFINITY;
        for (double scale : new double[] {1, Sample.sd(after) / Sample.sd(before)}) {
            double[] aligned = Vectors.tabulate(
                    samples.size(),
                    i -> samples.later()[i] > 0
                            ? centreBefore + (samples.y()[i] - centreAfter) / scale
                            : samples.y()[i]);
            Training training = samples.labelled(aligned, Effort.DEFAULT);
            Tuner tuner = new Tuner(training);
            Tuner.Result best = search(tuner, leading(training))
                    .orBetter(from(tuner, known))
                    .orBetter(from(tuner, known.plusWeak(training.x().length - 1)));
            double jacobian = 2 * (after.length - 1) * Math.log(scale);
            least = Math.min(least, best.cost() + jacobian);
        }
        return least;
    }

    /** The likelihood trusts normal errors, so a few odd runs that chanced to be later ones would convince it. */
    private static boolean beatsOtherDeals(TwoSamples samples, Training training, Tuner.Result found, int deals) {
        SplittableRandom random = training.random("deals");
        for (int deal = 0; deal < deals; deal++) {
            Tuner other = noisyWhere(samples.dealtAnew(random), training);
            if (other.optimize(found.tuning(), STEPS_PER_DEAL).cost() <= found.cost()) {
                return false;
            }
        }
        return true;
    }

    private static int[] leading(Training training) {
        return Indices.first(
                Screening.of(new Shortlist(training, false)).plain().ranking(), LEADING_FEATURES);
    }

    /** A radial kernel drops a feature that acts only with others, so the product kernel gets the leading ones back. */
    private static Tuner.Result search(Tuner tuner, int[] leading) {
        int offered = tuner.likelihood().training().x().length;
        Tuner.Result radial = tuner.select(Tuning.even(Shape.MATERN_52, leading));
        if (leading.length < offered) {
            radial = radial.orBetter(tuner.select(Tuning.even(Shape.MATERN_52, Indices.upTo(offered))));
        }
        Tuning wide = radial.tuning();
        for (int feature : leading) {
            wide = Indices.find(wide.features(), feature) < 0 ? wide.plusWeak(feature) : wide;
        }
        return radial.orBetter(from(tuner, wide.with(Shape.GAUSSIAN).asProduct()));
    }

    private static Tuner.Result from(Tuner tuner, Tuning start) {
        return tuner.refine(tuner.optimize(start, STEPS).tuning());
    }
}
