package dev.prognosis.internal.surrogate.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An input of a stored model, with the range in which the model was trained.
 *
 * @param unseen by response, the positions of the levels that no run with its result has; null where there are none
 */
public record ModelInput(
        String name,
        String unit,
        List<String> levels,
        double min,
        double max,
        @Nullable Map<String, List<Integer>> unseen) {
    public ModelInput(String name, String unit, List<String> levels, double min, double max) {
        this(name, unit, levels, min, max, null);
    }

    public List<Integer> unseenBy(String response) {
        return unseen == null ? List.of() : unseen.getOrDefault(response, List.of());
    }
}
