package dev.prognosis.internal.analysis.result;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.prognosis.internal.math.Vectors;

/** A confidence interval, stored as {@code [low, high]}. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"low", "high"})
public record Interval(double low, double high) {
    public double width() {
        return high - low;
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    public Interval clampedTo(double least, double most) {
        return new Interval(Vectors.clamp(low, least, most), Vectors.clamp(high, least, most));
    }
}
