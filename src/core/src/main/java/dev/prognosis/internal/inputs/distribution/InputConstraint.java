package dev.prognosis.internal.inputs.distribution;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A condition between inputs, outside which no design exists.
 *
 * @param text as the study has it, such as {@code a - b >= 6}
 * @param inputs the names of those that it reads
 * @param margin of their values, in that order; negative or NaN where the condition is broken
 */
public record InputConstraint(String text, List<String> inputs, ToDoubleFunction<double[]> margin) {
    /** At these values of its inputs. */
    public boolean holds(double[] values) {
        return margin.applyAsDouble(values) >= 0;
    }
}
