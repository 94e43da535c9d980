package dev.prognosis.internal.cli;

import static dev.prognosis.internal.cli.LoadedPart.limited;
import static dev.prognosis.internal.cli.LoadedPart.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code refine --limits}, and that following the advice to run it gives a figure. */
class RefineLimitsTest {

    @TempDir
    Path folder;

    private LoadedPart part() {
        return new LoadedPart(folder);
    }

    /** Solves the printed runs into a table of their own, as a user without a {@code solver} would. */
    private void refineByHand(String study, int round, ToDoubleFunction<double[]> solver) {
        String csv = Call.succeeding("refine", part().study(study), "--limits").out();
        assertThat(csv.lines().skip(1)).hasSize(12).allMatch(line -> line.endsWith(",refined"));
        List<double[]> designs = List.of(Matrices.transpose(
                Stream.of("a", "b", "c").map(name -> Call.column(csv, name)).toArray(double[][]::new)));
        part().table("runs" + round + ".csv", "y,placement", designs, x -> solver.applyAsDouble(x) + ",refined");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2})
    void aResponseThatIsSevenSdSafePassesOnceItIsRefined(double noise) {
        SplittableRandom random = new SplittableRandom(1);
        ToDoubleFunction<double[]> solver = x -> load(x) + noise * Gaussian.draw(random);
        String study = limited(7, "statistic: failure, maxUpperBound: 1e-4");
        assertThat(part().runs(40, solver).analyse(study).gates().get(0).finding())
                .contains("run `refine --limits`");

        refineByHand(study, 1, solver);

        assertThat(part().analyse(study).passed()).isTrue();
    }

    @Test
    void addedRunsThatCrashAreNoConvergence() {
        ToDoubleFunction<double[]> solver = x -> load(x) > 2.9 ? Double.NaN : load(x);
        String study = limited(3.8, "statistic: failure, maxUpperBound: 0.001");
        part().runs(40, solver);
        IntStream.rangeClosed(1, 4).forEach(round -> refineByHand(study, round, solver));

        Results open = part().analyse(study);
        assertThat(open.passed()).isFalse();
        assertThat(open.probability("y").orElseThrow().interval().high())
                .isBetween(Gaussian.cdf(-2.9), 4 * Gaussian.cdf(-2.9));
        assertThat(part().analyse(study + "failedRuns: violate")
                        .probability("y")
                        .orElseThrow()
                        .value())
                .isCloseTo(Gaussian.cdf(-2.9), withinPercentage(30));
    }

    @Test
    void withASolverItAddsRunsUntilTheIntervalIsNarrow() {
        Bench bench = Bench.in(folder, 16, "");
        bench.edit("bowl.yaml", "responses: [w, v]", "responses: {w: {}, v: {limits: {max: 1.95}}}");

        Call call = Call.succeeding("refine", bench.study(), "--limits", "--budget", 40);

        assertThat(call.out()).contains("The probability of failure is 0.001");
        assertThat(bench.column("placement")).filteredOn("refined"::equals).hasSizeBetween(8, 20);
        Call.succeeding("analyze", bench.study(), "--out", folder.resolve("out"), "--no-report");
        // The corner of the unit square beyond x + y = 1.95.
        assertThat(StoredFiles.readResults(folder.resolve("out/results.json"))
                        .probability("v")
                        .orElseThrow()
                        .value())
                .isCloseTo(0.05 * 0.05 / 2, withinPercentage(12));
    }

    @Test
    void aResponseThatStopsAtItsLimitNeverViolatesIt() {
        ToDoubleFunction<double[]> solver = x -> Math.min(load(x), 1.4);
        String study = limited(1.4, "statistic: failure, maxUpperBound: 1e-6");
        assertThat(part().runs(60, solver).analyse(study).probability("y")).isEmpty();

        refineByHand(study, 1, solver);

        assertThat(part().analyse(study).passed()).isTrue();
    }
}
