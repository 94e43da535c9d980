package dev.prognosis.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A spectrum that falls by six decades, with {@code a} acting below 100 Hz and {@code b} above. */
class SpectrumTest {

    @TempDir
    Path folder;

    private int runs = 30;
    private double[] frequencies = Vectors.tabulate(31, p -> Math.pow(10, p / 10.0));
    private double fall = 2;
    private String keys = ", weighting: linear";

    /** {@code factor} takes the run and the frequency. */
    private Job study(int seed, DoubleBinaryOperator factor) {
        SplittableRandom random = new SplittableRandom(seed);
        CsvWriter inputs = new CsvWriter().row(List.of("a", "b"));
        CsvWriter curves = new CsvWriter().row(Vectors.list(frequencies));
        for (int i = 0; i < runs; i++) {
            int run = i;
            double a = random.nextDouble();
            double b = random.nextDouble();
            inputs.row(List.of(a, b));
            curves.row(Vectors.list(Vectors.map(
                    frequencies, f -> (1 + (f < 99 ? a : b)) * factor.applyAsDouble(run, f) / Math.pow(f, fall))));
        }
        AtomicFiles.write(folder.resolve("runs.csv"), inputs.text());
        AtomicFiles.write(folder.resolve("y.csv"), curves.text());
        AtomicFiles.write(folder.resolve("study.yaml"), """
        effort: quick
        runs: runs.csv
        inputs:
          a: {distribution: uniform, min: 0, max: 1}
          b: {distribution: uniform, min: 0, max: 1}
        curves:
        """ + "  y: {axis: f, unit: Hz, from: y.csv" + keys + "}\n");
        return new Job(folder.resolve("study.yaml"), folder.resolve("out"));
    }

    private Results analyze(int seed, DoubleBinaryOperator factor) {
        return Pipeline.analyze(study(seed, factor)).results();
    }

    private static List<String> failedRules(Results results) {
        return results.failedGates().stream().map(GateResult::rule).toList();
    }

    @Test
    void logWeightsGiveEachDecadeAThirdAndAWarningAsksForThem() {
        fall = 0;
        keys = "";
        Results linear = analyze(1, (run, f) -> 1);
        keys = ", weighting: log";
        Results byDecades = analyze(1, (run, f) -> 1);

        // `b` takes over halfway between the points at 79 and at 100 Hz.
        assertThat(linear.result("y").orElseThrow().inputs().get("b").total())
                .isCloseTo((1000 - 89.7) / 999, within(0.01));
        assertThat(byDecades.result("y").orElseThrow().inputs().get("b").total())
                .isCloseTo(10.5 / 30, within(0.01));
        assertThat(linear.data().warnings()).anyMatch(warning -> warning.contains("`weighting: log`"));
        assertThat(byDecades.data().warnings()).isEmpty();
    }

    @Test
    void logWeightsNeedPositivePositions() {
        frequencies = new double[] {0, 1, 2};
        fall = 0;
        keys = ", weighting: log";
        assertThatThrownBy(() -> analyze(1, (run, f) -> 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("study.yaml, line 7", "`range`");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aQuietDecadeThatIsTenTimesHigherFailsOnTheSameRunsAndOnFreshOnes(int seed) {
        Pipeline.accept(study(1, (run, f) -> 1));
        assertThat(failedRules(analyze(seed, (run, f) -> 1))).isEmpty();

        Results results = analyze(seed, (run, f) -> f > 101 ? 10 : 1);

        assertThat(failedRules(results)).contains("maxResponseShift");
        // The change is 9 (1 + b), and the scatter that of b.
        assertThat(results.changes().curves().get("y").shift())
                .isCloseTo(9 * Math.sqrt(7.0 / 3 * 12), withinPercentage(25));
    }

    @Test
    void aChangeInTheLastRunsOfManyOrAtOnePointOfManyFails() {
        runs = 520;
        Pipeline.accept(study(1, (run, f) -> 1));
        assertThat(failedRules(analyze(1, (run, f) -> run > 510 ? 1.5 : 1))).contains("maxResponseShift");

        runs = 20;
        frequencies = Vectors.tabulate(2000, p -> 1 + p);
        Pipeline.accept(study(1, (run, f) -> 1));
        assertThat(analyze(1, (run, f) -> f == 1501 ? 1.1 : 1).changes().sentences())
                .singleElement()
                .asString()
                .contains("At 1500 Hz");
    }

    @Test
    void aShorterAxisFailsAndAFinerOneDoesNot() {
        Pipeline.accept(study(1, (run, f) -> 1));
        frequencies = Vectors.tabulate(61, p -> Math.pow(10, p / 20.0));
        assertThat(failedRules(analyze(1, (run, f) -> 1))).isEmpty();

        frequencies = Arrays.copyOf(frequencies, 55);
        Results shorter = analyze(1, (run, f) -> 1);

        assertThat(failedRules(shorter)).contains("maxResponseShift");
        assertThat(shorter.changes().sentences())
                .singleElement()
                .asString()
                .contains("now ends at 501.187 instead of 1000");
    }

    @Test
    void aRingingOnOtherPositionsFailsOnlyIfItGrew() {
        fall = 0;
        frequencies = Vectors.tabulate(101, p -> p / 100.0);
        Pipeline.accept(study(1, (run, t) -> Math.sin(20 * Math.PI * t) + (t > 0.503 ? 1 : 0)));
        frequencies = Vectors.tabulate(128, p -> p / 127.0);

        assertThat(failedRules(analyze(1, (run, t) -> Math.sin(20 * Math.PI * t) + (t > 0.503 ? 1 : 0))))
                .isEmpty();
        assertThat(failedRules(analyze(1, (run, t) -> 1.2 * Math.sin(20 * Math.PI * t) + (t > 0.503 ? 1 : 0))))
                .contains("maxResponseShift");
    }

    @Test
    void aPartThatIsGoneFromTheMiddleFails() {
        Pipeline.accept(study(1, (run, f) -> 1));
        frequencies = Arrays.stream(frequencies).filter(f -> f < 11 || f > 99).toArray();

        assertThat(analyze(1, (run, f) -> 1).failedGates())
                .anyMatch(gate -> gate.finding().contains("no point between 10 and 100"));
    }

    @ParameterizedTest
    @ValueSource(ints = {2001, 2004, 2007})
    void aNarrowPeakOfALongCurveCountsInFullWhereverItLies(int peak) {
        fall = 0;
        runs = 20;
        frequencies = Vectors.tabulate(4000, p -> 1 + p);

        Results results = analyze(1, (run, f) -> f < 99 ? 1 : f == peak ? 10 : 0);

        // `a` has 97.5 steps of size 1, and `b` one of size 10.
        assertThat(results.result("y").orElseThrow().inputs().get("b").total()).isCloseTo(100 / 197.5, within(0.01));
    }

    @Test
    void anIndexGateFailsInARangeThatTheMetamodelMisses() {
        keys =
                ", weighting: log}\ngates:\n  - {response: y, range: [2, 50], input: b, maxIndex: 0.05}\n  - {response: y, range: [200, 900], input: b, maxIndex: 0.05";

        Results results = analyze(1, (run, f) -> 1);

        assertThat(results.gates()).extracting(GateResult::passed).containsExactly(true, false);
    }
}
