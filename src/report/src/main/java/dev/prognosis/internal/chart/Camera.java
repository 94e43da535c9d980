package dev.prognosis.internal.chart;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Geometry;

/**
 * A parallel view of a part.
 *
 * @param right with {@code up} and {@code towards}, the directions of the picture; the last points at the viewer
 * @param centre the point in the middle of the picture
 * @param width with {@code height}, what the picture spans, in the part's unit of length
 */
public record Camera(double[] right, double[] up, double[] towards, double[] centre, double width, double height) {
    /** Room for the outline and the markers round the part. */
    private static final double MARGIN = 1.08;

    /** A picture is at most so many times as wide as high, and at least the inverse as wide. */
    private static final double MOST_ASPECT = 3;

    /** From a direction, with all points in sight. {@code upright} is the direction that is to look vertical. */
    static Camera of(double[] points, double[] towards, double[] upright) {
        double[] right = Geometry.unit(Geometry.cross(upright, towards));
        double[] up = Geometry.cross(towards, right);
        double[][] axes = {right, up, towards};
        double[] box = Geometry.bounds(new Camera(right, up, towards, new double[3], 1, 1).projected(points));
        double[] centre = Matrices.combine(Vectors.tabulate(3, axis -> (box[axis] + box[3 + axis]) / 2), axes);
        double width = Math.max(MARGIN * (box[3] - box[0]), Double.MIN_NORMAL);
        double height = Math.max(MARGIN * (box[4] - box[1]), Double.MIN_NORMAL);
        return new Camera(
                right,
                up,
                towards,
                centre,
                Math.max(width, height / MOST_ASPECT),
                Math.max(height, width / MOST_ASPECT));
    }

    /** The same direction, on a square round a point. */
    Camera closeTo(double[] point, double radius) {
        return new Camera(right, up, towards, point, 2 * radius, 2 * radius);
    }

    double aspect() {
        return width / height;
    }

    /** Each point by its distances from the centre along the three directions. */
    double[] projected(double[] points) {
        double[][] axes = {right, up, towards};
        double[] seen = new double[points.length];
        for (int k = 0; k < points.length; k++) {
            double[] axis = axes[k % 3];
            int p = k - k % 3;
            seen[k] = axis[0] * (points[p] - centre[0])
                    + axis[1] * (points[p + 1] - centre[1])
                    + axis[2] * (points[p + 2] - centre[2]);
        }
        return seen;
    }
}
