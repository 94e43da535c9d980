package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.regime.DiscontinuityEvidence;
import dev.prognosis.internal.surrogate.family.regime.RegimeFits;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;
import java.util.function.Function;

/** Two metamodels on either side of an oblique or curved boundary, averaged over its uncertain position. */
public final class RegimeModels implements Family {
    public static final String NAME = "regimes";

    private final Function<TrainingSet, Fit> search;

    /** {@code search} finds the metamodel of one regime. */
    public RegimeModels(Function<TrainingSet, Fit> search) {
        this.search = search;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        TrainingSet all = context.training();
        DiscontinuityEvidence evidence = context.discontinuity();
        return evidence.raised()
                ? RegimeFits.labels(all, evidence, context.pilot().best().error()).stream()
                        .map(above -> RegimeFits.candidate(name(), all, evidence.features(), above, search))
                        .toList()
                : List.of();
    }
}
