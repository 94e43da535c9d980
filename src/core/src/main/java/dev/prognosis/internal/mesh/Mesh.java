package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Nodes and the cells between them. A cloud of points has no cells.
 *
 * @param points x, y and z of each node in turn, all finite
 * @param ids the solver's number of each node; empty where it gives none
 * @param types the {@link CellType#code} of each cell
 * @param offsets where each cell starts in {@code connectivity}, and then where the last one ends
 * @param connectivity each cell's nodes. A polyhedron has its number of faces, and then each face's number of nodes and its nodes.
 */
public record Mesh(double[] points, int[] ids, byte[] types, int[] offsets, int[] connectivity) {
    public static Mesh cloud(double[] points, int[] ids) {
        return new Mesh(points, ids, new byte[0], new int[1], new int[0]);
    }

    public int nodeCount() {
        return points.length / 3;
    }

    public int cellCount() {
        return types.length;
    }

    public double[] point(int node) {
        return Geometry.at(points, node);
    }

    public CellType type(int cell) {
        return CellType.of(types[cell]).orElseThrow();
    }

    /** The highest of its cells: 3 for solids, 2 for surfaces, 1 for lines, and 0 for a cloud. */
    public int dimension() {
        int highest = 0;
        for (int cell = 0; cell < types.length && highest < 3; cell++) {
            highest = Math.max(highest, type(cell).dimension());
        }
        return highest;
    }

    /** A cell's part of {@link #connectivity}. */
    public int[] entries(int cell) {
        return Arrays.copyOfRange(connectivity, offsets[cell], offsets[cell + 1]);
    }

    public int[] nodes(int cell) {
        return type(cell) == CellType.POLYHEDRON
                ? Arrays.stream(loops(cell))
                        .flatMapToInt(Arrays::stream)
                        .distinct()
                        .toArray()
                : entries(cell);
    }

    /** The nodes round each face of a solid or a surface, or along a line. */
    public int[][] loops(int cell) {
        int[] entries = entries(cell);
        if (type(cell) != CellType.POLYHEDRON) {
            return type(cell).loops(entries);
        }
        int[][] faces = new int[entries[0]][];
        for (int face = 0, at = 1; face < faces.length; at += entries[at] + 1, face++) {
            faces[face] = Arrays.copyOfRange(entries, at + 1, at + 1 + entries[at]);
        }
        return faces;
    }

    /** Whether the other has the same cells between the same nodes, wherever those lie. */
    public boolean sameCells(Mesh other) {
        return points.length == other.points.length
                && Arrays.equals(types, other.types)
                && Arrays.equals(offsets, other.offsets)
                && Arrays.equals(connectivity, other.connectivity);
    }

    /** The nodes of some cells, in rising order. */
    public int[] nodesOf(int[] cells) {
        boolean[] used = new boolean[nodeCount()];
        for (int cell : cells) {
            for (int node : nodes(cell)) {
                used[node] = true;
            }
        }
        return IntArrays.where(used.length, node -> used[node]);
    }

    /** Some cells and nodes, numbered anew in the order given. The nodes must include those of the cells. */
    public Mesh subset(int[] cells, int[] nodes) {
        int[] renumbered = new int[nodeCount()];
        IntStream.range(0, nodes.length).forEach(k -> renumbered[nodes[k]] = k);
        byte[] keptTypes = new byte[cells.length];
        int[] starts = new int[cells.length + 1];
        IntStream.Builder entries = IntStream.builder();
        for (int k = 0; k < cells.length; k++) {
            int cell = cells[k];
            keptTypes[k] = types[cell];
            starts[k + 1] = starts[k] + offsets[cell + 1] - offsets[cell];
            boolean faced = type(cell) == CellType.POLYHEDRON;
            int[][] lists = faced ? loops(cell) : new int[][] {entries(cell)};
            if (faced) {
                entries.add(lists.length);
            }
            for (int[] list : lists) {
                if (faced) {
                    entries.add(list.length);
                }
                Arrays.stream(list).forEach(node -> entries.add(renumbered[node]));
            }
        }
        return new Mesh(
                Geometry.pick(points, nodes),
                ids.length == 0 ? ids : IntArrays.pick(ids, nodes),
                keptTypes,
                starts,
                entries.build().toArray());
    }
}
