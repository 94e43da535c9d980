package dev.prognosis.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.NoiseOutlook;
import dev.prognosis.internal.write.AtomicFiles;
import dev.prognosis.internal.write.ConsoleSummary;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that are no random sample, and responses that a few runs dominate. */
class RealDesignsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @TempDir
    Path folder;

    private Results analyze(String keys, int runs, IntFunction<List<Object>> row) {
        CsvWriter table = new CsvWriter().row(List.of("run", "a", "b", "c", "y"));
        IntStream.rangeClosed(1, runs).forEach(run -> table.row(row.apply(run)));
        AtomicFiles.write(folder.resolve("runs.csv"), table.text());
        AtomicFiles.write(folder.resolve("s.yaml"), "responses: [y]\nruns: runs.csv\neffort: quick\n" + keys);
        return Pipeline.analyze(new Job(folder.resolve("s.yaml"), folder.resolve("out")))
                .results();
    }

    private static double drawn(int design, int input) {
        return Seeds.stream(design, "design", input).nextDouble();
    }

    private static ResponseResult y(Results results) {
        return results.responses().get("y");
    }

    @Test
    void loadCasesDoNotMakeAnUnpredictableResponsePredictable() {
        Results results = analyze("", 150, run -> {
            int design = (run - 1) / 5;
            return List.of(design, drawn(design, 0), drawn(design, 1), run % 5, drawn(design, 9) + 1e-3 * (run % 5));
        });
        assertThat(y(results).cop()).isZero();
        assertThat(results.data().assumptions()).anyMatch(sentence -> sentence.contains("form 30 blocks"));
        // Thirty uniform values have a mean with a standard error of 0.053.
        assertThat(y(results).statistics().get("mean").interval().width()).isBetween(0.17, 0.28);
    }

    @Test
    void oneAtATimeShowsNoIndexAndPassesNoGateOnThem() {
        Results results = analyze("gates: [{minCop: 0.5}, {input: c, maxIndex: 0.1}]\n", 24, run -> {
            double[] x = new double[3];
            x[run % 3] = random.nextDouble() - 0.5;
            return List.of(run, x[0], x[1], x[2], x[0] + 9 * x[1] * x[2]);
        });
        assertThat(y(results).inputs().get("c").totalInterval()).isEqualTo(new Interval(0, 1));
        assertThat(y(results).copInterval().low()).isZero();
        assertThat(results.failedGates()).hasSize(2);
        assertThat(ConsoleSummary.warnings(results)).anyMatch(warning -> warning.contains("two inputs together"));
    }

    @Test
    void replicatesTellNoiseFromLackOfFit() {
        Results results = analyze("", 160, run -> {
            int design = (run - 1) / 4;
            double y = 4 * drawn(design, 0) + 2 * drawn(design, 9) + 0.3 * Gaussian.draw(random);
            return List.of(run, drawn(design, 0), drawn(design, 1), drawn(design, 2), y);
        });
        double variance = y(results).statistics().get("variance").value();
        assertThat(y(results).noise().replicated()).isCloseTo(0.09 / variance, withinPercentage(30));
        assertThat(y(results).noise().share()).isLessThan((1 - y(results).cop()) / 2);
    }

    @Test
    void equalResultsOfANoisySolverAreNoCopiesEvenUnderOneId() {
        Results results = analyze("", 100, run -> {
            int design = (run - 1) / 5;
            return List.of(
                    design, drawn(design, 0), drawn(design, 1), drawn(design, 2), design < 10 && run % 5 == 0 ? 1 : 0);
        });
        assertThat(y(results).statistics().get("mean").value()).isCloseTo(0.1, within(1e-12));
    }

    private Results withWildRuns(String keys) {
        return analyze(keys, 60, run -> {
            double y = run == 37 ? 4e6 : run == 5 ? 900 : 20 + 3 * drawn(run, 0) + drawn(run, 1);
            return List.of("R" + run, drawn(run, 0), drawn(run, 1), drawn(run, 2), y);
        });
    }

    @Test
    void wildRunsAreNamedAndLeftOutOnlyOnRequest() {
        Results with = withWildRuns("gates: [{minCop: 0.9}]\n");
        assertThat(with.passed()).isFalse();
        assertThat(y(with).wild().runs()).containsExactly("R37", "R5");
        assertThat(y(with).wild().cop()).isGreaterThan(0.999);
        assertThat(y(with).wild().inputs().get("a")).isCloseTo(0.9, within(0.04));
        assertThat(y(with).summary()).contains("Without runs `R37` and `R5`").doesNotContain("noise");

        Results without = withWildRuns("gates: [{minCop: 0.9}]\nexclude: {R37: diverged, R5: wrong mesh}\n");
        assertThat(without.passed()).isTrue();
        assertThat(y(without).runs().used()).isEqualTo(58);
        assertThat(without.data().assumptions()).contains("The study excludes run `R5`: wrong mesh");
        assertThatThrownBy(() -> withWildRuns("exclude: {R99: gone}\n")).hasMessageContaining("no run `R99`");
        assertThatThrownBy(() -> withWildRuns("exclude: [R37]\n")).hasMessageContaining("reason");
    }

    @Test
    void theErrorOfAWildRunIsNotCalledNoise() {
        Results results = analyze("", 60, run -> {
            double y = 3 * drawn(run, 0) + drawn(run, 1) + (run == 7 ? 4 : 0);
            return List.of("R" + run, drawn(run, 0), drawn(run, 1), drawn(run, 2), y);
        });
        assertThat(y(results).wild().runs()).containsExactly("R7");
        assertThat(y(results).noise().outlook()).isEqualTo(NoiseOutlook.UNCLEAR);
        assertThat(y(results).noise().advice()).contains("check them").doesNotContain("noise");
    }

    @Test
    void aHeavyTailIsToldAsSuch() {
        Results results = analyze("", 100, run -> {
            double a = (run - 0.5) / 100;
            return List.of(run, a, drawn(run, 1), drawn(run, 2), Math.pow(1 - a, -0.6));
        });
        assertThat(y(results).warnings()).anyMatch(warning -> warning.contains("rests on a tail"));
    }

    @Test
    void theTailOfAQuantileIsAWarningOnlyWhereAGateUsesIt() {
        IntFunction<List<Object>> row = run -> List.of(run, drawn(run, 0), drawn(run, 1), run % 3, drawn(run, 0));
        Results plain = analyze("", 20, row);
        assertThat(ConsoleSummary.warnings(plain)).isEmpty();
        assertThat(y(plain).statistics().get("q0.95").note()).contains("beyond what the runs");
        assertThat(plain.data().assumptions()).anyMatch(sentence -> sentence.contains("levels of `c`"));
        assertThat(ConsoleSummary.warnings(analyze("gates: [{statistic: q0.95, max: 9}]\n", 20, row)))
                .singleElement()
                .asString()
                .contains("a gate uses q0.95");
    }
}
