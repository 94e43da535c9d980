package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A domain cut by a shape that need not follow its cells, so that a sum or a maximum over the shape does not depend on the mesh.
 *
 * @param allowed the outputs that may count at all
 */
public record Clipping(Domain domain, Shape shape, IntPredicate allowed) {
    /** A piece is cut flat where its edges are below this share of the sphere's radius, which misses the volume by about 0.1%. */
    private static final double FLAT = 0.1;

    /** Nothing is gained by halving a piece below this share of its simplex. */
    private static final double LEAST_PIECE = 1e-9;

    /** They place the border on an edge to a millionth of it. */
    private static final int BISECTIONS = 20;

    /** As {@link Domain#sizes}, of what lies within the shape. */
    public double[] sizes() {
        if (domain.dimension() == 0) {
            return Vectors.tabulate(
                    domain.size(), p -> allowed.test(p) && shape.surrounds(domain.site(p)) ? domain.sizes()[p] : 0);
        }
        Mesh mesh = domain.mesh();
        double[] sizes = new double[domain.size()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int[] nodes = mesh.nodes(cell);
            int[] owners = domain.onCells() ? new int[] {cell} : nodes;
            if (mesh.type(cell).dimension() != domain.dimension()
                    || !Arrays.stream(owners).allMatch(allowed)
                    || apart(nodes)) {
                continue;
            }
            boolean whole = Arrays.stream(nodes).allMatch(node -> shape.surrounds(mesh.point(node)));
            for (Simplex part : Simplex.of(mesh, cell)) {
                Stencil shares = whole
                        ? new Stencil(owners, Vectors.filled(owners.length, 1.0 / owners.length))
                        : shares(cell, part);
                IntStream.range(0, shares.sources().length)
                        .forEach(k -> sizes[shares.sources()[k]] += part.size() * shares.weights()[k]);
            }
        }
        return sizes;
    }

    /** A quick test that rules out most cells. */
    private boolean apart(int[] nodes) {
        double[] points = Geometry.pick(domain.mesh().points(), nodes);
        double[] first = Geometry.at(points, 0);
        double reach = Geometry.extent(points) + shape.slack(first);
        return !shape.within(first, reach);
    }

    private Stencil shares(int cell, Simplex part) {
        int count = part.places().length;

        double[] within = new double[count];
        Stream<Piece> pieces = Stream.of(new Piece(part, Matrices.identity(count), 1));
        for (int border : IntArrays.upTo(shape.borders())) {
            pieces = pieces.flatMap(piece -> inside(piece, border));
        }
        pieces.forEach(piece -> Vectors.addScaled(
                within, piece.share, Matrices.combine(Vectors.filled(count, 1.0 / count), piece.corners)));
        return domain.onCells()
                ? new Stencil(new int[] {cell}, new double[] {Sample.sum(within)})
                : Stencil.sum(within, part.vertices());
    }

    /** A simplex within another: its corners in barycentric coordinates, and its share of the size. */
    private record Piece(Simplex of, double[][] corners, double share) {
        double[][] places() {
            return Arrays.stream(corners)
                    .map(corner -> Matrices.combine(corner, of.places()))
                    .toArray(double[][]::new);
        }

        /** What is left where one corner moves along its edge, to this share of the way from the other. */
        Piece shortened(int kept, int moved, double way) {
            double[][] left = corners.clone();
            left[moved] = Matrices.combine(new double[] {1 - way, way}, new double[][] {corners[kept], corners[moved]});
            return new Piece(of, left, share * way);
        }
    }

    private Stream<Piece> inside(Piece piece, int border) {
        double[][] places = piece.places();
        int count = places.length;
        double[] beyond = Vectors.tabulate(count, v -> shape.beyond(border, places[v]));
        Arrays.setAll(beyond, v -> Math.abs(beyond[v]) <= shape.slack(places[v]) ? 0 : beyond[v]);
        if (shape.curved(border) && Sample.max(beyond) > 0 && piece.share > LEAST_PIECE) {
            double[] edges =
                    Vectors.tabulate(count * count, k -> Geometry.distance(places[k / count], places[k % count]));
            int longest = IntArrays.descending(edges)[0];
            if (edges[longest] > Math.max(FLAT * shape.radius(), Sample.max(beyond))) {
                return Stream.of(
                                piece.shortened(longest / count, longest % count, 0.5),
                                piece.shortened(longest % count, longest / count, 0.5))
                        .flatMap(half -> inside(half, border));
            }
        }
        return cut(piece, beyond);
    }

    /** What lies where a linear function with these values at the corners is at most 0. */
    private static Stream<Piece> cut(Piece piece, double[] values) {
        int[] order = Sample.order(values);
        int inner = order[0];
        int outer = order[order.length - 1];
        if (values[outer] <= 0 || values[inner] >= 0) {
            return values[outer] <= 0 ? Stream.of(piece) : Stream.empty();
        }
        double way = values[inner] / (values[inner] - values[outer]);
        IntFunction<double[]> zeroAt = corner -> Vectors.tabulate(values.length, v -> v == corner ? 0 : values[v]);
        return Stream.concat(
                cut(piece.shortened(inner, outer, way), zeroAt.apply(outer)),
                cut(piece.shortened(outer, inner, 1 - way), zeroAt.apply(inner)));
    }

    /** The places where edges between nodes leave the shape, where its greatest value often lies. None for cells or a cloud. */
    public List<Stencil> crossings() {
        List<Stencil> crossings = new ArrayList<>();
        for (int p = 0; p < domain.size() && !domain.onCells() && domain.dimension() > 0; p++) {
            for (int other : allowed.test(p) && shape.surrounds(domain.site(p)) ? domain.neighbours()[p] : new int[0]) {
                if (allowed.test(other) && !shape.surrounds(domain.site(other))) {
                    crossings.add(crossing(p, other));
                }
            }
        }
        return crossings;
    }

    private Stencil crossing(int inner, int outer) {
        DoubleFunction<Stencil> at = share -> new Stencil(new int[] {inner, outer}, new double[] {1 - share, share});
        double share = 0;
        for (int k = 1; k <= BISECTIONS; k++) {
            double further = share + Math.scalb(1.0, -k);
            share = shape.within(at.apply(further).place(domain.sites()), 0) ? further : share;
        }
        return at.apply(share);
    }
}
