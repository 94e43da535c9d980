package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Bounds the error of reading a field between its nodes, by how far the values round a node lie from a plane. */
public final class InterpolationError {
    /** Of that distance, at the middle of a cell. A paraboloid on a regular mesh is missed by 0.15 to 0.4 of it. */
    private static final double SHARE = 0.75;

    /** A direction in which neighbours spread less than this share of the widest lies across a cloud's surface. */
    private static final double THIN = 0.3;

    /** Among the nodes of cells, only a spread as small as their rounding is no direction. */
    private static final double FLAT = 1e-9;

    private InterpolationError() {}

    /** As a root mean square over the rows. It is zero at a node, unless another at the same place has other values. */
    public static double of(Domain domain, double[][] rows, Stencil stencil) {

        int nearest = stencil.heaviest();
        double weight = Math.max(0.5, stencil.weight(nearest));
        // Between two nodes the error follows a parabola, which is 1 in the middle.
        double away = Math.min(1, 4 * weight * Math.abs(1 - weight));
        double jump = Arrays.stream(domain.neighbours()[nearest])
                .filter(other -> Arrays.equals(domain.site(other), domain.site(nearest)))
                .mapToDouble(other -> Math.sqrt(
                        Sample.meanSquare(Vectors.tabulate(rows.length, run -> rows[run][other] - rows[run][nearest]))))
                .max()
                .orElse(0);
        return jump + SHARE * away * offPlane(domain, rows, nearest);
    }

    private static double offPlane(Domain domain, double[][] rows, int output) {
        int[][] neighbours = domain.neighbours();
        int[] around = IntStream.concat(IntStream.of(output), Arrays.stream(neighbours[output]))
                .flatMap(near -> IntStream.concat(IntStream.of(near), Arrays.stream(neighbours[near])))
                .distinct()
                .toArray();
        List<double[]> plane = new ArrayList<>(List.of(Vectors.filled(around.length, 1 / Math.sqrt(around.length))));
        double widest = 0;
        while (plane.size() <= (domain.dimension() == 0 ? 3 : domain.dimension())) {
            double[] direction = IntStream.range(0, 3)
                    .mapToObj(axis -> without(
                            plane,
                            Vectors.tabulate(
                                    around.length,
                                    k -> domain.sites()[3 * around[k] + axis] - domain.sites()[3 * output + axis])))
                    .max(Comparator.comparingDouble(Sample::meanSquare))
                    .orElseThrow();
            double length = Math.sqrt(Vectors.dot(direction, direction));
            widest = Math.max(widest, length);
            if (length <= (domain.dimension() == 0 ? THIN : FLAT) * widest) {
                break;
            }
            plane.add(Vectors.map(direction, part -> part / length));
        }
        return Math.sqrt(Sample.mean(Vectors.tabulate(
                rows.length, run -> Sample.meanSquare(without(plane, Vectors.pick(rows[run], around))))));
    }

    private static double[] without(List<double[]> orthonormal, double[] values) {
        orthonormal.forEach(vector -> Vectors.addScaled(values, -Vectors.dot(vector, values), vector));
        return values;
    }
}
