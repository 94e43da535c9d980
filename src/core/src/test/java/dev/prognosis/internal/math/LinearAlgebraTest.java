package dev.prognosis.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearAlgebraTest {
    private static double[][] random(int rows, int columns, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 9, 17, 33, 70, 131})
    void choleskyAgreesWithAnLuDecomposition(int size) {
        RealMatrix arrays = MatrixUtils.createRealMatrix(random(size, 3 * size + 2, size));
        RealMatrix matrix = arrays.multiply(arrays.transpose());
        LUDecomposition peer = new LUDecomposition(matrix);
        double[] b = random(1, size, 1)[0];

        Cholesky factor = Cholesky.of(Matrices.gram(arrays.getData())).orElseThrow();

        assertThat(factor.logDeterminant()).isCloseTo(Math.log(peer.getDeterminant()), within(1e-8));
        assertThat(factor.solve(b))
                .containsExactly(peer.getSolver().getInverse().operate(b), within(1e-10));
        double[][] inverse = factor.inverse();
        double[][] expected = peer.getSolver().getInverse().getData();
        IntStream.range(0, size).forEach(i -> assertThat(inverse[i]).containsExactly(expected[i], within(1e-10)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 30})
    void manyRightHandSidesAreSolvedLikeOne(int count) {
        Cholesky factor = Cholesky.of(Matrices.gram(random(19, 40, 1))).orElseThrow();
        double[][] sides = random(count, 19, 2);
        Matrix columns = Matrix.ofColumns(sides, 19);

        factor.forwardInPlace(columns);

        double[][] white = Matrices.transpose(columns.toArrays());
        for (int k = 0; k < count; k++) {
            assertThat(Matrices.dots(factor.lower(), white[k])).containsExactly(sides[k], within(1e-12));
            assertThat(factor.backward(white)[k]).containsExactly(factor.solve(sides[k]), within(1e-12));
        }
    }

    /** The leave-one-out errors divide by this diagonal. The condition is 1e11, and the peer has 40 digits. */
    @Test
    void theInverseOfANearlySingularKernelKeepsItsDiagonal() {
        double[][] points = random(45, 2, 4);
        DfpField digits = new DfpField(40);
        double[][] kernel = new double[45][];
        Arrays.setAll(
                kernel,
                i -> Vectors.tabulate(
                        45,
                        j -> Math.exp(-0.1 * Vectors.squaredDistance(points[i], points[j])) + (i == j ? 1e-10 : 0)));
        FieldMatrix<Dfp> exact = new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(Arrays.stream(kernel)
                        .map(row -> Arrays.stream(row).mapToObj(digits::newDfp).toArray(Dfp[]::new))
                        .toArray(Dfp[][]::new)))
                .getSolver()
                .getInverse();

        double[][] inverse = Cholesky.of(kernel).orElseThrow().inverse();

        assertThat(Vectors.tabulate(
                        45, i -> inverse[i][i] / exact.getEntry(i, i).toDouble()))
                .containsExactly(Vectors.filled(45, 1), within(1e-4));
    }

    @Test
    void anIndefiniteMatrixHasNoFactor() {
        assertThat(Cholesky.of(new double[][] {{1, 2}, {2, 1}})).isEmpty();
    }

    @Test
    void heldOutPredictionsEqualThoseOfRefittingWithoutEachGroup() {
        double[][] columns = random(4, 21, 2);
        double[] y = random(1, 21, 3)[0];
        int[][] groups = IntArrays.members(
                IntStream.range(0, 21).map(i -> i < 9 ? i / 3 : i).toArray());
        LeastSquares squares = new LeastSquares(y);
        Arrays.stream(columns).forEach(squares::add);

        double[] heldOut = squares.heldOut(groups);

        for (int[] group : groups) {
            int[] rest = IntArrays.where(21, i -> IntArrays.find(group, i) < 0);
            OLSMultipleLinearRegression peer = new OLSMultipleLinearRegression();
            peer.setNoIntercept(true);
            peer.newSampleData(Vectors.pick(y, rest), Matrices.transpose(Matrices.pick(columns, rest)));
            assertThat(Vectors.pick(heldOut, group))
                    .containsExactly(
                            Matrices.combine(peer.estimateRegressionParameters(), Matrices.pick(columns, group)),
                            within(1e-10));
        }
    }

    @Test
    void decayIsTheExponential() {
        double[] x = Vectors.tabulate(5000, i -> 0.01 * i);
        double[] found = new double[x.length];

        FastExp.apply(x, found, new double[x.length], x.length);

        assertThat(found).containsExactly(Vectors.map(x, value -> Math.exp(-value)), within(2e-15));
    }

    /** The rows have rank 5, and scales that fall through 30 decades, as the snapshots of a smooth curve do. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 6, 80})
    void eigenvectorsAreOrthonormalAndRebuildAGradedMatrix(int size) {
        double[][] matrix =
                Matrices.gram(Fields.scaled(random(size, 5, size), new double[] {1, 1e-2, 1e-5, 1e-10, 1e-15}));
        SymmetricEigen eigen = SymmetricEigen.of(matrix);
        assertThat(Vectors.map(eigen.values(), value -> -value)).isSorted();
        int rank = eigen.values().length;
        assertThat(rank).isBetween(1, 5);
        for (int k = 0; k < rank; k++) {
            assertThat(Matrices.dots(eigen.vectors(), eigen.vectors()[k]))
                    .containsExactly(Matrices.identity(rank)[k], within(1e-12));
        }
        for (int k = 0; k < size; k++) {
            assertThat(Matrices.combine(
                            Vectors.product(eigen.values(), Fields.output(eigen.vectors(), k)), eigen.vectors()))
                    .containsExactly(matrix[k], within(1e-11));
        }
    }

    @Test
    void theEigenvaluesOfASecondDifferenceAreTheTextbookOnes() {
        double[][] matrix = new double[9][];
        Arrays.setAll(matrix, i -> Vectors.tabulate(9, j -> i == j ? 2 : Math.abs(i - j) == 1 ? -1 : 0));
        assertThat(SymmetricEigen.of(matrix).values())
                .containsExactly(Vectors.tabulate(9, k -> 2 + 2 * Math.cos((k + 1) * Math.PI / 10)), within(1e-12));
    }
}
