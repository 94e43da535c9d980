package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrix;
import java.util.ArrayList;
import java.util.List;

/**
 * The upper triangle of a matrix, packed into blocks of whole rows. A block is long enough for vector instructions, which a
 * row often is not, and short enough for the first-level cache.
 */
final class Triangle {
    /** Five arrays of this length fit into 32 KB. */
    private static final int BLOCK_LENGTH = 600;

    private final int size;
    private final int[] firstRows;
    private final int[] lengths;
    private final int longest;

    Triangle(int size) {
        this.size = size;
        longest = Math.max(size, Math.min(BLOCK_LENGTH, size * (size + 1) / 2));
        List<Integer> starts = new ArrayList<>();
        List<Integer> counts = new ArrayList<>();
        for (int row = 0; row < size; ) {
            starts.add(row);
            int length = 0;
            for (; row < size && length + size - row <= longest; row++) {
                length += size - row;
            }
            counts.add(length);
        }
        starts.add(size);
        firstRows = IntArrays.of(starts);
        lengths = IntArrays.of(counts);
    }

    int blocks() {
        return lengths.length;
    }

    int length(int block) {
        return lengths[block];
    }

    /** So many rows, each with room for any block. */
    Matrix allocate(int rows) {
        return new Matrix(rows, longest);
    }

    /** The squared gap between each two of the values, with a row for each block. */
    Matrix squaredGaps(double[] values) {
        Matrix gaps = allocate(blocks());
        for (int block = 0; block < blocks(); block++) {
            double[] packed = gaps.row(block);
            for (int i = firstRows[block], at = 0; i < firstRows[block + 1]; i++) {
                for (int j = i; j < size; j++) {
                    packed[at++] = (values[i] - values[j]) * (values[i] - values[j]);
                }
            }
        }
        return gaps;
    }

    void pack(int block, Matrix matrix, double[] packed) {
        for (int i = firstRows[block], at = 0; i < firstRows[block + 1]; at += size - i++) {
            System.arraycopy(matrix.row(i), i, packed, at, size - i);
        }
    }

    void unpack(int block, double[] packed, Matrix matrix) {
        for (int i = firstRows[block], at = 0; i < firstRows[block + 1]; at += size - i++) {
            System.arraycopy(packed, at, matrix.row(i), i, size - i);
        }
    }
}
