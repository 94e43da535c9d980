package dev.prognosis.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.baseline.Baseline;
import dev.prognosis.internal.numeric.Gaussian;
import dev.prognosis.internal.output.AtomicFiles;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.pipeline.SmallStudy;
import dev.prognosis.internal.results.Changes;
import dev.prognosis.internal.results.GateResult;
import dev.prognosis.internal.results.Results;
import dev.prognosis.internal.table.CsvWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegressionTest {
    private static Baseline baseline;

    @TempDir
    Path folder;

    @BeforeAll
    static void accept(@TempDir Path folder) {
        baseline = new Baseline("before", SmallStudy.analyze(folder, 1, 1, 0.02));
    }

    private static List<String> failures(String gate, Results now) {
        return GatesTest.gates(gate).judge(now, baseline).failedGates().stream()
                .map(GateResult::rule)
                .toList();
    }

    @Test
    void aFreshSampleOfTheSameModelPassesEveryRule() {
        Results judged = new Gates(List.of()).judge(SmallStudy.analyze(folder, 2, 1, 0.02), baseline);
        assertThat(judged.gates())
                .extracting(GateResult::rule)
                .contains("maxCopDrop", "maxIndexShift", "maxStatisticShift");
        assertThat(judged.failedGates()).isEmpty();
        assertThat(judged.changes().notes()).anyMatch(note -> note.contains("k is not compared"));
    }

    @Test
    void aDoubledCoefficientShiftsIndicesAndStatisticsUnlessTheLimitAllowsIt() {
        Results now = SmallStudy.analyze(folder, 2, 2, 0.02);
        assertThat(failures("{response: y, maxCopDrop: 0, maxIndexShift: 0, maxStatisticShift: 0}", now))
                .containsExactly("maxIndexShift", "maxStatisticShift");
        assertThat(failures("{response: y, maxIndexShift: 0.5, maxStatisticShift: 2}", now))
                .isEmpty();
        assertThat(failures("{response: y, input: c, maxIndexShift: 0}", now)).isEmpty();
    }

    @Test
    void addedNoiseDropsTheCopButRemovedNoiseIsNoFault() {
        Results noisy = SmallStudy.analyze(folder, 2, 1, 0.1);
        assertThat(failures("{response: y, maxCopDrop: 0}", noisy)).containsExactly("maxCopDrop");
        assertThat(GatesTest.gates("{response: y, maxCopDrop: 0}")
                        .judge(baseline.results(), new Baseline("noisy", noisy))
                        .passed())
                .isTrue();
    }

    @Test
    void aJumpAllowsForRunsOnItsWrongSideButNotForNoise() {
        Baseline clean = new Baseline("clean", jumping(1, 0));
        Results fresh = new Gates(List.of()).judge(jumping(2, 0), clean);
        assertThat(fresh.failedGates()).isEmpty();
        assertThat(fresh.changes().figures())
                .filteredOn(change -> change.quantity().equals("cop"))
                .singleElement()
                .satisfies(change -> assertThat(change.allowance()).isGreaterThan(4.0 / 80));

        assertThat(new Gates(List.of()).judge(jumping(2, 0.3), clean).failedGates())
                .extracting(GateResult::finding)
                .anyMatch(finding -> finding.startsWith("away from the jump"));
    }

    private Results jumping(long seed, double noise) {
        return sample(
                seed, 80, (x, random) -> (x[0] > 0.2 + 0.6 * x[1] ? 3 : 0) + x[1] + noise * Gaussian.draw(random));
    }

    @Test
    void moreNoiseInANoisySolverIsCaughtButAnotherScaleIsNoDrop() {
        Baseline noisy = new Baseline("noisy", noisy(1, 1, 0.13));
        for (int seed = 2; seed < 7; seed++) {
            assertThat(copDrops(noisy(seed, 1, 0.24), noisy)).isTrue();
            assertThat(copDrops(noisy(seed, 1000, 0.13), noisy)).isFalse();
        }
    }

    private Results noisy(long seed, double scale, double noise) {
        return sample(seed, 100, (x, random) -> scale * (x[0] + x[1] + noise * Gaussian.draw(random)));
    }

    @Test
    void aFewWildRunsFailAModelThatWasPredictedWell() {
        Baseline clean = new Baseline("clean", noisy(1, 1, 0.01));
        Results wild = sample(2, 100, (x, random) -> x[0] + x[1] + (random.nextInt(40) == 0 ? 3 : 0));
        assertThat(copDrops(wild, clean)).isTrue();
    }

    @Test
    void scarceRunsWidenTheAllowanceAndSaySo() {
        List<Results> samples = LongStream.range(0, 6)
                .mapToObj(seed -> sample(seed, 20, (x, random) -> Math.sin(9 * x[0]) * Math.cos(5 * x[1])))
                .sorted(Comparator.comparingDouble(
                        results -> results.responses().get("y").cop()))
                .toList();
        Results unlucky = samples.get(0);
        Baseline lucky = new Baseline("lucky", samples.get(5));

        assertThat(copDrops(unlucky, lucky)).isFalse();
        assertThat(new Gates(List.of()).judge(unlucky, lucky).changes().notes())
                .anyMatch(note -> note.contains("a real drop can pass unnoticed"));
    }

    @Test
    void aCopWithNothingToLoseGetsNoWarning() {
        List<Changes> comparisons = LongStream.range(0, 6)
                .mapToObj(seed -> sample(seed, 30, (x, random) -> random.nextDouble()))
                .filter(noise -> noise.responses().get("y").cop() == 0)
                .map(noise -> new Gates(List.of())
                        .judge(noise, new Baseline("same", noise))
                        .changes())
                .toList();

        assertThat(comparisons)
                .flatMap(Changes::figures)
                .anyMatch(change -> change.quantity().equals("cop") && change.allowance() > 0.2);
        assertThat(comparisons).flatMap(Changes::notes).isEmpty();
    }

    private static boolean copDrops(Results now, Baseline before) {
        return !GatesTest.gates("{maxCopDrop: 0}").judge(now, before).passed();
    }

    private Results sample(long seed, int runs, ToDoubleBiFunction<double[], SplittableRandom> solver) {
        SplittableRandom random = new SplittableRandom(seed);
        CsvWriter table = new CsvWriter().row(List.of("a", "b", "y"));
        for (int run = 0; run < runs; run++) {
            double[] x = {random.nextDouble(), random.nextDouble()};
            table.row(List.of(x[0], x[1], solver.applyAsDouble(x, random)));
        }
        Path study = folder.resolve("sample.yaml");
        AtomicFiles.write(folder.resolve("sample.csv"), table.text());
        AtomicFiles.write(study, "responses: [y]\nruns: sample.csv\n");
        return Pipeline.analyze(new Job(study, folder.resolve("out"))).results();
    }

    @Test
    void aResponseThatIsLostSinceTheBaselineFails() {
        Path study = SmallStudy.write(folder, "");
        AtomicFiles.write(study, SmallStudy.TEXT.replace("  noise: {}\n", ""));
        Results now = Pipeline.analyze(new Job(study, folder.resolve("out"))).results();
        assertThat(GatesTest.gates("{maxCopDrop: 0}").judge(now, baseline).failedGates())
                .extracting(GateResult::response)
                .containsExactly("noise");
    }
}
