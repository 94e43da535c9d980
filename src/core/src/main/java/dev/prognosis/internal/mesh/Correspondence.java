package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Tells whether a run's mesh is the reference, though morphed, renumbered or eroded. An equal count of nodes proves nothing,
 * so the cells must be the same, or in a cloud the neighbours.
 */
final class Correspondence {
    /** Morphing stretches few distances between neighbours by more than this factor; a new numbering stretches most. */
    private static final double MOST_STRETCH = 3;

    private static final double MOST_STRETCHED = 0.02;

    /** So many points or cells are enough for either test. */
    private static final int SAMPLE = 300;

    /** A cloud with fewer of the reference's points is a coarser one, and not an eroded one. */
    private static final double LEAST_LEFT = 0.7;

    private Correspondence() {}

    /** For each output of the reference, that of the run, or -1 where it is eroded. Empty for another mesh. */
    static Optional<int[]> of(Domain run, Domain reference) {
        Mesh own = run.mesh();
        Mesh other = reference.mesh();
        if (run.dimension() == 0 || reference.dimension() == 0) {
            return ofClouds(run, reference);
        }
        boolean sameCount = own.nodeCount() == other.nodeCount();
        boolean sameCells = own.sameCells(other);
        // Where each cell has nodes of its own, every mesh of that size has the same connectivity.
        boolean telling = other.connectivity().length > other.nodeCount()
                || Arrays.equals(Geometry.merged(own.points()), Geometry.merged(other.points()));
        if (telling && sameCells && !mirrored(own, other)) {
            return Optional.of(IntArrays.upTo(reference.size()));
        }
        int[] numbers = IntArrays.upTo(own.nodeCount());
        int[] places = Geometry.merged(Vectors.concat(other.points(), own.points()));
        return byCells(run, Arrays.copyOfRange(places, other.nodeCount(), places.length), reference, places)
                .or(() -> telling && sameCount && !sameCells
                        ? byCells(run, numbers, reference, numbers)
                        : Optional.empty())
                .or(() -> own.ids().length > 0 && other.ids().length > 0 && !sameCells
                        ? byCells(run, own.ids(), reference, other.ids())
                                .filter(found -> leavesHoles(run, reference, found))
                        : Optional.empty());
    }

    /** No morphing turns most cells inside out, as numbering a grid the other way round does. */
    private static boolean mirrored(Mesh own, Mesh other) {
        int[] some = IntArrays.spread(own.cellCount(), SAMPLE);
        return !Arrays.equals(own.points(), other.points())
                && 2
                                * Arrays.stream(some)
                                        .filter(cell ->
                                                Vectors.dot(orientation(own, cell), orientation(other, cell)) < 0)
                                        .count()
                        > some.length;
    }

    /** The sign of a solid's volume, or the normal of a face that lies flat in a plane of the axes. A shell in space may turn over. */
    private static double[] orientation(Mesh mesh, int cell) {
        double[][] places = mesh.type(cell).dimension() < 2
                ? new double[0][]
                : Simplex.of(mesh, cell).get(0).places();
        if (places.length < 3) {
            return new double[3];
        }
        double[] normal =
                Geometry.cross(Vectors.difference(places[1], places[0]), Vectors.difference(places[2], places[0]));
        return places.length == 4
                ? new double[] {Vectors.dot(normal, Vectors.difference(places[3], places[0])), 0, 0}
                : Arrays.stream(normal).filter(part -> part != 0).count() == 1 ? normal : new double[3];
    }

