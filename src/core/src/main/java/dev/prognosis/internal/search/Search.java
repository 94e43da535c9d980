package dev.prognosis.internal.search;

import dev.prognosis.internal.metamodel.Family;
import java.util.List;
import org.jspecify.annotations.Nullable;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.Training;

/**
 * The search for the Metamodel of Optimal Prognosis.
 *
 * @param metamodels the families to try; empty for the default ones
 * @param tolerance the CoP given up for a simpler model; null for {@link Choice#USUAL_TOLERANCE} of the best error
 */
public record Search(List<String> metamodels, @Nullable Double tolerance) {
    public Choice run(Training training) {
        Shortlist shortlist = new Shortlist(training, !metamodels.isEmpty());
        if (training.x().length > 0 && Sample.min(training.y()) < Sample.max(training.y())) {
            for (Family family : Families.named(metamodels)) {
                if (shortlist.everyFamilyWanted() || shortlist.leastError() > Shortlist.NEGLIGIBLE) {
                    family.propose(shortlist);
                }
            }
        }
        return shortlist.leastError() < 1
                ? Choice.among(shortlist.candidates(), tolerance)
                : Choice.none(shortlist.candidates(), Sample.mean(training.y()));
    }
}
