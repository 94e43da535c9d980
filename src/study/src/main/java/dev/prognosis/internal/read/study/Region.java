package dev.prognosis.internal.read.study;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Clipping;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.read.mesh.Part;
import dev.prognosis.internal.read.yaml.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A piece of a field: what lies in a part, in a box and in a sphere, as far as each is given.
 *
 * @param box the least x, y and z and then the greatest; else empty
 * @param centre of the sphere; else empty
 */
public record Region(Node place, Optional<Part> part, double[] box, double[] centre, double radius)
        implements Clipping.Shape {

    static Region read(Node node) {
        node.allowKeys("part", "box", "centre", "radius", "limits");
        if (Stream.of("part", "box", "centre").allMatch(key -> node.find(key).isEmpty())) {
            throw node.error(
                    "say where the region lies, with `box: [[x, y, z], [x, y, z]]`, `centre` and `radius`, or `part`");
        }
        boolean sphere = node.find("centre").isPresent() || node.find("radius").isPresent();
        return new Region(
                node,
                node.find("part").map(Region::part),
                node.find("box").map(Region::box).orElse(new double[0]),
                sphere ? point(node.get("centre")) : new double[0],
                sphere ? node.get("radius").number(0, Double.MAX_VALUE) : 0);
    }

    static Part part(Node node) {
        return node.isScalar()
                ? new Part(node.text(), List.of())
                : new Part(
                        node.allowKeys("array", "values").get("array").text(),
                        node.get("values").texts());
    }

    /** A point of a flat mesh may leave out z. */
    static double[] point(Node node) {
        if (node.items().size() < 2 || node.items().size() > 3) {
            throw node.error("write a point as [x, y, z], or as [x, y] where z is 0");
        }
        return Arrays.copyOf(node.items().stream().mapToDouble(Node::number).toArray(), 3);
    }

    private static double[] box(Node node) {
        if (node.items().size() != 2 || !node.items().get(0).isList()) {
            throw node.error("write two opposite corners, as in [[0, 0, 0], [10, 5, 2]]");
        }
        double[] box = Geometry.bounds(
                Vectors.concat(point(node.items().get(0)), point(node.items().get(1))));
        if (node.items().stream().allMatch(corner -> corner.items().size() == 2)) {
            box[2] = Double.NEGATIVE_INFINITY;
            box[5] = Double.POSITIVE_INFINITY;
        }
        return box;
    }

    @Override
    public double[] bounds() {
        return Vectors.tabulate(
                6,
                k -> box.length > 0
                        ? box[k]
                        : centre.length > 0
                                ? centre[k % 3] + (k < 3 ? -radius : radius)
                                : k < 3 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean contains(double[] point) {
        return within(point, 0);
    }

    @Override
    public boolean surrounds(double[] point) {

        double slack = Geometry.ROUNDING * Sample.max(Vectors.map(point, Math::abs));
        double size = box.length == 0 ? radius : Math.hypot(box[3] - box[0], box[4] - box[1]);
        return within(point, Math.min(slack, size / 100));
    }

    private boolean within(double[] point, double slack) {
        for (int axis = 0; axis < box.length / 2; axis++) {
            if (point[axis] < box[axis] - slack || point[axis] > box[3 + axis] + slack) {
                return false;
            }
        }
        return centre.length == 0 || Geometry.distance(point, centre) <= radius + slack;
    }
}
