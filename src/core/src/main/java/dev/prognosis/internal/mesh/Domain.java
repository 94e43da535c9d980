package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The outputs of a field: the nodes of a mesh, or its cells. What follows from them is computed when first needed. */
public final class Domain {
    /** Enough points to show the density round one, and few enough to follow a graded cloud. */
    private static final int CLOUD_NEIGHBOURS = 16;

    /** So many points show whether a cloud fills a line, a surface or a volume. */
    private static final int DIMENSION_SAMPLE = 200;

    private final Mesh mesh;
    private final boolean onCells;
    private final int dimension;
    private double @Nullable [] sites;
    private double @Nullable [] sizes;
    private int @Nullable [][] neighbours;
    private @Nullable Locator locator;

    public Domain(Mesh mesh, boolean onCells) {
        this.mesh = mesh;
        this.onCells = onCells;
        dimension = mesh.dimension();
    }

    public Mesh mesh() {
        return mesh;
    }

    public boolean onCells() {
        return onCells;
    }

    /** As {@link Mesh#dimension}. */
    public int dimension() {
        return dimension;
    }

    public int size() {
        return onCells ? mesh.cellCount() : mesh.nodeCount();
    }

    /** The solver's number of an output, or else its position, from 0 as in VTK. */
    public int id(int output) {
        return onCells || mesh.ids().length == 0 ? output : mesh.ids()[output];
    }

    /** The nodes, or the centres of the cells. */
    public synchronized double[] sites() {
        if (sites == null) {
            sites = onCells
                    ? IntStream.range(0, size())
                            .mapToObj(cell -> Geometry.mean(mesh.points(), mesh.nodes(cell)))
                            .flatMapToDouble(Arrays::stream)
                            .toArray()
                    : mesh.points();
        }
        return sites;
    }

    public double[] site(int output) {
        return Geometry.at(sites(), output);
    }

    /**
     * The volume, area or length of each cell, or each node's equal part of those round it. Cells of a lower dimension than
     * the mesh have none. Where nothing has a size, all count alike.
     */
    public synchronized double[] sizes() {
        if (sizes == null) {
            double[] found = dimension == 0 ? cloudSizes(sites()) : cellSizes();
            sizes = Sample.sum(found) > 0 ? found : Vectors.filled(size(), 1);
        }
        return sizes;
    }

    private double[] cellSizes() {
        double[] sums = new double[size()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (mesh.type(cell).dimension() == dimension) {
                double size = 0;
                for (Simplex part : Simplex.of(mesh, cell)) {
                    size += part.size();
                }
                int[] owners = onCells ? new int[] {cell} : mesh.nodes(cell);
                for (int owner : owners) {
                    sums[owner] += size / owners.length;
                }
            }
        }
        return sums;
    }

    /** The spread of a point's neighbours about their own centre, which is about as large at the edge of a cloud as within. */
    private static double[] cloudSizes(double[] points) {
        BoxTree tree = BoxTree.ofPoints(points);
        int count = points.length / 3;
        // Four times the neighbours reach 4, 2 or 1.6 times as far, on a line, on a surface or in a volume.
        double growth = Sample.quantile(
                Arrays.stream(IntArrays.spread(count, DIMENSION_SAMPLE))
                        .mapToDouble(p -> Math.log(spread(tree, points, p, 4 * CLOUD_NEIGHBOURS)
                                / spread(tree, points, p, CLOUD_NEIGHBOURS)))
                        .map(ratio -> Double.isFinite(ratio) ? ratio : 0)
                        .toArray(),
                0.5);
        double dimension = Vectors.clamp(Math.rint(Math.log(4) / Math.max(growth, Double.MIN_NORMAL)), 1, 3);
        return Vectors.tabulate(count, p -> Math.pow(spread(tree, points, p, CLOUD_NEIGHBOURS), dimension));
    }

    private static double spread(BoxTree tree, double[] points, int point, int count) {
        int[] near = tree.nearest(Geometry.at(points, point), count).items();
        double[] centre = Geometry.mean(points, near);
        return Math.sqrt(Arrays.stream(near)
                .mapToDouble(p -> Vectors.squaredDistance(Geometry.at(points, p), centre))
                .average()
                .orElse(0));
    }

    /** The outputs next to each, in rising order. With cells, they do not depend on where the nodes lie. */
    public synchronized int[][] neighbours() {
        if (neighbours == null) {
            neighbours = Adjacency.of(this);
        }
        return neighbours;
    }

    public synchronized Locator locator() {
        if (locator == null) {
            locator = dimension == 0 ? new CloudLocator(sites()) : new CellLocator(this);
        }
        return locator;
    }

    /** Whether another has the same bounds and, with cells, the same size, as two meshes of one shape do. */
    public boolean sameShape(Domain other) {
        return Geometry.distance(Geometry.bounds(mesh.points()), Geometry.bounds(other.mesh.points()))
                        <= Geometry.rounding(mesh.points())
                && (dimension == 0
                        || Math.abs(Sample.sum(sizes()) / Sample.sum(other.sizes()) - 1) <= Geometry.ROUNDING);
    }

    /** Some of its outputs, in rising order, with the cells that lie wholly among them. */
    public Domain subset(int[] outputs) {
        if (outputs.length == size()) {
            return this;
        }
        return onCells
                ? ofCells(outputs)
                : part(
                        IntArrays.where(
                                mesh.cellCount(),
                                cell -> Arrays.stream(mesh.nodes(cell))
                                        .allMatch(node -> Arrays.binarySearch(outputs, node) >= 0)),
                        outputs);
    }

    /** Some of its cells, in rising order, with their nodes. */
    public Domain ofCells(int[] cells) {
        return part(cells, mesh.nodesOf(cells));
    }

    private Domain part(int[] cells, int[] nodes) {
        Mesh part = mesh.subset(cells, nodes);
        // The nodes keep the numbers that they have in the whole.
        return new Domain(
                mesh.ids().length > 0
                        ? part
                        : new Mesh(part.points(), nodes, part.types(), part.offsets(), part.connectivity()),
                onCells);
    }
}
