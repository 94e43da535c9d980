package dev.prognosis.internal.search;

import dev.prognosis.internal.metamodel.Family;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.TrainingSet;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.numeric.Vectors;
import dev.prognosis.internal.predictor.BoxCoxTransform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search for the Metamodel of Optimal Prognosis.
 *
 * @param metamodels the families to try; empty for the default ones
 * @param tolerance the CoP given up for a simpler model; null for {@link Choice#USUAL_TOLERANCE} of the best error
 */
public record Search(List<String> metamodels, @Nullable Double tolerance) {
    public Choice run(TrainingSet training) {
        return run(Families.named(metamodels), new Shortlist(training, !metamodels.isEmpty()), tolerance);
    }

    /** A search among some families, as a part of another metamodel. */
    static Fit fit(List<Family> families, TrainingSet training) {
        Choice choice = run(families, new Shortlist(training, false), null);
        double variance = Sample.centralMoment(training.y(), 2);
        double[] heldOut = Vectors.filled(training.size(), Sample.mean(training.y()));
        if (Sample.sum(choice.weights()) > 0) {
            heldOut = training.y().clone();
            Vectors.addScaled(heldOut, -Math.sqrt(variance), choice.residuals());
        }
        return new Fit(choice.description(), choice.predictor(), heldOut, 1, variance * choice.noise());
    }

    private static Choice run(List<Family> families, Shortlist shortlist, @Nullable Double tolerance) {
        TrainingSet training = shortlist.training();
        if (training.x().length > 0 && Sample.min(training.y()) < Sample.max(training.y())) {
            for (Family family : families) {
                boolean promising =
                        shortlist.leastError() > Shortlist.NEGLIGIBLE && (family.followsJumps() || !shortlist.jumps());
                if (promising || shortlist.everyFamilyWanted()) {
                    family.propose(shortlist);
                }
            }
        }
        return shortlist.leastError() < 1
                ? Choice.among(shortlist.candidates(), BoxCoxTransform.bounding(training.y()), tolerance)
                : Choice.none(shortlist.candidates(), Sample.mean(training.y()));
    }
}
