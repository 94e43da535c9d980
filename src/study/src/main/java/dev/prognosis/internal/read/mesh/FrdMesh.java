package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.mesh.CellType;
import dev.prognosis.internal.mesh.Mesh;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes and elements of an FRD file. */
final class FrdMesh {
    /** A type of element, and for each of VTK's nodes, its place in the file. */
    private record Shape(CellType type, int... order) {
        static Shape same(CellType type, int nodes) {
            return new Shape(type, IntArrays.upTo(nodes));
        }
    }

    /**
     * The types 1 to 12. FRD has the nodes on the upright edges before those on the top edges, and VTK after them. A wedge of
     * VTK goes round its base the other way.
     */
    private static final List<Shape> SHAPES = List.of(
            Shape.same(CellType.HEXAHEDRON, 8),
            new Shape(CellType.WEDGE, 0, 2, 1, 3, 5, 4),
            Shape.same(CellType.TETRA, 4),
            new Shape(
                    CellType.QUADRATIC_HEXAHEDRON,
                    0,
                    1,
                    2,
                    3,
                    4,
                    5,
                    6,
                    7,
                    8,
                    9,
                    10,
                    11,
                    16,
                    17,
                    18,
                    19,
                    12,
                    13,
                    14,
                    15),
            new Shape(CellType.QUADRATIC_WEDGE, 0, 2, 1, 3, 5, 4, 8, 7, 6, 14, 13, 12, 9, 11, 10),
            Shape.same(CellType.QUADRATIC_TETRA, 10),
            Shape.same(CellType.TRIANGLE, 3),
            Shape.same(CellType.QUADRATIC_TRIANGLE, 6),
            Shape.same(CellType.QUAD, 4),
            Shape.same(CellType.QUADRATIC_QUAD, 8),
            Shape.same(CellType.LINE, 2),
            Shape.same(CellType.QUADRATIC_EDGE, 3));

    private final byte[] bytes;
    private final Budget budget;
    private double[] points = new double[0];
    private int[] ids = new int[0];

    /** Each id in the high half and its node in the low half, sorted. Ids can be too sparse for a table. */
    private long[] index = new long[0];

    private int[] codes = new int[0];
    private int[] offsets = new int[1];
    private int[] connectivity = new int[0];
    private double[] materials = new double[0];

    FrdMesh(byte[] bytes, Budget budget) {
        this.bytes = bytes;
        this.budget = budget;
    }

    Mesh mesh() throws NoResult {
        return Meshes.of(points, ids, codes, offsets, connectivity, budget);
    }

    /** The number of each element's material. */
    double[] materials() {
        return materials;
    }

    /** The place of the node with this id, or -1. */
    int node(int id) {
        if (id > 0 && id <= ids.length && ids[id - 1] == id) {
            return id - 1;
        }
        int found = Arrays.binarySearch(index, (long) id << Integer.SIZE);
        int at = found < 0 ? -found - 1 : found;
        return at < index.length && index[at] >> Integer.SIZE == id ? (int) index[at] : -1;
    }

    void readNodes(FrdLines lines) throws NoResult {
        requireFirst(ids.length);
        FrdLines.Encoding encoding = lines.encoding();
        int declared = lines.whole(24, 36);
        budget.addNodes(declared);
        int count = records(lines, encoding, declared);
        ids = budget.ints(count);
        points = budget.doubles(3L * count);
        for (int node = 0; node < count; node++) {
            if (encoding.binary()) {
                ByteBuffer record = lines.binary(encoding.recordBytes(3));
                ids[node] = record.getInt();
                for (int axis = 0; axis < 3; axis++) {
                    points[3 * node + axis] = encoding.number(record);
                }
            } else {
                lines.advance(" -1");
                ids[node] = lines.whole(FrdLines.KEY_WIDTH, encoding.idEnd());
                lines.numbers(encoding.idEnd(), points, 3 * node, 3);
            }
        }
        endBlock(lines, encoding);
        budget.hold((long) Long.BYTES * count);
        index = IntStream.range(0, count)
                .mapToLong(node -> ((long) ids[node] << Integer.SIZE) | node)
                .sorted()
                .toArray();
        for (int k = 1; k < count; k++) {
            if (index[k] >> Integer.SIZE == index[k - 1] >> Integer.SIZE) {
                throw NoResult.damaged("two nodes have the same number");
            }
        }
    }

