package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A point, a line, a triangle or a tetrahedron within a cell. Any cell is cut into these round the centres of its faces and
 * its own, which gives one way to measure it and to interpolate in it, exact at its nodes and for linear fields.
 */
record Simplex(Stencil[] vertices, double[][] places) {
    /** An edge that leaves less than this share of its square off the others' span makes the simplex flat. */
    private static final double FLAT = 1e-20;

    /** A barycentric coordinate down to this is rounding, and the point lies within. */
    private static final double ROUNDING = -1e-9;

    /** The point of a simplex that is nearest to another. */
    record Nearest(double[] coordinates, double squaredDistance) {}

    private record Vertex(Stencil stencil, double[] place) {}

    static List<Simplex> of(Mesh mesh, int cell) {
        CellType type = mesh.type(cell);
        int[] nodes = mesh.nodes(cell);
        int corners = type.corners() == 0 ? nodes.length : type.corners();
        if (type.midsides() == 0 && type != CellType.QUADRATIC_EDGE && corners == type.dimension() + 1) {
            return List.of(of(Arrays.stream(nodes, 0, corners)
                    .mapToObj(node -> vertex(mesh, node))
                    .toArray(Vertex[]::new)));
        }
        List<Simplex> parts = new ArrayList<>();
        List<Vertex> apex = type.dimension() < 3
                ? List.of()
                : List.of(centre(
                        mesh,
                        Arrays.copyOf(nodes, corners),
                        Arrays.copyOfRange(nodes, corners, corners + type.midsides()),
                        3));
        for (int[] loop : mesh.loops(cell)) {
            Vertex[] round =
                    Arrays.stream(loop).mapToObj(node -> vertex(mesh, node)).toArray(Vertex[]::new);
            if (type.dimension() < 2) {
                IntStream.range(type.dimension(), round.length)
                        .forEach(k -> parts.add(of(Arrays.copyOfRange(round, k - type.dimension(), k + 1))));
                continue;
            }
            int step = type.midsides() > 0 ? 2 : 1;
            Vertex centre = centre(
                    mesh,
                    IntArrays.pick(loop, IntArrays.where(loop.length, k -> k % step == 0)),
                    IntArrays.pick(loop, IntArrays.where(loop.length, k -> k % step == 1)),
                    2);
            for (int k = 0; k < round.length; k++) {
                List<Vertex> vertices = new ArrayList<>(List.of(round[k], round[(k + 1) % round.length], centre));
                vertices.addAll(apex);
                parts.add(of(vertices.toArray(Vertex[]::new)));
            }
        }
        return parts;
    }

    private static Simplex of(Vertex[] vertices) {
        Stencil[] stencils = new Stencil[vertices.length];
        double[][] places = new double[vertices.length][];
        for (int k = 0; k < vertices.length; k++) {
            stencils[k] = vertices[k].stencil;
            places[k] = vertices[k].place;
        }
        return new Simplex(stencils, places);
    }

    private static Vertex vertex(Mesh mesh, int node) {
        return new Vertex(Stencil.of(node), mesh.point(node));
    }

    /** With midside nodes, the shares are those of the quadratic shape functions: exact, but near for a wedge or a pyramid. */
    private static Vertex centre(Mesh mesh, int[] corners, int[] midsides, int dimension) {
        Stencil stencil = Stencil.mean(corners);
        if (midsides.length > 0) {
            double share = dimension == 2 ? corners.length * 2.0 / 3 - 2.0 / 3 : corners.length * 3.0 / 8;
            stencil = Stencil.sum(new double[] {1 - share, share}, stencil, Stencil.mean(midsides));
        }
        return new Vertex(stencil, stencil.place(mesh.points()));
    }

    /** Its length, area or volume, whichever way it is turned; 1 for a point. */
    double size() {
        double[][] edges = edges(places);
        return switch (edges.length) {
            case 0 -> 1;
            case 1 -> Geometry.distance(places[0], places[1]);
            case 2 -> Geometry.distance(Geometry.cross(edges[0], edges[1]), new double[3]) / 2;
            default -> Math.abs(Vectors.dot(Geometry.cross(edges[0], edges[1]), edges[2])) / 6;
        };
    }

    private static double[][] edges(double[][] corners) {
        double[][] edges = new double[corners.length - 1][];
        for (int k = 0; k < edges.length; k++) {
            edges[k] = Vectors.difference(corners[k + 1], corners[0]);
        }
        return edges;
    }

    /** Whether the point lies within a tetrahedron, or over a triangle or a line. That is cheaper to know than the distance. */
    boolean holds(double[] point) {
        return Arrays.stream(barycentric(places, point)).allMatch(coordinate -> coordinate >= ROUNDING);
    }

    Nearest nearest(double[] point) {
        return nearest(IntArrays.upTo(places.length), point);
    }

    /** Outside, the nearest point lies on a side across from a vertex whose coordinate is negative. */
    private Nearest nearest(int[] side, double[] point) {
        double[][] corners = Matrices.select(places, side);
        double[] own = barycentric(corners, point);
        Nearest best = null;
        for (int k = 0; k < side.length; k++) {
            if (!(own[k] >= ROUNDING)) {
                int without = side[k];
                Nearest found =
                        nearest(Arrays.stream(side).filter(v -> v != without).toArray(), point);
                best = best == null || found.squaredDistance < best.squaredDistance ? found : best;
            }
        }
        if (best != null) {
            return best;
        }
        double[] coordinates = new double[places.length];
        Vectors.place(own, side, coordinates);
        return new Nearest(
                coordinates, side.length == 4 ? 0 : Vectors.squaredDistance(Matrices.combine(own, corners), point));
    }

    /** Of the point's projection, by Gram-Schmidt on the edges; NaN for a flat simplex. */
    private static double[] barycentric(double[][] corners, double[] point) {
        double[][] edges = edges(corners);
        double[][] factors = new double[edges.length][edges.length];
        double[] rest = Vectors.difference(point, corners[0]);
        double[] coordinates = new double[corners.length];
        for (int k = 0; k < edges.length; k++) {
            double whole = Vectors.dot(edges[k], edges[k]);
            for (int j = 0; j < k; j++) {
                factors[j][k] = Vectors.dot(edges[j], edges[k]) / factors[j][j];
                Vectors.addScaled(edges[k], -factors[j][k], edges[j]);
            }
            factors[k][k] = Vectors.dot(edges[k], edges[k]);
            if (factors[k][k] <= FLAT * whole) {
                return Vectors.filled(corners.length, Double.NaN);
            }
            coordinates[k + 1] = Vectors.dot(edges[k], rest) / factors[k][k];
            Vectors.addScaled(rest, -coordinates[k + 1], edges[k]);
        }
        coordinates[0] = 1;
        for (int k = edges.length - 1; k >= 0; k--) {
            for (int j = k + 1; j < edges.length; j++) {
                coordinates[k + 1] -= factors[k][j] * coordinates[j + 1];
            }
            coordinates[0] -= coordinates[k + 1];
        }
        return coordinates;
    }
}
