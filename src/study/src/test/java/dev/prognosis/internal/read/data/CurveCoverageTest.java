package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.format.CurveResult;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curves whose runs start or end at different positions. Run k is the line k t, from 0 to its own end. */
class CurveCoverageTest {
    @TempDir
    Path folder;

    private Dataset load(String curve, String responses, int... ends) {
        return Loading.study(
                folder,
                "runs: runs.csv\ncurves:\n  y: {axis: t, from: y.csv" + curve + "}\nresponses: {" + responses + "}\n",
                "runs.csv",
                "run,a\n" + Loading.rows(ends.length, k -> (k + 1) + "," + k * k),
                "y.csv",
                "run,t,y\n"
                        + Loading.rows(
                                ends.length,
                                k -> Loading.rows(ends[k] + 1, t -> (k + 1) + "," + t + "," + (k + 1) * t)));
    }

    @Test
    void everyRunIsKeptAndCountedForThePartThatItCovers() {
        Dataset dataset =
                load("", "area: {curve: y, take: integral}, end: {curve: y, take: positionOfMax}", 4, 6, 6, 10);

        assertThat(dataset.summary().failedRuns()).isZero();
        assertThat(dataset.response("area").numbers()).containsExactly(8, 36, 54, 200);
        assertThat(dataset.response("end").numbers()).containsExactly(4, 6, 6, 10);
        assertThat(dataset.response("y").values()[3]).containsExactly(0, 4, 8, 12, 16);
        assertThat(dataset.interpolated()).isEmpty();
        CurveResult.Coverage coverage =
                Objects.requireNonNull(dataset.coverage().get("y"));
        assertThat(coverage.positions()).containsExactly(0.0, 4.0, 6.0, 10.0);
        assertThat(coverage.runs()).containsExactly(4, 4, 3, 1);
        assertThat(coverage.modelled()).isCloseTo(16.0 / 26, within(1e-6));
        assertThat(dataset.summary().warnings())
                .anyMatch(warning -> warning.contains("4 of 4 reach the start and 1 the end"));
    }

    @Test
    void aPeakBeyondTheCommonAxisCounts() {
        assertThat(Loading.response(load("", "peak: {curve: y, take: max}", 5, 5, 5, 5, 5, 10)))
                .containsExactly(5, 10, 15, 20, 25, 60);
    }

    @Test
    void oneVeryShortRunDoesNotCostTheOthersTheirAxis() {
        Dataset dataset = load("", "peak: {curve: y, take: max}", 2, 10, 10, 10, 10, 10, 10, 10);

        assertThat(dataset.response("y").support().positions()).endsWith(10);
        assertThat(dataset.response("y").failed(0)).isTrue();
        assertThat(Loading.response(dataset)).startsWith(2, 20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   | n: {curve: y, take: value, at: 6}             | 12
            ''                                   | n: {curve: y, take: mean, range: [2, 6]}      | 8
            , range: [0, 6]                      | n: {curve: y, take: max}                      | 12
            , limits: {max: [[0, 50], [6, 50]]}  | ''                                            | 38
            """)
    void aRunThatMissesAPartThatTheStudyNamesHasNoValue(String curve, String response, double second) {
        assertThat(Arrays.copyOf(Loading.response(load(curve, response, 4, 6, 6, 10)), 2))
                .isEqualTo(new double[] {Double.NaN, second});
    }

    @Test
    void aPartThatNoRunReachesIsAnError() {
        assertThatThrownBy(() -> load("", "n: {curve: y, take: value, at: 11}", 10, 10))
                .hasMessageContaining("reaches only from 0 to 10");
    }

    @Test
    void aLongLastStepExcusesNoLargePartOfTheRange() {
        Dataset dataset = Loading.study(
                folder,
                "runs: runs.csv\ncurves: {y: {axis: t, from: y.csv, range: [0, 10]}}\n",
                "runs.csv",
                "a\n1\n5\n3\n",
                "y.csv",
                "0,3,7,10\n0,1,2,3\n0,2,4,\n0,3,6,9\n");

        assertThat(dataset.response("y").support().positions()).endsWith(10);
        assertThat(dataset.summary().failedRuns()).isEqualTo(1);
    }

    @Test
    void anEndThatAMinorityShareShowsThatTheOthersStoppedEarly() {
        String peak = "peak: {curve: y, take: max}";

        assertThat(load("", peak, 11, 12, 13, 14, 15, 16, 20, 20, 20, 20)
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.contains("stop before it"));
        assertThat(load("", peak, 11, 12, 12, 14, 14, 16, 17, 20, 20, 20)
                        .summary()
                        .warnings())
                .noneMatch(warning -> warning.contains("stop before it"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                       | false
            solver: {command: [x]}                                   | true
            'solver: {command: [x]};table: {status: status}'         | false
            """)
    void theStatusThatRunWritesDoesNotRuleOutACrash(String keys, boolean doubted) {
        Dataset dataset = Loading.study(
                folder,
                "runs: runs.csv\ncurves: {y: {axis: t, from: y.csv}}\nresponses: {peak: {curve: y, take: max}}\n"
                        + keys.replace(';', '\n'),
                "runs.csv",
                "a,status\n1,ok\n5,ok\n3,ok\n",
                "y.csv",
                "0,1,2,3\n0,1,2,3\n0,2,4,\n0,3,6,9\n");

        assertThat(dataset.summary().warnings().stream().anyMatch(warning -> warning.contains("stop before it")))
                .isEqualTo(doubted);
    }
}
