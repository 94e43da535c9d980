package dev.prognosis.internal.kriging;

import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.TrainingSet;

/** Takes a set of hyperparameters that was found on some of the runs to a metamodel of all of them. */
public final class GaussianProcesses {
    private static final int LEAST_DENSE = 10;

    private GaussianProcesses() {}

    /** The runs on which a search compares hyperparameters. */
    public static TrainingSet sample(TrainingSet training) {
        return training.head(training.effort().of(160, 260, 500));
    }

    /** Whether {@link #fit} is cheap enough for every tuning that a search tries. */
    static boolean cheap(TrainingSet training) {
        return training.size() <= 1.5 * sample(training).size();
    }

    /** Whether so many features matter that the rest are more likely weak than idle. */
    static boolean dense(TrainingSet training, Hyperparameters hyperparameters) {
        return hyperparameters.size() >= LEAST_DENSE && hyperparameters.size() >= 0.35 * training.x().length;
    }

    /** The optimizer must be that of the first runs of the training. */
    public static Fit fit(
            TrainingSet training,
            HyperparameterOptimizer optimizer,
            Hyperparameters hyperparameters,
            String description,
            double parameters) {
        TrainingSet tuned = optimizer.likelihood().training();
        double optimism = Fit.optimism(training, hyperparameters.size(), parameters);
        if (tuned.size() == training.size()) {
            return optimizer.likelihood().fit(hyperparameters, description, optimism);
        }
        return training.size() <= training.effort().of(600, 1200, 2500)
                ? new RemlLikelihood(training).fit(hyperparameters, description, optimism)
                : SparseProcess.fit(training, hyperparameters, description + ", sparse", optimism);
    }

    public static Fit fit(TrainingSet training, HyperparameterOptimizer optimizer, Hyperparameters hyperparameters) {
        String kernel = hyperparameters.shape().label() + (hyperparameters.product() ? " product kernel" : " kernel");
        if (!hyperparameters.product() && dense(training, hyperparameters)) {
            return fit(
                    training,
                    optimizer,
                    optimizer.softened(hyperparameters),
                    "Kriging, " + kernel,
                    hyperparameters.size() + 1);
        }
        return fit(
                training,
                optimizer,
                hyperparameters,
                "Kriging, " + kernel,
                (hyperparameters.product() ? 1.5 : 1) * hyperparameters.size() + 1);
    }
}
