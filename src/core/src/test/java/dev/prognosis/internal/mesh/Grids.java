package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Meshes of the unit square and the unit cube, and values on them. */
final class Grids {
    /** The nodes of a 20-node brick in half steps along x, y and z. Its first eight are those of a linear one. */
    static final String BRICK = "000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021";

    private Grids() {}

    /** Each word is a node by its three coordinates, each a digit. */
    static double[] points(String words) {
        return words.replace(" ", "").chars().mapToDouble(digit -> digit - '0').toArray();
    }

    static Mesh of(double[] points, CellType type, List<int[]> cells) {
        byte[] types = new byte[cells.size()];
        Arrays.fill(types, (byte) type.code());
        return new Mesh(
                points,
                new int[0],
                types,
                IntStream.rangeClosed(0, cells.size())
                        .map(cell -> cell * cells.get(0).length)
                        .toArray(),
                cells.stream().flatMapToInt(Arrays::stream).toArray());
    }

    /** Cells of one type, whose nodes are given in half steps, on so many steps along each axis. */
    static Mesh lattice(CellType type, String pattern, int... steps) {
        double[] offsets = points(pattern);
        Map<List<Double>, Integer> nodes = new LinkedHashMap<>();
        List<int[]> cells = new ArrayList<>();
        for (int cell = 0; cell < steps[0] * steps[1] * steps[2]; cell++) {
            int[] origin = {cell % steps[0], cell / steps[0] % steps[1], cell / steps[0] / steps[1]};
            cells.add(IntStream.range(0, offsets.length / 3)
                    .map(k -> nodes.computeIfAbsent(
                            Vectors.list(Vectors.tabulate(
                                    3, axis -> (origin[axis] + offsets[3 * k + axis] / 2) / steps[axis])),
                            unseen -> nodes.size()))
                    .toArray());
        }
        return of(
                nodes.keySet().stream()
                        .flatMap(List::stream)
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                type,
                cells);
    }

    static Mesh square(int across, int up) {
        return lattice(CellType.QUAD, BRICK.substring(0, 15), across, up, 1);
    }

    static Mesh cube(int steps) {
        return lattice(CellType.HEXAHEDRON, BRICK.substring(0, 31), steps, steps, steps);
    }

    static Mesh moved(Mesh mesh, DoubleUnaryOperator coordinate) {
        return new Mesh(
                Vectors.map(mesh.points(), coordinate), mesh.ids(), mesh.types(), mesh.offsets(), mesh.connectivity());
    }

    static Domain nodes(Mesh mesh) {
        return new Domain(mesh, false);
    }

    static double[] values(Domain domain, ToDoubleFunction<double[]> function) {
        return Vectors.tabulate(domain.size(), p -> function.applyAsDouble(domain.site(p)));
    }
}
