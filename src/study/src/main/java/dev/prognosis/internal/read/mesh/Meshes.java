package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.mesh.CellType;
import dev.prognosis.internal.mesh.Mesh;

/** Builds meshes from what a file declares, and checks that they are sound. */
final class Meshes {
    /** A tetrahedron has the fewest. */
    private static final int FEWEST_FACES = 4;

    private Meshes() {}

    /** {@code offsets} start with 0, and have one entry more than {@code codes}. */
    static Mesh of(double[] points, int[] ids, int[] codes, int[] offsets, int[] connectivity, Budget budget)
            throws NoResult {
        for (double coordinate : points) {
            if (!(Math.abs(coordinate) <= ComponentChoice.LARGEST)) {
                throw new NoResult("has a node without a finite position");
            }
        }
        checkOffsets(offsets, codes.length, connectivity.length);
        int nodes = points.length / 3;
        byte[] types = new byte[codes.length];
        for (int cell = 0; cell < codes.length; cell++) {
            int code = codes[cell];
            CellType type = CellType.of(code)
                    .orElseThrow(() -> budget.unsupported("it has cells of VTK's type " + code
                            + ", which is not read; write linear, quadratic or Lagrange cells"));
            int size = offsets[cell + 1] - offsets[cell];
            if (!type.takes(size)) {
                throw NoResult.damaged("a cell of type " + code + " has " + Wording.count(size, "node"));
            }
            if (type == CellType.POLYHEDRON) {
                checkFaces(connectivity, offsets[cell], offsets[cell + 1], nodes);
            } else {
                checkNodes(connectivity, offsets[cell], offsets[cell + 1], nodes);
            }
            types[cell] = (byte) code;
        }
        return new Mesh(points, ids, types, offsets, connectivity);
    }

    static Mesh cloud(double[] points, int[] ids, Budget budget) throws NoResult {
        return of(points, ids, new int[0], new int[1], new int[0], budget);
    }

    /** The offsets must part {@code length} entries into {@code count} lists. */
    static void checkOffsets(int[] offsets, int count, int length) throws NoResult {
        boolean sound = offsets.length == count + 1 && offsets[0] == 0 && offsets[count] == length;
        for (int k = 0; sound && k < count; k++) {
            sound = offsets[k] <= offsets[k + 1];
        }
        if (!sound) {
            throw NoResult.damaged("the sizes of its cells do not add up");
        }
    }

    private static void checkNodes(int[] connectivity, int from, int to, int nodes) throws NoResult {
        for (int k = from; k < to; k++) {
            if (connectivity[k] < 0 || connectivity[k] >= nodes) {
                throw unknownNode();
            }
        }
    }

    private static void checkFaces(int[] stream, int from, int to, int nodes) throws NoResult {
        int faces = 0;
        for (int at = from + 1; at < to; at += stream[at] + 1, faces++) {
            if (!CellType.POLYGON.takes(stream[at]) || stream[at] >= to - at) {
                throw brokenFaces();
            }
            checkNodes(stream, at + 1, at + 1 + stream[at], nodes);
        }
        if (faces != stream[from] || faces < FEWEST_FACES) {
            throw brokenFaces();
        }
    }

    static NoResult unknownNode() {
        return NoResult.damaged("a cell has a node that does not exist");
    }

    static NoResult brokenFaces() {
        return NoResult.damaged("the faces of a polyhedron do not add up");
    }
}
