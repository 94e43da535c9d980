package dev.prognosis.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.baseline.Baseline;
import dev.prognosis.internal.numeric.Gaussian;
import dev.prognosis.internal.output.AtomicFiles;
import dev.prognosis.internal.output.MarkdownSummary;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.results.GateResult;
import dev.prognosis.internal.results.Results;
import dev.prognosis.internal.results.StoredFiles;
import dev.prognosis.internal.table.CsvWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the rule on the CoP gains from the runs that a baseline holds. */
class PooledRunsTest {
    private static final String PLAIN = "runs: runs.csv\n";

    @TempDir
    Path folder;

    /** The third input is 0 or 1, and is written as a word. */
    private interface Solver extends ToDoubleBiFunction<double[], SplittableRandom> {}

    private static Solver waves(double noise) {
        return (x, random) -> Math.sin(8 * x[0]) + Math.cos(7 * x[1]) + x[2] + noise * Gaussian.draw(random);
    }

    /** One run in forty is far off, which may be none or several of a sample. */
    private static Solver erratic(double noise) {
        return (x, random) -> x[0]
                + x[1]
                + 0.02 * Gaussian.draw(random) / Math.max(0.1, random.nextDouble())
                + (random.nextInt(40) == 0 ? 3 : 0)
                + noise * Gaussian.draw(random);
    }

    @Test
    void noiseThatTwoScarceCopsHideFailsUnlessTheLimitAllowsIt() {
        Results before = sample(1, 24, waves(0), PLAIN);
        Results noisy = sample(2, 24, waves(0.3), PLAIN);
        assertThat(judged(noisy, withoutDesign(before), 0).passed()).isTrue();

        Results judged = judged(noisy, before, 0);
        assertThat(judged.failedGates())
                .extracting(GateResult::finding)
                .singleElement()
                .asString()
                .startsWith("added noise");
        assertThat(MarkdownSummary.of(judged)).contains("| y | added noise |");
        assertThat(judged(noisy, before, 0.3).passed()).isTrue();
        assertThat(judged(sample(2, 24, waves(0), PLAIN), before, 0).passed()).isTrue();
        assertThat(judged(before, before, 0).passed()).isTrue();
    }

    @Test
    void aKeptComparisonFollowsTheBaselineFile() {
        Results clean = sample(1, 24, waves(0), PLAIN);
        Results noisy = sample(2, 24, waves(0.3), PLAIN);
        Job job = new Job(folder.resolve("study.yaml"), folder.resolve("out"));
        for (Results accepted : List.of(clean, clean, noisy, noisy, clean)) {
            AtomicFiles.write(folder.resolve("study.baseline.json"), StoredFiles.results(accepted));
            Pipeline.Done done = Pipeline.analyze(job);
            assertThat(done.reused()).isTrue();
            assertThat(done.results().changes().figures())
                    .isEqualTo(judged(noisy, accepted, 0).changes().figures());
        }
    }

    @Test
    void aDamagedDesignCountsAsNone() {
        Results before = sample(1, 24, waves(0), PLAIN);
        Results noisy = sample(2, 24, waves(0.3), PLAIN);
        for (String start : List.of("\"kind\": [", "\"kind\": [7, ", "\"other\": [0, ")) {
            assertThat(judged(noisy, edited(before, "\"kind\": \\[0.0, ", start), 0)
                            .passed())
                    .isTrue();
        }
    }

    @Test
    void levelsAreMatchedByTheirNames() {
        String levels = PLAIN + "inputs: {a: {}, b: {}, kind: {distribution: categorical, values: [%s]}}\n";
        Results before = sample(1, 24, waves(0), levels.replace("%s", "cast, forged"));
        Results noisy = sample(2, 24, waves(0.3), levels.replace("%s", "forged, cast"));
        assertThat(noisy.inputs().get("kind").levels()).containsExactly("forged", "cast");
        assertThat(judged(noisy, before, 0).passed()).isFalse();
    }

