package dev.prognosis.internal.values;

import dev.prognosis.internal.math.Vectors;

/** A confidence interval, stored as {@code [low, high]}. */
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

    /** The shortest interval that contains both. */
    public Interval spanning(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** A value as it is within the interval. Beyond it by more than the {@code knee}, it grows by its logarithm. */
    public double drawnIn(double value, double knee) {
        double within = Vectors.clamp(value, low, high);
        return within + Math.copySign(knee * Math.log1p(Math.abs(value - within) / knee), value - within);
    }
}
