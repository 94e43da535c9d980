package dev.prognosis.internal.analysis.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class FailureEstimateTest {
    private static final Settings SETTINGS = Settings.DEFAULTS.withEffort(Effort.QUICK);

    private static FailureEstimate estimate(Runs runs, double limit, ToDoubleFunction<double[]> y) {
        Response response = Response.of("y", Studies.values(runs.columns(), y)).withLimits(null, limit);
        FailureModel model =
                FailureModel.of(runs, response, Optional.of(new Fitting(runs, SETTINGS).train(response)), SETTINGS);
        return new FailureEstimate(model, runs.space(), model.gaps(runs.space()), true, SETTINGS, 0.4);
    }

    @Test
    void constraintsConditionTheProbability() {
        // Where x1 >= x2, the density of x2 is 2 (1 - x2).
        FailureEstimate found = estimate(Studies.runs(Studies.triangle(3), 40, 1), 0.8, x -> x[1]);

        assertThat(found.statistic().orElseThrow().value()).isCloseTo(0.04, withinPercentage(10));
        assertThat(Arrays.stream(estimate(Studies.runs(Studies.triangle(3), 40, 1), 0.1, x -> x[1])
                        .result()
                        .tail()
                        .margins()))
                .isNotEmpty()
                .allMatch(margin -> margin < 1);
    }

    @Test
    void theSizeOfASteepResponsesViolationsIsNotTakenForNoise() {
        Runs runs = Studies.runs(Studies.space(3, Distributions.normal(0, 1)), 100, 1);
        ToDoubleFunction<double[]> y = x -> 0.1 * x[2] + 1000 * Math.max(0, 0.6 * x[0] + 0.8 * x[1] - 1.2);
        FailureModel model = estimate(runs, 1, y).model();
        InputSpace lighter = runs.space().with(Map.of("x2", Distributions.normal(-2, 1)));

        Interval found = FailureEstimate.ofDesign(model, lighter, List.of(), SETTINGS, 0.4, 1e-5)
                .interval();

        assertThat(Gaussian.cdf(-2.8)).isBetween(found.low(), found.high());
        assertThat(found.high()).isLessThan(0.01);
    }

    @Test
    void spikesAtRandomFormNoRegion() {
        Runs runs = Studies.runs(Studies.space(3, Distributions.normal(0, 1)), 100, 1);
        FailureModel model = estimate(
                        runs, 10, x -> x[0] + (new SplittableRandom(Arrays.hashCode(x)).nextDouble() < 0.05 ? 100 : 0))
                .model();

        Interval found = FailureEstimate.ofDesign(
                        model,
                        runs.space().with(Map.of("x1", Distributions.normal(-2, 0.1))),
                        List.of(),
                        SETTINGS,
                        0.1,
                        1e-5)
                .interval();

        assertThat(found.high()).isGreaterThan(0.05);
    }
}
