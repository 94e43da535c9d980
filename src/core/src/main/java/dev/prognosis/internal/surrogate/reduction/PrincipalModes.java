package dev.prognosis.internal.surrogate.reduction;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.SymmetricEigen;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The principal components of some runs' values, by the method of snapshots.
 *
 * @param modes orthonormal under the weights, the one with the most variance first, each with a mean of at least zero
 * @param scores one array a mode, with a value for each run
 */
public record PrincipalModes(double[] mean, double[][] modes, double[][] scores) {
    /** The eigenvectors take n³ steps, and this many runs span the modes that can be predicted. */
    private static final int MOST_SNAPSHOTS = 300;

    /** Higher modes vary too fast with the inputs for any affordable number of runs. */
    private static final int MOST_MODES = 64;

    /** A mode with less of the first one's variance changes no printed CoP. */
    private static final double LEAST_VARIANCE = 1e-7;

    /** {@code rows} has one array a run, in random order, and {@code weights} what each of its values counts for. */
    public static PrincipalModes of(double[][] rows, double[] weights) {
        double[][] centred = Fields.centred(rows);
        double[][] modes = leading(centred, weights);
        return new PrincipalModes(Fields.mean(rows), modes, Matrices.dots(centred, Fields.scaled(modes, weights)));
    }

    /** The modes of the rows as they are, without taking their mean away. */
    public static double[][] leading(double[][] rows, double[] weights) {
        double[][] snapshots = Arrays.copyOf(rows, Math.min(rows.length, MOST_SNAPSHOTS));
        SymmetricEigen eigen =
                SymmetricEigen.of(Matrices.gram(Fields.scaled(snapshots, Vectors.map(weights, Math::sqrt))));
        double[] values = eigen.values();
        return IntStream.range(0, Math.min(MOST_MODES, values.length))
                .filter(k -> values[k] > LEAST_VARIANCE * values[0])
                .mapToObj(k -> {
                    double[] mode = Matrices.combine(eigen.vectors()[k], snapshots);
                    Vectors.scale(
                            mode, Math.copySign(1 / Math.sqrt(values[k]), Vectors.dot(mode, weights)), mode.length);
                    return mode;
                })
                .toArray(double[][]::new);
    }
}
