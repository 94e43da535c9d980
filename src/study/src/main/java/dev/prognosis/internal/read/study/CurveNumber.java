package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Digits;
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

    public String unit() {
        return take.startsWith("position") ? curve.axisUnit() : take.equals("integral") ? "" : curve.unit();
    }

    /** Of a curve at rising positions, with straight lines between them. */
    public double of(double[] positions, double[] values) {
        Interval axis = new Interval(positions[0], positions[positions.length - 1]);
        if (take.equals(MARGIN)) {
            return curve.limits().entrySet().stream()
                    .mapToDouble(limit -> margin(
                            positions, values, limit.getValue(), limit.getKey().equals("max") ? 1 : -1))
                    .min()
                    .orElseThrow();
        }
        double[] x = cut(positions, range.orElse(axis));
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

    private double margin(double[] positions, double[] values, List<List<Double>> corners, int sign) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 1; k < corners.size(); k++) {
            double[] ends = {corners.get(k - 1).get(0), corners.get(k).get(0)};
            // Two corners at one position are a step in the limit.
            if (ends[0] < ends[1]) {
                double[] x = cut(positions, new Interval(ends[0], ends[1]));
                double[] limit = Axis.interpolate(
                        ends,
                        new double[] {corners.get(k - 1).get(1), corners.get(k).get(1)},
                        x);
                least = Math.min(
                        least,
                        Sample.min(Vectors.map(
                                Vectors.difference(limit, Axis.interpolate(positions, values, x)), gap -> sign * gap)));
            }
        }
        return least;
    }

    private double[] cut(double[] positions, Interval part) {
        double end = positions[positions.length - 1];
        if (part.low() < positions[0] || part.high() > end) {
            throw place.error("the curve " + Wording.quoted(curve.name()) + " reaches only from "
                    + Digits.significant(positions[0], 7) + " to " + Digits.significant(end, 7) + "; stay within that");
        }
        return Axis.within(positions, part.low(), part.high());
    }
}
