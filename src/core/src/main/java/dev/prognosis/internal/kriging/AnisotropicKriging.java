package dev.prognosis.internal.kriging;

import dev.prognosis.internal.metamodel.Effort;
import dev.prognosis.internal.metamodel.Family;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.TrainingSet;
import dev.prognosis.internal.numeric.IntArrays;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.polynomial.Screening;
import dev.prognosis.internal.predictor.CorrelationFunction;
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
        KrigingPilotFit exploration = KrigingPilotFit.of(shortlist);
        List<KrigingPilotFit.Finding> findings = new ArrayList<>(exploration.findings());
        findings.addAll(variants(exploration.best()));
        if (GaussianProcesses.cheap(shortlist.training())) {
            findings.forEach(finding -> shortlist.add(this, finding.training(), finding.fit()));
            return;
        }
        KrigingPilotFit.Finding best =
                Collections.min(findings, Comparator.comparingDouble(KrigingPilotFit.Finding::error));
        TrainingSet training = best.training();
        HyperparameterOptimizer larger = new HyperparameterOptimizer(
                training.head(training.effort().of(300, 600, 1200) + Math.min(400, training.size() / 20)));
        Hyperparameters start =
                best.hyperparameters().product() ? exploration.best().hyperparameters() : best.hyperparameters();
        for (int feature : IntArrays.first(
                Screening.of(shortlist).views().get(0).polynomial().features(), 60)) {
            start = IntArrays.find(start.features(), feature) < 0
                    ? start.plus(feature, Sample.min(start.rates()))
                    : start;
        }
        Hyperparameters hyperparameters = larger.refine(start).hyperparameters();
        Fit fit = GaussianProcesses.fit(training, larger, hyperparameters);
        shortlist.add(this, training, fit);
        ResidualScreening.addedTo(hyperparameters, training, fit.heldOut())
                .ifPresent(completed -> shortlist.add(
                        this,
                        training,
                        GaussianProcesses.fit(
                                training, larger, larger.refine(completed).hyperparameters())));
    }

    private static List<KrigingPilotFit.Finding> variants(KrigingPilotFit.Finding base) {
        HyperparameterOptimizer optimizer = base.optimizer();
        Hyperparameters hyperparameters = base.hyperparameters();
        HyperparameterOptimizer.Result other = optimizer.refine(hyperparameters.with(CorrelationFunction.GAUSSIAN));
        List<KrigingPilotFit.Finding> variants = new ArrayList<>(List.of(base.with(other)));
        if (other.cost() > base.result().cost() + 2) {
            other = optimizer.refine(hyperparameters.with(CorrelationFunction.MATERN_32));
            variants.add(base.with(other));
        }
        Hyperparameters best = base.result().orBetter(other).hyperparameters();
        int runs = optimizer.likelihood().training().size();
        if (best.size() > 1
                && base.training().effort() != Effort.QUICK
                && 0.5 * runs * runs * best.size() <= MOST_PRODUCT_WORK) {
            variants.add(base.with(optimizer.refine(best.asProduct())));
        }
        return variants;
    }
}
