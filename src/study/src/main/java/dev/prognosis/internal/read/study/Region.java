package dev.prognosis.internal.read.study;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.mesh.Shape;
import dev.prognosis.internal.read.mesh.Part;
import dev.prognosis.internal.read.yaml.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A piece of a field: what lies in its shape, and in a part if one is given. */
public record Region(Node place, Optional<Part> part, Shape shape) {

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
                new Shape(
                        node.find("box").map(Region::box).orElse(new double[0]),
                        sphere ? point(node.get("centre")) : new double[0],
                        sphere ? node.get("radius").number(0, Double.MAX_VALUE) : 0));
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
}
