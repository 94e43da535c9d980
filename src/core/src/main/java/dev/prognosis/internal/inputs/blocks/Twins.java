package dev.prognosis.internal.inputs.blocks;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Finds the runs of two tables that have the same design, though one table may have fewer digits. */
public final class Twins {
    /** The chance that a run has a twin by accident, which is small beside the share that a table repeats on purpose. */
    private static final double BY_CHANCE = 0.02;

    /** Where there are no more twins than accident explains, the chance that one of those that count is an accident. */
    private static final double ANY_BY_CHANCE = 0.002;

    /** As a share of an input's range: three digits of a value from 110 to 130. */
    private static final double MOST_ROUNDING = 0.03;

    private Twins() {}

    /** For each of some runs, the others that have its design. An input that is the same in all others is not compared. */
    public static int[][] of(InputSpace space, double[][] columns, double[][] others) {
        int runs = columns[0].length;
        int[][] rounded = within(space, columns, others, BY_CHANCE);
        double expected = BY_CHANCE * runs;
        return Arrays.stream(rounded).filter(twins -> twins.length > 0).count() > 1 + expected + 3 * Math.sqrt(expected)
                ? rounded
                : within(space, columns, others, ANY_BY_CHANCE / runs);
    }

    private static int[][] within(InputSpace space, double[][] columns, double[][] others, double chance) {
        int count = others[0].length;
        int[] compared = IntArrays.where(others.length, j -> Sample.min(others[j]) < Sample.max(others[j]));
        IntPredicate continuous = j -> space.inputs().get(j).distribution().atoms().length == 0;
        long dimensions = Math.max(1, Arrays.stream(compared).filter(continuous).count());
        double share = Math.min(MOST_ROUNDING, 0.5 * Math.pow(chance / count, 1.0 / dimensions));
        // Twice the interquartile range is the range of a uniform input, and a long tail does not stretch it.
        double[] allowed = Vectors.tabulate(
                others.length,
                j -> count == 0
                        ? 0
                        : continuous.test(j)
                                ? share * 2 * (Sample.quantile(others[j], 0.75) - Sample.quantile(others[j], 0.25))
                                : 1e-4 * Sample.sd(others[j]));
        int[][] twins = new int[columns[0].length][];
        Arrays.setAll(
                twins,
                run -> IntArrays.where(compared.length == 0 ? 0 : count, other -> {
                    for (int j : compared) {
                        if (Math.abs(columns[j][run] - others[j][other]) > allowed[j]) {
                            return false;
                        }
                    }
                    return true;
                }));
        return twins;
    }
}
