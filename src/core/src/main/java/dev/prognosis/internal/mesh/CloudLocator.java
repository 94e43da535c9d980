package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;

/** Interpolates between points without cells, by a plane through the nearest ones with inverse-square weights. */
public final class CloudLocator implements Locator {
    /** Three times the unknowns of a plane in space. */
    private static final int NEIGHBOURS = 12;

    /** As a share of the neighbours' spread. It keeps the slope at zero across a surface or a line, where they show none. */
    private static final double RIDGE = 1e-4;

    private final double[] points;
    private final BoxTree tree;

    public CloudLocator(double[] points) {
        this.points = points;
        tree = BoxTree.ofPoints(points);
    }

    /** Within a cloud, a place lies nearer to a point than that point's farthest neighbour does. */
    @Override
    public Location locate(double[] place) {
        BoxTree.Found near = tree.nearest(place, NEIGHBOURS);
        double[] around = tree.nearest(Geometry.at(points, near.items()[0]), NEIGHBOURS / 2 + 1)
                .squaredDistances();
        return new Location(
                plane(place, near.items()), Math.sqrt(near.squaredDistances()[0]), Math.sqrt(Sample.max(around)));
    }

    private Stencil plane(double[] place, int[] near) {
        double[][] offsets = Arrays.stream(near)
                .mapToObj(p -> Vectors.difference(Geometry.at(points, p), place))
                .toArray(double[][]::new);
        double least = Vectors.dot(offsets[0], offsets[0]);
        if (least == 0) {
            return Stencil.of(near[0]);
        }
        double[] weights = Vectors.tabulate(near.length, k -> least / Vectors.dot(offsets[k], offsets[k]));
        Vectors.scale(weights, 1 / Sample.sum(weights), weights.length);
        double[] centre = Matrices.combine(weights, offsets);
        double[][] centred = Arrays.stream(offsets)
                .map(offset -> Vectors.difference(offset, centre))
                .toArray(double[][]::new);
        double[][] spread = new double[3][3];
        for (int k = 0; k < near.length; k++) {
            for (int axis = 0; axis < 3; axis++) {
                Vectors.addScaled(spread[axis], weights[k] * centred[k][axis], centred[k]);
            }
        }
        double ridge = RIDGE * (spread[0][0] + spread[1][1] + spread[2][2] + least);
        for (int axis = 0; axis < 3; axis++) {
            spread[axis][axis] += ridge;
        }
        double[] slope = Cholesky.ofNearlySingular(spread).solve(centre);
        return new Stencil(near, Vectors.tabulate(near.length, k -> weights[k] * (1 - Vectors.dot(centred[k], slope))));
    }
}
