package dev.prognosis.internal.surrogate.model;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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

    /** Of so many levels, those that no {@code solved} run has in this column. */
    public static IntStream unseenLevels(int levels, double[] column, IntPredicate solved) {
        return IntStream.range(0, levels)
                .filter(level ->
                        IntStream.range(0, column.length).noneMatch(run -> column[run] == level && solved.test(run)));
    }

    public List<Integer> unseenBy(String response) {
        return unseen == null ? List.of() : unseen.getOrDefault(response, List.of());
    }
}
