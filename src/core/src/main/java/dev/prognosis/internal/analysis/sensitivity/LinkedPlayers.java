package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/** Draws the normal scores of inputs that constraints link, for {@link Shapley}: some are kept, and the others are drawn until the point is admitted. */
final class LinkedPlayers {
    /** A draw gives up after this many times the average number of tries, which happens at under 0.2% of the points. */
    private static final double PATIENCE = 200;

    private final int[] members;
    private final DoubleUnaryOperator[] values;
    private final Predicate<double[]> admits;
    private final double[][] normal;
    private final double[][] start;
    private final double tries;
    private final long seed;

    /**
     * @param space of the members alone
     * @param members their positions among the players
     * @param values for each player, its value at a score
     * @param normal for each player, its first try for the start and then that for a renewal
     */
    LinkedPlayers(InputSpace space, int[] members, DoubleUnaryOperator[] values, double[][] normal, long seed) {
        this.members = members;
        this.values = values;
        this.admits = space::admitsPoint;
        this.normal = normal;
        this.start = new double[normal[0].length][];
        this.tries = PATIENCE / space.admittedShare();
        this.seed = seed;
    }

    /** Sets a point's first scores. {@code factor} is that of the players' copula in this order. */
    void start(int point, int[] order, double[][] factor, double[][] scores) {
        start[point] = new double[members.length];
        start[point] = draw(point, 0, order, factor, 0, scores);
    }

    /** Draws the members anew from this place in the order on, if the player there is one of them. */
    void renew(int point, int place, int[] order, double[][] factor, double[][] scores) {
        if (IntArrays.find(members, order[place]) >= 0) {
            draw(point, place, order, factor, 1, scores);
        }
    }

    /** Every step of a point has the same tries, so that steps differ only where they must. Returns the independent normal numbers. */
    private double[] draw(int point, int place, int[] order, double[][] factor, int sample, double[][] scores) {
        int[] places = Arrays.stream(members)
                .map(member -> IntArrays.find(order, member))
                .toArray();
        SplittableRandom random = Seeds.stream(seed, "tries", 2L * point + sample);
        double[] z = new double[members.length];
        for (int tried = 0; tried < tries; tried++) {
            for (int m = 0; m < z.length; m++) {
                double fresh = tried == 0 ? normal[2 * members[m] + sample][point] : Gaussian.draw(random);
                z[m] = places[m] < place ? start[point][m] : fresh;
            }
            if (admits.test(set(point, z, places, factor, scores))) {
                return z;
            }
        }
        set(point, start[point], places, factor, scores);
        return start[point];
    }

    /** Returns the members' values. */
    private double[] set(int point, double[] z, int[] places, double[][] factor, double[][] scores) {
        return Vectors.tabulate(members.length, m -> {
            double score = 0;
            for (int other = 0; other < z.length; other++) {
                score += places[other] <= places[m] ? factor[places[m]][places[other]] * z[other] : 0;
            }
            scores[members[m]][point] = score;
            return values[members[m]].applyAsDouble(score);
        });
    }
}
