package dev.prognosis.internal.inputs.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Effort;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignsTest {
    private static void assertStratified(double[][] columns) {
        for (double[] column : columns) {
            assertThat(Arrays.stream(column)
                            .mapToInt(u -> (int) (u * column.length))
                            .sorted()
                            .toArray())
                    .isEqualTo(IntArrays.upTo(column.length));
        }
    }

    private static double worstCorrelation(double[][] columns, double[][] targets) {
        return IntStream.range(0, columns.length * columns.length)
                .mapToDouble(
                        k -> Math.abs(Sample.rankCorrelation(columns[k / columns.length], columns[k % columns.length])
                                - targets[k / columns.length][k % columns.length]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7})
    void aHypercubeIsStratifiedAndMeetsItsCorrelations(double rho) {
        double[][] copula = Matrices.identity(20);
        copula[0][1] = rho;
        copula[1][0] = rho;
        double[][] targets = Matrices.map(copula, r -> 6 / Math.PI * Math.asin(r / 2));

        double[][] columns = Designs.create(
                DesignMethod.LHS, InputSpace.withCopula(Studies.unit(20).inputs(), copula), 100, 1);

        assertStratified(columns);
        assertThat(worstCorrelation(columns, targets)).isLessThan(0.02);
    }

    private static double leastDistance(double[][] columns) {
        double[][] rows = Matrices.transpose(columns);
        return IntStream.range(0, rows.length)
                .boxed()
                .flatMapToDouble(a ->
                        IntStream.range(0, a).mapToDouble(b -> Math.sqrt(Vectors.squaredDistance(rows[a], rows[b]))))
                .min()
                .orElseThrow();
    }

    @Test
    void itsRunsLieFurtherApartThanAPlainHypercubes() {
        double plain = IntStream.range(0, 9)
                .mapToDouble(seed ->
                        leastDistance(Studies.runs(Studies.unit(3), 50, seed).columns()))
                .average()
                .orElseThrow();

        assertThat(leastDistance(Designs.create(DesignMethod.LHS, Studies.unit(3), 50, 1)))
                .isGreaterThan(2 * plain);
    }

    @ParameterizedTest
    @EnumSource(names = {"LHS", "SOBOL"})
    void aDoubledDesignKeepsItsRunsAndItsStrata(DesignMethod method) {
        double[][] first = Designs.create(method, Studies.unit(4), 32, 1);

        double[][] doubled = Designs.extend(method, Studies.unit(4), first, 64, 1);

        assertThat(Matrices.slice(doubled, 0, 32)).isDeepEqualTo(first);
        assertStratified(doubled);
    }

    @Test
    void aFullFactorialHasEveryCombination() {
        double[][] rows = Matrices.transpose(Designs.create(DesignMethod.FULL_FACTORIAL, Studies.unit(3), 30, 1));

        assertThat(Arrays.stream(rows).map(Arrays::toString).distinct())
                .hasSize(27)
                .contains("[0.0, 0.5, 1.0]");
    }

    /** Eight factors in 16 runs allow resolution IV. */
    @Test
    void aFractionKeepsMainEffectsClearOfInteractions() {
        double[][] columns = Designs.create(
                DesignMethod.FRACTIONAL_FACTORIAL, Studies.space(8, Distributions.uniform(-1, 1)), 20, 1);

        assertThat(columns[0]).hasSize(16);
        assertThat(worstCorrelation(columns, Matrices.identity(8))).isLessThan(1e-12);
        for (int k = 0; k < 512; k++) {
            double[] product = columns[k % 8].clone();
            Vectors.multiply(product, columns[k / 8 % 8], 16);
            assertThat(Vectors.dot(product, columns[k / 64])).isZero();
        }
    }

    @Test
    void aCompositeDesignDeterminesAFullQuadratic() {
        InputSpace space = Studies.unit(5);
        double[][] columns = Designs.create(DesignMethod.CENTRAL_COMPOSITE, space, 0, 1);
        TrainingSet training = new TrainingSet(
                InputBases.of(space, columns), columns, columns[0], IntArrays.upTo(27), Effort.QUICK, 1);

        assertThat(columns[0]).hasSize(27);
        assertThat(ClassicalBasis.QUADRATIC_COUPLED
                        .fit(training, IntArrays.upTo(5))
                        .terms())
                .hasSize(21);
    }

    @Test
    void aDesignThatDoesNotFitSaysWhatItNeeds() {
        assertThatThrownBy(() -> Designs.create(DesignMethod.FULL_FACTORIAL, Studies.unit(8), 100, 1))
                .hasMessageContaining("at least 256 runs");
    }
}
