package dev.prognosis.internal.response;

/**
 * A response that is a curve in every run.
 *
 * @param unit of the values, as {@code axisUnit} is of the positions; empty where there is none
 * @param positions rising, at least two
 * @param values one array a run; empty where the run failed
 */
public record Curve(String name, String unit, String axis, String axisUnit, double[] positions, double[][] values) {
    public Curve withValues(double[][] others) {
        return new Curve(name, unit, axis, axisUnit, positions, others);
    }
}
