package dev.prognosis.internal.cli;

import static dev.prognosis.internal.cli.LoadedPart.limited;
import static dev.prognosis.internal.cli.LoadedPart.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.format.Outlook;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Vectors;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gates on {@code failure} and {@code pass}, on untidy runs. */
class FailureGateTest {
    private static final String BOUND = "statistic: failure, maxUpperBound: 0.01";

    @TempDir
    Path folder;

    private LoadedPart part() {
        return new LoadedPart(folder);
    }

    private static Statistic failure(Results results) {
        return results.probability("y").orElseThrow();
    }

    private static String summary(Results results) {
        return results.failures().get("y").summary();
    }

    @Test
    void aGateHoldsTheUpperBoundAgainstItsLimit() {
        part().runs(60, LoadedPart::load);
        Results results = part().analyse(limited(3, "statistic: failure, maxUpperBound: 0.002"));

        assertThat(results.passed()).isTrue();
        assertThat(failure(results).value()).isCloseTo(Gaussian.cdf(-3), withinPercentage(10));
        assertThat(results.gates().get(0).actual())
                .isEqualTo(failure(results).interval().high());
        assertThat(part().analyse(limited(3, "statistic: failure, maxUpperBound: 0.001"))
                        .passed())
                .isFalse();
    }

    @Test
    void theStudySaysWhatACollapseMeans() {
        part().runs(100, x -> load(x) > 1.6 ? Double.NaN : load(x));
        double truth = Gaussian.cdf(-1.6);

        Results open = part().analyse(limited(3, "statistic: failure, max: 0.01"));
        assertThat(open.passed()).isFalse();
        assertThat(failure(open).value()).isCloseTo(Gaussian.cdf(-3), withinPercentage(15));
        assertThat(failure(open).interval().high()).isBetween(truth, 4 * truth);
        assertThat(open.responses().get("y").statistics().get("pass").interval().low())
                .isLessThan(1 - truth);
        assertThat(summary(open)).contains("towards a limit", "failedRuns: violate");

        Results violating = part().analyse(limited(3, BOUND) + "failedRuns: violate");
        assertThat(failure(violating).value()).isCloseTo(truth, withinPercentage(30));
        assertThat(violating.responses().get("y").statistics().get("pass").value())
                .isCloseTo(1 - violating.responses().get("y").runs().failedShare(), within(1e-12));

        Results ignoring = part().analyse(limited(3, BOUND) + "failedRuns: ignore");
        assertThat(ignoring.passed()).isTrue();
        assertThat(summary(ignoring)).contains("although the solver fails towards a limit");
    }

    @Test
    void lostLicencesFailNoGateUnlessTheyAreSaidToViolate() {
        List<double[]> runs = LoadedPart.sample(100);
        part().table("runs.csv", "y", runs, x -> runs.indexOf(x) % 20 == 7 ? "" : load(x));

        assertThat(part().analyse(limited(3, "statistic: failure, maxUpperBound: 0.002"))
                        .passed())
                .isTrue();
        assertThat(failure(part().analyse(limited(3, BOUND) + "failedRuns: violate"))
                        .value())
                .isCloseTo(0.051, within(0.002));
    }

    @Test
    void violationsThatNoInputExplainsAreAdded() {
        List<double[]> runs = LoadedPart.sample(200);
        SplittableRandom random = new SplittableRandom(2);
        Results results = part().table(
                        "runs.csv",
                        "y",
                        runs,
                        x -> load(x) + 0.1 * Gaussian.draw(random) + (runs.indexOf(x) % 100 == 7 ? 7 : 0))
                .analyse(limited(4, BOUND));

        assertThat(results.passed()).isFalse();
        assertThat(failure(results).value()).isCloseTo(0.01, withinPercentage(20));
        assertThat(summary(results)).contains("runs `8` and `108`");
    }

    @Test
    void anInputThatNeverVariedLeavesNoFigureAndFailsGatesOnStatistics() {
        Results results = part().table("runs.csv", "strength,y", LoadedPart.sample(40), x -> "0," + load(x))
                .analyse("  strength: {distribution: normal, mean: 0, sd: 1}\n"
                        + limited(2.5, "statistic: q0.95, max: 9"));

        assertThat(results.probability("y")).isEmpty();
        assertThat(summary(results)).contains("no run varies `strength`");
        assertThat(results.passed()).isFalse();
    }

    @Test
    void aLevelWithoutARunCountsByItsProbability() {
        List<double[]> runs = LoadedPart.sample(60);
        part().table("runs.csv", "weld,y", runs, x -> (runs.indexOf(x) % 2 == 0 ? "sound," : "porous,") + load(x));
        String weld = "  weld: {values: [sound, porous, void], weights: [0.5, 0.5, %s]}\n" + limited(2.5, BOUND);

        assertThat(summary(part().analyse(weld.formatted("0.005"))))
                .contains("not known, as no run has `weld` at `void`");
        assertThat(part().analyse(weld.formatted("0.00001")).passed()).isTrue();
    }

