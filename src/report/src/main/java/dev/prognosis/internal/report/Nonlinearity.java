package dev.prognosis.internal.report;

import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.values.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Ranks responses by how much their plots have to show. A plane shows nothing that a table does not. */
final class Nonlinearity {
    private Nonlinearity() {}

    /** The response whose leading plot is furthest from a plane, as far as its CoP lets it be trusted. */
    static Optional<String> mostToSee(Results results, Map<String, Plots> plots) {
        return results.responses().entrySet().stream()
                .filter(entry -> entry.getValue().status() == Status.OK && plots.containsKey(entry.getKey()))
                .max(Comparator.comparingDouble(
                        entry -> entry.getValue().cop() * of(Objects.requireNonNull(plots.get(entry.getKey())))))
                .map(Map.Entry::getKey);
    }

    private static double of(Plots plots) {
        return Stream.concat(
                        plots.surfaces().stream().map(Plots.Surface::z),
                        plots.curves().stream().map(curve -> new double[][] {curve.mean()}))
                .findFirst()
                .map(Nonlinearity::share)
                .orElse(0.0);
    }

    /** The share of a grid's variance that no plane explains. The grid's two axes are uncorrelated. */
    static double share(double[][] grid) {
        int columns = grid[0].length;
        double[] heights = Arrays.stream(grid).flatMapToDouble(Arrays::stream).toArray();
        double down = Sample.correlation(heights, Vectors.tabulate(heights.length, i -> Math.floorDiv(i, columns)));
        double across = Sample.correlation(heights, Vectors.tabulate(heights.length, i -> i % columns));
        return Sample.min(heights) == Sample.max(heights) ? 0 : 1 - down * down - across * across;
    }
}
