package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.UnionFind;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Reads a run's field at the nodes of another mesh where the field jumps: between bodies that touch, and across a crack. There
 * a place has two values, so the side of the node's own cell decides.
 */
final class Bodies {
    /** As a share of the way to a cell's centre: beyond the rounding of coordinates, and too little to matter in a value. */
    private static final double NUDGE = 0.01;

    /** With fewer cells to a body, the cells only keep their values apart, and their borders are no surfaces. */
    private static final int LEAST_CELLS = 4;

    private final CellLocator locator;

    private final Mesh target;
    private final boolean repeated;
    private final int[] labels;
    private final boolean several;

    /** A cell of each of the target's nodes, or -1. */
    private final int[] owners;

    Bodies(Domain run, double[] values, Mesh target) {
        locator = (CellLocator) run.locator();
        Mesh mesh = run.mesh();
        this.target = target;
        UnionFind sets = new UnionFind(mesh.nodeCount());
        int[] merged = Geometry.merged(mesh.points());
        // The pieces of a file repeat nodes with the same values, and are one body.
        IntPredicate jumps = node -> Double.compare(values[node], values[merged[node]]) != 0;
        IntStream.range(0, merged.length).filter(jumps.negate()).forEach(node -> sets.join(node, merged[node]));
        repeated = IntStream.range(0, merged.length).anyMatch(jumps);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int[] nodes = mesh.nodes(cell);
            Arrays.stream(nodes).forEach(node -> sets.join(node, nodes[0]));
        }
        labels = IntStream.range(0, mesh.cellCount())
                .map(cell -> mesh.nodes(cell).length == 0 ? -1 : sets.root(mesh.nodes(cell)[0]))
                .toArray();
        long count = Arrays.stream(labels).distinct().count();
        several = count > 1 && count * LEAST_CELLS <= labels.length;
        owners = new int[target.nodeCount()];
        Arrays.fill(owners, -1);
        for (int cell = 0; (several || repeated) && cell < target.cellCount(); cell++) {
            for (int node : target.nodes(cell)) {
                owners[node] = cell;
            }
        }
    }

    Locator.Location locate(int node) {
        double[] place = target.point(node);
        if (owners[node] < 0) {
            return locator.locate(place);
        }
        double[] centre = Geometry.mean(target.points(), target.nodes(owners[node]));
        double[] nudged =
                repeated ? Matrices.combine(new double[] {1 - NUDGE, NUDGE}, new double[][] {place, centre}) : place;
        // Facets of a curved contact overlap, so a place may lie a little within the other body.
        int body = several ? labels[locator.cell(centre, any -> true)] : 0;
        Locator.Location own = locator.within(locator.cell(nudged, cell -> !several || labels[cell] == body), place);
        return own.within() ? own : locator.locate(place);
    }
}
