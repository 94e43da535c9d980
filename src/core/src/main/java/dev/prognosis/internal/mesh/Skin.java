package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What can be seen of a domain, as triangles. One whose last two corners are the same is a line, and one with a single corner
 * is a dot.
 *
 * @param corners three points for each triangle
 * @param outputs for each corner, the output of the domain that colours it
 */
public record Skin(double[] points, int[] corners, int[] outputs) {
    private record Face(int[] loop, int cell, boolean quadratic) {}

    public static Skin of(Domain domain) {
        return of(domain, cell -> true);
    }

    /** Of some cells alone, as of a part that is cut open. */
    public static Skin of(Domain domain, IntPredicate kept) {
        Mesh mesh = domain.mesh();
        if (domain.dimension() == 0) {
            int[] dots = IntStream.range(0, 3 * domain.size()).map(k -> k / 3).toArray();
            return new Skin(domain.sites(), dots, dots);
        }
        int[] merged = Geometry.merged(mesh.points());
        IntStream.Builder corners = IntStream.builder();
        IntStream.Builder outputs = IntStream.builder();
        for (Face face : faces(mesh, merged, kept)) {
            boolean line = mesh.type(face.cell).dimension() == 1;
            for (int[] triangle : line ? segments(face.loop) : triangles(face)) {
                if (line
                        || Arrays.stream(triangle)
                                        .map(node -> merged[node])
                                        .distinct()
                                        .count()
                                == 3) {
                    for (int node : triangle) {
                        corners.add(merged[node]);
                        outputs.add(domain.onCells() ? face.cell : node);
                    }
                }
            }
        }
        return compact(mesh.points(), corners.build().toArray(), outputs.build().toArray());
    }

    /** Without the points that no triangle has. */
    static Skin compact(double[] points, int[] corners, int[] outputs) {
        int[] used = Arrays.stream(corners).sorted().distinct().toArray();
        return new Skin(
                Geometry.pick(points, used),
                Arrays.stream(corners)
                        .map(point -> Arrays.binarySearch(used, point))
                        .toArray(),
                outputs);
    }

    /** A face that two solids share lies within. */
    private static List<Face> faces(Mesh mesh, int[] merged, IntPredicate kept) {
        List<Face> faces = new ArrayList<>();
        Map<List<Integer>, Face> outer = new LinkedHashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            CellType type = mesh.type(cell);
            for (int[] loop : type.dimension() == 0 || !kept.test(cell) ? new int[0][] : mesh.loops(cell)) {
                Face face = new Face(loop, cell, type.midsides() > 0);
                if (type.dimension() < 3) {
                    faces.add(face);
                } else {
                    List<Integer> key = Arrays.stream(loop)
                            .map(node -> merged[node])
                            .sorted()
                            .distinct()
                            .boxed()
                            .toList();
                    outer.merge(key, face, (one, other) -> null);
                }
            }
        }
        faces.addAll(outer.values());
        return faces;
    }

    private static List<int[]> segments(int[] path) {
        return IntStream.range(1, path.length)
                .mapToObj(k -> new int[] {path[k - 1], path[k], path[k]})
                .toList();
    }

    /** A fan; of a quadratic face, its corners and a fan over its midside nodes. */
    private static List<int[]> triangles(Face face) {
        int[] loop = face.loop;
        List<int[]> triangles = new ArrayList<>();
        if (face.quadratic) {
            for (int k = 0; k < loop.length; k += 2) {
                triangles.add(new int[] {loop[(k + loop.length - 1) % loop.length], loop[k], loop[k + 1]});
            }
            loop = IntArrays.pick(loop, IntArrays.where(loop.length, k -> k % 2 == 1));
        }
        for (int k = 2; k < loop.length; k++) {
            triangles.add(new int[] {loop[0], loop[k - 1], loop[k]});
        }
        return triangles;
    }

    public int triangles() {
        return corners.length / 3;
    }

    /** Of length one; zero for a line or a dot. It points to either side. */
    public double[] normal(int triangle) {
        double[] origin = Geometry.at(points, corners[3 * triangle]);
        return Geometry.unit(Geometry.cross(
                Vectors.difference(Geometry.at(points, corners[3 * triangle + 1]), origin),
                Vectors.difference(Geometry.at(points, corners[3 * triangle + 2]), origin)));
    }

    /** With about so many points at most. The {@code kept} outputs stay where they are. */
    public Skin decimated(int most, int[] kept) {
        return points.length <= 3 * most ? this : new Decimation(this, kept).to(most);
    }
}
