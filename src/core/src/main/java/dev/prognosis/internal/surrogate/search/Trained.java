package dev.prognosis.internal.surrogate.search;

import dev.prognosis.internal.surrogate.Surrogate;
import java.util.Map;
import java.util.Optional;

/**
 * What a trainer found.
 *
 * @param metamodel the name of its family, and {@code description} a label for it
 * @param heldOut each run's prediction without its block, though with the tuning of all runs
 * @param noise the share of the response's variance that it takes for noise
 * @param leastError the trainer's own estimate of the share that it misses, which is too low, since it chose by it
 * @param leastMisses for each run, the least held-out error of any candidate, over the response's sd
 * @param choice the candidates of a number
 * @param inherited for each set of cheaper runs that it uses, the share of the variance that it misses by the error of their metamodel
 */
public record Trained(
        Surrogate surrogate,
        String metamodel,
        String description,
        double[][] heldOut,
        double noise,
        double leastError,
        double[] leastMisses,
        Optional<Choice> choice,
        Map<String, Double> inherited) {}
