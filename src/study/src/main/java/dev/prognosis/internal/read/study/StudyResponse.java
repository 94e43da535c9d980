package dev.prognosis.internal.read.study;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A response as a study declares it.
 *
 * @param column the table's name for it
 * @param failed the values that mark a failed run in this column
 * @param derived present where it is taken from a curve, and not from a column, as {@code ofField} is for a field
 */
public record StudyResponse(
        String name,
        String column,
        String unit,
        @Nullable Double lowerLimit,
        @Nullable Double upperLimit,
        List<String> failed,
        Optional<CurvePlace> curve,
        Optional<CurveNumber> derived,
        Optional<FieldNumber> ofField) {
    public static StudyResponse named(String name) {
        return new StudyResponse(
                name, name, "", null, null, List.of(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The least distance of a curve or a field from its limits, by which those are judged. */
    static StudyResponse margin(String of, Optional<CurveNumber> derived, Optional<FieldNumber> ofField) {
        String name = StudyCurve.margin(of);
        return new StudyResponse(name, name, "", 0.0, null, List.of(), Optional.empty(), derived, ofField);
    }
}