    /** The cells of one mesh must all be cells of the other, where nodes with the same label count as the same. */
    private static Optional<int[]> byCells(Domain run, int[] labels, Domain reference, int[] referenceLabels) {
        Mesh own = run.mesh();
        Mesh other = reference.mesh();
        Map<List<Integer>, Integer> known = new HashMap<>();
        IntStream.range(0, other.cellCount()).forEach(cell -> known.put(key(other, cell, referenceLabels), cell));
        int[] sources = new int[reference.size()];
        Arrays.fill(sources, -1);
        int spare = Math.max(0, own.cellCount() - other.cellCount());
        for (int cell = 0; cell < own.cellCount(); cell++) {
            Integer twin = known.remove(key(own, cell, labels));
            if (twin == null) {
                if (--spare < 0) {
                    return Optional.empty();
                }
            } else if (reference.onCells()) {
                sources[twin] = cell;
            } else {
                int[] nodes = own.nodes(cell);
                int[] targets = other.nodes(twin);
                IntStream.range(0, nodes.length).forEach(k -> sources[targets[k]] = nodes[k]);
            }
        }
        return Optional.of(sources);
    }

    private static List<Integer> key(Mesh mesh, int cell, int[] labels) {
        List<Integer> key = new ArrayList<>(List.of(mesh.type(cell).code()));
        Arrays.stream(mesh.nodes(cell)).forEach(node -> key.add(labels[node]));
        return key;
    }

    /** A coarser structured mesh of the same part also has some of the finer one's cells by number, but nothing is gone. */
    private static boolean leavesHoles(Domain run, Domain reference, int[] sources) {
        int[] matched =
                Arrays.stream(sources).filter(source -> source >= 0).sorted().toArray();
        int[] lost =
                IntArrays.where(sources.length, p -> sources[p] < 0 && reference.sizes()[p] > 0);
        int[] gained = IntArrays.where(run.size(), p -> Arrays.binarySearch(matched, p) < 0 && run.sizes()[p] > 0);
        return mostlyOutside(lost, reference, run) && mostlyOutside(gained, run, reference);
    }

    private static boolean mostlyOutside(int[] outputs, Domain own, Domain other) {
        if (outputs.length == 0) {
            return true;
        }
        Locator locator = other.locator();
        int[] some = IntArrays.pick(outputs, IntArrays.spread(outputs.length, SAMPLE));
        return 2
                        * Arrays.stream(some)
                                .filter(p -> locator.locate(own.site(p)).within())
                                .count()
                < some.length;
    }

    private static Optional<int[]> ofClouds(Domain run, Domain reference) {
        if (Arrays.equals(run.sites(), reference.sites())) {
            return Optional.of(IntArrays.upTo(reference.size()));
        }
        int[] byPlace = byLabel(run, reference, p -> place(run, p), p -> place(reference, p));
        long found = Arrays.stream(byPlace).filter(source -> source >= 0).count();
        if (found >= Math.min(run.size(), reference.size()) && found >= LEAST_LEFT * reference.size()) {
            return Optional.of(byPlace);
        }
        return Optional.of(byLabel(run, reference, run::id, reference::id))
                .filter(sources ->
                        run.size() == reference.size() && Arrays.stream(sources).allMatch(source -> source >= 0))
                .filter(sources -> keepsNeighbours(run, reference, sources));
    }

    private static List<Double> place(Domain domain, int output) {
        return Arrays.stream(domain.site(output))
                .mapToObj(coordinate -> coordinate + 0.0)
                .toList();
    }

    private static int[] byLabel(Domain run, Domain reference, IntFunction<Object> own, IntFunction<Object> other) {
        Map<Object, Integer> known = new HashMap<>();
        IntStream.range(0, run.size()).forEach(p -> known.put(own.apply(p), p));
        return IntStream.range(0, reference.size())
                .map(p -> known.getOrDefault(other.apply(p), -1))
                .toArray();
    }

    private static boolean keepsNeighbours(Domain run, Domain reference, int[] sources) {
        int pairs = 0;
        int stretched = 0;
        for (int p : IntArrays.spread(reference.size(), SAMPLE)) {
            for (int other : reference.neighbours()[p]) {
                double before = Geometry.distance(reference.site(p), reference.site(other));
                double after = Geometry.distance(run.site(sources[p]), run.site(sources[other]));
                pairs++;
                stretched += after > MOST_STRETCH * before || before > MOST_STRETCH * after ? 1 : 0;
            }
        }
        return stretched <= MOST_STRETCHED * pairs;
    }
}
