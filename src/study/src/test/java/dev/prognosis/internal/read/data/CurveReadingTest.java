package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.response.Response;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
                "t,D,A,C,B\n0,0,0,0,0\n0.5,4,1,3,2\n1,8,2,6,4\n",
                ",y,y,y\nt,0,0.5,1\nrun,,,\nD,0,4,8\nA,0,1,2\nC,0,3,6\nB,0,2,4\n",
                "t,y\n0,0\n0.5,1\n1,2\n0,0\n1,4\n0,0\n1,6\n0,0\n1,8\n",
                "seconds,A,B,C,D\n0,0,0,0,0\n0.5,1,2,3,4\n1,2,4,6,8\n",
                "t,A,t,B,t,C,t,D\n0,0,0,0,0,0,0,0\n0.5,1,1,4,0.5,3,1,8\n1,2,,,1,6,,\n",
                "t,y - a='4',y - a='1',y - a='3',y - a='2'\n0,0,0,0,0\n0.5,4,1,3,2\n1,8,2,6,4\n",
                "Phi [deg],y - a='4',t,y - a='1',y - a='3',y - a='2',\n90,0,0,0,0,0,\n90,4,0.5,1,3,2,\n90,8,1,2,6,4,\n",
                "a,t,u\n4,0,0\n4,1,8\n1.0001,0,0\n1.0001,0.5,1\n1.0001,1,2\n3,0,0\n3,1,6\n2,0,0\n2,1,4\n",
                ",run,t,u\n0,A,0,0\n1,A,0.5,1\n2,A,1,2\n3,B,0,0\n4,B,1,4\n5,C,0,0\n6,C,1,6\n7,D,0,0\n8,D,1,8\n",
                "t\tV(out)\nStep Information: a=4  (Run: 1/4)\n0\t0\n1\t8\nStep Information: a=1000m  (Run: 2/4)\n0\t0\n0.5\t1\n1\t2\nStep Information: a=2  (Run: 3/4)\n0\t0\n1\t4\nStep Information: a=3  (Run: 4/4)\n0\t0\n1\t6\n",
                "#Parameters = {p=7; q=1}\n#t y\n0 0\n0.5 1\n1 2\n#Parameters = {p=8; q=1}\n#t y\n0 0\n1 4\n#Parameters = {p=9; q=1}\n#t y\n0 0\n1 6\n#Parameters = {p=7; q=2}\n#t y\n0 0\n1 8\n",
                "run,t=0,t=0.5,t=1\nD,0,4,8\nA,0,1,2\nC,0,3,6\nB,0,2,4\n",
                "\uFEFFrun;1 s;0,5 s;0 s\r\nA;2;1;0\r\nB;4,0;2;0\r\nC;6;3;0\r\nD;8;4;0\r\n",
                "run,t,value\nA,0,0\nA,0.5,1\nA,1,2\nD,0,0\nD,1,8\nB,0,0\nB,0.5,2\nB,1,4\nC,0,0\nC,0.5,3.0\nC,0.5,3\nC,1,6\n"
            })
    void everyFormGivesTheSameCurves(String table) {
        Response curve = load(STUDY, table).response("y");

        assertThat(curve.support().positions()).containsExactly(0, 0.5, 1);
        assertThat(curve.values()).isDeepEqualTo(VALUES);
    }

    @Test
    void headingsWithParametersKeepTheirQuantityAndUnit() {
        String table = "t"
                + IntStream.rangeClosed(1, 4)
                        .mapToObj(a -> ",U [mV] - a='" + a + "',I [A] - a='" + a + "'")
                        .collect(Collectors.joining())
                + "\n0,0,9,0,9,0,9,0,9\n0.5,1e3,9,2e3,9,3e3,9,4e3,9\n1,2e3,9,4e3,9,6e3,9,8e3,9\n";

        assertThat(load(STUDY.replace("}", ", valueUnit: V, columns: {value: U}}"), table)
                        .response("y")
                        .values())
                .isDeepEqualTo(VALUES);
        assertThatThrownBy(() -> load(STUDY, table)).hasMessageContainingAll("`U`, `I`", "columns: {value: NAME}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1K,4.7K", "1,4.7"})
    void stepsJoinADesignThatHasAPrefixInItsUnit(String steps) {
        String[] values = steps.split(",", -1);
        Dataset dataset = Loading.study(
                folder,
                STUDY,
                "runs.csv",
                "R [kOhm]\n4.7\n1\n",
                "y.csv",
                "t\ty\nStep Information: R=" + values[0] + "\n0\t0\n1\t1\nStep Information: R=" + values[1]
                        + "\n0\t0\n1\t2\n");

        assertThat(dataset.runs().columns()).isDeepEqualTo(new double[][] {{4.7, 1}});
        assertThat(dataset.response("y").values()).isDeepEqualTo(new double[][] {{0, 2}, {0, 1}});
    }

    @Test
    void theCartesianCellsOfLtspiceAreComplexNumbers() {
        Dataset dataset = Loading.study(
                folder,
                "runs: y.txt\ncurves:\n  y: {axis: Freq., from: y.txt, columns: {value: V(out) imag}}\n",
                "y.txt",
                """
                Freq.\tV(out)
                Step Information: R=1K  (Step: 1/2)
                1.000000e+00\t9.900000e-01,-6.000000e-03
                1.000000e+01\t-8.000000e-01,2.500000e-01
                Step Information: R=2K  (Step: 2/2)
                1.000000e+00\t9.000000e-01,-1.200000e-02
                1.000000e+01\t7.000000e-01,5.000000e-01
                """);

        assertThat(dataset.response("y").values()).isDeepEqualTo(new double[][] {{-0.006, 0.25}, {-0.012, 0.5}});
    }

    @Test
    void aColumnOfNumbersWithoutAPositionIsNamed() {
        assertThat(load(STUDY, "start,0.5,1\n1,1,2\n3,2,4\n2,3,6\n7,4,8\n")
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.endsWith("left out: `start`."));
    }

    @Test
    void anEmptySecondRunDoesNotMakeAPivot() {
        assertThat(load(STUDY, ",t=0,t=0.5,t=1\nA,0,1,2\nB,,,\nC,0,3,6\nD,0,4,8\n")
                        .response("y")
                        .values())
                .isDeepEqualTo(new double[][] {VALUES[0], {}, VALUES[2], VALUES[3]});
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
    void aCurveThatHoldsAFailureHasFailed() {
        Dataset dataset = load(STUDY, "0,0.5,1\n0,1,2\n0,NoValue,4\n0,NaN,6\n0,4,8\n");

        assertThat(dataset.response("y").values()).isDeepEqualTo(new double[][] {VALUES[0], VALUES[1], {}, VALUES[3]});
        assertThat(dataset.summary().failures())
                .extracting(DataSummary.Rows::reason)
                .containsExactly("the curve `y` holds `NaN`");
    }

    @Test
    void theFilesOfFailedAndExcludedRunsAreNotRead() {
        Dataset dataset = Loading.study(
                folder,
                STUDY.replace("y.csv", "'${run}.txt'") + "exclude: {C: diverged}\n",
                "runs.csv",
                "run,a,status\nA,1,ok\nB,2,failed\nC,3,ok\nD,4,ok\nE,5,ok\n",
                "A.txt",
                "t,y\n0,0\n1,2\n",
                "B.txt",
                "t,y\n0,0\n0,1,2,3\n",
                "C.txt",
                "core dumped\0",
                "D.txt",
                "t,y\n0,0\n1,8\n",
                "E.txt",
                "t,y\n");

        assertThat(dataset.response("y").values()).isDeepEqualTo(new double[][] {{0, 2}, {}, {0, 8}, {}});
    }

    @Test
    void theColumnsOfCurvesInTheTableOfRunsAreNoInputs() {
        Dataset dataset = Loading.study(
                folder,
                "runs: runs.csv\ncurves:\n  y: {axis: t, from: runs.csv}\n  z: {axis: t, from: runs.csv}\n",
                "runs.csv",
                "x1,x2,x3,y_0.5,y_1,z_0.5,z_1\n1.5,7,3,1,2,10,20\n2.5,5,1,3,4,30,40\n3.5,6,9,5,6,50,60\n");

        assertThat(Loading.inputs(dataset)).containsExactly("x1", "x2", "x3");
        assertThat(dataset.response("y").values()).isDeepEqualTo(new double[][] {{1, 2}, {3, 4}, {5, 6}});
        assertThat(dataset.response("z").values()[2]).containsExactly(50, 60);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs: [L, w] | L [mm],w [mm],f [GHz],y,phase;27,2,1,-1,5;28,2,1,-3,6;28,3,1,-5,7;27,2,2,-2,8;28,2,2,-4,9;28,3,2,-6,1
            ''             | L [mm],w [mm],f [GHz],y,phase;27,2,1,-1,5;27,2,2,-2,8;28,2,1,-3,6;28,2,2,-4,9;28,3,1,-5,7;28,3,2,-6,1
            ''             | f,y;Step Information: L=27 w=2 (Step: 1/3);1,-1;2,-2;Step Information: L=28 w=2 (Step: 2/3);1,-3;2,-4;Step Information: L=28 w=3 (Step: 3/3);1,-5;2,-6
            ''             | f [GHz],S [] - L='27mm' w='2mm',S [] - L='28mm' w='2mm',S [] - L='28mm' w='3mm';1,-1,-3,-5;2,-2,-4,-6
            inputs: [L, w] | % Freq,z @ L=27 w=2,y @ L=27 w=2,z @ L=28 w=2,y @ L=28 w=2,z @ L=28 w=3,y @ L=28 w=3;1,0,-1,7,-3,8,-5;2,0,-2,7,-4,8,-6
            """)
    void aSweepWithoutIdsIsItsOwnTableOfRuns(String inputs, String table) {
        Dataset dataset = Loading.study(
                folder,
                inputs + "\nruns: y.csv\ncurves:\n  y: {axis: f, from: y.csv}\n",
                "y.csv",
                table.replace(';', '\n'));

        assertThat(dataset.runs().columns()).isDeepEqualTo(new double[][] {{27, 28, 28}, {2, 2, 3}});
        assertThat(dataset.response("y").values()).isDeepEqualTo(new double[][] {{-1, -2}, {-3, -4}, {-5, -6}});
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
                "0.1,0.2;0.3,0.5;0.2,0.7;0.1,0.9|add a header of positions",
                "run,0,1;A,1,2;B,1,3;A,1,4|line 4: the id `A` is on line 2 too",
                "run,t,y;A,0,1;A,1,2;A,1,3|line 4: the curve `y` is 3 at t = 1 here, but 2 on line 3",
                "run,t,probe,y;A,0,tip,1;A,0,root,2;A,1,tip,3;A,1,root,4|differ in `probe`",
                "run,a,t,y;A,2,0,1;A,2,1,2|`a` is 2 here, but 1 for run `A`",
                "a,t,y;9,0,1;9,1,2|no run of runs.csv has `a = 9`",
                "t,11,12,13,14;0,1,2,3,4;0.5,1,2,3,4;2,1,2,3,4;3,1,2,3,4|the run `11` is not in runs.csv",
                "t,A,B,C,A;0,1,2,3,4;1,5,6,7,8|is the second for run `A`",
                "run,t,y;E,0,1|`E` is not in runs.csv",
                "run,x,u,v;A,0,1,2|`columns: {position: NAME}`"
            })
    void aTableThatDoesNotFitNamesTheRemedy(String table, String message) {
        assertThatThrownBy(() -> load(STUDY, table.replace(';', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("y.csv")
                .hasMessageContaining(message);
    }

    /** The module's tests have a heap of 512 MB, with which all curves share the limit on cells. */
    @Test
    void aCurveIsRefusedThatPassesTheLimitTogetherWithThoseBeforeIt() {
        String header = IntStream.range(0, 10_000).mapToObj(String::valueOf).collect(Collectors.joining(",", "", "\n"));
        String table = header + ("1,".repeat(9_999) + "2\n").repeat(310);

        assertThatThrownBy(() -> Loading.study(
                        folder,
                        STUDY + "  z: {axis: t, from: z.csv}\n",
                        "runs.csv",
                        "a\n" + Loading.rows(310, k -> String.valueOf(k * k)),
                        "y.csv",
                        table,
                        "z.csv",
                        table))
                .hasMessageContainingAll("z.csv", "6,000,000 cells");
    }
}
