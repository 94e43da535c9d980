package dev.prognosis.internal.inputs.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.math.Vectors;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionsTest {
    /** The means, standard deviations and 90% quantiles are SciPy's. */
    @ParameterizedTest
    @CsvSource({
        "uniform, min=1 max=4, 2.5, 0.866025404, 3.7",
        "normal, mean=3 sd=2, 3, 2, 5.56310313",
        "truncated-normal, mean=3 sd=2 min=1 max=4, 2.58673756, 0.831320057, 3.70720575",
        "lognormal, logMean=1 logSd=0.5, 3.08021685, 1.64157185, 5.15917036",
        "lognormal, mean=10 sd=3, 10, 3, 13.9532019",
        "log-uniform, min=1 max=100, 21.4975769, 24.9696179, 63.0957344",
        "triangular, min=1 mode=2 max=5, 2.66666667, 0.849836586, 3.90455488",
        "weibull, shape=1.5 scale=2, 1.80549059, 1.22587158, 3.48744303",
        "gumbel, location=1 scale=2, 2.15443133, 2.56509966, 5.50073465",
        "beta, alpha=2 beta=5 min=1 max=3, 1.57142857, 0.319438282, 2.02063261",
        "gamma, shape=2.5 scale=2, 5, 3.16227766, 9.2363569",
        "exponential, rate=0.5, 2, 2, 4.60517019"
    })
    void eachFamilyAgreesWithScipy(String name, String parameters, double mean, double sd, double quantile) {
        Map<String, Double> given = Stream.of(parameters.split(" "))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));

        Distribution marginal = Distributions.of(name, given);

        assertThat(marginal.mean()).isCloseTo(mean, withinPercentage(1e-4));
        assertThat(marginal.sd()).isCloseTo(sd, withinPercentage(1e-4));
        assertThat(marginal.quantile(0.9)).isCloseTo(quantile, withinPercentage(1e-3));
        assertThat(marginal.cdf(quantile)).isCloseTo(0.9, within(1e-6));
        assertThat(List.of(marginal.quantile(0), marginal.quantile(1))).allMatch(Double::isFinite);
    }

    @Test
    void aDiscreteLawFollowsItsWeights() {
        Distribution marginal = Distributions.discrete(new double[] {1, 2, 5}, new double[] {1, 2, 1});

        assertThat(marginal.mean()).isEqualTo(2.5);
        assertThat(Vectors.map(new double[] {0.2, 0.3, 0.7, 0.8}, marginal::quantile))
                .containsExactly(1, 2, 2, 5);
    }

    @Test
    void theCopulaOfTwoLognormalsHasItsClosedForm() {
        Input input = Input.of("x", Distributions.of("lognormal", Map.of("logMean", 0.0, "logSd", 0.8)));

        InputSpace space = InputSpace.correlated(List.of(input, input), new double[][] {{1, 0.5}, {0.5, 1}});

        assertThat(space.copula(0, 1)).isCloseTo(Math.log1p(0.5 * Math.expm1(0.64)) / 0.64, within(2e-3));
    }

    @Test
    void contradictoryCorrelationsAreRefused() {
        double[][] matrix = {{1, 0.9, -0.9}, {0.9, 1, 0.9}, {-0.9, 0.9, 1}};

        assertThatThrownBy(() -> InputSpace.correlated(Studies.unit(3).inputs(), matrix))
                .hasMessageContaining("contradict");
    }
}
