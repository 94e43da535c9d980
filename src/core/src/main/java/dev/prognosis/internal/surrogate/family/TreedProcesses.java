package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.treed.TreePosterior;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;

/**
 * The Bayesian treed Gaussian process: a posterior over cuts parallel to the axes, with a process or a plane in each
 * leaf.
 */
public final class TreedProcesses implements Family {
    /** A leaf needs more runs than features, so more would leave too few cuts. */
    private static final int MOST_FEATURES = 20;

    /** A smooth process may have dropped the input of a jump, which the screening still ranks this high. */
    private static final int SCREENED_FEATURES = 6;

    @Override
    public String name() {
        return TreePosterior.FAMILY;
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        TrainingSet all = context.training();
        int[] features = IntArrays.union(
                context.pilot().best().hyperparameters().features(),
                IntArrays.first(context.screening().plain().ranking(), SCREENED_FEATURES));
        return TreePosterior.fit(all.head(all.effort().of(250, 400, 800)), IntArrays.first(features, MOST_FEATURES))
                .stream()
                .map(fit -> candidate(all, fit.extendedTo(all)))
                .toList();
    }
}
