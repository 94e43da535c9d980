package dev.prognosis.internal.surrogate.reduction;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The principal components of some runs' values, by the method of snapshots.
 *
 * @param modes orthonormal under the weights, the one with the most variance first
 * @param scores one array a mode, with a value for each run
 */
record PrincipalModes(double[] mean, double[][] modes, double[][] scores) {
    /** The eigenvectors take n³ steps, and this many runs span the modes that can be predicted. */
    private static final int MOST_SNAPSHOTS = 300;

    /** Higher modes vary too fast with the inputs for any affordable number of runs. */
    private static final int MOST_MODES = 64;

    /** A mode with less of the first one's variance changes no printed CoP. */
    private static final double LEAST_VARIANCE = 1e-7;

    /** {@code rows} has one array a run, and {@code weights} what each of its values counts for. */
    static PrincipalModes of(double[][] rows, double[] weights) {
        double[] mean = Fields.mean(rows);
        double[][] centred =
                Arrays.stream(rows).map(row -> Vectors.difference(row, mean)).toArray(double[][]::new);
        double[][] snapshots = Arrays.copyOf(centred, Math.min(rows.length, MOST_SNAPSHOTS));
        double[][] gram = Matrices.gram(Fields.scaled(snapshots, Vectors.map(weights, Math::sqrt)));
        double trace = Sample.sum(Vectors.tabulate(gram.length, i -> gram[i][i]));
        if (trace == 0) {
            return new PrincipalModes(mean, new double[0][], new double[0][]);
        }
        EigenDecomposition eigen =
                new EigenDecomposition(MatrixUtils.createRealMatrix(Matrices.map(gram, value -> value / trace)));
        double[] values = eigen.getRealEigenvalues();
        double[][] mixtures = IntStream.range(0, Math.min(MOST_MODES, values.length))
                .filter(k -> values[k] > LEAST_VARIANCE * values[0])
                .mapToObj(k -> eigen.getEigenvector(k)
                        .mapDivide(Math.sqrt(trace * values[k]))
                        .toArray())
                .toArray(double[][]::new);
        double[][] modes = Matrices.product(mixtures, snapshots);
        double[][] scores = Arrays.stream(Fields.scaled(modes, weights))
                .map(mode -> Matrices.dots(centred, mode))
                .toArray(double[][]::new);
        return new PrincipalModes(mean, modes, scores);
    }
}
