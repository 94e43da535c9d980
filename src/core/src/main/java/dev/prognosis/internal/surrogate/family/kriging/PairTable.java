package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import java.util.ArrayList;
import java.util.List;

/**
 * The squared gap of every pair of runs in every feature. The lower triangle is packed into blocks of whole rows, long
 * enough for vector instructions and short enough for the first-level cache.
 */
final class PairTable {
    private static final int BLOCK_LENGTH = 600;

    private final double[][] x;
    private final double[][] squares;
    private final int[] firstRows;
    private final double[][][] gaps;

    PairTable(double[][] x, int size) {
        this.x = x;
        squares = Matrices.map(x, value -> value * value);
        List<Integer> starts = new ArrayList<>();
        for (int row = 0, length = BLOCK_LENGTH; row < size; row++) {
            if (length >= BLOCK_LENGTH) {
                starts.add(row);
                length = 0;
            }
            length += row + 1;
        }
        starts.add(size);
        firstRows = IntArrays.of(starts);
        gaps = new double[x.length][][];
    }

    int blocks() {
        return firstRows.length - 1;
    }

    int length(int block) {
        int from = firstRows[block];
        int to = firstRows[block + 1];
        return (to * (to + 1) - from * (from + 1)) / 2;
    }

    int longest() {
        int longest = 0;
        for (int block = 0; block < blocks(); block++) {
            longest = Math.max(longest, length(block));
        }
        return longest;
    }

    /** A number for each pair. */
    double[][] allocate() {
        double[][] packed = new double[blocks()][];
        for (int block = 0; block < packed.length; block++) {
            packed[block] = new double[length(block)];
        }
        return packed;
    }

    double[] squares(int feature) {
        return squares[feature];
    }

    /** For each block, the gaps of each of these features. */
    double[][][] gaps(int[] features) {
        double[][][] chosen = new double[blocks()][features.length][];
        for (int k = 0; k < features.length; k++) {
            if (gaps[features[k]] == null) {
                gaps[features[k]] = tabulate(x[features[k]]);
            }
            for (int block = 0; block < chosen.length; block++) {
                chosen[block][k] = gaps[features[k]][block];
            }
        }
        return chosen;
    }

    private double[][] tabulate(double[] values) {
        double[][] packed = allocate();
        for (int block = 0; block < packed.length; block++) {
            for (int i = firstRows[block], at = 0; i < firstRows[block + 1]; at += ++i) {
                squaredGaps(values, i, packed[block], at);
            }
        }
        return packed;
    }

    private static void squaredGaps(double[] values, int row, double[] target, int at) {
        for (int j = 0; j < row; j++) {
            double gap = values[row] - values[j];
            target[at + j] = gap * gap;
        }
    }

    void unpack(int block, double[] packed, double[][] lower) {
        for (int i = firstRows[block], at = 0; i < firstRows[block + 1]; at += ++i) {
            System.arraycopy(packed, at, lower[i], 0, i + 1);
        }
    }

    void pack(int block, double[][] lower, double[] packed) {
        for (int i = firstRows[block], at = 0; i < firstRows[block + 1]; at += ++i) {
            System.arraycopy(lower[i], 0, packed, at, i + 1);
        }
    }
}
