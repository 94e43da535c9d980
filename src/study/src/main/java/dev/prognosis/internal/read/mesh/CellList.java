package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.mesh.CellType;
import dev.prognosis.internal.mesh.Mesh;
import java.util.List;

/** Lists of nodes, each from its offset to the next one. */
record CellList(int[] offsets, int[] connectivity) {
    static final CellList NONE = new CellList(new int[1], new int[0]);

    /** VTK's four kinds of list in polygonal data, in the order of their cells. */
    private static final List<CellType> POLY_KINDS =
            List.of(CellType.POLY_VERTEX, CellType.POLY_LINE, CellType.POLYGON, CellType.TRIANGLE_STRIP);

    static CellList checked(int[] offsets, int[] connectivity) throws NoResult {
        Meshes.checkOffsets(offsets, offsets.length - 1, connectivity.length);
        return new CellList(offsets, connectivity);
    }

    int count() {
        return offsets.length - 1;
    }

    int size(int list) {
        return offsets[list + 1] - offsets[list];
    }

    Mesh mesh(double[] points, int[] codes, Budget budget) throws NoResult {
        return Meshes.of(points, new int[0], codes, offsets, connectivity, budget);
    }

    static CellList joined(List<CellList> lists, Budget budget) {
        int[] offsets = budget.ints(lists.stream().mapToLong(CellList::count).sum() + 1);
        int[] connectivity = budget.ints(
                lists.stream().mapToLong(list -> list.connectivity.length).sum());
        int cell = 0;
        for (CellList list : lists) {
            System.arraycopy(list.connectivity, 0, connectivity, offsets[cell], list.connectivity.length);
            for (int k = 0; k < list.count(); k++, cell++) {
                offsets[cell + 1] = offsets[cell] + list.size(k);
            }
        }
        return new CellList(offsets, connectivity);
    }

    /** The mesh of vertices, lines, polygons and strips, given in that order. */
    static Mesh polyData(double[] points, List<CellList> lists, Budget budget) throws NoResult {
        CellList all = joined(lists, budget);
        int[] codes = budget.ints(all.count());
        for (int kind = 0, cell = 0; kind < lists.size(); kind++) {
            for (int k = 0; k < lists.get(kind).count(); k++, cell++) {
                codes[cell] = simplest(POLY_KINDS.get(kind), all.size(cell)).code();
            }
        }
        return all.mesh(points, codes, budget);
    }

    private static CellType simplest(CellType kind, int size) {
        if (size == 0) {
            return CellType.EMPTY;
        }
        return switch (kind) {
            case POLY_VERTEX -> size == 1 ? CellType.VERTEX : kind;
            case POLY_LINE -> size == 2 ? CellType.LINE : kind;
            case POLYGON -> size == 3 ? CellType.TRIANGLE : size == 4 ? CellType.QUAD : kind;
            default -> kind;
        };
    }
}
