package dev.prognosis.internal.kriging;

import dev.prognosis.internal.metamodel.Effort;
import dev.prognosis.internal.metamodel.Family;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.Training;
import dev.prognosis.internal.numeric.Indices;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.polynomial.Screening;
import dev.prognosis.internal.predictor.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Gaussian processes with a length scale for each input and a fitted noise term, in several degrees of smoothness. */
public final class AnisotropicKriging implements Family {
    /** A product kernel takes one exponential for each pair of runs and each feature. */
    private static final double MOST_PRODUCT_WORK = 1e6;

    @Override
    public String name() {
        return "kriging";
    }

    @Override
    public void propose(Shortlist shortlist) {
        Exploration exploration = Exploration.of(shortlist);
        List<Exploration.Finding> findings = new ArrayList<>(exploration.findings());
        findings.addAll(variants(exploration.best()));
        if (Processes.cheap(shortlist.training())) {
            findings.forEach(finding -> shortlist.add(this, finding.training(), finding.fit()));
            return;
        }
        Exploration.Finding best = Collections.min(findings, Comparator.comparingDouble(Exploration.Finding::error));
        Training training = best.training();
        Tuner larger =
                new Tuner(training.head(training.effort().of(300, 600, 1200) + Math.min(400, training.size() / 20)));
        Tuning start = best.tuning().product() ? exploration.best().tuning() : best.tuning();
        for (int feature : Indices.first(
                Screening.of(shortlist).views().get(0).polynomial().features(), 60)) {
            start = Indices.find(start.features(), feature) < 0
                    ? start.plus(feature, Sample.min(start.rates()))
                    : start;
        }
        Tuning tuning = larger.refine(start).tuning();
        Fit fit = Processes.fit(training, larger, tuning);
        shortlist.add(this, training, fit);
        Overlooked.addedTo(tuning, training, fit.heldOut())
                .ifPresent(completed -> shortlist.add(
                        this,
                        training,
                        Processes.fit(training, larger, larger.refine(completed).tuning())));
    }

    private static List<Exploration.Finding> variants(Exploration.Finding base) {
        Tuner tuner = base.tuner();
        Tuning tuning = base.tuning();
        Tuner.Result other = tuner.refine(tuning.with(Shape.GAUSSIAN));
        List<Exploration.Finding> variants = new ArrayList<>(List.of(base.with(other)));
        if (other.cost() > base.result().cost() + 2) {
            other = tuner.refine(tuning.with(Shape.MATERN_32));
            variants.add(base.with(other));
        }
        Tuning best = base.result().orBetter(other).tuning();
        int runs = tuner.likelihood().training().size();
        if (best.size() > 1
                && base.training().effort() != Effort.QUICK
                && 0.5 * runs * runs * best.size() <= MOST_PRODUCT_WORK) {
            variants.add(base.with(tuner.refine(best.asProduct())));
        }
        return variants;
    }
}
