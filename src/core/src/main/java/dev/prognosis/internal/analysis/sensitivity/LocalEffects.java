package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.Surrogate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Which way an input moves a metamodel, from its accumulated local effects (Apley and Zhu, 2016,
 * arXiv:1612.08468). Each run is moved only across its own slice of the input's range, so the metamodel
 * is not asked far from the runs, even where inputs depend on each other.
 */
public final class LocalEffects {
    /** Enough slices to show a peak, and few enough that 24 runs fill them. */
    private static final int SLICES = 8;

    /** More runs than this in a slice change its mean little. */
    private static final int MOST_RUNS_A_SLICE = 64;

    /** The net change over all movement, up and down. At 0.9 a twentieth of the movement goes the other way. */
    private static final double STEADY = 0.9;

    /** At 0.6 a fifth goes the other way. */
    private static final double MOSTLY = 0.6;

    /** A level is named only if it leads the next by this share of the range of all, so that a tie names none. */
    private static final double CLEAR_LEAD = 0.25;

    /** What a response does as a numeric input grows. */
    public enum Direction {
        RISES,
        MOSTLY_RISES,
        FALLS,
        MOSTLY_FALLS,
        PEAKS,
        DIPS,
        BOTH_WAYS
    }

    /** The level of a categorical input that stands out, on average over the runs. */
    public record Level(int index, boolean highest) {}

    private LocalEffects() {}

    /** Empty where the metamodel does not move with the input. */
    public static Optional<Direction> direction(Surrogate surrogate, double[][] columns, int input) {
        double[] x = columns[input];
        double[] sorted = Sample.sorted(x);
        double[] edges = IntStream.rangeClosed(0, SLICES)
                .mapToDouble(k -> sorted[k * (x.length - 1) / SLICES])
                .distinct()
                .toArray();
        double[] accumulated = new double[edges.length];
        double movement = 0;
        for (int k = 1; k < edges.length; k++) {
            double low = edges[k - 1];
            double high = edges[k];
            double[][] runs = thinned(columns, IntArrays.where(x.length, i -> x[i] >= low && x[i] <= high));
            double[] steps = Vectors.difference(at(surrogate, runs, input, high), at(surrogate, runs, input, low));
            accumulated[k] = accumulated[k - 1] + Sample.mean(steps);
            movement += Sample.mean(Vectors.map(steps, Math::abs));
        }
        return movement > 0 ? Optional.of(classify(accumulated, movement)) : Optional.empty();
    }

    private static Direction classify(double[] accumulated, double movement) {
        double net = accumulated[accumulated.length - 1];
        if (Math.abs(net) >= STEADY * movement) {
            return net > 0 ? Direction.RISES : Direction.FALLS;
        }
        if (Math.abs(net) >= MOSTLY * movement) {
            return net > 0 ? Direction.MOSTLY_RISES : Direction.MOSTLY_FALLS;
        }
        if (2 * Sample.max(accumulated) - net >= STEADY * movement) {
            return Direction.PEAKS;
        }
        return net - 2 * Sample.min(accumulated) >= STEADY * movement ? Direction.DIPS : Direction.BOTH_WAYS;
    }

    /** Empty where no level stands out, or where the one that does gives way to another at some runs. */
    public static Optional<Level> extremeLevel(Surrogate surrogate, double[][] columns, int input) {
        double[] levels = Arrays.stream(columns[input]).distinct().sorted().toArray();
        double[][] runs = thinned(columns, IntArrays.upTo(columns[input].length));
        double[][] values = Arrays.stream(levels)
                .mapToObj(level -> at(surrogate, runs, input, level))
                .toArray(double[][]::new);
        return highest(values)
                .map(k -> new Level((int) levels[k], true))
                .or(() -> highest(Matrices.map(values, value -> -value)).map(k -> new Level((int) levels[k], false)));
    }

    private static Optional<Integer> highest(double[][] values) {
        double[] means = Arrays.stream(values).mapToDouble(Sample::mean).toArray();
        int[] order = IntArrays.descending(means);
        double range = Sample.max(means) - Sample.min(means);
        boolean leads = range > 0
                && Arrays.stream(order)
                        .skip(1)
                        .mapToObj(other -> Vectors.difference(values[order[0]], values[other]))
                        .allMatch(lead -> Sample.mean(lead)
                                >= Math.max(CLEAR_LEAD * range, STEADY * Sample.mean(Vectors.map(lead, Math::abs))));
        return leads ? Optional.of(order[0]) : Optional.empty();
    }

    /** Evenly through the table, which may be sorted. */
    private static double[][] thinned(double[][] columns, int[] runs) {
        return Matrices.pick(columns, IntArrays.pick(runs, IntArrays.spread(runs.length, MOST_RUNS_A_SLICE)));
    }

    private static double[] at(Surrogate surrogate, double[][] runs, int input, double value) {
        return surrogate.predict(Matrices.holding(runs, input, value));
    }
}
