package dev.prognosis.internal.mls;

import dev.prognosis.internal.kriging.Hyperparameters;
import dev.prognosis.internal.kriging.KrigingPilotFit;
import dev.prognosis.internal.metamodel.Family;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.TrainingSet;
import dev.prognosis.internal.numeric.Vectors;
import dev.prognosis.internal.polynomial.ClassicalBasis;
import java.util.List;

/** Moving Least Squares whose weights reach further along the inputs in which Kriging finds the response smoother. */
public final class AnisotropicMls implements Family {
    @Override
    public String name() {
        return "anisotropic-mls";
    }

    /** Local fits need runs that lie close, and cost more to evaluate than any other metamodel. */
    static boolean promising(TrainingSet training, int features) {
        return features <= training.effort().of(0, 4, 7)
                && training.size() <= training.effort().of(0, 200, RadiusSearch.MOST_RUNS)
                && RadiusSearch.determined(training, features, ClassicalBasis.QUADRATIC_COUPLED);
    }

    @Override
    public void propose(Shortlist shortlist) {
        KrigingPilotFit.Finding found = KrigingPilotFit.of(shortlist).best();
        TrainingSet all = found.training();
        Hyperparameters hyperparameters = found.hyperparameters();
        if (!shortlist.everyFamilyWanted() && !promising(all, hyperparameters.size())) {
            return;
        }
        TrainingSet sample = all.head(RadiusSearch.MOST_RUNS);
        double[] scales = Vectors.map(hyperparameters.rates(), Math::sqrt);
        for (ClassicalBasis basis :
                List.of(ClassicalBasis.QUADRATIC_COUPLED, ClassicalBasis.QUADRATIC, ClassicalBasis.LINEAR)) {
            if (basis == ClassicalBasis.LINEAR || RadiusSearch.determined(sample, hyperparameters.size(), basis)) {
                Fit fit = new RadiusSearch(sample, hyperparameters.features(), scales, basis)
                        .fit("anisotropic moving least squares, " + basis.label(), hyperparameters.size());
                shortlist.add(this, all, fit.extendedTo(all));
                if (!shortlist.everyFamilyWanted()) {
                    return;
                }
            }
        }
    }
}
