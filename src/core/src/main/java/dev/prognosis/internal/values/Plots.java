package dev.prognosis.internal.values;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The numbers behind one response's figures, which are not stored. Inputs are given by their position in the study,
 * and a categorical input's values are the positions of its levels.
 *
 * @param curves the main effects of the leading inputs, largest first
 * @param surfaces the subspaces of the leading pairs
 * @param boundary the regime, from 0 upward, over the two inputs that decide it; it is fractional where uncertain
 * @param reference the value of each input where a surface holds it still
 */
public record Plots(
        @Nullable Histogram histogram,
        List<Curve> curves,
        List<Surface> surfaces,
        @Nullable Surface boundary,
        double[] reference) {
    /** This level if any run has it, and else the runs' median one, since nothing is known of a level without a run. */
    public static double levelWithRuns(double level, double[] column) {
        return column.length == 0 || Arrays.stream(column).anyMatch(value -> value == level)
                ? level
                : Sample.sorted(column)[column.length / 2];
    }

    /** There is one more edge than there are counts. */
    public record Histogram(double[] edges, int[] counts) {}

    /** The mean response at each value of one input, over all the others, with a confidence band. */
    public record Curve(int input, double[] x, double[] mean, double[] low, double[] high) {}

    /** {@code z[i][j]} is the value at {@code x[i]} and {@code y[j]}, with the other inputs at their reference. */
    public record Surface(int xInput, int yInput, double[] x, double[] y, double[][] z) {
        /** {@code height} takes one array an input; {@code point} has the value of each input that is held still. */
        public static Surface of(
                int xInput, int yInput, double[] x, double[] y, double[] point, Function<double[][], double[]> height) {
            int size = x.length * y.length;
            double[][] columns = Arrays.stream(point)
                    .mapToObj(value -> Vectors.filled(size, value))
                    .toArray(double[][]::new);
            columns[yInput] = Vectors.tabulate(size, i -> y[i % y.length]);
            columns[xInput] = Vectors.tabulate(size, i -> x[i / y.length]);
            double[] values = height.apply(columns);
            double[][] z = new double[x.length][];
            Arrays.setAll(z, i -> Arrays.copyOfRange(values, i * y.length, (i + 1) * y.length));
            return new Surface(xInput, yInput, x, y, z);
        }
    }
}
