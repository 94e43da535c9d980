package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of cell, with VTK's numbers and order of nodes. Nodes within a face or a cell, and those of a Lagrange cell
 * beyond its corners, have values and weights, but do not shape it.
 */
public enum CellType {
    EMPTY(0, 0, 0, ""),
    VERTEX(1, 0, 1, ""),
    POLY_VERTEX(2, 0, 0, ""),
    LINE(3, 1, 2, "0 1"),
    POLY_LINE(4, 1, 0, ""),
    TRIANGLE(5, 2, 3, "0 1 2"),
    TRIANGLE_STRIP(6, 2, 0, ""),
    POLYGON(7, 2, 0, ""),
    PIXEL(8, 2, 4, "0 1 3 2"),
    QUAD(9, 2, 4, "0 1 2 3"),
    TETRA(10, 3, 4, "0 1 3,1 2 3,2 0 3,0 2 1"),
    VOXEL(11, 3, 8, "0 4 6 2,1 3 7 5,0 1 5 4,2 6 7 3,0 2 3 1,4 5 7 6"),
    HEXAHEDRON(12, 3, 8, "0 4 7 3,1 2 6 5,0 1 5 4,3 7 6 2,0 3 2 1,4 5 6 7"),
    WEDGE(13, 3, 6, "0 1 2,3 5 4,0 3 4 1,1 4 5 2,2 5 3 0"),
    PYRAMID(14, 3, 5, "0 3 2 1,0 1 4,1 2 4,2 3 4,3 0 4"),
    PENTAGONAL_PRISM(15, 3, 10, "0 4 3 2 1,5 6 7 8 9,0 1 6 5,1 2 7 6,2 3 8 7,3 4 9 8,4 0 5 9"),
    HEXAGONAL_PRISM(16, 3, 12, "0 5 4 3 2 1,6 7 8 9 10 11,0 1 7 6,1 2 8 7,2 3 9 8,3 4 10 9,4 5 11 10,5 0 6 11"),
    QUADRATIC_EDGE(21, 1, 3, "0 2 1"),
    QUADRATIC_TRIANGLE(22, TRIANGLE, "0 1,1 2,2 0"),
    QUADRATIC_QUAD(23, QUAD, "0 1,1 2,2 3,3 0"),
    QUADRATIC_TETRA(24, TETRA, "0 1,1 2,2 0,0 3,1 3,2 3"),
    QUADRATIC_HEXAHEDRON(25, HEXAHEDRON, "0 1,1 2,2 3,3 0,4 5,5 6,6 7,7 4,0 4,1 5,2 6,3 7"),
    QUADRATIC_WEDGE(26, WEDGE, "0 1,1 2,2 0,3 4,4 5,5 3,0 3,1 4,2 5"),
    QUADRATIC_PYRAMID(27, PYRAMID, "0 1,1 2,2 3,3 0,0 4,1 4,2 4,3 4"),
    BIQUADRATIC_QUAD(28, QUADRATIC_QUAD, 9),
    TRIQUADRATIC_HEXAHEDRON(29, QUADRATIC_HEXAHEDRON, 27),
    BIQUADRATIC_QUADRATIC_WEDGE(32, QUADRATIC_WEDGE, 18),
    BIQUADRATIC_QUADRATIC_HEXAHEDRON(33, QUADRATIC_HEXAHEDRON, 24),
    BIQUADRATIC_TRIANGLE(34, QUADRATIC_TRIANGLE, 7),
    POLYHEDRON(42, 3, 0, ""),
    LAGRANGE_CURVE(68, LINE, 0),
    LAGRANGE_TRIANGLE(69, TRIANGLE, 0),
    LAGRANGE_QUADRILATERAL(70, QUAD, 0),
    LAGRANGE_TETRAHEDRON(71, TETRA, 0),
    LAGRANGE_HEXAHEDRON(72, HEXAHEDRON, 0),
    LAGRANGE_WEDGE(73, WEDGE, 0);

    private static final @Nullable CellType[] BY_CODE = new CellType[Byte.MAX_VALUE];

    static {
        Arrays.stream(values()).forEach(type -> BY_CODE[type.code] = type);
    }

    private final int code;
    private final int dimension;
    private final int nodes;
    private final int corners;
    private final int midsides;

    @SuppressWarnings("ImmutableEnumChecker")
    private final int[][] loops;

    /** {@code nodes} is 0 where cells differ in their number. {@code loops} has the nodes round each face, or along a line. */
    CellType(int code, int dimension, int nodes, String loops) {
        this(code, dimension, nodes, nodes, 0, parse(loops));
    }

    /** A linear type with a node on each of these edges. */
    CellType(int code, CellType linear, String edges) {
        this(
                code,
                linear.dimension,
                linear.nodes + parse(edges).length,
                linear.nodes,
                parse(edges).length,
                withMidsides(linear, parse(edges)));
    }

    /** Shaped as another type, with further nodes. */
    CellType(int code, CellType shape, int nodes) {
        this(code, shape.dimension, nodes, shape.corners, shape.midsides, shape.loops);
    }

    CellType(int code, int dimension, int nodes, int corners, int midsides, int[][] loops) {
        this.code = code;
        this.dimension = dimension;
        this.nodes = nodes;
        this.corners = corners;
        this.midsides = midsides;
        this.loops = loops;
    }

    private static int[][] parse(String lists) {
        return Arrays.stream(lists.split(",", -1))
                .filter(list -> !list.isEmpty())
                .map(list -> Arrays.stream(list.split(" ", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toArray(int[][]::new);
    }

    private static int[][] withMidsides(CellType linear, int[][] edges) {
        return Arrays.stream(linear.loops)
                .map(loop -> IntStream.range(0, loop.length)
                        .flatMap(k ->
                                IntStream.of(loop[k], linear.nodes + edge(edges, loop[k], loop[(k + 1) % loop.length])))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static int edge(int[][] edges, int from, int to) {
        return IntArrays.where(
                edges.length, e -> IntArrays.find(edges[e], from) >= 0 && IntArrays.find(edges[e], to) >= 0)[0];
    }

    public static Optional<CellType> of(long code) {
        return Optional.ofNullable(code >= 0 && code < BY_CODE.length ? BY_CODE[(int) code] : null);
    }

    /** VTK's number. */
    public int code() {
        return code;
    }

    public int dimension() {
        return dimension;
    }

    /** Whether a cell of this type can have so many nodes. */
    public boolean takes(int count) {
        return nodes > 0 ? count == nodes : count >= Math.max(corners, dimension == 0 ? 0 : dimension + 1);
    }

    /** How many of its first nodes are corners; 0 where all are. */
    int corners() {
        return corners;
    }

    /** How many nodes on its edges follow the corners. */
    int midsides() {
        return midsides;
    }

    /** The faces of a solid, the outlines of a surface or the path of a line, given the cell's nodes. Not for a polyhedron. */
    int[][] loops(int[] cell) {
        if (this == TRIANGLE_STRIP) {
            return IntStream.range(2, cell.length)
                    .mapToObj(k -> Arrays.copyOfRange(cell, k - 2, k + 1))
                    .toArray(int[][]::new);
        }
        if (loops.length == 0) {
            return new int[][] {cell};
        }
        int[][] own = new int[loops.length][];
        Arrays.setAll(own, k -> IntArrays.pick(cell, loops[k]));
        return own;
    }
}
