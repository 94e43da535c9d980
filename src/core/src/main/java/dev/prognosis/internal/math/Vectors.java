package dev.prognosis.internal.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * Loops over arrays. The JIT vectorises a loop only where every array is indexed alike and nothing is summed, so the
 * kernels elsewhere are built from the element-wise loops here.
 */
public final class Vectors {
    private Vectors() {}

    public static void addScaled(double[] target, double factor, double[] source) {
        addScaled(target, factor, source, target.length);
    }

    /** Adds {@code factor × source} to the first {@code length} entries of the target. */
    public static void addScaled(double[] target, double factor, double[] source, int length) {
        addScaled(target, factor, source, 0, length);
    }

    public static void addScaled(double[] target, double factor, double[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += factor * source[i];
        }
    }

    /** Adds rows {@code from} to {@code to - 1}, each times its factor. */
    public static void addRows(double[] target, double[] factors, double[][] rows, int from, int to, int length) {
        addRows(target, 1, factors, rows, from, to, 0, length);
    }

    static void addRows(
            double[] target, double scale, double[] factors, double[][] rows, int from, int to, int start, int end) {
        int k = from;
        for (; k + 3 < to; k += 4) {
            addFour(
                    target,
                    scale * factors[k],
                    rows[k],
                    scale * factors[k + 1],
                    rows[k + 1],
                    scale * factors[k + 2],
                    rows[k + 2],
                    scale * factors[k + 3],
                    rows[k + 3],
                    start,
                    end);
        }
        for (; k < to; k++) {
            addScaled(target, scale * factors[k], rows[k], start, end);
        }
    }

    /** Four rows share one load and one store of the target. The JIT does not vectorise a loop with more. */
    static void addFour(
            double[] target,
            double p,
            double[] a,
            double q,
            double[] b,
            double r,
            double[] c,
            double s,
            double[] d,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            target[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
        }
    }

    /** Adds the products of two arrays, entry by entry. */
    public static void addProducts(double[] target, double[] a, double[] b, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += a[i] * b[i];
        }
    }

    public static void addSquaredGaps(double[] target, double[] values, double centre) {
        addSquaredGaps(target, values, centre, target.length);
    }

    public static void addSquaredGaps(double[] target, double[] values, double centre, int length) {
        for (int i = 0; i < length; i++) {
            double gap = values[i] - centre;
            target[i] += gap * gap;
        }
    }

    /** The squared distance of a centre from each point, which is a column of the matrix. */
    public static void squaredDistances(double[] target, Matrix points, double[] centre) {
        int length = points.columns();
        Arrays.fill(target, 0, length, 0);
        int f = 0;
        for (; f + 2 < centre.length; f += 3) {
            addThreeSquares(
                    target,
                    points.row(f),
                    centre[f],
                    points.row(f + 1),
                    centre[f + 1],
                    points.row(f + 2),
                    centre[f + 2],
                    length);
        }
        for (; f < centre.length; f++) {
            addSquaredGaps(target, points.row(f), centre[f], length);
        }
    }

    /** In the order of one feature after another, as exported source adds them. */
    private static void addThreeSquares(
            double[] target, double[] a, double p, double[] b, double q, double[] c, double r, int length) {
        for (int i = 0; i < length; i++) {
            double u = a[i] - p;
            double v = b[i] - q;
            double w = c[i] - r;
            target[i] = target[i] + u * u + v * v + w * w;
        }
    }

    public static void multiply(double[] target, double[] factors, int length) {
        for (int i = 0; i < length; i++) {
            target[i] *= factors[i];
        }
    }

    public static void scale(double[] target, double factor, int length) {
        scale(target, factor, 0, length);
    }

    static void scale(double[] target, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] *= factor;
        }
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    public static double dot(double[] a, double[] b, int length) {
        return dot(a, b, 0, length);
    }

    /** Four sums, since a single one waits for each addition in turn. */
    public static double dot(double[] a, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double[] filled(int length, double value) {
        double[] filled = new double[length];
        Arrays.fill(filled, value);
        return filled;
    }

    public static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        addScaled(difference, -1, b);
        return difference;
    }

    public static double[] product(double[] a, double[] b) {
        double[] product = a.clone();
        multiply(product, b, product.length);
        return product;
    }

    public static double[] concat(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    public static double squaredDistance(double[] a, double[] b) {
        double[] difference = difference(a, b);
        return dot(difference, difference);
    }

    public static double[] map(double[] values, DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            mapped[i] = function.applyAsDouble(values[i]);
        }
        return mapped;
    }

    public static double[] tabulate(int length, IntToDoubleFunction function) {
        double[] values = new double[length];
        Arrays.setAll(values, function);
        return values;
    }

    public static double[] pick(double[] values, int[] positions) {
        double[] picked = new double[positions.length];
        for (int i = 0; i < positions.length; i++) {
            picked[i] = values[positions[i]];
        }
        return picked;
    }

    /** The inverse of {@link #pick}: writes the values to their positions in the target. */
    public static void place(double[] values, int[] positions, double[] target) {
        for (int i = 0; i < positions.length; i++) {
            target[positions[i]] = values[i];
        }
    }

    public static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }

    public static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    public static double[] of(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
