package dev.prognosis.internal.chart;

import java.util.List;

/**
 * An input or a response, with its value in each of the drawn runs.
 *
 * @param levels empty unless it is categorical, when a value is the position of a level
 * @param values NaN where a run failed
 */
public record Variable(String name, String unit, List<String> levels, double[] values) {
    /** A quantity that is on an axis but not in the runs. */
    public static Variable named(String name, String unit) {
        return new Variable(name, unit, List.of(), new double[0]);
    }

    /** The name with its unit, which survives where the name must be cut short. */
    String title(double room) {
        String suffix = unit.isEmpty() ? "" : " [" + Lettering.PLAIN.fitted(unit, room / 3) + "]";
        return Lettering.PLAIN.fitted(name, room - Lettering.PLAIN.width(suffix)) + suffix;
    }

    Variable renamed(String other) {
        return new Variable(other, unit, levels, values);
    }
}
