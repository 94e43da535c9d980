package dev.prognosis.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.write.AtomicFiles;
import dev.prognosis.internal.write.PredictionTable;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveGatesTest {
    @TempDir
    Path folder;

    /** The first input acts below 5 s, and noise alone above. {@code bump} is added from 2 to 3 s. */
    private Job study(int seed, double bump, String gates) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder runs = new StringBuilder("a,b\n");
        StringBuilder curves = new StringBuilder(row(t -> t));
        for (int i = 0; i < 30; i++) {
            double a = random.nextDouble();
            double noise = random.nextDouble();
            runs.append(a).append(',').append(random.nextDouble()).append('\n');
            curves.append(row(t -> (t < 5 ? 4 * a : noise) + (t >= 2 && t <= 3 ? bump : 0)));
        }
        AtomicFiles.write(folder.resolve("runs.csv"), runs.toString());
        AtomicFiles.write(folder.resolve("y.csv"), curves.toString());
        AtomicFiles.write(
                folder.resolve("study.yaml"),
                "effort: quick\nruns: runs.csv\ncurves:\n  y: {axis: time, unit: s, valueUnit: mm, from: y.csv}\ngates: ["
                        + gates + "]\n");
        return new Job(folder.resolve("study.yaml"), folder.resolve("out"));
    }

    private static String row(DoubleUnaryOperator value) {
        return IntStream.rangeClosed(0, 20)
                .mapToObj(k -> String.valueOf(value.applyAsDouble(k / 2.0)))
                .collect(Collectors.joining(",", "", "\n"));
    }

    @Test
    void gatesJudgeTheWholeCurveOrARange() {
        Results results = Pipeline.analyze(
                        study(
                                1,
                                0,
                                "{minCop: 0.8}, {response: y, range: [0, 4], minCop: 0.95}, {response: y, range: [6, 10], minCop: 0.3},"
                                        + " {response: y, input: a, maxIndex: 0.5}, {response: y, range: [6, 20], minCop: 0}, {response: y, statistic: mean, max: 1}"))
                .results();

        assertThat(results.gates())
                .extracting(GateResult::passed)
                .containsExactly(true, true, false, false, false, false);
        assertThat(StoredFiles.readResults(folder.resolve("out/results.json"))).isEqualTo(results);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aChangeIsFoundAndPlacedOnTheSameRunsAndOnFreshOnes(int seed) {
        Pipeline.accept(study(1, 0, ""));
        assertThat(Pipeline.analyze(study(seed, 0, "")).results().failedGates()).isEmpty();

        Results results = Pipeline.analyze(study(seed, 1, "")).results();

        assertThat(results.failedGates()).extracting(GateResult::rule).contains("maxResponseShift");
        assertThat(results.changes().sentences())
                .singleElement()
                .asString()
                .contains("mostly from 2 to 3 s", "mm higher on average");
    }

    @Test
    void predictPrintsAWideTable() {
        Pipeline.analyze(study(1, 0, ""));
        AtomicFiles.write(folder.resolve("points.csv"), "id,a,b\np,0.5,0.5\n");

        List<String> lines = PredictionTable.of(
                        folder.resolve("out/model.json"), folder.resolve("points.csv"), "y", null, null)
                .csv()
                .lines()
                .toList();

        assertThat(lines.get(0)).startsWith("id,0,0.5,1,").endsWith(",10");
        assertThat(Double.parseDouble(lines.get(1).split(",", -1)[1])).isCloseTo(2, within(0.05));
    }

    /** Each run ends at {@code shortest} or up to 4 s later, and its values do not depend on where. */
    private Job discharges(int seed, double shortest, String gates) {
        Job job = study(seed, 0, gates);
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder runs = new StringBuilder("a,b\n");
        StringBuilder curves = new StringBuilder(row(t -> t));
        for (int i = 0; i < 30; i++) {
            double a = random.nextDouble();
            double b = random.nextDouble();
            runs.append(a).append(',').append(b).append('\n');
            curves.append(
                    row(t -> t > shortest + 4 * b ? Double.NaN : 4 - a * t).replace("NaN", ""));
        }
        AtomicFiles.write(folder.resolve("runs.csv"), runs.toString());
        AtomicFiles.write(folder.resolve("y.csv"), curves.toString());
        return job;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void runsOfDifferentLengthsFailABaselineOnlyIfTheyGrewShorter(int seed) {
        Pipeline.accept(discharges(1, 6.4, ""));
        Results unchanged = Pipeline.analyze(discharges(seed, 6.4, "{maxFailedShare: 0}, {minCop: 0.9}"))
                .results();

        assertThat(unchanged.failedGates()).isEmpty();
        assertThat(StoredFiles.readResults(folder.resolve("out/results.json"))).isEqualTo(unchanged);
        assertThat(Pipeline.analyze(discharges(seed, 4, "")).results().failedGates())
                .extracting(GateResult::rule)
                .contains("maxResponseShift");
    }

    @Test
    void aMetamodelOfLittleOfTheRunsPassesNoGate() {
        assertThat(Pipeline.analyze(discharges(1, 0.5, "{minCop: 0.5}"))
                        .results()
                        .failedGates())
                .extracting(GateResult::rule)
                .containsExactly("minCop");
    }

    @ParameterizedTest
    @CsvSource({"'', false", "ok, true"})
    void runsThatStopBeforeTheirPeakPassNoGateUnlessAStatusVouchesForThem(String status, boolean passed) {
        Job job = new Job(folder.resolve("study.yaml"), folder.resolve("out"));
        StringBuilder runs = new StringBuilder("a," + (status.isEmpty() ? "" : "status") + "\n");
        StringBuilder curves = new StringBuilder(row(t -> t));
        for (int i = 0; i < 20; i++) {
            double a = 1 + i * 7 % 20 / 20.0;
            runs.append(a).append(',').append(status).append('\n');
            curves.append(row(t -> a > 1.6 && t > 7 ? Double.NaN : a * t).replace("NaN", ""));
        }
        AtomicFiles.write(folder.resolve("runs.csv"), runs.toString());
        AtomicFiles.write(folder.resolve("y.csv"), curves.toString());
        AtomicFiles.write(folder.resolve("study.yaml"), """
                effort: quick
                metamodels: [polynomial]
                runs: runs.csv
                curves: {y: {axis: time, from: y.csv}}
                responses: {peak: {curve: y, take: max, limits: {max: 17}}}
                gates: [{response: peak, statistic: pass, min: 0.9}]
                """);

        assertThat(Pipeline.analyze(job).results().gates())
                .extracting(GateResult::passed)
                .containsExactly(passed);
    }
}
