package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Matrix;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The correlations of a stretch of points with one centre after another, in arrays that are reused. */
public final class KernelRows {
    /** So that the arrays of one stretch stay in the first-level cache. */
    public static final int POINTS_AT_ONCE = 256;

    /** Up to here, summing over all features is as quick as correcting a kept sum. */
    private static final int FEW_FEATURES = 4;

    /** 4 MB for each kernel; a curve has up to some thirty. */
    private static final int MOST_KEPT = 1 << 19;

    private final Kernel kernel;
    private final double[][] centres;
    private final int length;
    private final Matrix x;
    private final double[] s;
    private final double[] value;
    private final double[] fall;
    private final double[] product;
    private final @Nullable Stretch known;
    private final int[] moved;

    /** Gives the rows of the points from a position on, whose features come as one array each. */
    public interface Source {
        KernelRows of(double[][] x, int from, int length);
    }

    /** Points with their squared distances from the centres. */
    private record Stretch(double[][] x, Matrix distances) {}

    private KernelRows(Kernel kernel, double[][] centres, double[][] x, int length, @Nullable Stretch known) {
        this.kernel = kernel;
        this.centres = centres;
        this.length = length;
        this.known = known;
        moved = known == null ? new int[0] : IntArrays.where(x.length, f -> !Arrays.equals(x[f], known.x[f]));
        this.x = Matrix.of(known == null ? x : Matrices.select(x, moved), length);
        Matrix work = new Matrix(4, length);
        s = work.row(0);
        value = work.row(1);
        fall = work.row(2);
        product = work.row(3);
    }

    public static Source source(Kernel kernel, double[][] centres) {
        return (x, from, length) -> new KernelRows(kernel, centres, x, length, null);
    }

    /** For as many points as the base has, which differ from those in few features. It keeps the base's distances. */
    public static Source near(Kernel kernel, double[][] centres, double[][] base) {
        if (kernel.amplitudes().length > 0
                || base.length <= FEW_FEATURES
                || (long) centres.length * base[0].length > MOST_KEPT) {
            return source(kernel, centres);
        }
        List<Stretch> stretches = new ArrayList<>();
        for (int from = 0; from < base[0].length; from += POINTS_AT_ONCE) {
            double[][] x = Matrices.slice(base, from, Math.min(base[0].length, from + POINTS_AT_ONCE));
            Matrix points = Matrix.of(x, x[0].length);
            Matrix distances = new Matrix(centres.length, points.columns());
            for (int j = 0; j < centres.length; j++) {
                Vectors.squaredDistances(distances.row(j), points, centres[j]);
            }
            stretches.add(new Stretch(x, distances));
        }
        return (x, from, length) -> new KernelRows(kernel, centres, x, length, stretches.get(from / POINTS_AT_ONCE));
    }

    /** The array may be longer than the stretch. */
    public double[] with(int centre) {
        if (kernel.amplitudes().length == 0) {
            distances(centre);
            kernel.shape().apply(s, value, fall, length);
            return value;
        }
        Arrays.fill(product, 1);
        for (int f = 0; f < x.rows(); f++) {
            Arrays.fill(s, 0);
            Vectors.addSquaredGaps(s, x.row(f), centres[centre][f], length);
            kernel.shape().apply(s, value, fall, length);
            Kernel.multiplyByFactor(product, kernel.amplitudes()[f], value, length);
        }
        return product;
    }

    private void distances(int centre) {
        if (known == null) {
            Vectors.squaredDistances(s, x, centres[centre]);
            return;
        }
        System.arraycopy(known.distances.row(centre), 0, s, 0, length);
        for (int k = 0; k < moved.length; k++) {
            exchange(s, known.x[moved[k]], x.row(k), centres[centre][moved[k]], length);
        }
    }

    /** Rounding may leave a distance of zero just below it. */
    private static void exchange(double[] s, double[] before, double[] after, double centre, int length) {
        for (int i = 0; i < length; i++) {
            double out = before[i] - centre;
            double in = after[i] - centre;
            s[i] = Math.abs(s[i] - out * out + in * in);
        }
    }

    /** Fills the first rows of the matrix with those of so many centres, from {@code first} on. */
    public Matrix into(Matrix matrix, int first, int count) {
        for (int j = 0; j < count; j++) {
            System.arraycopy(with(first + j), 0, matrix.row(j), 0, length);
        }
        return matrix;
    }
}
