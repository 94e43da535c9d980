package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.stream.IntStream;

/**
 * What lies in a box and in a sphere, as far as each is given. Its borders are numbered: the box's faces, and then the sphere.
 *
 * @param box the least x, y and z and then the greatest; else empty
 * @param centre of the sphere; else empty
 */
public record Shape(double[] box, double[] centre, double radius) {
    /** Zero where it is all of space. */
    public int borders() {
        return box.length + (centre.length > 0 ? 1 : 0);
    }

    boolean curved(int border) {
        return border == box.length;
    }

    /** How far a point lies beyond a border; negative on its inner side. */
    double beyond(int border, double[] point) {
        return curved(border)
                ? Geometry.distance(point, centre) - radius
                : border < 3 ? box[border] - point[border] : point[border - 3] - box[border];
    }

    /** How far its file may have rounded a point of the border. */
    double slack(double[] point) {
        double size = box.length == 0 ? radius : Math.hypot(box[3] - box[0], box[4] - box[1]);
        return Math.min(Geometry.ROUNDING * Sample.max(Vectors.map(point, Math::abs)), size / 100);
    }

    /** A point on the border belongs to it, however it is rounded. */
    public boolean surrounds(double[] point) {
        return within(point, slack(point));
    }

    boolean within(double[] point, double slack) {
        return IntStream.range(0, borders()).allMatch(border -> beyond(border, point) <= slack);
    }
}
