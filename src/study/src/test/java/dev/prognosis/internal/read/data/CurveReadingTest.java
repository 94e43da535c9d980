package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.response.Response;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveReadingTest {
    private static final String RUNS = "run,a\nA,1\nB,2\nC,3\nD,4\n";
    private static final String STUDY = "runs: runs.csv\ncurves:\n  y: {axis: t, from: y.csv}\n";
    private static final double[][] VALUES = {{0, 1, 2}, {0, 2, 4}, {0, 3, 6}, {0, 4, 8}};

    @TempDir
    Path folder;

    private Dataset load(String study, String table) {
        return Loading.study(folder, study, "runs.csv", RUNS, "y.csv", table);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0.5,1\n0,1,2\n0,2,4\n0,3,6\n0,4,8\n",
                "run,t=0,t=0.5,t=1\nD,0,4,8\nA,0,1,2\nC,0,3,6\nB,0,2,4\n",
                "\uFEFFrun;1 s;0,5 s;0 s\r\nA;2;1;0\r\nB;4,0;2;0\r\nC;6;3;0\r\nD;8;4;0\r\n",
                "run,t,value\nA,0,0\nA,0.5,1\nA,1,2\nD,0,0\nD,1,8\nB,0,0\nB,0.5,2\nB,1,4\nC,0,0\nC,0.5,9\nC,0.5,3\nC,1,6\n"
            })
    void everyFormGivesTheSameCurves(String table) {
        Response curve = load(STUDY, table).response("y");

        assertThat(curve.support().positions()).containsExactly(0, 0.5, 1);
        assertThat(curve.values()).isDeepEqualTo(VALUES);
    }

    @Test
    void aColumnOfNumbersWithoutAPositionIsNamed() {
        assertThat(load(STUDY, "start,0.5,1\n1,1,2\n3,2,4\n2,3,6\n7,4,8\n")
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.endsWith("left out: `start`."));
    }

    @Test
    void aRunWithoutItsFileHasFailed() {
        Dataset dataset = Loading.study(
                folder,
                STUDY.replace("y.csv", "'out/${run}.txt'"),
                "runs.csv",
                RUNS,
                "out/A.txt",
                "0 0\n1 2\n",
                "out/B.txt",
                "t y\n0 0\n0.25 1\n1 4\n",
                "out/D.txt",
                "0 0\n1 8\n");

        assertThat(dataset.response("y").values())
                .isDeepEqualTo(new double[][] {{0, 0.5, 2}, {0, 1, 4}, {}, {0, 2, 8}});
        assertThat(dataset.summary().assumptions())
                .anyMatch(note -> note.contains("interpolated linearly to 3 points"));
    }

    @Test
    void aCurveThatEndsEarlyOrHoldsAFailureIsNeverPadded() {
        Dataset dataset = load(STUDY, "0,0.5,1\n0,1,2\n0,2,\n0,NaN,6\n0,4,8\n");

        assertThat(dataset.response("y").values()).isDeepEqualTo(new double[][] {VALUES[0], {}, {}, VALUES[3]});
        assertThat(dataset.summary().failures())
                .extracting(DataSummary.Rows::reason)
                .containsExactly("the curve `y` ends early", "the curve `y` holds `NaN`");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max|3",
                "maxAbs|4",
                "positionOfMax|1",
                "positionOfMin|3",
                "value, at: 0.5|2",
                "integral|1",
                "mean, range: [0, 1]|2",
                "min, range: [0, 2]|-0.5"
            })
    void aNumberIsTakenFromEachCurve(String take, double expected) {
        Dataset dataset =
                load(STUDY + "responses:\n  n: {curve: y, take: " + take + "}\n", "0,1,3\n" + "1,3,-4\n".repeat(4));

        assertThat(Loading.response(dataset)).containsOnly(expected);
    }

    @Test
    void theMarginIsTheLeastDistanceFromTheLimit() {
        Dataset dataset = load(
                STUDY.replace("}", ", limits: {max: [[0, 2.5], [0.5, 2.5], [0.5, 9], [1, 9]]}}"),
                "0,0.5,1\n0,1,2\n0,2,4\n0,3,6\n0,4,8\n");

        assertThat(Loading.response(dataset)).containsExactly(1.5, 0.5, -0.5, -1.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,1;1,2;1,3|cannot be joined by position",
                "0,2,1;1,2,3|out of order",
                "run,t,y;E,0,1|`E` is not in runs.csv",
                "run,x,u,v;A,0,1,2|`columns: {position: NAME}`"
            })
    void aTableThatDoesNotFitNamesTheRemedy(String table, String message) {
        assertThatThrownBy(() -> load(STUDY, table.replace(';', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("y.csv")
                .hasMessageContaining(message);
    }
}
