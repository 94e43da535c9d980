package dev.prognosis.internal.format;

import dev.prognosis.internal.math.Digits;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How results differ from a baseline.
 *
 * @param baseline its file or Maven coordinates, as the user gave them
 * @param provenance that of the baseline
 * @param figures for each response in both: its shift, CoP and failed share, the indices of the inputs that either
 *     metamodel uses, and its statistics
 * @param notes sentences on what could not be compared, such as a response or an input that only one side has
 * @param responses what the runs themselves show, for each response whose runs both sides hold
 * @param curves the same for the curves that are responses of their own, and {@code fields} for the fields
 * @param lost the baseline's responses that are gone, or can no longer be compared
 */
public record Changes(
        String baseline,
        Provenance provenance,
        List<Change> figures,
        List<String> notes,
        @Nullable Map<String, ResponseChange> responses,
        @Nullable Map<String, CurveChange> curves,
        @Nullable Map<String, FieldChange> fields,
        @Nullable List<String> lost) {

    /**
     * One figure, then and now.
     *
     * @param quantity {@code cop}, {@code total}, {@code shapley}, {@code statistic}, {@code failedShare}, {@code axis} or
     *     {@code extent}; or, with 0
     *     as {@code before}, {@code responseShift} and {@code addedNoise}
     * @param subject the input of an index, the name of a statistic, or the {@code start} or {@code end} of an axis, or a {@code gap} in it from {@code before} to {@code after}
     * @param allowance how far sampling alone can move the figure in this direction
     * @param significant whether the figure really changed, and by enough to matter
     * @param effect the part of the move that is put down to a change; null where none was found
     */
    public record Change(
            String response,
            String quantity,
            @Nullable String subject,
            double before,
            double after,
            double allowance,
            boolean significant,
            @Nullable Double effect) {
        public static final String COP = "cop";
        public static final String TOTAL = "total";
        public static final String SHAPLEY = "shapley";
        public static final String STATISTIC = "statistic";
        public static final String FAILED_SHARE = "failedShare";
        public static final String RESPONSE_SHIFT = "responseShift";
        public static final String AXIS = "axis";

        /** The share of a field's part that has values. */
        public static final String EXTENT = "extent";

        /** The subject of an extent that is the share of the present part which the baseline lacks. */
        public static final String NEW_PART = "new";

        public static final String ADDED_NOISE = "addedNoise";

        /** Whether a part of a curve or a field is gone. */
        public boolean isCut() {
            return quantity.equals(AXIS) || quantity.equals(EXTENT);
        }

        /** How an {@code axis} or an {@code extent} was cut, in words. */
        public String cut(DoubleFunction<String> number) {
            if (quantity.equals(EXTENT) && NEW_PART.equals(subject)) {
                return "lies outside the baseline's part with " + Digits.significant(100 * after, 2) + "% of its own";
            }
            if (quantity.equals(EXTENT)) {
                return "lacks values on " + Digits.significant(100 * (1 - after), 2) + "% of the part instead of "
                        + Digits.significant(100 * (1 - before), 2) + "%";
            }
            return "gap".equals(subject)
                    ? "has no point between " + number.apply(before) + " and " + number.apply(after)
                    : subject + "s at " + number.apply(after) + " instead of " + number.apply(before);
        }

        /** The move that gates hold against their limits. */
        public double move() {
            return effect == null ? after - before : effect;
        }
    }

    public Map<String, CurveChange> curveChanges() {
        return Objects.requireNonNullElse(curves, Map.of());
    }

    public Map<String, FieldChange> fieldChanges() {
        return Objects.requireNonNullElse(fields, Map.of());
    }

    /** A sentence for each response of any kind that changed by enough to matter. */
    public List<String> sentences() {
        return Stream.of(
                        fieldChanges().values().stream()
                                .filter(FieldChange::changed)
                                .map(FieldChange::summary),
                        curveChanges().values().stream()
                                .filter(CurveChange::changed)
                                .map(CurveChange::summary),
                        changed().stream().map(entry -> entry.getValue().summary()))
                .flatMap(lines -> lines)
                .toList();
    }

    /** The responses that changed by enough to matter, the largest shift first. */
    public List<Map.Entry<String, ResponseChange>> changed() {
        return responses == null
                ? List.of()
                : responses.entrySet().stream()
                        .filter(entry -> entry.getValue().changed())
                        .sorted(Comparator.comparingDouble(
                                entry -> -entry.getValue().shift()))
                        .toList();
    }
}
