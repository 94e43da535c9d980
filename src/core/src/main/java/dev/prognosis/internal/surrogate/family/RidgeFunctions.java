package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.kriging.GaussianProcesses;
import dev.prognosis.internal.surrogate.family.kriging.KrigingPilotFit;
import dev.prognosis.internal.surrogate.family.ridge.ProjectionPursuit;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;

/** Responses that depend on a few linear combinations of many inputs, as the resonances of a structure do. */
public final class RidgeFunctions implements Family {
    /** Further runs hardly sharpen a direction, and each step costs runs times features squared. */
    private static final int MOST_RUNS = 2000;

    private static final int MOST_FEATURES = 150;

    @Override
    public String name() {
        return "projection-pursuit";
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        KrigingPilotFit.Finding pilot = context.pilot().best();
        TrainingSet all = pilot.training();
        int[] features = GaussianProcesses.dense(all, pilot.hyperparameters()) && all.x().length <= MOST_FEATURES
                ? IntArrays.upTo(all.x().length)
                : IntArrays.union(
                        pilot.hyperparameters().features(),
                        context.screening().plain().polynomial().features());
        return ProjectionPursuit.fit(all.head(MOST_RUNS), features, pilot.error()).stream()
                .map(fit -> candidate(all, fit.extendedTo(all)))
                .toList();
    }
}
