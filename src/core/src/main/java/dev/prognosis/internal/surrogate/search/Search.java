package dev.prognosis.internal.surrogate.search;

import dev.prognosis.internal.surrogate.training.TrainingSet;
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
        return SearchPolicy.of(metamodels).choose(training, tolerance);
    }
}
