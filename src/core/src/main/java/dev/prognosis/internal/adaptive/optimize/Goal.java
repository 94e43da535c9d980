package dev.prognosis.internal.adaptive.optimize;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The response to make least or greatest, while others stay within their limits.
 *
 * @param failure the greatest probability with which the scatter may break each constraint; null to keep them at the
 *     nominal design only
 */
public record Goal(
        Objective objective,
        List<Constraint> constraints,
        @Nullable Double failure) {}
