package dev.prognosis.internal.kriging;

import dev.prognosis.internal.metamodel.Candidate;
import dev.prognosis.internal.metamodel.Family;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.Training;
import dev.prognosis.internal.numeric.Indices;
import dev.prognosis.internal.numeric.Minimizer;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.numeric.Vectors;
import dev.prognosis.internal.polynomial.Screening;
import dev.prognosis.internal.polynomial.Subspaces;
import dev.prognosis.internal.predictor.Shape;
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
            Exploration.Finding found = Exploration.of(shortlist).best();
            double[] rates = found.tuning().rates();
            if (Processes.cheap(found.training()) && Sample.max(rates) < 30 * Sample.min(rates)) {
                shortlist.add(
                        this,
                        found.training(),
                        fit(found.training(), found.tuner(), found.tuning().features()));
            }
            // With many weak inputs, length scales of their own are mostly chance.
            if (Processes.dense(found.training(), found.tuning()) && Processes.cheap(found.training())) {
                shortlist.add(
                        this,
                        found.training(),
                        fit(
                                found.training(),
                                found.tuner(),
                                Indices.upTo(found.training().x().length)));
            }
            return;
        }
        Screening.View view = Screening.of(shortlist).plain();
        Training sample = Processes.sample(view.training());
        Tuner tuner = new Tuner(sample);
        int[] features = Subspaces.best(
                view,
                subspace ->
                        Candidate.of("", sample, fit(sample, tuner, subspace)).error());
        shortlist.add(this, view.training(), fit(view.training(), tuner, features));
    }

    /** In the given subspace, with no search. */
    public static Fit fit(Training training, Tuner tuner, int[] features) {
        Tuning start = Tuning.even(Shape.GAUSSIAN, features);
        Minimizer.Objective free = tuner.objective(start);
        Minimizer.Objective tied = new Minimizer.Objective() {
            @Override
            public double value(double[] point) {
                return free.value(spread(point, features.length));
            }

            @Override
            public double[] gradient() {
                double[] all = free.gradient();
                return new double[] {all[Tuning.NUGGET], Sample.sum(Arrays.copyOfRange(all, Tuning.RATES, all.length))};
            }
        };
        double[] found = Minimizer.minimize(
                        tied,
                        new double[] {start.point()[Tuning.NUGGET], start.point()[Tuning.RATES]},
                        new double[] {Tuning.LEAST_LOG_NUGGET, -14},
                        new double[] {5, 5},
                        20,
                        0.2)
                .point();
        return Processes.fit(training, tuner, start.at(spread(found, features.length)), "isotropic Kriging", 2);
    }

    private static double[] spread(double[] nuggetAndRate, int features) {
        double[] point = Vectors.filled(Tuning.RATES + features, nuggetAndRate[1]);
        point[Tuning.NUGGET] = nuggetAndRate[0];
        point[Tuning.TREND] = Tuning.NO_TREND;
        return point;
    }
}
