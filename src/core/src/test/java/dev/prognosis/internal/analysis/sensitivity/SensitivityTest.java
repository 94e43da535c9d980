package dev.prognosis.internal.analysis.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Quadrature;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.predictor.Blend;
import dev.prognosis.internal.surrogate.predictor.BoxCoxTransform;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.predictor.Transformed;
import dev.prognosis.internal.values.Effort;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityTest {
    private static Predictor polynomial(InputSpace space, ToDoubleFunction<double[]> function) {
        return ClassicalBasis.QUADRATIC_COUPLED
                .fit(Studies.training(space, 80, 1, function), IntArrays.upTo(space.size()))
                .polynomial();
    }

    private static Indices of(InputSpace space, Predictor predictor, double missed) {
        return of(space, predictor, missed, 1);
    }

    private static Indices of(InputSpace space, Predictor predictor, double missed, long seed) {
        return of(space, new Ensemble(predictor, List.of(predictor, predictor), List.of()), missed, seed);
    }

    private static Indices of(InputSpace space, Ensemble ensemble, double missed, long seed) {
        return new Sensitivity(
                        new EstimatedDistributions(space, Scheme.LHS, 80, false),
                        ensemble,
                        Quadrature.of(Support.NUMBER, new double[0][]),
                        missed,
                        missed,
                        0.95,
                        Effort.DEFAULT,
                        seed)
                .indices(
                        new double[space.size()],
                        space.size() < 3 ? Map.of() : Map.of("ab", new int[] {0, 1}, "bc", new int[] {1, 2}));
    }

    /** For x1 + x1 x2 + x3² on the unit cube, the parts are 27, 3, 1 and 12.8 over 144. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void closedFormAndSamplingBothGiveTheExactIndices(boolean sampled) {
        Predictor exact = polynomial(Studies.unit(4), x -> x[0] + x[0] * x[1] + x[2] * x[2]);
        Indices found = of(Studies.unit(4), sampled ? new Blend(List.of(exact), new double[] {1}) : exact, 0);
        double tolerance = sampled ? 1e-3 : 1e-6;

        assertThat(Vectors.tabulate(4, j -> 43.8 * found.inputs().get(j).first().value()))
                .containsExactly(new double[] {27, 3, 12.8, 0}, within(43.8 * tolerance));
        assertThat(Vectors.tabulate(4, j -> 43.8 * found.inputs().get(j).total().value()))
                .containsExactly(new double[] {28, 4, 12.8, 0}, within(43.8 * tolerance));
        assertThat(found.groups().get("ab").first().value()).isCloseTo(31 / 43.8, within(tolerance));
        assertThat(found.groups().get("bc").total().value()).isCloseTo(16.8 / 43.8, within(tolerance));
        assertThat(found.interactions()).isCloseTo(1 / 43.8, within(tolerance));
        Indices.Pair pair = found.pairs().get(0);
        assertThat(List.of(pair.first(), pair.second())).containsExactly(0, 1);
        assertThat(pair.index().value()).isCloseTo(1 / 43.8, within(tolerance));
        assertThat(found.inputs().get(3).total().distinct()).isFalse();
    }

    /**
     * For a product of factors with the squared coefficients of variation c, an input's total index is c Π (1 + c') over the
     * others, divided by Π (1 + c) - 1. The metamodel is exact, so all error is that of the integration.
     */
    @Test
    void intervalsAllowForTheIntegrationOfASkewedResponse() {
        double[] rates = {5, 3, 2, 1};
        InputSpace space = Studies.unit(4);
        Predictor exact =
                new Transformed(polynomial(space, x -> Vectors.dot(rates, x)), new BoxCoxTransform(0, 0, 1, -99, 99));
        double[] moments = Vectors.map(rates, r -> r / 2 / Math.tanh(r / 2));
        double product = Arrays.stream(moments).reduce(1, (a, b) -> a * b);
        int held = 0;

        for (int seed = 0; seed < 20; seed++) {
            Indices found = of(space, exact, 0, seed);
            for (int j = 0; j < rates.length; j++) {
                double truth = (moments[j] - 1) * product / moments[j] / (product - 1);
                Index total = found.inputs().get(j).total();
                assertThat(total.value()).isCloseTo(truth, within(0.03));
                held += total.interval().low() <= truth
                                && truth <= total.interval().high()
                        ? 1
                        : 0;
            }
        }

        assertThat(held).isGreaterThanOrEqualTo(74);
    }

    /** On the triangle, x1 has the variance 1/18, of which x2 explains a quarter. x3 adds 1/12. */
    @Test
    void indicesUnderAConstraintMatchTheClosedForm() {
        InputSpace space = Studies.triangle(4);
        Indices found = of(space, polynomial(space, x -> x[0] + x[2]), 0);

        assertThat(Vectors.tabulate(4, j -> found.inputs().get(j).total().value()))
                .containsExactly(new double[] {0.4, 0, 0.6, 0}, within(0.002));
        assertThat(Vectors.tabulate(
                        4, j -> found.inputs().get(j).shapley().orElseThrow().value()))
                .containsExactly(new double[] {0.35, 0.05, 0.6, 0}, within(0.01));
    }

    @Test
    void whatTheMetamodelMissesMayBelongToAnyInput() {
        Indices found = of(Studies.unit(2), polynomial(Studies.unit(2), x -> x[0]), 0.2);

        assertThat(found.inputs().get(0).total().interval().low()).isCloseTo(Math.exp(-0.2), within(1e-6));
        assertThat(found.inputs().get(1).total().interval().high()).isCloseTo(0.2, within(1e-3));
    }

    /** The two folds give x1 the indices 1.44 / 2.44 and 1 / 2.44, whose jackknife standard error is half their distance. */
    @Test
    void foldsThatDisagreeWidenTheIntervalOfAMetamodelThatSeemsExact() {
        InputSpace space = Studies.unit(2);
        Ensemble ensemble = new Ensemble(
                polynomial(space, x -> x[0] + x[1]),
                List.of(polynomial(space, x -> 1.2 * x[0] + x[1]), polynomial(space, x -> x[0] + 1.2 * x[1])),
                List.of());

        assertThat(of(space, ensemble, 0, 1).inputs().get(0).total().interval().high())
                .isCloseTo(0.5 + 0.22 / 2.44, within(1e-4));
    }

    /** The exact effects are those of x1 + x2 + 2 x3 with a correlation between the last two. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.9, -0.5, 0.3, 0.9})
    void shapleyEffectsMatchTheClosedForm(double rho) {
        InputSpace space = InputSpace.withCopula(
                Studies.space(3, Distributions.normal(0, 1)).inputs(),
                new double[][] {{1, 0, 0}, {0, 1, rho}, {0, rho, 1}});
        double variance = 6 + 4 * rho;
        double[] exact = {
            1 / variance, (1 + 2 * rho + 1.5 * rho * rho) / variance, (4 + 2 * rho - 1.5 * rho * rho) / variance
        };

        Indices found = of(space, polynomial(space, x -> x[0] + x[1] + 2 * x[2]), 0);

        assertThat(Vectors.tabulate(
                        3, j -> found.inputs().get(j).shapley().orElseThrow().value()))
                .containsExactly(exact, within(0.01));
    }

    @Test
    void anIdleInputSharesInWhatItsPartnerCauses() {
        InputSpace space = InputSpace.withCopula(
                Studies.space(2, Distributions.normal(0, 1)).inputs(), new double[][] {{1, 0.8}, {0.8, 1}});
        Predictor first = ClassicalBasis.LINEAR
                .fit(Studies.training(space, 20, 1, x -> x[0]), new int[] {0})
                .polynomial();

        assertThat(of(space, first, 0).inputs().get(1).shapley().orElseThrow().value())
                .isCloseTo(0.32, within(0.01));
    }
}
