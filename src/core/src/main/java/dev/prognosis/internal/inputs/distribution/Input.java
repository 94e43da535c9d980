package dev.prognosis.internal.inputs.distribution;

import java.util.List;

/**
 * One input of a study.
 *
 * @param unit empty where there is none
 * @param levels the labels of a categorical input, whose values are the positions 0, 1, ... in this list; else empty
 * @param declared false where the distribution was estimated from the runs
 */
public record Input(String name, String unit, Distribution distribution, List<String> levels, boolean declared) {
    public static Input of(String name, Distribution distribution) {
        return new Input(name, "", distribution, List.of(), true);
    }

    public boolean categorical() {
        return !levels.isEmpty();
    }
}
