package dev.prognosis.internal.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.analysis.NumberFindings;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.doe.DesignMethod;
import dev.prognosis.internal.inputs.doe.Designs;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Caveat;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Interval;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntervalsTest {
    private static final Estimands USUAL = Estimands.of(List.of(0.5), null, 9.0);

    private static Map<String, StatisticEstimate> classical(double[] y) {
        ResponseSample evidence = new ResponseSample(
                Studies.unit(1),
                Scheme.UNKNOWN,
                new double[][] {y},
                y,
                IntArrays.members(IntArrays.upTo(y.length)),
                0,
                false);
        return new Estimator(
                        evidence,
                        new VirtualDesigns(evidence.space(), evidence.scheme()),
                        Optional.empty(),
                        USUAL,
                        0.95,
                        Effort.QUICK,
                        1)
                .statistics();
    }

    /** The values are those of R's t.test, quantile and binom.test. */
    @Test
    void theClassicalIntervalsAreTheTextbookOnes() {
        Map<String, StatisticEstimate> found = classical(Vectors.tabulate(10, i -> i + 1));

        assertThat(found).containsOnlyKeys("mean", "sd", "variance", "q0.05", "q0.5", "q0.95", "pass");
        assertThat(found.get("mean").interval().low()).isCloseTo(3.334149, within(1e-6));
        assertThat(found.get("mean").caveat()).isEqualTo(Caveat.UNKNOWN_SAMPLING);
        assertThat(found.get("q0.95").value()).isCloseTo(9.55, within(1e-12));
        assertThat(found.get("q0.95").runsNeeded()).isEqualTo(40);
        assertThat(found.get("pass").interval().low()).isCloseTo(0.5549839, within(1e-6));
        assertThat(found.get("pass").interval().high()).isCloseTo(0.9974714, within(1e-6));
    }

    @Test
    void theClassicalIntervalsCoverASkewedDistribution() {
        Map<String, Double> truths = Map.of("mean", 1.0, "sd", 1.0, "q0.5", Math.log(2), "q0.95", Math.log(20));
        SplittableRandom random = new SplittableRandom(1);

        List<Map<String, StatisticEstimate>> studies = Stream.generate(
                        () -> classical(Vectors.tabulate(50, i -> -Math.log(random.nextDouble()))))
                .limit(300)
                .toList();

        truths.forEach((name, truth) -> assertThat(studies.stream()
                                .filter(study -> study.get(name).interval().contains(truth))
                                .count()
                        / 300.0)
                .as(name)
                .isBetween(0.89, 0.99));
    }

    /** A Latin hypercube leaves only the variance of the interaction, here 1/144, over n. */
    @Test
    void aLatinHypercubesMeanHasSteinsWidthAndThePlanFollowsIt() {
        NumberFindings result = Studies.number(Studies.analyse(Studies.runs(Studies.unit(2), 60, 2), x -> x[0] * x[1]));
        StatisticEstimate mean = result.statistics().get("mean");

        assertThat(mean.method()).isEqualTo("m3");
        assertThat(mean.interval().width()).isCloseTo(2 * 1.96 / 12 / Math.sqrt(60), withinPercentage(12));
        assertThat(mean.methods().get("bootstrap").width())
                .isGreaterThan(2 * mean.interval().width());
        assertThat(result.plan().orElseThrow().runs())
                .isCloseTo((int) Math.pow(1.96 / 12 / (0.01 * mean.value()), 2), withinPercentage(25));
    }

    @Test
    void correlationControlIsRecognisedAndNarrowsTheInterval() {
        InputSpace space = Studies.unit(4);
        Runs controlled = Runs.of(space, Designs.create(DesignMethod.LHS, space, 60, 1), Scheme.LHS);

        Interval mean = Studies.number(Studies.analyse(controlled, x -> x[0] * x[1]))
                .statistics()
                .get("mean")
                .interval();

        assertThat(mean.width()).isLessThan(0.3 * 2 * 1.96 / 12 / Math.sqrt(60));
        assertThat(mean.contains(0.25)).isTrue();
    }

    @Test
    void onlyTheResidualsBringNoiseIntoAVirtualStudy() {
        SplittableRandom random = new SplittableRandom(3);

        StatisticEstimate mean = Studies.number(
                        Studies.analyse(Studies.runs(Studies.unit(2), 100, 3), x -> x[0] + 0.1 * Gaussian.draw(random)))
                .statistics()
                .get("mean");

        assertThat(mean.interval().width()).isCloseTo(2 * 1.96 * 0.01, withinPercentage(20));
        assertThat(mean.methods().get("m1").width())
                .isLessThan(0.2 * mean.interval().width());
    }

    @Test
    void aFixedDesignTakesItsStatisticsFromTheMetamodel() {
        InputSpace space = Studies.unit(3);
        Runs grid = Runs.of(space, Designs.create(DesignMethod.FULL_FACTORIAL, space, 27, 1), Scheme.DETERMINISTIC);

        StatisticEstimate sd = Studies.number(Studies.analyse(grid, x -> x[0] + x[1]))
                .statistics()
                .get("sd");

        assertThat(sd.method()).isEqualTo("metamodel");
        assertThat(sd.value()).isCloseTo(Math.sqrt(1.0 / 6), within(1e-3));
    }
}
