package dev.prognosis.internal.chart;

import java.util.List;
import java.util.stream.IntStream;

/**
 * An input or a response, with its value in each of the drawn runs.
 *
 * @param levels empty unless it is categorical, when a value is the position of a level
 * @param values NaN where a run failed
 * @param runs the positions of the drawn runs among all
 * @param peers the names from which a short form of its own must differ
 */
public record Variable(String name, String unit, List<String> levels, double[] values, int[] runs, List<String> peers) {
    /** In points: about what an axis of the parallel coordinates leaves for a name. */
    private static final double BRIEF = 52;

    private static final double SPREAD = 0.4;
    private static final double GOLDEN_RATIO = 1.618033988749895;

    /** With values that are not those of runs. */
    public Variable(String name, String unit, List<String> levels, double[] values) {
        this(name, unit, levels, values, new int[0], List.of());
    }

    /** A quantity that is on an axis but not in the runs. */
    public static Variable named(String name, String unit) {
        return new Variable(name, unit, List.of(), new double[0]);
    }

    /** The name with its unit, which survives where the name must be cut short. */
    String title(double room) {
        String suffix = unit.isEmpty() ? "" : " [" + Lettering.PLAIN.fitted(unit, room / 2) + "]";
        return Lettering.PLAIN.fitted(name, room - Lettering.PLAIN.width(suffix), peers) + suffix;
    }

    /** The name for a narrow place on screen. */
    public String brief() {
        return Lettering.PLAIN.fitted(name, BRIEF, peers);
    }

    public List<String> briefLevels() {
        return levels.stream()
                .map(level -> Lettering.PLAIN.fitted(level, BRIEF, levels))
                .toList();
    }

    /** The values as they are drawn: the runs of one level are spread a little, so that they do not hide each other. */
    double[] places() {
        return levels.isEmpty()
                ? values.clone()
                : IntStream.range(0, values.length)
                        .mapToDouble(run -> values[run] + SPREAD * (run * GOLDEN_RATIO % 1 - 0.5))
                        .toArray();
    }

    Variable withoutRuns() {
        return new Variable(name, unit, levels, new double[0], new int[0], peers);
    }

    Variable renamed(String other) {
        return new Variable(other, unit, levels, values, runs, peers);
    }
}
