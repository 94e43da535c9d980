package dev.prognosis.internal.context;

import dev.prognosis.internal.metamodel.Candidate;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.TrainingSet;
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
