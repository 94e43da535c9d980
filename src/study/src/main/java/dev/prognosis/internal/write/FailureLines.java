package dev.prognosis.internal.write;

import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.read.study.StudyCurve;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A response's limits and how likely it is to break them, as every front end shows them. */
public final class FailureLines {
    /** A limit curve with more corners is left to its chart. */
    private static final int MOST_CORNERS = 6;

    /** As many digits as anyone writes in a limit. */
    private static final int DIGITS = 14;

    private FailureLines() {}

    /** For each response with limits, and for all limits together. */
    public static Map<String, String> of(Results results) {
        Map<String, String> lines = new LinkedHashMap<>();
        results.failures().forEach((name, failure) -> lines.put(name, limits(results, name) + failure.summary()));
        return lines;
    }

    private static String limits(Results results, String name) {
        for (Map.Entry<String, ResponseCurve> curve : results.curves().entrySet()) {
            Map<String, List<List<Double>>> corners = curve.getValue().limits();
            if (corners != null && StudyCurve.margin(curve.getKey()).equals(name)) {
                String unit = results.curve(curve.getKey())
                        .map(CurveResult.Details::unit)
                        .orElse("");
                return sentence(side -> Optional.ofNullable(corners.get(side))
                        .map(limit -> corners(limit, unit, curve.getValue().unit())));
            }
        }
        for (Map.Entry<String, FieldResult> entry : results.allFields().entrySet()) {
            FieldResult field = entry.getValue();
            if (StudyCurve.margin(entry.getKey()).equals(name)
                    && (field.lowerLimit() != null || field.upperLimit() != null)) {
                return sentence(side -> Optional.ofNullable(
                                side.equals("min") ? field.lowerLimit() : field.upperLimit())
                        .map(limit -> amount(limit, field.details().unit()) + " everywhere"));
            }
        }
        ResponseResult response = results.responses().get(name);
        return response == null
                ? ""
                : sentence(
                        side -> Optional.ofNullable(side.equals("min") ? response.lowerLimit() : response.upperLimit())
                                .map(limit -> amount(limit, response.unit())));
    }

    private static String sentence(Function<String, Optional<String>> limit) {
        return Stream.of(
                        limit.apply("min").map(text -> "at least " + text),
                        limit.apply("max").map(text -> "at most " + text))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", and ", "It must be ", ". "));
    }

    private static String corners(List<List<Double>> corners, String unit, String axisUnit) {
        return corners.size() > MOST_CORNERS
                ? "a limit curve of " + corners.size() + " corners"
                : corners.stream()
                        .map(corner -> amount(corner.get(1), unit) + " at " + amount(corner.get(0), axisUnit))
                        .collect(Collectors.joining(", ", "the curve through ", ""));
    }

    private static String amount(double value, String unit) {
        return (Digits.significant(value, DIGITS) + " " + unit).strip();
    }
}
