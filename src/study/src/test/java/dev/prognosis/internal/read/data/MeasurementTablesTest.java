package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementTablesTest {
    @TempDir
    Path folder;

    private Dataset read(String set, String table) {
        AtomicFiles.write(
                folder.resolve("runs.csv"),
                "k,F,alloy,w,f\n"
                        + IntStream.range(0, 10)
                                .mapToObj(i -> (0.05 + 0.1 * i) + "," + (i * 7 % 10) + ","
                                        + (i % 2 == 0 ? "steel" : "brass") + "," + i + "," + i * i + "\n")
                                .collect(Collectors.joining()));
        AtomicFiles.write(
                folder.resolve("load.csv"),
                "0,1,2\n"
                        + IntStream.range(0, 10)
                                .mapToObj(i -> "0," + i + "," + 2 * i + "\n")
                                .collect(Collectors.joining()));
        AtomicFiles.write(folder.resolve("rig.csv"), table.replace('|', '\n'));
        AtomicFiles.write(folder.resolve("study.yaml"), """
                inputs:
                  k: {distribution: uniform, min: 0, max: 1, role: unknown}
                  F: {distribution: uniform, min: 0, max: 9, unit: N}
                  alloy: {values: [steel, brass]}
                  gap: {value: 2}
                responses: {w: {unit: mm}, f: {}}
                curves:
                  load: {axis: u, unit: mm, valueUnit: N, from: load.csv}
                runs: runs.csv
                measurements:
                  rig: {from: rig.csv%s}
                """.formatted(set == null ? "" : ", " + set));
        return Dataset.load(StudyReader.read(folder.resolve("study.yaml")));
    }

    /** Each value as test:position=value~sd. */
    private static String values(Dataset dataset) {
        return dataset.measurements().orElseThrow().values().stream()
                .map(value -> value.test() + ":" + Digits.significant(value.position(), 6) + "="
                        + Digits.significant(value.value(), 6)
                        + (Double.isNaN(value.sd()) ? "" : "~" + Digits.significant(value.sd(), 6)))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            sd: {w: 0.1}                       @ F,w,f|1,2,|3,,4|3,5,6               @ 0:0=2~0.1 1:0=5~0.1 1:0=6 2:0=4
            sd: 10%                            @ w [m]|0.002|0|0.004                 @ 0:0=2~0.2 1:0=0~0.2 2:0=4~0.4
            sd: [300 um, 10%]                  @ F,w|1,4                             @ 0:0=4~0.5
            sd: e                              @ w [m],e|0.002,0.0001                @ 0:0=2~0.1
            sd: e                              @ w,e [%]|2,5                         @ 0:0=2~0.1
            sd: e                              @ f,e|2,5%|4,10%                      @ 0:0=2~0.1 1:0=4~0.4
            columns: {w: dial}                 @ F;dial|1;2,5|2;3,5                  @ 0:0=2.5 1:0=3.5
                                               @ response,value,sd,unit|w,0.002,0.001,m|f,3,1,|w,4,1,mm @ 0:0=2~1 0:0=3~1 1:0=4~1
            curve: load                        @ u [um],load [kN],sd|1500,2,0.1|500,1,0.2|500,1.1,0.2 @ 0:0.5=1000~200 0:0.5=1100~200 0:1.5=2000~100
            curve: load                        @ travel,force|0,1|1,2|2,3|0,4|1,5|2,6 @ 0:0=1 0:1=2 0:2=3 1:0=4 1:1=5 1:2=6
            curve: load                        @ F,u,load|1,0,1|2,0,2|1,1,3          @ 0:0=1 0:1=3 1:0=2
            curve: load, range: [0.5, 9]       @ specimen,u,load|A,0,1|A,1,2|B,1,3|B,2.01,4 @ 0:1=2 1:1=3
            curve: load, columns: {value: [a, b]} @ u,a,b|0,1,2|1,3,                 @ 0:0=1 0:1=3 1:0=2
            """)
    void theUsualLayoutsUnitsAndErrorsAreRead(String set, String table, String expected) {
        assertThat(values(read(set, table))).isEqualTo(expected);
    }

    @Test
    void conditionsComeFromColumnsAndFromTheStudyAndWhatIsLeftIsSaid() {
        Dataset dataset = read("at: {alloy: brass}", "F [kN],w,temp|0.002,1,20|,2,20");

        assertThat(dataset.measurements().orElseThrow().tests())
                .extracting(Measurements.Test::conditions)
                .containsExactly(new double[] {Double.NaN, 2, 1}, new double[] {Double.NaN, Double.NaN, 1});
        assertThat(dataset.summary().warnings())
                .anyMatch(warning -> warning.contains("No use is made of `temp`"))
                .anyMatch(warning -> warning.contains("no value of `F`"));
        assertThat(dataset.measuredFiles()).containsExactly(folder.resolve("rig.csv"));
    }

    @Test
    void aMarkedTestAndOneBeyondTheStudyAreUsedWithACaution() {
        Dataset dataset = read(null, "F,w,status|1,2,ok|12,3,invalid");

        assertThat(values(dataset)).isEqualTo("0:0=2 1:0=3");
        assertThat(dataset.summary().warnings())
                .anyMatch(warning -> warning.contains("`status` marks 1 row of rig.csv as failed, the first in line 3"))
                .anyMatch(warning -> warning.contains("A test has `F` = 12, which neither"));
        assertThat(read(null, "F,w,status|9,2,ok").summary().warnings())
                .noneMatch(warning -> warning.contains("marks") || warning.contains("A test has"));
    }

    @Test
    void theWayBackIsAPassOfItsOwnButJitterAndDisorderAreNone() {
        Function<IntToDoubleFunction, int[]> starts = position -> {
            Measurements found = read(
                            "curve: load",
                            IntStream.range(0, 41)
                                    .mapToObj(i -> position.applyAsDouble(i) + "," + i)
                                    .collect(Collectors.joining("|", "u,load|", "")))
                    .measurements()
                    .orElseThrow();
            assertThat(found.tests()).hasSize(1);
            return IntArrays.where(found.values().size(), i -> !found.continues(i));
        };

        assertThat(starts.apply(i -> (20 - Math.abs(i - 20)) / 10.0)).containsExactly(0, 21);
        assertThat(starts.apply(i -> i / 25.0 + i % 2 * 0.1)).containsExactly(0);
        assertThat(starts.apply(i -> i * i % 41 / 20.0)).containsExactly(0);
    }

    @Test
    void valuesBeyondTheSimulatedCurveAreCounted() {
        assertThat(read("curve: load", "u,load|1,1|2.01,2|3,3")
                        .measurements()
                        .orElseThrow()
                        .series()
                        .get(0)
                        .beyond())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                               @ F,w|1,2|2,broke|3,4 @ rig.csv, line 3: `broke` in `w` is no measured value
                               @ F,x|1,2        @ there is no column for any response
                               @ k,w|1,2        @ `k` has `role: unknown`
                               @ gap,w|3,2      @ the study holds `gap` at 2
                               @ alloy,w|tin,2  @ `tin` is no value of `alloy`
                               @ F,w [s]|1,2    @ only SI prefixes are converted
            at: {F: 1}         @ F,w|1,2        @ has a column of this input too
            at: {G: 1}         @ F,w|1,2        @ unknown key `G`
            sd: {v: 1}         @ F,w|1,2        @ unknown key `v`
            sd: 0              @ F,w|1,2        @ a standard deviation is above 0
            sd: 1 kg           @ F,w|1,2        @ `kg` cannot be converted
            sd: e              @ w,e|1,2|3,     @ line 3: found
            sd: e              @ w,e|1,2%|3,0.1 @ line 3: `e` has percentages
            curve: load        @ a,b,c|1,2,3    @ it is not clear which column has the positions
            curve: load        @ u,load|50,2|60,3 @ check the positions and their unit
            range: [0, 1]      @ F,w|1,2        @ name the `curve`
            """)
    void aFaultIsNamedWithItsPlace(String set, String table, String message) {
        assertThatThrownBy(() -> read(set, table))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
