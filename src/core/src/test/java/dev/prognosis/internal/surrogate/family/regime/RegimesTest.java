package dev.prognosis.internal.surrogate.family.regime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class RegimesTest {

    @Test
    void aCurvedBoundaryIsFollowed() {
        ToDoubleFunction<double[]> disc = x -> x[2] + (Math.hypot(x[0] - 0.5, x[1] - 0.5) < 0.35 ? 3 : 0);
        TrainingSet training = Studies.training(Studies.unit(3), 200, 2, disc);

        Predictor found = new Search(List.of(), null).run(training).predictor();

        assertThat(Studies.error(found, Studies.unit(3), disc))
                .isLessThan(0.4
                        * Studies.error(
                                new Search(List.of("kriging"), null)
                                        .run(training)
                                        .predictor(),
                                Studies.unit(3),
                                disc));
        RegimeMap.Outline regimes =
                RegimeMap.of(Studies.unit(3), found, 1).orElseThrow().outline();
        assertThat(regimes.exceptions().get(0)).contains("²");
        assertThat(regimes.regimes().get(1).probability()).isCloseTo(Math.PI * 0.35 * 0.35, within(0.02));
    }

    @Test
    void aSmoothResponseHasNoRegimes() {
        Choice choice = new Search(List.of(), null)
                .run(Studies.training(Studies.unit(4), 80, 3, x -> Math.sin(6 * x[0] * x[1]) + Math.abs(x[2] - x[3])));

        assertThat(RegimeMap.of(Studies.unit(4), choice.predictor(), 1)).isEmpty();
    }

    @Test
    void expectationPropagationAgreesWithQuadrature() {
        double[] x = {-1.5, -0.7, -0.2, 0.1, 0.4, 0.9, 1.3};
        boolean[] above = {false, false, true, false, true, true, true};
        double[] slopes = Vectors.tabulate(4001, k -> 0.01 * (k - 2000));
        double[] posterior = Vectors.map(
                slopes,
                w -> 0.005
                        * Math.exp(Gaussian.logDensity(w / 2)
                                + Sample.sum(Vectors.tabulate(7, i -> Gaussian.logCdf((above[i] ? w : -w) * x[i])))));

        Probit probit = Probit.fit(new double[][] {x}, new double[] {2}, above);

        assertThat(probit.evidence()).isCloseTo(Math.log(Sample.sum(posterior)), within(0.03));
        assertThat(probit.mean()[0]).isCloseTo(Vectors.dot(posterior, slopes) / Sample.sum(posterior), within(0.03));
    }
}