    @Test
    void aCorrelationThatIsNotDeclaredWidensTheInterval() {
        List<double[]> runs = LoadedPart.sample(60);
        runs.forEach(x -> x[1] = -0.7 * x[0] + Math.sqrt(0.51) * x[1]);
        Results results =
                part().table("runs.csv", "y", runs, LoadedPart::load).analyse(limited(2, "statistic: sd, max: 0.8"));

        assertThat(failure(results).value()).isCloseTo(Gaussian.cdf(-2), withinPercentage(10));
        assertThat(failure(results).interval().low()).isLessThan(Gaussian.cdf(-2.7));
        assertThat(summary(results)).contains("correlation of `a` and `b`");
        assertThat(results.gates().get(0).actual()).isCloseTo(1, within(0.05));
    }

    @Test
    void runsThatScatterHalfAsMuchPassNoGate() {
        List<double[]> runs = LoadedPart.sample(60).stream()
                .map(x -> Vectors.map(x, value -> value / 2))
                .toList();
        Results results = part().table("runs.csv", "y", runs, LoadedPart::load)
                .analyse(limited(1.8, "statistic: pass, min: 0.99"));

        assertThat(results.passed()).isFalse();
        assertThat(results.probability("y")).isEmpty();
        assertThat(results.failures().get("y").cpk()).isNull();
        assertThat(results.responses()
                        .get("y")
                        .statistics()
                        .get("sd")
                        .interval()
                        .high())
                .isCloseTo(1, within(0.02));
    }

    @Test
    void aCurveThatCrossesItsLimitAndStopsHasViolatedIt() {
        Results results = part().curves(
                        LoadedPart.sample(60),
                        (x, t) -> x[2] > Gaussian.quantile(0.9) && t > 4
                                ? (t == 5 ? 9 : Double.NaN)
                                : t * (0.1 + 0.01 * load(x)))
                .analyse(
                        "curves: {y: {axis: t, from: curve.csv, limits: {max: [[0, 2], [10, 2]]}}}\nfailedRuns: ignore");

        assertThat(results.responses().get("y margin").statistics().get("pass").value())
                .isCloseTo(0.9, within(1e-12));
        assertThat(results.probability("y margin").orElseThrow().value()).isCloseTo(0.1, withinPercentage(20));
    }

    @Test
    void aSegmentThatIsNeverTheNearestStillCounts() {
        Results results = part().curves(LoadedPart.sample(40), (x, t) -> t < 6 ? 1 + 0.02 * x[0] : 60 + 10 * x[1])
                .analyse(
                        "curves: {y: {axis: t, from: curve.csv, limits: {max: [[0, 1.1], [5, 1.1], [5, 86], [10, 86]]}}}");

        assertThat(results.probability("y margin").orElseThrow().value())
                .isCloseTo(Gaussian.cdf(-2.6), withinPercentage(10));
    }

    @Test
    void threeLevelsGiveAFigureOnlyForAStraightResponse() {
        List<double[]> grid = IntStream.range(0, 27)
                .mapToObj(k -> Vectors.tabulate(3, j -> 2.326 * (k / (int) Math.pow(3, j) % 3 - 1)))
                .toList();
        String study = "sampling: full-factorial\n" + limited(3, BOUND);

        assertThat(failure(part().table("runs.csv", "y", grid, LoadedPart::load).analyse(study))
                        .value())
                .isCloseTo(Gaussian.cdf(-3), withinPercentage(10));
        assertThat(summary(part().table("runs.csv", "y", grid, x -> Math.exp(0.4 * x[0]) + 0.1 * x[1])
                        .analyse(study)))
                .contains("not known, as the response bends with `a`,");
    }

    @Test
    void twoLevelsThatWereNeverRunTogetherAreNamed() {
        List<double[]> runs = LoadedPart.sample(60);
        Results results = part().table("runs.csv", "weld,steel,y", runs, x -> switch (runs.indexOf(x) % 10) {
                    case 0 -> "porous,hard," + (load(x) + 0.5);
                    case 1 -> "sound,soft," + (load(x) + 0.5);
                    default -> "sound,hard," + load(x);
                })
                .analyse(
                        "  weld: {values: [sound, porous], weights: [9, 1]}\n  steel: {values: [hard, soft], weights: [9, 1]}\n"
                                + limited(3.2, BOUND));

        assertThat(summary(results))
                .contains(
                        "No run has `weld` at `porous` together with `steel` at `soft`, which has a probability of 0.01");
    }

    @Test
    void aPlasticStrainThatMustBeZeroFailsOnlyWhereItYields() {
        Statistic failure =
                failure(part().runs(80, x -> Math.max(0, load(x) - 1)).analyse(limited(0, BOUND)));

        assertThat(failure.value()).isBetween(0.08, 0.24);
        assertThat(failure.interval().high()).isBetween(Gaussian.cdf(-1), 0.35);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 3.99})
    void aCountFailsAtItsNextStepWhereverTheLimitLiesBetweenTwo(double limit) {
        Statistic failure =
                failure(part().runs(100, x -> Math.rint(x[0] + x[1])).analyse(limited(limit, BOUND)));

        assertThat(failure.value()).isCloseTo(Gaussian.cdf(-3.5 / Math.sqrt(2)), withinPercentage(50));
    }

    @Test
    void allLimitsHaveNoFigureWhileOneResponseHasNone() {
        Results results = part().table("runs.csv", "y,z", LoadedPart.sample(40), x -> x[0] + "," + x[1])
                .analyse("responses: {y: {limits: {max: 2}}, z: {limits: {max: 9}}}");

        assertThat(results.probability("y")).isPresent();
        assertThat(results.probability(Outlook.ALL_LIMITS)).isEmpty();
    }
}
