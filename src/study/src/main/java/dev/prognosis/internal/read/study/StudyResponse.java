package dev.prognosis.internal.read.study;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A response as a study declares it.
 *
 * @param column the table's name for it
 * @param failed the values that mark a failed run in this column
 * @param derived present where it is taken from a curve, and not from a column
 */
public record StudyResponse(
        String name,
        String column,
        String unit,
        @Nullable Double lowerLimit,
        @Nullable Double upperLimit,
        List<String> failed,
        Optional<CurvePlace> curve,
        Optional<CurveNumber> derived) {
    public static StudyResponse named(String name) {
        return new StudyResponse(name, name, "", null, null, List.of(), Optional.empty(), Optional.empty());
    }
}
