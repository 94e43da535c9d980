package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.family.kriging.KrigingPilotFit;
import dev.prognosis.internal.surrogate.family.mls.RadiusSearch;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;
import java.util.stream.Stream;

/** Moving Least Squares whose weights reach further along the inputs in which Kriging finds the response smoother. */
public final class AnisotropicMls implements Family {
    @Override
    public String name() {
        return "anisotropic-mls";
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        KrigingPilotFit.Finding found = context.pilot().best();
        TrainingSet all = found.training();
        Hyperparameters hyperparameters = found.hyperparameters();
        TrainingSet sample = all.head(RadiusSearch.MOST_RUNS);
        double[] scales = Vectors.map(hyperparameters.rates(), Math::sqrt);
        return Stream.of(ClassicalBasis.QUADRATIC_COUPLED, ClassicalBasis.QUADRATIC, ClassicalBasis.LINEAR)
                .filter(basis -> basis == ClassicalBasis.LINEAR
                        || RadiusSearch.determined(sample, hyperparameters.size(), basis))
                .map(basis -> new RadiusSearch(sample, hyperparameters.features(), scales, basis)
                        .fit("anisotropic moving least squares, " + basis.label(), hyperparameters.size()))
                .map(fit -> candidate(all, fit.extendedTo(all)))
                .toList();
    }
}
