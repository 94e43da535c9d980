package dev.prognosis.internal.inputs.doe;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Designs on a grid of levels. An input without bounds ranges from its 1% to its 99% quantile. */
final class Factorials {
    private static final double TAIL = 0.01;
    private static final int MOST_BITS = 16;
    private static final int HIGHEST_RESOLUTION = 8;

    private Factorials() {}

    /** As many levels as the size allows, and every value of a categorical input. */
    static double[][] full(InputSpace space, int size) {
        requireRoom(product(grid(space, 2)), size, "full factorial");
        int levels = 2;
        while (product(grid(space, levels + 1)) <= size
                && product(grid(space, levels + 1)) > product(grid(space, levels))) {
            levels++;
        }
        List<double[]> grid = grid(space, levels);
        int runs = (int) product(grid);
        double[][] columns = new double[grid.size()][];
        for (int j = 0; j < columns.length; j++) {
            double[] values = grid.get(j);
            int stride = (int) product(grid.subList(0, j));
            columns[j] = Vectors.tabulate(runs, i -> values[i / stride % values.length]);
        }
        return columns;
    }

    /** The largest two-level fraction within the size, at the highest resolution that a greedy choice reaches. */
    static double[][] fractional(InputSpace space, int size) {
        int inputs = space.size();
        int bits = bitsOf(inputs) + 1;
        requireRoom(1 << bits, size, "fractional factorial");
        bits = Math.min(Math.min(inputs, MOST_BITS), Math.max(bits, bitsOf(size)));
        int resolution = HIGHEST_RESOLUTION;
        while (generators(inputs, bits, resolution).length < inputs) {
            resolution--;
        }
        return corners(space, generators(inputs, bits, resolution), bits);
    }

    /** A fraction of resolution V, the centre of each face, and the centre. No run leaves the inputs' ranges. */
    static double[][] composite(InputSpace space, int size) {
        int inputs = space.size();
        int bits = 1;
        while (bits <= MOST_BITS && generators(inputs, bits, 5).length < inputs) {
            bits++;
        }
        int corners = 1 << bits;
        requireRoom(corners + 2.0 * inputs + 1, size, "central composite");
        double[][] columns = corners(space, generators(inputs, bits, 5), bits);
        for (int j = 0; j < inputs; j++) {
            double[] levels = levels(space.inputs().get(j), 3);
            columns[j] = Arrays.copyOf(columns[j], corners + 2 * inputs + 1);
            Arrays.fill(columns[j], corners, columns[j].length, levels[levels.length / 2]);
            columns[j][corners + 2 * j] = levels[0];
            columns[j][corners + 2 * j + 1] = levels[levels.length - 1];
        }
        return columns;
    }

    private static int bitsOf(int number) {
        return 31 - Integer.numberOfLeadingZeros(number);
    }

    private static void requireRoom(double runs, int size, String design) {
        if (runs > (1 << MOST_BITS) || (size > 0 && runs > size)) {
            throw new IllegalArgumentException(
                    "a " + design + " design of these inputs takes at least " + Digits.significant(runs, 7) + " runs; "
                            + (runs > (1 << MOST_BITS) ? "" : "raise the size or ") + "use lhs");
        }
    }

    /** Each input's column as a product of basic ones, such that no fewer than {@code resolution} multiply to one. */
    private static int[] generators(int inputs, int bits, int resolution) {
        int[] fewest = new int[1 << bits];
        Arrays.setAll(fewest, Integer::bitCount);
        List<Integer> chosen = new ArrayList<>(
                IntStream.range(0, bits).mapToObj(bit -> 1 << bit).toList());
        for (int column = 1; column < fewest.length && chosen.size() < inputs; column++) {
            if (fewest[column] >= resolution - 1) {
                chosen.add(column);
                for (int other = 0; other < fewest.length; other++) {
                    fewest[other] = Math.min(fewest[other], fewest[other ^ column] + 1);
                }
            }
        }
        return IntArrays.of(chosen);
    }

    private static double[][] corners(InputSpace space, int[] generators, int bits) {
        double[][] columns = new double[space.size()][];
        for (int j = 0; j < columns.length; j++) {
            Input input = space.inputs().get(j);
            if (input.levels().size() > 2) {
                throw new IllegalArgumentException("`" + input.name()
                        + "` has more than two categories, which this design cannot hold; use full-factorial or lhs");
            }
            double[] levels = levels(input, 2);
            int generator = generators[j];
            columns[j] = Vectors.tabulate(
                    1 << bits, run -> levels[Integer.bitCount(run & generator) % 2 * (levels.length - 1)]);
        }
        return columns;
    }

    private static List<double[]> grid(InputSpace space, int levels) {
        return space.inputs().stream().map(input -> levels(input, levels)).toList();
    }

    private static double product(List<double[]> grid) {
        return grid.stream().mapToDouble(values -> values.length).reduce(1, (a, b) -> a * b);
    }

    private static double[] levels(Input input, int count) {
        Distribution marginal = input.distribution();
        double[] atoms = marginal.atoms();
        if (atoms.length > 0) {
            return input.categorical() || atoms.length <= count
                    ? atoms
                    : Vectors.tabulate(count, k -> atoms[(int) Math.round(k * (atoms.length - 1.0) / (count - 1))]);
        }
        boolean bounded = Double.isFinite(marginal.max() - marginal.min());
        double low = bounded ? marginal.min() : marginal.quantile(TAIL);
        double high = bounded ? marginal.max() : marginal.quantile(1 - TAIL);
        return Vectors.tabulate(count, k -> k == count - 1 ? high : low + (high - low) * k / (count - 1));
    }
}
