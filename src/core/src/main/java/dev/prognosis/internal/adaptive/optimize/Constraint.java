package dev.prognosis.internal.adaptive.optimize;

/** The limits of a response, of which one may be infinite. */
public record Constraint(String response, double min, double max) {
    /** Negative where the value lies outside. */
    public double margin(double value) {
        return Math.min(value - min, max - value);
    }
}
