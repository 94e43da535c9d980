package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.surrogate.family.polynomial.Screening;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The view and the subspace in which a Gaussian process does best. The likelihood has poor local optima where many
 * inputs are idle, so the search starts both from all features and from those of the sparse polynomial.
 *
 * @param findings one for each view that was tried, the best first
 */
public record KrigingPilotFit(List<Finding> findings) {
    /** In more features, a few hundred runs are too far apart to show fast variation. */
    private static final int FEW_FEATURES = 4;

    /** A process with a smaller nugget has left nothing to find. */
    private static final double NO_NOISE = 1e-3;

    /** {@code error} is that of the optimizer's runs, on the response's own scale. */
    public record Finding(
            TrainingSet training,
            HyperparameterOptimizer optimizer,
            HyperparameterOptimizer.Result result,
            Fit fit,
            double error) {
        public Hyperparameters hyperparameters() {
            return result.hyperparameters();
        }

        /** Judged on the runs that the fit has seen. */
        public Candidate candidate() {
            return Candidate.of("", training.head(fit.heldOut().length), fit);
        }

        public Finding with(HyperparameterOptimizer.Result other) {
            return of(training, optimizer, other);
        }

        static Finding of(
                TrainingSet training, HyperparameterOptimizer optimizer, HyperparameterOptimizer.Result result) {
            TrainingSet judged = GaussianProcesses.cheap(training)
                    ? training
                    : optimizer.likelihood().training();
            Fit fit = GaussianProcesses.fit(judged, optimizer, result.hyperparameters());
            return new Finding(
                    training,
                    optimizer,
                    result,
                    fit,
                    Candidate.of("", judged, fit).error());
        }
    }

    public Finding best() {
        return findings.get(0);
    }

    public static KrigingPilotFit of(Screening screening) {
        List<Screening.View> views = screening.views();
        Screening.View first = views.get(0);
        HyperparameterOptimizer optimizer = new HyperparameterOptimizer(GaussianProcesses.sample(first.training()));
        int[] all = IntArrays.upTo(first.training().x().length);
        int[] screened = first.polynomial().features();
        HyperparameterOptimizer.Result result = optimizer.select(
                Hyperparameters.even(CorrelationFunction.MATERN_52, screened.length > 0 ? screened : all));
        if (screened.length > 0 && result.hyperparameters().size() < all.length) {
            result = result.orBetter(optimizer.select(Hyperparameters.even(CorrelationFunction.MATERN_52, all)));
        }
        // From a smooth start, fast variation in few inputs passes for noise.
        if (result.hyperparameters().size() <= FEW_FEATURES
                && result.hyperparameters().nugget() > NO_NOISE) {
            int[] few = all.length <= FEW_FEATURES
                    ? all
                    : IntArrays.union(
                            result.hyperparameters().features(), IntArrays.first(first.ranking(), FEW_FEATURES - 1));
            result = result.orBetter(optimizer.refine(
                    Hyperparameters.rough(few, optimizer.likelihood().training().size())));
        }
        List<Finding> findings = new ArrayList<>(List.of(Finding.of(first.training(), optimizer, result)));
        for (Screening.View view : views.subList(1, views.size())) {
            HyperparameterOptimizer other = new HyperparameterOptimizer(GaussianProcesses.sample(view.training()));
            Hyperparameters start = result.hyperparameters();
            for (int feature : view.polynomial().features()) {
                start = IntArrays.find(start.features(), feature) < 0 ? start.plus(feature, 0.01) : start;
            }
            findings.add(Finding.of(view.training(), other, other.select(start)));
        }
        findings.sort(Comparator.comparingDouble(Finding::error));
        return new KrigingPilotFit(List.copyOf(findings));
    }
}