    void readElements(FrdLines lines) throws NoResult {
        requireFirst(codes.length);
        FrdLines.Encoding encoding = lines.encoding();
        int declared = lines.whole(24, 36);
        budget.addCells(declared);
        int count = records(lines, encoding, declared);
        codes = budget.ints(count);
        offsets = budget.ints(count + 1L);
        materials = budget.doubles(count);
        for (int cell = 0; cell < count; cell++) {
            if (encoding.binary()) {
                // The element's number, type, group and material.
                ByteBuffer head = lines.binary(4L * Integer.BYTES).slice().order(ByteOrder.LITTLE_ENDIAN);
                Shape shape = shape(head.getInt(Integer.BYTES));
                int[] nodes = new int[shape.order.length];
                lines.binary((long) Integer.BYTES * nodes.length).asIntBuffer().get(nodes);
                add(cell, shape, head.getInt(3 * Integer.BYTES), nodes);
            } else {
                lines.advance(" -1");
                int at = encoding.idEnd();
                Shape shape = shape(lines.whole(at, at + 5));
                int material = lines.whole(at + 10, at + 15);
                add(cell, shape, material, nodeIds(lines, encoding.idWidth(), shape.order.length));
            }
        }
        endBlock(lines, encoding);
        connectivity = Arrays.copyOf(connectivity, offsets[count]);
    }

    private static void requireFirst(int known) throws NoResult {
        if (known > 0) {
            throw NoResult.damaged("it has more than one mesh");
        }
    }

    /** A block of text may have fewer records than it declares, as CalculiX counts elements that it does not write. */
    private int records(FrdLines lines, FrdLines.Encoding encoding, int declared) throws NoResult {
        FrdLines ahead = new FrdLines(bytes, lines.position());
        if (encoding.binary()) {
            ahead.binary(declared * encoding.recordBytes(3));
            return declared;
        }
        int count = ahead.skipRecords();
        if (count > declared) {
            throw Numbers.wrongCount();
        }
        return count;
    }

    private static void endBlock(FrdLines lines, FrdLines.Encoding encoding) throws NoResult {
        if (!encoding.binary()) {
            lines.advance(" -3");
        }
    }

    private Shape shape(int type) {
        if (type < 1 || type > SHAPES.size()) {
            throw budget.unsupported(
                    "it has elements of the FRD type " + type + ", which is not read; convert it to VTU");
        }
        return SHAPES.get(type - 1);
    }

    private static int[] nodeIds(FrdLines lines, int width, int count) throws NoResult {
        int[] nodes = new int[count];
        for (int k = 0; k < count; ) {
            lines.advance(" -2");
            for (int at = FrdLines.KEY_WIDTH; at < lines.length(); at += width) {
                if (k == count) {
                    throw NoResult.damaged("an element has too many nodes");
                }
                nodes[k++] = lines.whole(at, at + width);
            }
        }
        return nodes;
    }

    private void add(int cell, Shape shape, int material, int[] nodes) {
        codes[cell] = shape.type.code();
        materials[cell] = material;
        offsets[cell + 1] = offsets[cell] + nodes.length;
        if (offsets[cell + 1] > connectivity.length) {
            // Most meshes have one type of element, and so grow once.
            int[] grown = budget.ints(offsets[cell] + (long) nodes.length * (codes.length - cell));
            System.arraycopy(connectivity, 0, grown, 0, offsets[cell]);
            connectivity = grown;
        }
        for (int k = 0; k < nodes.length; k++) {
            connectivity[offsets[cell] + k] = node(nodes[shape.order[k]]);
        }
    }
}
