package dev.prognosis.internal.blocks;

import dev.prognosis.internal.numeric.UnionFind;
import dev.prognosis.internal.numeric.Vectors;
import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the runs that must be held out together. */
public final class Blocks {
    private Blocks() {}

    /** A label for each run: the declared groups, joined where runs have equal inputs. */
    public static int[] of(double[][] columns, int[] declared) {
        UnionFind sets = new UnionFind(declared.length);
        Map<Object, Integer> firstSeen = new HashMap<>();
        for (int i = 0; i < declared.length; i++) {
            int run = i;
            double[] point = Vectors.tabulate(columns.length, j -> columns[j][run] + 0.0);
            for (Object key : List.of(declared[i], DoubleBuffer.wrap(point))) {
                sets.join(i, firstSeen.computeIfAbsent(key, unseen -> run));
            }
        }
        return sets.labels();
    }
}
