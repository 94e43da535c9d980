package dev.prognosis.internal.mls;

import dev.prognosis.internal.kriging.Exploration;
import dev.prognosis.internal.kriging.Tuning;
import dev.prognosis.internal.metamodel.Family;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.Training;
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
    static boolean promising(Training training, int features) {
        return features <= training.effort().of(0, 4, 7)
                && training.size() <= training.effort().of(0, 200, RadiusSearch.MOST_RUNS)
                && RadiusSearch.determined(training, features, ClassicalBasis.QUADRATIC_COUPLED);
    }

    @Override
    public void propose(Shortlist shortlist) {
        Exploration.Finding found = Exploration.of(shortlist).best();
        Training all = found.training();
        Tuning tuning = found.tuning();
        if (!shortlist.everyFamilyWanted() && !promising(all, tuning.size())) {
            return;
        }
        Training sample = all.head(RadiusSearch.MOST_RUNS);
        double[] scales = Vectors.map(tuning.rates(), Math::sqrt);
        for (ClassicalBasis basis :
                List.of(ClassicalBasis.QUADRATIC_COUPLED, ClassicalBasis.QUADRATIC, ClassicalBasis.LINEAR)) {
            if (basis == ClassicalBasis.LINEAR || RadiusSearch.determined(sample, tuning.size(), basis)) {
                Fit fit = new RadiusSearch(sample, tuning.features(), scales, basis)
                        .fit("anisotropic moving least squares, " + basis.label(), tuning.size());
                shortlist.add(this, all, fit.extendedTo(all));
                if (!shortlist.everyFamilyWanted()) {
                    return;
                }
            }
        }
    }
}
