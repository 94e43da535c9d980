package dev.prognosis.internal.run.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
    @TempDir
    Path folder;

    private double extract(String rule) throws Output.Missing {
        Attempt attempt = new Attempt(new DesignPoint("1", new double[0]), folder, 1);
        AtomicFiles.write(attempt.log(), "tip 3.5\r\ntip -1.25D+01\r\ntip 2.\r\nmass 0.03368491\r\nstress NaN\r\n");
        AtomicFiles.write(attempt.folder().resolve("out.csv"), "step;w [mm];F\n1;0,5;7\n2;1,5;\n");
        AtomicFiles.write(attempt.folder().resolve("run1.csv"), "t,w\n0,0\n1,4\n4,2\n");
        AtomicFiles.write(
                attempt.folder().resolve("xy.rpt"), "X  w\n0  NoValue\n1  4\n3  2\n4  NoValue\n\nX  F\n0  7\n9  8\n");
        AtomicFiles.write(attempt.folder().resolve("cut.json"), "{\"w\": 4, \"history\": [1, 9");
        AtomicFiles.write(attempt.folder().resolve("polar.csv"), "a,w\n0,1\n1,2\n2,3\n-1,0\n-2,-1\n");
        AtomicFiles.write(attempt.folder().resolve("loop.csv"), "a,w\n0,0\n1,2\n2,2\n1,0\n0,0\n");
        AtomicFiles.write(attempt.folder().resolve("restart.csv"), "t,w\n0,1\n1,1\n2,1\n3,1\n4,1\n5,1\n1,1.01\n2,1\n");
        AtomicFiles.write(attempt.folder().resolve("snap.csv"), "u,w\n0,0\n1,2\n2,4\n3,6\n4,8\n5,10\n1,0\n2,0\n");
        AtomicFiles.write(attempt.folder().resolve("closed.csv"), "u,w\n0,0\n1,5\n2,8\n3,4\n0,0\n");
        AtomicFiles.write(attempt.folder().resolve("halves.csv"), "a,w\n0,0\n1,1\n2,4\n-2,4\n-1,1\n0,0\n");
        AtomicFiles.write(attempt.folder().resolve("twice.csv"), "a,w\n0,0\n1,1\n2,4\n0,0\n-1,1\n");
        AtomicFiles.write(attempt.folder().resolve("probe.dat"), "# Time 0\n1 -1e+300\n");
        AtomicFiles.write(
                attempt.folder().resolve("stars.dat"), "t w F\n1.0 0.5 7.0\n2.0 0.6 8.0\n2.5 0.6 8.0\n3.0********\n");
        AtomicFiles.write(attempt.folder().resolve("one.csv"), "w\n42\n");
        AtomicFiles.write(
                attempt.folder().resolve("out.json"),
                "\uFEFF{\"w\": 4, \"a.b\": 5, \"bad\": NaN, \"modes\": [{\"f\": 6.5}], \"history\": [1, 9, 2]}");
        Output output = Output.read("w", Node.parse(rule, folder.resolve("study.yaml")));
        return output.taken(output.find(attempt).series());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {pattern: '^tip (\\S+)$'}                    | 2
            {pattern: 'tip (\\S+)', take: first}         | 3.5
            {pattern: 'tip (\\S+)', take: min}           | -12.5
            {pattern: 'mass (\\S+)', scale: 1000}        | 33.68491
            {file: out.csv}                              | 1.5
            {file: one.csv}                              | 42
            {file: out.csv, column: F, take: first}      | 7
            {pattern: 'tip (\\S+)', take: maxAbs}        | 12.5
            {file: 'run${run}.csv', take: mean}          | 2
            {file: run1.csv, take: integral, over: t}    | 11
            {file: run1.csv, take: mean, over: t}        | 2.75
            {file: run1.csv, take: rms, over: t}         | 3.082207001484488
            {file: xy.rpt}                               | 2
            {file: xy.rpt, take: integral, over: X}      | 6
            {file: polar.csv, take: mean, over: a}       | 1
            {file: loop.csv, take: integral, over: a}    | 2
            {file: snap.csv, take: integral, over: u}    | 5
            {file: closed.csv, take: integral, over: u}  | 9
            {file: twice.csv, take: integral, over: a}   | 3.5
            {file: halves.csv, take: integral, over: a}  | 6
            {file: out.json}                             | 4
            {file: out.json, path: a.b}                  | 5
            {file: out.json, path: 'modes[0].f'}         | 6.5
            {file: out.json, path: /modes/0/f}           | 6.5
            {file: out.json, path: history, take: max}   | 9
            """)
    void aValueIsFound(String rule, double value) throws Output.Missing {
        assertThat(extract(rule)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {pattern: 'stress (\\S+)'}         | `NaN` in the log is no number
            {pattern: 'strain (\\S+)'}         | nothing in the log matches
            {file: out.dat, pattern: '(.)'}    | the solver wrote no out.dat
            {file: out.csv, column: F}         | in out.csv is no number
            {file: out.csv, column: G}         | out.csv: there is no column `G`
            {file: out.json, path: bad}        | `NaN` in out.json is no number
            {file: out.json, path: modes.f}    | nothing in out.json matches
            {file: cut.json}                   | cut.json is no valid JSON
            {file: loop.csv, take: mean, over: a} | turns back
            {file: restart.csv, take: integral, over: t} | jumps back by 4
            {file: probe.dat, column: '0'}     | exceeds 1e120
            {file: stars.dat, take: max}       | `***` in stars.dat is no number
            {file: out.csv, path: w}           | out.csv is no valid JSON
            {pattern: 'tip'}                   | one pair of brackets
            {pattern: '(tip'}                  | no regular expression
            {file: ../shared.csv}              | within the run's own folder
            """)
    void aMissingValueOrAnUnusableRuleIsExplained(String rule, String reason) {
        assertThatThrownBy(() -> extract(rule)).hasMessageContaining(reason);
    }

    /** The module's tests have a heap of 512 MB. */
    @Test
    void aValueIsFoundIn48MegabytesOfJson() throws Output.Missing {
        AtomicFiles.write(
                new Attempt(new DesignPoint("1", new double[0]), folder, 1)
                        .folder()
                        .resolve("field.json"),
                "{\"nodes\": [" + "{\"u\":[1.5,2.5]},".repeat(3 * Limits.MEGABYTE) + "{}], \"w\": 4}");

        assertThat(extract("{file: field.json}")).isEqualTo(4);
    }
}
