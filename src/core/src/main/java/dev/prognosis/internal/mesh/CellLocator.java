package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Interpolates within the nearest cell, so that no value crosses a gap or a crack. */
final class CellLocator implements Locator {
    /**
     * As a share of a cell's mean width. Flat faces miss a curved boundary by less, down to six cells to a circle, and an
     * eroded layer leaves a wider gap.
     */
    private static final double CHORD_ERROR = 0.4;

    private final Domain domain;
    private final Mesh mesh;
    private final int[] cells;
    private final BoxTree tree;

    CellLocator(Domain domain) {
        this.domain = domain;
        mesh = domain.mesh();
        cells = IntArrays.where(mesh.cellCount(), cell -> mesh.type(cell).dimension() > 0);
        double[] low = new double[3 * cells.length];
        double[] high = new double[3 * cells.length];
        for (int k = 0; k < cells.length; k++) {
            double[] box = Geometry.bounds(Geometry.pick(mesh.points(), mesh.nodes(cells[k])));
            System.arraycopy(box, 0, low, 3 * k, 3);
            System.arraycopy(box, 3, high, 3 * k, 3);
        }
        tree = new BoxTree(low, high);
    }

    @Override
    public Location locate(double[] place) {
        return within(cell(place, any -> true), place);
    }

    /** The nearest among some cells, of which there must be one. */
    int cell(double[] place, IntPredicate among) {
        return cells[
                tree.nearest(
                                place,
                                1,
                                k -> among.test(cells[k])
                                        ? nearest(Simplex.of(mesh, cells[k]), place)
                                                .getValue()
                                                .squaredDistance()
                                        : Double.POSITIVE_INFINITY)
                        .items()[0]];
    }

    /** The point of a cell that is nearest to a place. */
    Location within(int cell, double[] place) {
        List<Simplex> parts = Simplex.of(mesh, cell);
        Map.Entry<Simplex, Simplex.Nearest> found = nearest(parts, place);
        double size = parts.stream().mapToDouble(Simplex::size).sum();
        return new Location(
                domain.onCells()
                        ? Stencil.of(cell)
                        : Stencil.sum(
                                found.getValue().coordinates(), found.getKey().vertices()),
                Math.sqrt(found.getValue().squaredDistance()),
                CHORD_ERROR * Math.pow(size, 1.0 / mesh.type(cell).dimension()));
    }

    private static Map.Entry<Simplex, Simplex.Nearest> nearest(List<Simplex> parts, double[] place) {
        List<Simplex> candidates = parts.stream()
                .filter(part -> part.places().length == 4 && part.holds(place))
                .findFirst()
                .map(List::of)
                .orElse(parts);
        return candidates.stream()
                .map(part -> Map.entry(part, part.nearest(place)))
                .min(Comparator.comparingDouble(found -> found.getValue().squaredDistance()))
                .orElseThrow();
    }
}
