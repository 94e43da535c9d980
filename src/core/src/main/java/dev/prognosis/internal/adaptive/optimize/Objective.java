package dev.prognosis.internal.adaptive.optimize;

/**
 * A response to make least or greatest.
 *
 * @param quantile the probability, for {@link Measure#QUANTILE}
 */
public record Objective(String response, boolean maximize, Measure measure, double quantile) {
    /** What is taken of the response: its value with the scatter at its medians, or a statistic over the scatter. */
    public enum Measure {
        NOMINAL,
        MEAN,
        QUANTILE
    }

    public static Objective nominal(String response, boolean maximize) {
        return new Objective(response, maximize, Measure.NOMINAL, 0);
    }

    /** Lower is better. The cost of a cost is the value again. */
    public double cost(double value) {
        return maximize ? -value : value;
    }
}
