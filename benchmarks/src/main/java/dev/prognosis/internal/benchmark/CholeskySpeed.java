package dev.prognosis.internal.benchmark;

import dev.ludovic.netlib.lapack.JavaLAPACK;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.netlib.util.intW;

/** The milliseconds of one Cholesky factorisation: ours, and those of two libraries in pure Java. */
final class CholeskySpeed {
    private CholeskySpeed() {}

    static void run() {
        MarkdownTable table = new MarkdownTable(3, "Size", "Ours", "EJML", "netlib");
        for (int size : new int[] {100, 260, 1000}) {
            double[][] matrix = new double[size][];
            Arrays.setAll(matrix, i -> Vectors.tabulate(size, j -> Math.exp(-Math.abs(i - j) / 10.0)));
            DMatrixRMaj dense = new DMatrixRMaj(matrix);
            Cholesky ours = new Cholesky(size);
            table.row(
                    size,
                    millis(() -> ours.factor(matrix)),
                    millis(() -> DecompositionFactory_DDRM.chol(size, true).decompose(dense.copy())),
                    millis(() -> JavaLAPACK.getInstance().dpotrf("L", size, dense.data.clone(), size, new intW(0))));
        }
    }

    /** The least time within a second, by when the JIT has done its work. */
    private static double millis(Runnable work) {
        long least = Long.MAX_VALUE;
        for (long start = System.nanoTime(); System.nanoTime() - start < 1e9; ) {
            long before = System.nanoTime();
            work.run();
            least = Math.min(least, System.nanoTime() - before);
        }
        return least / 1e6;
    }
}
