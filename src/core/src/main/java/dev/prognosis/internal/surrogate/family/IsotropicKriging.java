package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.kriging.GaussianProcesses;
import dev.prognosis.internal.surrogate.family.kriging.HyperparameterOptimizer;
import dev.prognosis.internal.surrogate.family.polynomial.Screening;
import dev.prognosis.internal.surrogate.family.polynomial.Subspaces;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;

/** Ordinary Kriging with one Gaussian length scale, as in Most and Will (2011), in nested subspaces. */
public final class IsotropicKriging implements Family {
    @Override
    public String name() {
        return "isotropic-kriging";
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        Screening.View view = context.screening().plain();
        TrainingSet sample = GaussianProcesses.sample(view.training());
        HyperparameterOptimizer optimizer = new HyperparameterOptimizer(sample);
        int[] features = Subspaces.best(
                view,
                subspace -> Candidate.of("", sample, GaussianProcesses.isotropic(sample, optimizer, subspace))
                        .error());
        return List.of(candidate(view.training(), GaussianProcesses.isotropic(view.training(), optimizer, features)));
    }
}
