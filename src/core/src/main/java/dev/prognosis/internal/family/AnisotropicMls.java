package dev.prognosis.internal.family;

import dev.prognosis.internal.context.Family;
import dev.prognosis.internal.context.SearchContext;
import dev.prognosis.internal.kriging.Hyperparameters;
import dev.prognosis.internal.kriging.KrigingPilotFit;
import dev.prognosis.internal.metamodel.Candidate;
import dev.prognosis.internal.metamodel.TrainingSet;
import dev.prognosis.internal.mls.RadiusSearch;
import dev.prognosis.internal.numeric.Vectors;
import dev.prognosis.internal.polynomial.ClassicalBasis;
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
