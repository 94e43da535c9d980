package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.UnionFind;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Coarsens a skin by joining the points of each of its {@link Patches}, so that it stays finest where the mesh is. Points on a
 * sharp edge join only along it, and corners stay, which keeps the part's outline.
 */
final class Decimation {
    /** The cosine of 30°: faces or edges that bend by more make a crease or a corner. */
    private static final double SMOOTH = 0.866;

    /** The points that edges and corners keep may take the skin this far beyond its limit. */
    private static final double SLACK = 2.5;

    private final Skin skin;
    private final int count;
    private final int[][] neighbours;
    private final Set<Long> creases = new HashSet<>();
    private final boolean[] kept;
    private final int[] outputs;

    Decimation(Skin skin, int[] keptOutputs) {
        this.skin = skin;
        count = skin.points().length / 3;
        int[] corners = skin.corners();
        byte[] types = new byte[skin.triangles()];
        Arrays.fill(types, (byte) CellType.TRIANGLE.code());
        int[] offsets = IntStream.rangeClosed(0, types.length).map(t -> 3 * t).toArray();
        boolean dots = IntStream.range(0, types.length).allMatch(t -> corners[3 * t] == corners[3 * t + 1]);
        neighbours = new Domain(
                        dots
                                ? Mesh.cloud(skin.points(), new int[0])
                                : new Mesh(skin.points(), new int[0], types, offsets, corners),
                        false)
                .neighbours();
        kept = new boolean[count];
        outputs = new int[count];
        for (int k = 0; k < corners.length; k++) {
            if (!kept[corners[k]]) {
                outputs[corners[k]] = skin.outputs()[k];
                kept[corners[k]] = IntArrays.find(keptOutputs, skin.outputs()[k]) >= 0;
            }
        }
        findCreases();
    }

    /** The edges with one triangle, or with two that bend. */
    private void findCreases() {
        int[] corners = skin.corners();
        Map<Long, Integer> open = new HashMap<>();
        for (int k = 0; k < corners.length; k++) {
            int next = corners[k - k % 3 + (k + 1) % 3];
            long edge = edge(corners[k], next);
            Integer other = open.remove(edge);
            if (other == null && next != corners[k]) {
                open.put(edge, k / 3);
            } else if (other != null && Math.abs(Vectors.dot(skin.normal(other), skin.normal(k / 3))) < SMOOTH) {
                creases.add(edge);
            }
        }
        creases.addAll(open.keySet());
    }

    private long edge(int a, int b) {
        return (long) Math.min(a, b) * count + Math.max(a, b);
    }

    Skin to(int most) {
        int[] patches = Patches.of(neighbours, Patches.level(count, most)).owners();
        int[][] along = new int[count][];
        Arrays.setAll(
                along,
                p -> Arrays.stream(neighbours[p])
                        .filter(other -> creases.contains(edge(p, other)))
                        .toArray());
        UnionFind sets = new UnionFind(count);
        for (int p = 0; p < count; p++) {
            for (int other : along[p].length == 0 ? neighbours[p] : along[p]) {
                if (patches[p] == patches[other]
                        && along[p].length == along[other].length
                        && !corner(p, along[p])
                        && !corner(other, along[other])) {
                    sets.join(p, other);
                }
            }
        }
        int[][] clusters = IntArrays.members(sets.labels());
        // A rough surface, as of voxels, is all creases.
        return joined(clusters.length <= SLACK * most ? clusters : IntArrays.members(patches));
    }

    private boolean corner(int point, int[] along) {
        return along.length > 0
                && (along.length != 2 || -Vectors.dot(direction(point, along[0]), direction(point, along[1])) < SMOOTH);
    }

    private double[] direction(int from, int to) {
        return Geometry.unit(Vectors.difference(Geometry.at(skin.points(), to), Geometry.at(skin.points(), from)));
    }

    private Skin joined(int[][] clusters) {
        int[] leaders = new int[count];
        for (int[] cluster : clusters) {
            double[] centre = Geometry.mean(skin.points(), cluster);
            int leader = Arrays.stream(cluster)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            p -> kept[p] ? -1 : Geometry.distance(Geometry.at(skin.points(), p), centre)))
                    .orElseThrow();
            Arrays.stream(cluster).forEach(p -> leaders[p] = leader);
        }
        IntStream.Builder corners = IntStream.builder();
        Set<List<Integer>> seen = new HashSet<>();
        for (int t = 0; t < skin.triangles(); t++) {
            int[] before = Arrays.copyOfRange(skin.corners(), 3 * t, 3 * t + 3);
            int[] after = IntArrays.pick(leaders, before);
            if (Arrays.stream(after).distinct().count()
                            == Arrays.stream(before).distinct().count()
                    && seen.add(Arrays.stream(after).sorted().boxed().toList())) {
                Arrays.stream(after).forEach(corners);
            }
        }
        int[] all = corners.build().toArray();
        return Skin.compact(skin.points(), all, IntArrays.pick(outputs, all));
    }
}
