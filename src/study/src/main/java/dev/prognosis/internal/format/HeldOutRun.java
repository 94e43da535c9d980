package dev.prognosis.internal.format;

import org.jspecify.annotations.Nullable;

/**
 * A run beside its prediction by a search that never saw it.
 *
 * @param run its position among all runs, from 0
 * @param outlier true where no model explains it
 * @param error of a curve or a field, the root mean square of the residual over its outputs; null for a number
 */
public record HeldOutRun(
        int run,
        double actual,
        double predicted,
        boolean outlier,
        @Nullable Double error) {}
