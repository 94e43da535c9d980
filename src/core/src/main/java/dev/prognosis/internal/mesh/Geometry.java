package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Points in space, given as x, y and z of each in turn. */
public final class Geometry {
    /** As a share of a coordinate. Result files have six digits, so a lesser difference is none. */
    public static final double ROUNDING = 1e-5;

    /** As a share of the extent: above the error of computing a seam's two sides, and far below any cell. */
    private static final double SAME_PLACE = 1e-12;

    private Geometry() {}

    public static double[] at(double[] points, int point) {
        return Arrays.copyOfRange(points, 3 * point, 3 * point + 3);
    }

    public static double[] pick(double[] points, int[] some) {
        return Vectors.tabulate(3 * some.length, k -> points[3 * some[k / 3] + k % 3]);
    }

    public static double[] mean(double[] points, int[] some) {
        double[] mean = new double[3];
        for (int point : some) {
            for (int axis = 0; axis < 3; axis++) {
                mean[axis] += points[3 * point + axis] / some.length;
            }
        }
        return mean;
    }

    public static double distance(double[] a, double[] b) {
        return Math.sqrt(Vectors.squaredDistance(a, b));
    }

    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    /** Zero stays zero. */
    public static double[] unit(double[] vector) {
        double length = Math.sqrt(Vectors.dot(vector, vector));
        return Vectors.map(vector, part -> length > 0 ? part / length : 0);
    }

    /** The least x, y and z, and then the greatest. */
    public static double[] bounds(double[] points) {
        double[] box = Vectors.tabulate(6, k -> k < 3 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        for (int k = 0; k < points.length; k++) {
            box[k % 3] = Math.min(box[k % 3], points[k]);
            box[3 + k % 3] = Math.max(box[3 + k % 3], points[k]);
        }
        return box;
    }

    /** The length of the diagonal of their bounds. */
    public static double extent(double[] points) {
        double[] box = bounds(points);
        return distance(at(box, 0), at(box, 1));
    }

    /** The distance up to which two copies of a point may differ: by their last digits, but never by a thousandth of the part. */
    public static double rounding(double[] points) {
        return Math.min(
                ROUNDING * Math.max(extent(points), Sample.max(Vectors.map(bounds(points), Math::abs))),
                extent(points) / 1000);
    }

    /** For each point, the first one at the same place. */
    static int[] merged(double[] points) {
        Map<List<Double>, Integer> first = new HashMap<>();
        int[] merged = new int[points.length / 3];
        // A power of two keeps round coordinates in the middle of their steps.
        double step = Math.scalb(1.0, Math.getExponent(SAME_PLACE * Math.max(extent(points), Float.MIN_NORMAL)));
        // Adding zero turns a negative zero into a positive one.
        double[] steps = Vectors.map(points, coordinate -> Math.rint(coordinate / step) + 0.0);
        Arrays.setAll(merged, p -> first.computeIfAbsent(Vectors.list(at(steps, p)), place -> p));
        return merged;
    }
}
