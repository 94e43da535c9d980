package dev.prognosis.internal.surrogate.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Subspace;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SearchTest {
    private static final Search DEFAULT = new Search(List.of(), null);

    static List<String> names() {
        // A product of two inputs is no sum of a few ridges, which have a test of their own.
        return SearchPolicy.names().stream()
                .filter(name -> !name.equals("projection-pursuit"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyFamilyFitsASmoothFunctionOnItsOwn(String name) {
        ToDoubleFunction<double[]> smooth = x -> Math.exp(x[0]) + 2 * x[1] * x[2];

        Choice choice = new Search(List.of(name), null).run(Studies.training(Studies.unit(4), 60, 1, smooth));

        assertThat(choice.metamodel()).isEqualTo(name);
        assertThat(Studies.error(choice.predictor(), Studies.unit(4), smooth)).isLessThan(0.02);
    }

    @Test
    void anInputThatActsOnlyThroughAnInteractionIsFound() {
        ToDoubleFunction<double[]> ishigami =
                x -> Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);

        Choice choice = DEFAULT.run(Studies.training(Studies.angles(12), 130, 2, ishigami));

        assertThat(choice.predictor().inputs()).containsExactly(0, 1, 2);
    }

    @Test
    void aLargeStudyFindsWhatOnlyItsResidualsShow() {
        ToDoubleFunction<double[]> ridge = x -> 1 / (1 + 3 * Math.pow(x[0] + x[1], 2)) + 0.2 * x[2] * Math.abs(x[3]);

        Choice choice = new Search(List.of("kriging"), null)
                .run(Studies.training(Studies.space(60, Distributions.uniform(-1, 1)), 450, 6, ridge));

        assertThat(choice.predictor().inputs()).contains(0, 1, 2, 3);
    }

    @Test
    void fastVariationInOneInputIsNoNoise() {
        ToDoubleFunction<double[]> ringing = x -> Math.exp(-x[0]) * Math.cos(35 * x[0]);
        Predictor found =
                DEFAULT.run(Studies.training(Studies.unit(1), 40, 1, ringing)).predictor();
        assertThat(Studies.error(found, Studies.unit(1), ringing)).isLessThan(0.01);
    }

    @Test
    void aResonanceAlongOneCombinationOfManyInputsIsFound() {
        ToDoubleFunction<double[]> resonance = x -> 1 / (0.3 + Math.pow(Sample.sum(x) - 11, 2));
        Predictor found = DEFAULT.run(Studies.training(Studies.unit(20), 200, 1, resonance))
                .predictor();
        Predictor kriging = new Search(List.of("kriging"), null)
                .run(Studies.training(Studies.unit(20), 200, 1, resonance))
                .predictor();
        assertThat(Studies.error(found, Studies.unit(20), resonance))
                .isLessThan(0.3 * Studies.error(kriging, Studies.unit(20), resonance));
    }

    @Test
    void passOrFailGetsAProbability() {
        SplittableRandom random = new SplittableRandom(1);
        ToDoubleFunction<double[]> chance = x -> Gaussian.cdf(4 * (x[0] + x[1] - x[2] - 0.8));
        Predictor found = DEFAULT.run(Studies.training(
                        Studies.unit(5), 300, 1, x -> random.nextDouble() < chance.applyAsDouble(x) ? 1 : 0))
                .predictor();
        double[] predicted = found.predict(Studies.runs(Studies.unit(5), 500, 2).columns());
        assertThat(Sample.min(predicted)).isNotNegative();
        assertThat(Sample.max(predicted)).isLessThanOrEqualTo(1 + 1e-12);
        assertThat(Studies.error(found, Studies.unit(5), chance)).isLessThan(0.08);
    }

    @Test
    void aPowerLawOverManyDecadesIsExact() {
        InputSpace space = Studies.space(2, Distributions.of("log-uniform", Map.of("min", 1e-9, "max", 1e-2)));
        ToDoubleFunction<double[]> power = x -> Math.sqrt(x[0]) / Math.pow(x[1], 0.3);
        assertThat(Studies.error(
                        DEFAULT.run(Studies.training(space, 60, 1, power)).predictor(), space, power))
                .isLessThan(1e-6);
    }

    /** The inputs carry 16, 4, 1 and 0.01 parts of the variance. */
    @Test
    void theCopIsGivenForEachNumberOfInputs() {
        Runs runs = Studies.runs(Studies.unit(5), 200, 1);
        Subspace subspace = Studies.number(Studies.analyse(runs, x -> x[0] + 4 * x[1] + 2 * x[2] + 0.1 * x[3]))
                .explanation()
                .orElseThrow()
                .subspace();
        assertThat(subspace.steps().stream().mapToDouble(Subspace.Step::cop).toArray())
                .containsExactly(new double[] {16 / 21.01, 20 / 21.01, 21 / 21.01, 1}, within(0.03));
        assertThat(subspace.inputs()).containsExactly("x2", "x3", "x1");
    }

    @Test
    void aLinearResponseOfManyInputsGetsALinearPolynomial() {
        Choice choice = DEFAULT.run(Studies.training(Studies.unit(46), 100, 3, Sample::sum));

        assertThat(choice.description()).isEqualTo("polynomial, linear");
        assertThat(choice.predictor().inputs()).hasSize(46);
    }

    @Test
    void aWideToleranceTakesTheSimplerModel() {
        TrainingSet training = Studies.training(Studies.angles(5), 100, 4, Studies::coupled);

        assertThat(DEFAULT.run(training).predictor().inputs()).hasSize(5);
        assertThat(new Search(List.of(), 0.6).run(training).metamodel()).isEqualTo("polynomial");
    }

    @Test
    void unitsDoNotMatter() {
        ToDoubleFunction<double[]> plain = x -> Math.sin(4 * x[0]) * x[1] + Math.abs(x[2] - 0.3);
        ToDoubleFunction<double[]> rescaled = x -> 1e-12 * plain.applyAsDouble(Vectors.map(x, value -> value / 1e9));
        InputSpace large = Studies.space(3, Distributions.uniform(0, 1e9));

        double error = Studies.error(
                DEFAULT.run(Studies.training(Studies.unit(3), 50, 5, plain)).predictor(), Studies.unit(3), plain);

        assertThat(Studies.error(
                        DEFAULT.run(Studies.training(large, 50, 5, rescaled)).predictor(), large, rescaled))
                .isCloseTo(error, withinPercentage(1));
    }
}
