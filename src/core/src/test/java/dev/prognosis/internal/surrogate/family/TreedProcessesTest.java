package dev.prognosis.internal.surrogate.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.family.kriging.RemlLikelihood;
import dev.prognosis.internal.surrogate.family.regime.RegimeMap;
import dev.prognosis.internal.surrogate.family.treed.PosteriorDraws;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.values.Settings;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TreedProcessesTest {
    private static final List<String> TREED = List.of("treed-gp");

    @Test
    void aBifurcationIsFoundAndItsIndicesHaveIntervalsThatHold() {
        Runs runs = Studies.runs(Studies.unit(3), 80, 1);
        double[] y = Studies.values(runs.columns(), x -> (x[0] > 0.6 ? 2 : 0) + Math.sin(2 * Math.PI * x[1]));

        Outcome outcome = Studies.analyse(runs, y, Settings.DEFAULTS.withMetamodels(TREED));

        ResponseFindings found = outcome.response("y");
        assertThat(found.description()).contains("2 leaves");
        RegimeMap.Outline regimes =
                Studies.number(outcome).explanation().orElseThrow().regimes().orElseThrow();
        assertThat(regimes.jumps()).isTrue();
        assertThat(regimes.exceptions().get(0)).matches("x1 > 0\\.(59|6).*");
        Interval total = found.indices().inputs().get(0).total().interval();
        assertThat(total.contains(0.96 / 1.46)).isTrue();
        assertThat(total.width()).isLessThan(0.1);
        assertThat(found.indices().inputs().get(2).selected()).isFalse();
        Plots.Curve sine = outcome.plots().get("y").curves().get(1);
        assertThat(sine.mean())
                .containsExactly(Vectors.map(sine.x(), x -> 0.8 + Math.sin(2 * Math.PI * x)), within(0.06));
    }

    @Test
    void withoutABifurcationItFallsBack() {
        SplittableRandom random = new SplittableRandom(1);
        Search search = new Search(TREED, null);

        assertThat(search.run(Studies.training(Studies.unit(2), 60, 1, x -> Math.sin(4 * x[0]) * x[1]))
                        .description())
                .contains("a single process");
        assertThat(search.run(Studies.training(Studies.unit(2), 60, 1, x -> x[0] - x[1] + 0.05 * Gaussian.draw(random)))
                        .description())
                .contains("a linear model");
    }

    @Test
    void posteriorPathsScatterAsThePredictiveVarianceSays() {
        TrainingSet training = Studies.training(Studies.unit(2), 15, 2, x -> Math.sin(6 * x[0]) + x[1]);
        Predictor process = new RemlLikelihood(training)
                .fit(
                        Hyperparameters.even(CorrelationFunction.MATERN_52, IntArrays.upTo(2))
                                .withNugget(1e-6),
                        "",
                        1)
                .predictor();
        double[][] points = Studies.runs(Studies.unit(2), 200, 3).columns();

        double scatter = PosteriorDraws.of(process, Studies.unit(2), 1).stream()
                .mapToDouble(draw -> Vectors.squaredDistance(draw.predict(points), process.predict(points)))
                .average()
                .orElseThrow();

        assertThat(scatter).isCloseTo(Sample.sum(process.variance(points)), withinPercentage(35));
    }
}
