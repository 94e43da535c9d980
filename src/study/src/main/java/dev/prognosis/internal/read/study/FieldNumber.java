package dev.prognosis.internal.read.study;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.yaml.Node;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * A number that is taken from a field or a region in each run.
 *
 * @param at the point of a {@code value}; else empty
 * @param place where the study asks for it
 */
public record FieldNumber(StudyField field, String take, double[] at, Node place) {
    static final List<String> TAKES = List.of("max", "min", "maxAbs", "value", "mean", "rms", "integral");

    /** Of the values that a run has. {@code sizes} gives the volume, area or length of each, and is asked only for a mean or a sum. */
    public double of(double[] values, Supplier<double[]> sizes) {
        int[] known = IntArrays.where(values.length, p -> !Double.isNaN(values[p]));
        if (known.length == 0) {
            return Double.NaN;
        }
        double[] y = Vectors.pick(values, known);
        ToDoubleFunction<double[]> integral = each -> Vectors.dot(Vectors.pick(sizes.get(), known), each);
        return switch (take) {
            case "min" -> Sample.min(y);
            case "maxAbs" -> Sample.max(Vectors.map(y, Math::abs));
            case "mean" -> integral.applyAsDouble(y) / integral.applyAsDouble(Vectors.filled(y.length, 1));
            case "rms" ->
                Math.sqrt(integral.applyAsDouble(Vectors.product(y, y))
                        / integral.applyAsDouble(Vectors.filled(y.length, 1)));
            case "integral" -> integral.applyAsDouble(y);
            case CurveNumber.MARGIN ->
                Math.min(
                        Sample.min(y) - Objects.requireNonNullElse(field.lowerLimit(), Double.NEGATIVE_INFINITY),
                        Objects.requireNonNullElse(field.upperLimit(), Double.POSITIVE_INFINITY) - Sample.max(y));
            default -> Sample.max(y);
        };
    }

    /** Whether it is the value of one place that is not known beforehand. */
    public boolean isExtreme() {
        return List.of("max", "min", "maxAbs", CurveNumber.MARGIN).contains(take);
    }

    /** From the unit of the field's values. */
    public String unit(String valueUnit) {
        return take.equals("integral") ? "" : valueUnit;
    }
}
