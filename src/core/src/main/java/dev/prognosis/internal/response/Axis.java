package dev.prognosis.internal.response;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;

/** Arithmetic along rising positions. */
public final class Axis {
    private Axis() {}

    /** What each position counts for in an integral by the trapezoidal rule. They sum to one. */
    public static double[] weights(double[] positions) {
        int last = positions.length - 1;
        double range = positions[last] - positions[0];
        return Vectors.tabulate(
                positions.length,
                p -> (positions[Math.min(last, p + 1)] - positions[Math.max(0, p - 1)]) / (2 * range));
    }

    /** Linear between the positions, and constant beyond them. {@code at} must not fall. */
    public static double[] interpolate(double[] positions, double[] values, double[] at) {
        double[] found = new double[at.length];
        int k = 0;
        for (int p = 0; p < at.length; p++) {
            while (k < positions.length - 2 && positions[k + 1] <= at[p]) {
                k++;
            }
            double share = Vectors.clamp((at[p] - positions[k]) / (positions[k + 1] - positions[k]), 0, 1);
            found[p] = share == 1 ? values[k + 1] : values[k] + share * (values[k + 1] - values[k]);
        }
        return found;
    }

    /** Two ends, and the positions between them. */
    public static double[] within(double[] positions, double from, double to) {
        double[] inner = Arrays.stream(positions)
                .filter(position -> from < position && position < to)
                .toArray();
        return Vectors.concat(new double[] {from}, Vectors.concat(inner, new double[] {to}));
    }

    /** At most so many of the positions, evenly by their number, with both ends. */
    public static double[] thinned(double[] positions, int most) {
        int count = Math.min(most, positions.length);
        return Vectors.tabulate(
                count, k -> positions[(int) Math.round((double) k * (positions.length - 1) / Math.max(1, count - 1))]);
    }

    /** How far the runs lie from the straight line between each position's neighbours, which bounds the error of interpolating them. */
    public static double[] roughness(double[] positions, double[][] rows) {
        int last = positions.length - 1;
        return Vectors.tabulate(positions.length, place -> {
            int p = Math.max(1, Math.min(last - 1, place));
            double share = last < 2 ? 0 : (positions[p] - positions[p - 1]) / (positions[p + 1] - positions[p - 1]);
            return last < 2
                    ? 0
                    : Math.sqrt(Sample.meanSquare(Vectors.tabulate(
                            rows.length, i -> rows[i][p] - (1 - share) * rows[i][p - 1] - share * rows[i][p + 1])));
        });
    }
}
