package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.mesh.CellType;
import dev.prognosis.internal.mesh.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes and cells of a structured grid, in VTK's order: x runs fastest. */
final class Lattice {
    /** By the number of directions in which the grid extends. */
    private static final List<CellType> ALIGNED =
            List.of(CellType.VERTEX, CellType.LINE, CellType.PIXEL, CellType.VOXEL);

    private static final List<CellType> CURVED =
            List.of(CellType.VERTEX, CellType.LINE, CellType.QUAD, CellType.HEXAHEDRON);

    private final int[] sizes = new int[3];
    private final int[] strides;
    private final double nodes;
    private final Budget budget;

    Lattice(double[] dimensions, Budget budget) throws NoResult {
        this.budget = budget;
        for (int axis = 0; axis < 3; axis++) {
            sizes[axis] = (int) dimensions[axis];
            if (sizes[axis] < 1 || sizes[axis] != dimensions[axis]) {
                throw NoResult.damaged("its grid has no dimensions");
            }
        }
        nodes = dimensions[0] * dimensions[1] * dimensions[2];
        strides = new int[] {1, sizes[0], sizes[0] * sizes[1]};
    }

    Mesh curvilinear(double[] points) throws NoResult {
        if (points.length != 3 * nodes) {
            throw Numbers.wrongCount();
        }
        return mesh(points, true);
    }

    Mesh uniform(double[] origin, double[] spacing) throws NoResult {
        return aligned((axis, k) -> origin[axis] + k * spacing[axis]);
    }

    Mesh rectilinear(double[][] coordinates) throws NoResult {
        if (IntStream.range(0, 3).anyMatch(axis -> coordinates[axis].length != sizes[axis])) {
            throw Numbers.wrongCount();
        }
        return aligned((axis, k) -> coordinates[axis][k]);
    }

    private interface Coordinates {
        double at(int axis, int index);
    }

    private Mesh aligned(Coordinates coordinates) throws NoResult {
        budget.addNodes((long) nodes);
        double[] points = budget.doubles(3 * (long) nodes);
        Arrays.setAll(points, k -> coordinates.at(k % 3, index(k / 3, k % 3)));
        return mesh(points, false);
    }

    private int index(int node, int axis) {
        return node / strides[axis] % sizes[axis];
    }

    private Mesh mesh(double[] points, boolean curved) throws NoResult {
        int[] axes = IntArrays.where(3, axis -> sizes[axis] > 1);
        int[] corners = new int[1 << axes.length];
        for (int corner = 0; corner < corners.length; corner++) {
            // Quads and hexahedra go round each face, where pixels and voxels go row by row.
            int bits = curved ? corner ^ ((corner >> 1) & 1) : corner;
            for (int k = 0; k < axes.length; k++) {
                corners[corner] += ((bits >> k) & 1) * strides[axes[k]];
            }
        }
        int[] firsts = IntArrays.where(
                (int) nodes, node -> Arrays.stream(axes).allMatch(axis -> index(node, axis) < sizes[axis] - 1));
        budget.addCells(firsts.length);
        int[] codes = budget.ints(firsts.length);
        Arrays.fill(codes, (curved ? CURVED : ALIGNED).get(axes.length).code());
        int[] offsets = budget.ints(firsts.length + 1L);
        Arrays.setAll(offsets, cell -> cell * corners.length);
        int[] connectivity = budget.ints(offsets[firsts.length]);
        Arrays.setAll(connectivity, k -> firsts[k / corners.length] + corners[k % corners.length]);
        return new CellList(offsets, connectivity).mesh(points, codes, budget);
    }
}
