package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.BoundedLbfgs;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;

/** Takes a set of hyperparameters that was found on some of the runs to a metamodel of all of them. */
public final class GaussianProcesses {
    private static final int LEAST_DENSE = 10;

    private GaussianProcesses() {}

    /** The runs on which a search compares hyperparameters. */
    public static TrainingSet sample(TrainingSet training) {
        return training.head(training.effort().of(160, 260, 500));
    }

    /** Whether {@link #fit} is cheap enough for every tuning that a search tries. */
    public static boolean cheap(TrainingSet training) {
        return training.size() <= 1.5 * sample(training).size();
    }

    /** Whether so many features matter that the rest are more likely weak than idle. */
    public static boolean dense(TrainingSet training, Hyperparameters hyperparameters) {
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
        boolean weak = !hyperparameters.product() && dense(training, hyperparameters);
        return fit(
                training,
                optimizer,
                weak ? optimizer.softened(hyperparameters) : hyperparameters,
                "Kriging, " + kernel,
                hyperparameters.size() + 1);
    }

    /** With one Gaussian length scale in the given subspace, and no trend. */
    public static Fit isotropic(TrainingSet training, HyperparameterOptimizer optimizer, int[] features) {
        Hyperparameters start = Hyperparameters.even(CorrelationFunction.GAUSSIAN, features);
        BoundedLbfgs.Objective free = optimizer.objective(start);
        BoundedLbfgs.Objective tied = new BoundedLbfgs.Objective() {
            @Override
            public double value(double[] point) {
                return free.value(spread(point, features.length));
            }

            @Override
            public double[] gradient() {
                double[] all = free.gradient();
                return new double[] {
                    all[Hyperparameters.NUGGET], Sample.sum(Arrays.copyOfRange(all, Hyperparameters.RATES, all.length))
                };
            }
        };
        double[] found = BoundedLbfgs.minimize(
                        tied,
                        new double[] {start.point()[Hyperparameters.NUGGET], start.point()[Hyperparameters.RATES]},
                        new double[] {Hyperparameters.LEAST_LOG_NUGGET, -14},
                        new double[] {5, 5},
                        20,
                        0.2)
                .point();
        return fit(training, optimizer, start.at(spread(found, features.length)), "isotropic Kriging", 2);
    }

    private static double[] spread(double[] nuggetAndRate, int features) {
        double[] point = Vectors.filled(Hyperparameters.RATES + features, nuggetAndRate[1]);
        point[Hyperparameters.NUGGET] = nuggetAndRate[0];
        point[Hyperparameters.TREND] = Hyperparameters.NO_TREND;
        return point;
    }
}
