package dev.prognosis.internal.judge.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.judge.baseline.Baseline;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.pipeline.SmallStudy;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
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
                .contains("maxResponseShift", "maxFailedShareRise", "maxCopDrop", "maxIndexShift", "maxStatisticShift");
        assertThat(judged.failedGates()).isEmpty();
        assertThat(judged.gates()).extracting(GateResult::response).contains("y", "k", "noise");
    }

    @Test
    void aDoubledCoefficientShiftsIndicesAndStatisticsUnlessTheLimitAllowsIt() {
        Results now = SmallStudy.analyze(folder, 2, 2, 0.02);
        assertThat(failures("{response: y, maxCopDrop: 0, maxIndexShift: 0, maxStatisticShift: 0}", now))
                .containsExactly("maxIndexShift", "maxStatisticShift");
        // The probability of failure rises from 0.07 to 0.42, and the other statistics by less.
        assertThat(failures("{response: y, maxIndexShift: 0.5, maxStatisticShift: 2}", now))
                .containsExactly("maxStatisticShift");
        assertThat(failures("{response: y, statistic: mean, maxStatisticShift: 2}", now))
                .isEmpty();
        assertThat(failures("{response: y, maxStatisticShift: 10}", now)).isEmpty();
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
    void aResponseThatIsLostSinceTheBaselineFails() {
        Path study = SmallStudy.write(folder, "");
        AtomicFiles.write(study, SmallStudy.TEXT.replace("  noise: {}\n", ""));
        Results now = Pipeline.analyze(new Job(study, folder.resolve("out"))).results();
        assertThat(GatesTest.gates("{maxCopDrop: 0}").judge(now, baseline).failedGates())
                .extracting(GateResult::response)
                .containsExactly("noise");
    }
}
