package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.kriging.GaussianProcesses;
import dev.prognosis.internal.surrogate.family.kriging.HyperparameterOptimizer;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.family.kriging.KrigingPilotFit;
import dev.prognosis.internal.surrogate.family.kriging.ResidualScreening;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Effort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Gaussian processes with a length scale for each input (ARD) and a nugget, in several degrees of smoothness. */
public final class AnisotropicKriging implements Family {
    public static final String NAME = "kriging";

    /** A product kernel takes one exponential for each pair of runs and each feature. */
    private static final double MOST_PRODUCT_WORK = 1e6;

    /** With 46 features it costs 14 times a radial kernel in every later prediction, and predicts no better. */
    private static final int MOST_PRODUCT_FEATURES = 12;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        KrigingPilotFit pilot = context.pilot();
        List<KrigingPilotFit.Finding> findings = new ArrayList<>(pilot.findings());
        findings.addAll(variants(pilot.best()));
        if (GaussianProcesses.cheap(context.training())) {
            return findings.stream()
                    .map(finding -> candidate(finding.training(), finding.fit()))
                    .toList();
        }
        KrigingPilotFit.Finding best =
                Collections.min(findings, Comparator.comparingDouble(KrigingPilotFit.Finding::error));
        TrainingSet training = best.training();
        HyperparameterOptimizer larger = new HyperparameterOptimizer(
                training.head(training.effort().of(300, 600, 1200) + Math.min(400, training.size() / 20)));
        Hyperparameters start =
                best.hyperparameters().product() ? pilot.best().hyperparameters() : best.hyperparameters();
        for (int feature :
                IntArrays.first(context.screening().views().get(0).polynomial().features(), 60)) {
            start = IntArrays.find(start.features(), feature) < 0
                    ? start.plus(feature, Sample.min(start.rates()))
                    : start;
        }
        Hyperparameters hyperparameters = larger.refine(start).hyperparameters();
        Fit fit = GaussianProcesses.fit(training, larger, hyperparameters);
        return Stream.concat(
                        Stream.of(fit),
                        ResidualScreening.addedTo(hyperparameters, training, fit.heldOut()).stream()
                                .map(completed -> GaussianProcesses.fit(
                                        training,
                                        larger,
                                        larger.refine(completed).hyperparameters())))
                .map(each -> candidate(training, each))
                .toList();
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
                && best.size() <= MOST_PRODUCT_FEATURES
                && base.training().effort() != Effort.QUICK
                && 0.5 * runs * runs * best.size() <= MOST_PRODUCT_WORK) {
            variants.add(base.with(optimizer.refine(best.asProduct())));
        }
        return variants;
    }
}
