package dev.prognosis.internal.kriging;

import dev.prognosis.internal.metamodel.Candidate;
import dev.prognosis.internal.metamodel.Family;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.TrainingSet;
import dev.prognosis.internal.numeric.BoundedLbfgs;
import dev.prognosis.internal.numeric.IntArrays;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.numeric.Vectors;
import dev.prognosis.internal.polynomial.Screening;
import dev.prognosis.internal.polynomial.Subspaces;
import dev.prognosis.internal.predictor.CorrelationFunction;
import java.util.Arrays;

/** Ordinary Kriging with one Gaussian length scale, as in Most and Will (2011), in nested subspaces. */
public final class IsotropicKriging implements Family {
    @Override
    public String name() {
        return "isotropic-kriging";
    }

    @Override
    public void propose(Shortlist shortlist) {
        if (!shortlist.everyFamilyWanted()) {
            // Its one chance against the anisotropic process is a subspace of inputs that act alike.
            KrigingPilotFit.Finding found = KrigingPilotFit.of(shortlist).best();
            double[] rates = found.hyperparameters().rates();
            if (GaussianProcesses.cheap(found.training()) && Sample.max(rates) < 30 * Sample.min(rates)) {
                shortlist.add(
                        this,
                        found.training(),
                        fit(
                                found.training(),
                                found.optimizer(),
                                found.hyperparameters().features()));
            }
            // With many weak inputs, length scales of their own are mostly chance.
            if (GaussianProcesses.dense(found.training(), found.hyperparameters())
                    && GaussianProcesses.cheap(found.training())) {
                shortlist.add(
                        this,
                        found.training(),
                        fit(
                                found.training(),
                                found.optimizer(),
                                IntArrays.upTo(found.training().x().length)));
            }
            return;
        }
        Screening.View view = Screening.of(shortlist).plain();
        TrainingSet sample = GaussianProcesses.sample(view.training());
        HyperparameterOptimizer optimizer = new HyperparameterOptimizer(sample);
        int[] features = Subspaces.best(
                view,
                subspace -> Candidate.of("", sample, fit(sample, optimizer, subspace))
                        .error());
        shortlist.add(this, view.training(), fit(view.training(), optimizer, features));
    }

    /** In the given subspace, with no search. */
    public static Fit fit(TrainingSet training, HyperparameterOptimizer optimizer, int[] features) {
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
        return GaussianProcesses.fit(
                training, optimizer, start.at(spread(found, features.length)), "isotropic Kriging", 2);
    }

    private static double[] spread(double[] nuggetAndRate, int features) {
        double[] point = Vectors.filled(Hyperparameters.RATES + features, nuggetAndRate[1]);
        point[Hyperparameters.NUGGET] = nuggetAndRate[0];
        point[Hyperparameters.TREND] = Hyperparameters.NO_TREND;
        return point;
    }
}
