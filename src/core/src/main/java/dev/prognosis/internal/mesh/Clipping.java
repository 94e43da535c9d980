package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A domain cut by a shape that need not follow its cells, so that a sum or a maximum over the shape does not depend on the mesh.
 *
 * @param allowed the outputs that may count at all
 */
public record Clipping(Domain domain, Shape shape, IntPredicate allowed) {
    public interface Shape {
        boolean contains(double[] point);

        /** Also true for a point of the border that its file has rounded outwards. */
        boolean surrounds(double[] point);

        /** As {@link Geometry#bounds} gives them. */
        double[] bounds();
    }

    /** So many even points give the share of a cut cell to about 1%. */
    private static final int POINTS_A_CELL = 512;

    /** They place the border on an edge to a millionth of it. */
    private static final int BISECTIONS = 20;

    /** The steps of an additive recurrence that fills a cube evenly: powers of the root of x⁴ = x + 1. */
    private static final double[] STEPS = {0.8191725133961645, 0.6710436067037893, 0.5497004779019703};

    /** As {@link Domain#sizes}, of what lies within the shape. */
    public double[] sizes() {
        if (domain.dimension() == 0) {
            return Vectors.tabulate(
                    domain.size(), p -> allowed.test(p) && shape.surrounds(domain.site(p)) ? domain.sizes()[p] : 0);
        }
        Mesh mesh = domain.mesh();
        double[] bounds = shape.bounds();
        double[] sizes = new double[domain.size()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int[] nodes = mesh.nodes(cell);
            int[] owners = domain.onCells() ? new int[] {cell} : nodes;
            double[] box = Geometry.bounds(Geometry.pick(mesh.points(), nodes));
            if (mesh.type(cell).dimension() == domain.dimension()
                    && Arrays.stream(owners).allMatch(allowed)
                    && IntStream.range(0, 3)
                            .allMatch(axis -> box[axis] <= bounds[3 + axis] && box[3 + axis] >= bounds[axis])) {
                List<Simplex> parts = Simplex.of(mesh, cell);
                if (Arrays.stream(nodes).allMatch(node -> shape.surrounds(mesh.point(node)))) {
                    double size = parts.stream().mapToDouble(Simplex::size).sum();
                    Arrays.stream(owners).forEach(owner -> sizes[owner] += size / owners.length);
                } else {
                    addCut(cell, parts, sizes);
                }
            }
        }
        return sizes;
    }

    private void addCut(int cell, List<Simplex> parts, double[] sizes) {
        int each = Math.max(1, POINTS_A_CELL / parts.size());
        // The sequence runs on from cell to cell, so that their errors cancel.
        long step = (long) cell * POINTS_A_CELL;
        for (Simplex part : parts) {
            int last = part.places().length - 1;
            double[] within = new double[last + 1];
            for (int k = 0; k < each; k++) {
                long own = ++step;
                // The gaps between sorted uniform numbers are uniform on the simplex.
                double[] cuts = Sample.sorted(Vectors.tabulate(last, axis -> own * STEPS[axis] % 1));
                double[] coordinates =
                        Vectors.tabulate(last + 1, v -> (v == last ? 1 : cuts[v]) - (v == 0 ? 0 : cuts[v - 1]));
                if (shape.surrounds(Matrices.combine(coordinates, part.places()))) {
                    Vectors.addScaled(within, part.size() / each, coordinates);
                }
            }
            Stencil shares = domain.onCells()
                    ? Stencil.sum(new double[] {Sample.sum(within)}, Stencil.of(cell))
                    : Stencil.sum(within, part.vertices());
            IntStream.range(0, shares.sources().length).forEach(k -> sizes[shares.sources()[k]] += shares.weights()[k]);
        }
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
            share = shape.contains(at.apply(further).place(domain.sites())) ? further : share;
        }
        return at.apply(share);
    }
}
