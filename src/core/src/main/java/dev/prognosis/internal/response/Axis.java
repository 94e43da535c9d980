package dev.prognosis.internal.response;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;

/** Arithmetic along rising positions. */
public final class Axis {
    /** A common axis has twice the points of a run, so a jump is spread over up to this many of its steps. */
    private static final int JUMP_STEPS = 3;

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
            double share = share(positions[k], at[p], positions[k + 1]);
            found[p] = share >= 1
                    ? values[k + 1]
                    : share <= 0 ? values[k] : values[k] + share * (values[k + 1] - values[k]);
        }
        return found;
    }

    /** How far a position lies on the way from one to another. */
    static double share(double from, double position, double to) {
        return (position - from) / (to - from);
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

    /**
     * A bound on the root mean square error of {@link #interpolate}. It is zero at the positions themselves. Between them,
     * second differences bound it for a smooth curve and fourth differences for a jump or a kink.
     *
     * @param exact false where the rows were themselves interpolated, which hides their detail
     */
    public static double[] interpolationError(double[] positions, double[][] rows, boolean exact, double[] at) {
        double[][] second =
                Arrays.stream(rows).map(row -> offLine(positions, row)).toArray(double[][]::new);
        double[] bend = Vectors.map(Fields.meanSquares(second), Math::sqrt);
        double[] jump = Vectors.map(
                Fields.meanSquares(Arrays.stream(second)
                        .map(row -> offLine(positions, row))
                        .toArray(double[][]::new)),
                Math::sqrt);
        return Vectors.map(at, place -> {
            int above = Sample.countBelow(positions, place);
            if (!exact) {
                return JUMP_STEPS
                        * Sample.max(Arrays.copyOfRange(bend, Math.max(0, above - JUMP_STEPS), above + JUMP_STEPS));
            }
            if (positions[above] == place) {
                return 0;
            }
            double share = share(positions[above - 1], place, positions[above]);
            // A parabola is missed by share (1 - share) times `bend`, and a jump by up to 4/3 of `jump`.
            return share * (1 - share) * Math.max(bend[above - 1], bend[above])
                    + 4.0 / 3 * Math.max(jump[above - 1], jump[above]);
        });
    }

    /**
     * The usual size of the error that {@link #interpolationError} bounds, as a mean square over the rows. A bend between two
     * positions shows at both, so the lesser of their second differences counts. That is twice a parabola's error, and about half
     * of the worst beside a kink or a jump.
     */
    public static double[] interpolationVariance(double[] positions, double[][] rows, double[] at) {
        double[][] bends =
                Arrays.stream(rows).map(row -> offLine(positions, row)).toArray(double[][]::new);
        return Vectors.map(at, place -> {
            int above = above(positions, place);
            double share = Vectors.clamp(share(positions[above - 1], place, positions[above]), 0, 1);
            return Sample.meanSquare(Vectors.tabulate(
                    rows.length,
                    i -> 2 * share * (1 - share) * Math.min(Math.abs(bends[i][above - 1]), Math.abs(bends[i][above]))));
        });
    }

    /** The upper end of the step that holds a place, or of the nearest step. */
    public static int above(double[] positions, double place) {
        return Math.max(1, Math.min(positions.length - 1, Sample.countBelow(positions, place)));
    }

    /** How far each value lies from the straight line between its neighbours. Each end repeats the one beside it. */
    private static double[] offLine(double[] positions, double[] values) {
        int last = positions.length - 1;
        return last < 2
                ? new double[last + 1]
                : Vectors.tabulate(last + 1, place -> {
                    int p = Math.max(1, Math.min(last - 1, place));
                    double share = share(positions[p - 1], positions[p], positions[p + 1]);
                    return values[p] - (1 - share) * values[p - 1] - share * values[p + 1];
                });
    }
}
