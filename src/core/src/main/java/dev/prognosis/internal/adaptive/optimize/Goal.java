package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.math.Gaussian;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to make least or greatest, while every response that has limits keeps them.
 *
 * @param objectives one, or the two of a Pareto front
 * @param failure the greatest probability with which the scatter may break each limit; null to keep them at the nominal
 *     design only
 */
public record Goal(List<Objective> objectives, @Nullable Double failure) {
    /** The reliability index of that probability; 0 without one. */
    public double index() {
        return failure == null ? 0 : -Gaussian.quantile(failure);
    }
}
