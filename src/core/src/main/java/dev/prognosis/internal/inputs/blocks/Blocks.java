package dev.prognosis.internal.inputs.blocks;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.UnionFind;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The sets of runs that are held out together and count as one in every interval. A held-out run must be as new to the
 * metamodel as a fresh design would be, in any subset of the inputs.
 *
 * @param labels equal for the runs of one block
 */
public record Blocks(int[] labels, Kind kind) {
    /** The fewest blocks on which a search can be validated. */
    public static final int LEAST = 8;

    /** What the runs showed beyond the declared groups and equal designs. */
    public enum Kind {
        NONE,
        /** Runs resemble each other more than independent draws do, and form the blocks. */
        LINKED,
        /** Such runs form too few blocks to validate on, so they are left apart, and the CoP says nothing of others. */
        CONNECTED,
        /** The same, where each run differs from one centre in a single input. */
        ONE_AT_A_TIME
    }

    /** Declared groups and equal designs. Where there are no declared groups, also what the runs show. */
    public static Blocks of(double[][] columns, int[] declared) {
        int[] known = ofEqualDesigns(columns, declared).labels;
        int[][] members = IntArrays.members(known);
        if (IntArrays.members(declared).length < declared.length || members.length < LEAST) {
            return new Blocks(known, Kind.NONE);
        }
        double[][] designs = Matrices.pick(
                columns, Arrays.stream(members).mapToInt(runs -> runs[0]).toArray());
        if (oneAtATime(designs)) {
            return new Blocks(known, Kind.ONE_AT_A_TIME);
        }
        int[] linked = linked(designs, true);
        // Crossing irregular levels with each other links everything, and is an ordinary factorial design.
        linked = count(linked) < LEAST ? linked(designs, false) : linked;
        if (count(linked) == members.length || count(linked) < LEAST) {
            return new Blocks(known, count(linked) < LEAST ? Kind.CONNECTED : Kind.NONE);
        }
        int[] labels = new int[known.length];
        for (int design = 0; design < members.length; design++) {
            for (int run : members[design]) {
                labels[run] = linked[design];
            }
        }
        return new Blocks(labels, Kind.LINKED);
    }

    /** The declared groups, joined where runs have equal inputs. */
    public static Blocks ofEqualDesigns(double[][] columns, int[] declared) {
        UnionFind sets = new UnionFind(declared.length);
        Map<Object, Integer> firstSeen = new HashMap<>();
        for (int i = 0; i < declared.length; i++) {
            int run = i;
            double[] point = Vectors.tabulate(columns.length, j -> columns[j][run] + 0.0);
            for (Object key : List.of(declared[i], new ValuesKey(point))) {
                sets.join(i, firstSeen.computeIfAbsent(key, unseen -> run));
            }
        }
        return new Blocks(sets.labels(), Kind.NONE);
    }

    public int count() {
        return count(labels);
    }

    /** Whether held-out runs stand for new designs. */
    public boolean validated() {
        return kind == Kind.NONE || kind == Kind.LINKED;
    }

    private static int count(int[] labels) {
        return IntArrays.members(labels).length;
    }

    private static int[] linked(double[][] designs, boolean trustDigits) {
        UnionFind sets = new UnionFind(designs[0].length);
        SharedValues.link(designs, trustDigits, sets);
        NearCopies.link(designs, sets);
        return sets.labels();
    }

    private static boolean oneAtATime(double[][] designs) {
        double[] centre = Vectors.tabulate(designs.length, j -> mode(designs[j]));
        return designs.length > 1
                && IntStream.range(0, designs[0].length)
                        .allMatch(i -> IntArrays.where(designs.length, j -> designs[j][i] != centre[j]).length <= 1);
    }

    private static double mode(double[] column) {
        double[] counts = SharedValues.counts(column);
        return column[IntArrays.descending(counts)[0]];
    }
}
