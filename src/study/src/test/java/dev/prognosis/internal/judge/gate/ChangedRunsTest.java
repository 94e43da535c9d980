package dev.prognosis.internal.judge.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.ResponseChange;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.judge.baseline.Baseline;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.write.AtomicFiles;
import dev.prognosis.internal.write.ConsoleSummary;
import dev.prognosis.internal.write.MarkdownSummary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The default rules, on the changes that a simulation repository has. */
class ChangedRunsTest {
    private static final String PLAIN = "runs: runs.csv\n";
    private static final int RUNS = 60;

    @TempDir
    Path folder;

    /** The third input is 0 or 1 and is written as a word. The fourth number is the run's position. */
    private interface Solver extends ToDoubleFunction<double[]> {}

    private static final Solver MODEL = ChangedRunsTest::model;

    private static double model(double[] x) {
        return 10 + 4 * x[0] + Math.sin(3 * x[1]) + x[2];
    }

    private static Solver noisy(Solver solver, double sd, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return x -> solver.applyAsDouble(x) + sd * Gaussian.draw(random);
    }

    private static Solver plus(Solver change) {
        return x -> MODEL.applyAsDouble(x) + change.applyAsDouble(x);
    }

    private static List<double[]> design(long seed, int runs) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, runs)
                .mapToObj(run -> new double[] {random.nextDouble(), random.nextDouble(), run % 2, run})
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Results analyze(List<double[]> design, Solver solver, String keys) {
        CsvWriter table = new CsvWriter().row(List.of("a", "b", "kind", "batch", "y [mm]"));
        for (double[] x : design) {
            table.row(
                    List.of(x[0], x[1], x[2] == 0 ? "cast" : "forged", "b" + (int) x[3] / 3, solver.applyAsDouble(x)));
        }
        AtomicFiles.write(folder.resolve("runs.csv"), table.text());
        AtomicFiles.write(
                folder.resolve("study.yaml"),
                "responses: [y]\neffort: quick\n" + keys + (keys.contains("batch") ? "" : "ignore: [batch]\n"));
        Pipeline.analyze(new Job(folder.resolve("study.yaml"), folder.resolve("out")));
        return StoredFiles.readResults(folder.resolve("out").resolve(StoredFiles.RESULTS));
    }

    private Results analyze(long seed, Solver solver) {
        return analyze(design(seed, RUNS), solver, PLAIN);
    }

    private static Results judged(Results now, Results before) {
        return new Gates(List.of()).judge(now, new Baseline("before", before));
    }

    private static ResponseChange change(Results judged) {
        return judged.changes().responses().get("y");
    }

    private static List<String> failedRules(Results judged) {
        return judged.failedGates().stream().map(GateResult::rule).toList();
    }

    private static double sd(Results results) {
        return results.responses().get("y").statistics().get("sd").value();
    }

    private Results edited(Results results, String pattern, String replacement) {
        Path file = folder.resolve("edited.json");
        String json = new String(StoredFiles.results(results), StandardCharsets.UTF_8);
        assertThat(json).containsPattern(pattern);
        AtomicFiles.write(file, json.replaceFirst(pattern, replacement));
        return StoredFiles.readResults(file);
    }

    private Results withoutDesign(Results results) {
        return edited(results, "\"design\": \\{[^}]*},", "");
    }

    @Test
    void theSameRunsPassInAnyOrderExtendedRoundedOrWithAFewFailed() {
        Results before = analyze(1, MODEL);
        List<double[]> shuffled = design(1, RUNS);
        Collections.shuffle(shuffled, new Random(1));
        List<double[]> rounded = design(1, RUNS);
        rounded.forEach(x -> x[0] = new BigDecimal(x[0], new MathContext(4)).doubleValue());
        for (List<double[]> design : List.of(shuffled, rounded, design(1, 2 * RUNS))) {
            Results judged = judged(analyze(design, MODEL, PLAIN), before);
            assertThat(judged.failedGates()).isEmpty();
            assertThat(change(judged).matched()).isEqualTo(RUNS);
        }
        assertThat(judged(analyze(1, plus(x -> x[3] < 2 ? Double.NaN : 0)), before)
                        .failedGates())
                .isEmpty();
    }

    @Test
    void identicalRunsPassWhateverCopAnotherSearchFound() {
        Solver rough = x -> Math.sin(20 * x[0] * x[1]) + x[0];
        Results now = analyze(1, rough);
        Results lucky = edited(now, "\"cop\": [^,]*,(\\s*\"copInterval\"): [^]]*]", "\"cop\": 0.9999,$1: [0.9998, 1]");
        assertThat(judged(now, lucky).failedGates()).isEmpty();
        assertThat(judged(now, withoutDesign(lucky)).failedGates()).isEmpty();
    }

    @Test
    void aChangeOfTheSameDesignIsMeasuredExactlyAndExplained() {
        Results before = analyze(1, MODEL);
        Results now = analyze(1, plus(x -> 0.3 + 0.4 * x[1]));
        double[] changes =
                design(1, RUNS).stream().mapToDouble(x -> 0.3 + 0.4 * x[1]).toArray();
        Results judged = judged(now, before);

        assertThat(failedRules(judged))
                .contains("maxResponseShift", "maxStatisticShift")
                .doesNotContain("maxCopDrop");
        assertThat(change(judged).shift()).isCloseTo(Math.sqrt(Sample.meanSquare(changes)) / sd(before), within(1e-6));
        assertThat(change(judged).summary())
                .matches(
                        "`y` is 0.[45]\\d? mm \\([34].?\\d?% of its mean\\) higher on average; the change grows with `b`.");
        ResponseChange.Run most = change(judged).runs().get(0);
        assertThat(most.after() - most.before()).isCloseTo(Sample.max(changes), within(1e-9));
        assertThat(ConsoleSummary.table(judged))
                .contains("Changed: " + change(judged).summary());
        assertThat(MarkdownSummary.of(judged)).contains("higher on average");
        assertThat(GatesTest.gates("{maxResponseShift: 0.5}")
                        .judge(now, new Baseline("", before))
                        .passed())
                .isTrue();
    }

    @Test
    void aTinyShiftFailsOnlyALimitThatAsksForIt() {
        Results before = analyze(1, MODEL);
        Results now = analyze(1, plus(x -> 0.009 * sd(before)));
        assertThat(judged(now, before).failedGates()).isEmpty();
        assertThat(GatesTest.gates("{statistic: mean, maxStatisticShift: 1e-4}")
                        .judge(now, new Baseline("", before))
                        .passed())
                .isFalse();
    }

    @Test
    void oneSpoiledRunOfTheSameDesignFails() {
        Results judged = judged(analyze(1, plus(x -> x[3] == 7 ? 0.5 : 0)), analyze(1, MODEL));
        assertThat(failedRules(judged)).contains("maxResponseShift");
        assertThat(change(judged).summary()).startsWith("`y` changed in 1 of 60 runs, by up to 0.5 mm");
        assertThat(change(judged).runs().get(0).run()).isEqualTo(7);
    }

    @Test
    void aSolversOwnNoiseIsAllowedForAndAShiftBeneathItIsFound() {
        Results before = analyze(1, noisy(MODEL, 0.2, 1));
        assertThat(judged(analyze(1, noisy(MODEL, 0.2, 2)), before).failedGates())
                .isEmpty();
        assertThat(change(judged(analyze(1, noisy(plus(x -> 0.2), 0.2, 2)), before))
                        .shift())
                .isCloseTo(0.2 / sd(before), within(0.07));
        Results noisier = judged(analyze(1, noisy(MODEL, 0.7, 2)), before);
        assertThat(failedRules(noisier)).contains("maxCopDrop");
        assertThat(change(noisier).summary()).contains("new scatter");
    }

    @Test
    void aFreshSampleWithAReversedInputFailsAndSaysSo() {
        Results before = analyze(1, MODEL);
        Results judged = judged(analyze(2, plus(x -> 4 - 8 * x[0])), before);
        assertThat(failedRules(judged)).contains("maxResponseShift");
        // The change is uniform from -4 to 4.
        assertThat(change(judged).shift()).isCloseTo(4 / Math.sqrt(3) / sd(before), withinPercentage(15));
        assertThat(change(judged).summary()).endsWith("the effect of `a` is reversed.");
    }

    @Test
    void aFreshSampleWhoseChangeIsARippleFails() {
        Results before = analyze(1, plus(x -> Math.cos(4 * Math.PI * x[0])));
        assertThat(failedRules(judged(analyze(2, plus(x -> -Math.cos(4 * Math.PI * x[0]))), before)))
                .contains("maxResponseShift");
    }

    @Test
    void aChangeInTheAddedRunsOfAnExtendedDesignFails() {
        Results judged =
                judged(analyze(design(1, 2 * RUNS), plus(x -> x[3] < RUNS ? 0 : 0.5), PLAIN), analyze(1, MODEL));
        assertThat(failedRules(judged)).contains("maxResponseShift");
    }

    @Test
    void halfOfTheRunsNewlyFailingFail() {
        assertThat(failedRules(judged(analyze(1, plus(x -> x[3] % 4 < 2 ? Double.NaN : 0)), analyze(1, MODEL))))
                .containsExactly("maxFailedShareRise");
    }

    @Test
    void otherRangesOfUndeclaredInputsMoveTheStatisticsButNotTheResponse() {
        List<double[]> narrow = design(2, RUNS);
        narrow.forEach(x -> x[0] /= 2);
        assertThat(failedRules(judged(analyze(narrow, MODEL, PLAIN), analyze(1, MODEL))))
                .contains("maxStatisticShift")
                .doesNotContain("maxResponseShift");
    }

    @Test
    void aChangedUnitFails() {
        Results now = analyze(1, MODEL);
        assertThat(judged(now, edited(now, "(?s)(\"responses\": .*?\"unit\": )\"mm\"", "$1\"in\""))
                        .failedGates())
                .isNotEmpty()
                .allMatch(gate -> gate.finding().equals("the unit mm, where the baseline has in"));
    }

    @Test
    void groupedAndLargeStudiesAreComparedByTheirRuns() {
        String grouped = PLAIN + "groupBy: batch\n";
        Results before = analyze(design(1, RUNS), MODEL, grouped);
        assertThat(before.groups()).hasSize(RUNS);
        assertThat(judged(analyze(design(2, RUNS), MODEL, grouped), before).failedGates())
                .isEmpty();
        assertThat(change(judged(analyze(design(2, RUNS), plus(x -> 0.1), grouped), before))
                        .changed())
                .isTrue();

        String quick = PLAIN + "metamodels: [polynomial]\n";
        Results large = analyze(design(1, 3000), noisy(MODEL, 0.3, 1), quick);
        assertThat(judged(analyze(design(2, 3000), noisy(MODEL, 0.3, 2), quick), large)
                        .failedGates())
                .isEmpty();
        assertThat(change(judged(analyze(design(2, 3000), noisy(plus(x -> 0.05), 0.3, 2), quick), large))
                        .changed())
                .isTrue();
    }

    @Test
    void levelsAreMatchedByTheirNames() {
        String levels = PLAIN + "inputs: {a: {}, b: {}, kind: {distribution: categorical, values: [%s]}}\n";
        Results before = analyze(design(1, RUNS), MODEL, levels.replace("%s", "cast, forged"));
        Results judged = judged(analyze(design(1, RUNS), MODEL, levels.replace("%s", "forged, cast")), before);
        assertThat(change(judged).matched()).isEqualTo(RUNS);
        assertThat(judged.failedGates()).isEmpty();
    }

    @Test
    void aBaselineWithoutADesignIsComparedByItsIntervals() {
        Results before = analyze(1, MODEL);
        Results raised = analyze(2, plus(x -> 3));
        Results fresh = analyze(2, MODEL);
        Results bare = withoutDesign(before);
        assertThat(judged(fresh, bare).failedGates()).isEmpty();
        assertThat(judged(fresh, bare).changes().notes()).anyMatch(note -> note.contains("only the figures"));
        assertThat(failedRules(judged(raised, bare))).containsExactly("maxStatisticShift");
        assertThat(GatesTest.gates("{maxResponseShift: 9}")
                        .judge(fresh, new Baseline("", bare))
                        .passed())
                .isFalse();
    }

    @Test
    void aKeptComparisonFollowsTheBaselineFile() {
        Results clean = analyze(1, MODEL);
        Results raised = analyze(1, plus(x -> 1));
        Job job = new Job(folder.resolve("study.yaml"), folder.resolve("out"));
        for (Results accepted : List.of(clean, clean, raised, raised, clean)) {
            AtomicFiles.write(folder.resolve("study.baseline.json"), StoredFiles.results(accepted));
            Pipeline.Done done = Pipeline.analyze(job);
            assertThat(done.reused()).isTrue();
            assertThat(done.results().changes().figures())
                    .isEqualTo(judged(raised, accepted).changes().figures());
        }
    }
}
