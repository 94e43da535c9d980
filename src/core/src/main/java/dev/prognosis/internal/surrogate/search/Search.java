package dev.prognosis.internal.surrogate.search;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The search for the Metamodel of Optimal Prognosis.
 *
 * @param metamodels the families to try; empty for the default ones
 * @param tolerance the CoP given up for a simpler model; null for {@link Choice#USUAL_TOLERANCE} of the best error
 */
public record Search(List<String> metamodels, @Nullable Double tolerance) implements Trainer {
    public static final Search DEFAULT = new Search(List.of(), null);

    public Search withUsualTolerance() {
        return new Search(metamodels, null);
    }

    public Choice run(TrainingSet training) {
        return SearchPolicy.of(metamodels).choose(training, tolerance);
    }

    @Override
    public Trained train(TrainingSet runs, double[][] values) {
        Choice choice = run(runs);
        return trained(choice, runs, choice.metamodel(), Map.of());
    }

    public static Trained trained(Choice choice, TrainingSet runs, String metamodel, Map<String, Double> inherited) {
        return new Trained(
                choice.predictor(),
                metamodel,
                choice.description(),
                Fields.split(choice.asFit(runs.y()).heldOut(), 1),
                choice.noise(),
                choice.candidates().isEmpty() ? 1 : choice.leastError(),
                Vectors.tabulate(
                        runs.size(),
                        run -> choice.candidates().stream()
                                .mapToDouble(candidate -> Math.abs(candidate.residuals()[run]))
                                .reduce(Double.POSITIVE_INFINITY, Math::min)),
                Optional.of(choice),
                inherited);
    }
}
