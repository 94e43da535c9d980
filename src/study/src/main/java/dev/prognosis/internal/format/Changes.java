package dev.prognosis.internal.format;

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
 * @param curves the same for the curves that are responses of their own
 * @param lost the baseline's responses that are gone, or can no longer be compared
 */
public record Changes(
        String baseline,
        Provenance provenance,
        List<Change> figures,
        List<String> notes,
        @Nullable Map<String, ResponseChange> responses,
        @Nullable Map<String, CurveChange> curves,
        @Nullable List<String> lost) {

    /**
     * One figure, then and now.
     *
     * @param quantity {@code cop}, {@code total}, {@code shapley}, {@code statistic}, {@code failedShare} or {@code axis}; or, with 0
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
        public static final String ADDED_NOISE = "addedNoise";

        /** How an {@code axis} was cut, in words. */
        public String cut(DoubleFunction<String> number) {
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

    /** A sentence for each curve and each response that changed by enough to matter. */
    public List<String> sentences() {
        return Stream.concat(
                        curveChanges().values().stream()
                                .filter(CurveChange::changed)
                                .map(CurveChange::summary),
                        changed().stream().map(entry -> entry.getValue().summary()))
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
