package dev.prognosis.internal.values;

import java.util.List;

/**
 * How much of the CoP a few inputs keep. The metamodel itself keeps all that it uses.
 *
 * @param steps the held-out CoP where only the leading inputs are known, for rising numbers of them
 * @param inputs the fewest leading inputs that lose at most 0.03 of the CoP
 */
public record Subspace(List<Step> steps, List<String> inputs) {
    public record Step(int inputs, double cop) {}
}
