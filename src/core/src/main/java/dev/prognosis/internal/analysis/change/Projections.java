package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.reduction.PrincipalModes;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The few numbers by which a test sees the residuals or differences of a response: their leading modes, both as they are
 * and over each output's own scatter, and single outputs. None depends on the sample that a run is from.
 *
 * @param directions the weights of the outputs in each mode
 * @param places the output with the most scatter in each segment; none for a number
 */
record Projections(double[][] directions, int[] places) {
    /** A change that is in none of the leading modes is smaller than their scatter, and is left to the single outputs. */
    private static final int MODES = 3;

    /** {@code order} has the runs in random order. */
    static Projections of(Support support, double[][] rows, int[] order) {
        if (support.isNumber()) {
            return new Projections(new double[][] {{1}}, new int[0]);
        }
        double[] squares = Fields.meanSquares(rows);
        double[] local = Vectors.map(squares, square -> square > Double.MIN_NORMAL ? 1 / (square * squares.length) : 0);
        double[][] directions = Stream.of(support.weights(), local)
                .flatMap(weights -> Arrays.stream(PrincipalModes.leading(Matrices.select(rows, order), weights))
                        .limit(MODES)
                        .map(mode -> Vectors.product(mode, weights)))
                .toArray(double[][]::new);
        return new Projections(
                directions,
                Arrays.stream(IntArrays.members(Segments.of(support).owners()))
                        .mapToInt(outputs -> outputs[IntArrays.descending(Vectors.pick(squares, outputs))[0]])
                        .toArray());
    }

    /** One array a mode, with a value for each run. */
    double[][] modes(double[][] rows) {
        return Matrices.dots(rows, directions);
    }

    Stream<double[]> outputs(double[][] rows) {
        return Arrays.stream(places).mapToObj(p -> Fields.output(rows, p));
    }
}
