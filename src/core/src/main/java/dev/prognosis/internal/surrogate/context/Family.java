package dev.prognosis.internal.surrogate.context;

import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;

/** A kind of metamodel: a pure function from a search's runs to candidates. It knows of no other family. */
public interface Family {
    /** Its name in a study's {@code metamodels} and in results. */
    String name();

    List<Candidate> candidates(SearchContext context);

    default Candidate candidate(TrainingSet view, Fit fit) {
        return Candidate.of(name(), view, fit);
    }
}
