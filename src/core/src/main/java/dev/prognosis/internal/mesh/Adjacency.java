package dev.prognosis.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which outputs of a domain lie next to each other. Repeated points, as between the pieces of a file, are joined. */
final class Adjacency {
    /** As many as a node of a regular solid has. */
    private static final int CLOUD_NEIGHBOURS = 6;

    private interface Link {
        void between(int a, int b);
    }

    private Adjacency() {}

    static int[][] of(Domain domain) {
        IntStream.Builder found = IntStream.builder();
        Link link = (a, b) -> {
            if (a != b) {
                found.add(a).add(b);
            }
        };
        if (domain.dimension() == 0) {
            BoxTree tree = BoxTree.ofPoints(domain.sites());
            IntStream.range(0, domain.size())
                    .forEach(p -> Arrays.stream(tree.nearest(domain.site(p), CLOUD_NEIGHBOURS + 1)
                                    .items())
                            .forEach(other -> link.between(p, other)));
        } else if (domain.onCells()) {
            cells(domain.mesh(), link);
        } else {
            nodes(domain.mesh(), link);
        }
        return lists(domain.size(), found.build().toArray());
    }

    /** Each cell at a node is linked to the first and the previous one there. All pairs would take seventy links a tetrahedron. */
    private static void cells(Mesh mesh, Link link) {
        int[] merged = Geometry.merged(mesh.points());
        int[] first = new int[mesh.nodeCount()];
        int[] previous = new int[mesh.nodeCount()];
        Arrays.fill(first, -1);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int own : mesh.nodes(cell)) {
                int node = merged[own];
                if (first[node] < 0) {
                    first[node] = cell;
                } else {
                    link.between(cell, first[node]);
                    link.between(cell, previous[node]);
                }
                previous[node] = cell;
            }
        }
    }

    private static void nodes(Mesh mesh, Link link) {
        int[] merged = Geometry.merged(mesh.points());
        IntStream.range(0, merged.length).forEach(node -> link.between(node, merged[node]));
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            CellType type = mesh.type(cell);
            for (int[] loop : type.dimension() == 0 ? new int[0][] : mesh.loops(cell)) {
                for (int k = type.dimension() == 1 ? 1 : 0; k < loop.length; k++) {
                    link.between(loop[k], loop[(k + loop.length - 1) % loop.length]);
                }
            }
            int[] nodes = mesh.nodes(cell);
            for (int inner = type.corners() + type.midsides(); type.corners() > 0 && inner < nodes.length; inner++) {
                for (int corner = 0; corner < type.corners(); corner++) {
                    link.between(nodes[inner], nodes[corner]);
                }
            }
        }
    }

    private static int[][] lists(int size, int[] pairs) {
        int[] counts = new int[size];
        Arrays.stream(pairs).forEach(end -> counts[end]++);
        int[][] lists = new int[size][];
        Arrays.setAll(lists, p -> new int[counts[p]]);
        for (int k = 0; k < pairs.length; k++) {
            lists[pairs[k]][--counts[pairs[k]]] = pairs[k ^ 1];
        }
        Arrays.setAll(lists, p -> Arrays.stream(lists[p]).sorted().distinct().toArray());
        return lists;
    }
}
