package dev.prognosis.internal.read.study;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.values.Interval;
import java.util.List;
import java.util.Optional;

/**
 * A number that is taken from a curve in each run.
 *
 * @param range the part of the axis that counts, which is one position for {@code value}
 * @param place where the study asks for it
 */
public record CurveNumber(StudyCurve curve, String take, Optional<Interval> range, Node place) {
    static final List<String> TAKES =
            List.of("max", "min", "maxAbs", "positionOfMax", "positionOfMin", "value", "mean", "rms", "integral");

    /** The least distance from the curve's limits, which is negative where it crosses one. */
    static final String MARGIN = "margin";

    /** From the units of the curve's positions and values. */
    public String unit(String axisUnit, String valueUnit) {
        return take.startsWith("position") ? axisUnit : take.equals("integral") ? "" : valueUnit;
    }

    /** The part of the axis that the number itself names, by its range or by the curve's limits. */
    public Optional<Interval> needed() {
        return isMargin()
                ? curve.segments().stream()
                        .map(segment -> new Interval(segment.from(), segment.to()))
                        .reduce((a, b) -> new Interval(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
                : range;
    }

    /** Of a curve at rising positions, with straight lines between them, as far as it reaches into the range. */
    public double of(double[] positions, double[] values) {
        if (isMargin()) {
            return margin(positions, values);
        }
        double start = positions[0];
        double end = positions[positions.length - 1];
        Interval part = range.or(curve::range)
                .map(wanted ->
                        new Interval(Vectors.clamp(wanted.low(), start, end), Vectors.clamp(wanted.high(), start, end)))
                .orElse(new Interval(start, end));

        double[] x = Axis.within(positions, part.low(), part.high());
        double[] y = Axis.interpolate(positions, values, x);
        double length = x[x.length - 1] - x[0];
        return switch (take) {
            case "min" -> Sample.min(y);
            case "maxAbs" -> Sample.max(Vectors.map(y, Math::abs));
            case "positionOfMax" -> x[IntArrays.descending(y)[0]];
            case "positionOfMin" -> x[Sample.order(y)[0]];
            case "mean" -> Sample.integral(x, y) / length;
            case "rms" -> Math.sqrt(Sample.integral(x, Vectors.map(y, value -> value * value)) / length);
            case "integral" -> Sample.integral(x, y);
            default -> Sample.max(y);
        };
    }

    public boolean isMargin() {
        return take.equals(MARGIN);
    }

    private double margin(double[] positions, double[] values) {
        return curve.segments().stream()
                .mapToDouble(segment -> segment.margin(positions, values, false))
                .min()
                .orElseThrow();
    }

    /** Whether a curve that covers only a part of the {@code axis} has broken a response's limits, however it would have gone on. */
    public boolean brokenBy(double[] positions, double[] values, Interval axis, StudyResponse response) {
        if (isMargin()) {
            return margin(positions, values) < 0;
        }
        Interval wanted = range.or(curve::range)
                .orElse(new Interval(
                        Math.min(axis.low(), positions[0]), Math.max(axis.high(), positions[positions.length - 1])));
        Interval covered = new Interval(
                Math.max(wanted.low(), positions[0]), Math.min(wanted.high(), positions[positions.length - 1]));
        if (covered.width() < 0) {
            return false;
        }
        double value = new CurveNumber(curve, take, Optional.of(covered), place).of(positions, values);
        boolean whole = covered.equals(wanted);
        return (response.upperLimit() != null && value > response.upperLimit() && (whole || take.startsWith("max")))
                || (response.lowerLimit() != null && value < response.lowerLimit() && (whole || take.equals("min")));
    }
}