    @Test
    void aDropThatAFewExtremeRunsCauseIsExcusedWithAWarning() {
        List<Results> samples = LongStream.range(0, 12)
                .mapToObj(seed -> sample(seed, 60, erratic(0), PLAIN))
                .toList();
        List<Results> alarms = new ArrayList<>();
        for (Results before : samples) {
            Results bare = withoutDesign(before);
            samples.stream()
                    .filter(now -> !judged(now, bare, 0).passed())
                    .forEach(now -> alarms.add(judged(now, before, 0)));
        }
        assertThat(alarms).hasSizeGreaterThan(10);
        assertThat(alarms).filteredOn(Results::passed).hasSizeGreaterThan(alarms.size() / 2);
        assertThat(alarms)
                .filteredOn(Results::passed)
                .allSatisfy(excused -> assertThat(excused.changes().notes())
                        .anyMatch(note -> note.contains("put down to a few extreme runs")));
    }

    @Test
    void noiseAHandfulOfWildRunsOrFewerInTheSameDesignAreNotExcused() {
        Solver rough = (x, random) -> x[0] + x[1] + 0.02 * Gaussian.draw(random) / Math.max(0.1, random.nextDouble());
        Solver noisier = (x, random) -> rough.applyAsDouble(x, random) + 0.25 * Gaussian.draw(random);
        Results before = sample(1, 100, rough, PLAIN);
        assertThat(before.responses().get("y").cop()).isLessThan(0.99);

        assertThat(judged(sample(2, 100, noisier, PLAIN), before, 0).passed()).isFalse();
        assertThat(judged(sample(2, 100, spoiling(6, rough), PLAIN), before, 0).passed())
                .isFalse();
        assertThat(judged(sample(1, 100, spoiling(3, rough), PLAIN), before, 0).passed())
                .isFalse();
    }

    private static Solver spoiling(int runs, Solver solver) {
        AtomicInteger run = new AtomicInteger();
        return (x, random) -> solver.applyAsDouble(x, random) + (run.getAndIncrement() < runs ? 1.5 : 0);
    }

    @Test
    void groupedOrManyRunsAreNotStored() {
        Solver plane = (x, random) -> x[0] + x[1];
        assertThat(sample(1, 30, plane, PLAIN).design()).containsOnlyKeys("a", "b", "kind");
        assertThat(sample(1, 30, plane, PLAIN + "groupBy: kind\n").design()).isNull();
        assertThat(sample(1, Results.MOST_RUNS_IN_DESIGN + 1, plane, PLAIN).design())
                .isNull();
    }

    private static Results judged(Results now, Results before, double limit) {
        return GatesTest.gates("{maxCopDrop: " + limit + "}").judge(now, new Baseline("before", before));
    }

    /** As a release that stored no design wrote it. */
    private Results withoutDesign(Results results) {
        return edited(results, "\"design\": \\{[^}]*},", "");
    }

    private Results edited(Results results, String pattern, String replacement) {
        Path file = folder.resolve("edited.json");
        String json = new String(StoredFiles.results(results), StandardCharsets.UTF_8);
        AtomicFiles.write(file, json.replaceFirst(pattern, replacement));
        return StoredFiles.readResults(file);
    }

    private Results sample(long seed, int runs, Solver solver, String keys) {
        SplittableRandom random = new SplittableRandom(seed);
        CsvWriter table = new CsvWriter().row(List.of("a", "b", "kind", "y"));
        for (int run = 0; run < runs; run++) {
            double[] x = {random.nextDouble(), random.nextDouble(), run % 2};
            table.row(List.of(x[0], x[1], x[2] == 0 ? "cast" : "forged", solver.applyAsDouble(x, random)));
        }
        AtomicFiles.write(folder.resolve("runs.csv"), table.text());
        AtomicFiles.write(folder.resolve("study.yaml"), "responses: [y]\n" + keys);
        Pipeline.analyze(new Job(folder.resolve("study.yaml"), folder.resolve("out")));
        return StoredFiles.readResults(folder.resolve("out").resolve(StoredFiles.RESULTS));
    }
}
