package dev.prognosis.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.validation.Validation;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.NoiseOutlook;
import dev.prognosis.internal.values.Settings;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NoiseEstimateTest {
    private static NoiseEstimate of(int size, long seed, ToDoubleFunction<double[]> function, double noiseSd) {
        Runs runs = Studies.runs(Studies.unit(5), size, seed);
        SplittableRandom random = new SplittableRandom(seed);
        double[] y = Studies.values(runs.columns(), x -> function.applyAsDouble(x) + noiseSd * Gaussian.draw(random));
        ResponseFit fit = new Fitting(runs, Settings.DEFAULTS.withEffort(Effort.QUICK))
                .validate(Response.of("y", y), Validation.Extent.LEARNING_CURVE, () -> {});
        return NoiseEstimate.of(fit, fit.validation().orElseThrow(), Optional.empty());
    }

    /** The plane has the variance 13/12, and the noise 1/4. */
    @Test
    void theCurveOfANoisyPlaneLevelsOffAtItsBestCop() {
        NoiseEstimate found = of(240, 1, x -> 3 * x[0] + 2 * x[1], 0.5);

        assertThat(found.learning()).extracting(NoiseEstimate.Step::runs).containsExactly(120, 240);
        assertThat(found.learning()).allSatisfy(step -> assertThat(step.cop()).isCloseTo(13 / 16.0, within(0.05)));
        assertThat(found.outlook()).isEqualTo(NoiseOutlook.NOISE);
    }

    /** Twenty runs predict Friedman's function far worse than forty. */
    @Test
    void halfOfAScarceSampleSeldomSeemsBetterThanAll() {
        ToDoubleFunction<double[]> friedman =
                x -> 10 * Math.sin(Math.PI * x[0] * x[1]) + 20 * Math.pow(x[2] - 0.5, 2) + 10 * x[3];

        assertThat(IntStream.range(0, 40)
                        .mapToObj(seed -> of(40, seed, friedman, 1.5).learning()))
                .filteredOn(curve -> curve.get(0).cop() > curve.get(1).cop())
                .hasSizeLessThanOrEqualTo(6);
    }
}
