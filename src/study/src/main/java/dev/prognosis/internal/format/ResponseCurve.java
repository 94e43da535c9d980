package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Interval;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A curve: either responses that lie along an axis, or a response of its own, which has the remaining fields.
 *
 * @param unit that of the axis; empty where there is none
 * @param points by rising position; empty for a curve that is a response of its own
 * @param log which of {@code axis} and {@code value} are drawn on a logarithmic scale
 * @param weighting {@code log} where each decade of the axis counts alike; else null
 * @param limits under {@code min} and {@code max}: the corners of a limit, each a position and a value
 */
public record ResponseCurve(
        String axis,
        String unit,
        List<Point> points,
        @Nullable Double cop,
        @Nullable Interval copInterval,
        @Nullable Map<String, CurveResult.Effect> inputs,
        @Nullable List<String> log,
        @Nullable Map<String, List<List<Double>>> limits,
        @Nullable String weighting,
        @Nullable Double interactions,
        @Nullable List<PairEffect> pairs,
        @Nullable Map<String, GroupEffect> groups,
        CurveResult.@Nullable Details details) {

    public record Point(String response, double position) {}

    public static ResponseCurve ofPoints(String axis, String unit, List<Point> points) {
        return new ResponseCurve(axis, unit, points, null, null, null, null, null, null, null, null, null, null);
    }

    private Optional<CurveResult> whole() {
        return cop == null || copInterval == null || inputs == null || details == null
                ? Optional.empty()
                : Optional.of(new CurveResult(cop, copInterval, inputs, details));
    }

    /** A curve that is a response of its own, in the form of any other response. */
    Optional<ResponseResult> asResponse() {
        return whole().map(curve -> curve.details()
                .asResponse(curve.cop(), curve.copInterval(), curve.inputs(), interactions, pairs, groups));
    }
}
