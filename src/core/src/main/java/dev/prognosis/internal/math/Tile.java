package dev.prognosis.internal.math;

/**
 * The eight dot products of two arrays with four. The JIT vectorises no sum of doubles, so this loop keeps eight sums
 * in registers and uses each loaded number several times.
 */
final class Tile {
    /** {@code sums[k]} belongs to the first array and row k of the four, {@code sums[4 + k]} to the second. */
    final double[] sums = new double[8];

    void multiply(double[] first, double[] second, double[][] rows, int row, int from, int to) {
        int last = rows.length - 1;
        double[] r0 = rows[row];
        double[] r1 = rows[Math.min(row + 1, last)];
        double[] r2 = rows[Math.min(row + 2, last)];
        double[] r3 = rows[Math.min(row + 3, last)];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        for (int k = from; k < to; k++) {
            double a = first[k];
            double b = second[k];
            s0 += a * r0[k];
            s4 += b * r0[k];
            s1 += a * r1[k];
            s5 += b * r1[k];
            s2 += a * r2[k];
            s6 += b * r2[k];
            s3 += a * r3[k];
            s7 += b * r3[k];
        }
        sums[0] = s0;
        sums[1] = s1;
        sums[2] = s2;
        sums[3] = s3;
        sums[4] = s4;
        sums[5] = s5;
        sums[6] = s6;
        sums[7] = s7;
    }
}
