package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
    @TempDir
    Path folder;

    @Test
    void theTableHoldsWhatTheSolverWasGivenAndWhatItGave() throws IOException {
        Bench bench = Bench.in(folder, 6, "");

        Call call = Call.succeeding("run", bench.study());
        Call.succeeding("run", bench.study());

        assertThat(call.err()).contains("6 of 6 runs done");
        assertThat(bench.calls()).containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6");
        assertThat(bench.text("runs.csv")).startsWith("run,x,y,label,w,v,status\n");
        for (int i = 0; i < 6; i++) {
            String y = bench.column("y").get(i);
            assertThat(y).matches("0\\.\\d{1,4}");
            assertThat(Double.valueOf(bench.column("w").get(i)))
                    .isEqualTo(TestSolver.w(Double.parseDouble(bench.column("x").get(i)), Double.parseDouble(y)));
            assertThat(bench.find("argument").get(i))
                    .hasContent(bench.column("label").get(i));
        }
        assertThat(bench.column("label")).contains(Bench.LABEL);
    }

    @Test
    void aFailedRunIsRetriedAndThenRecordedWithItsReasonAndLog() throws IOException {
        Bench bench = Bench.in(folder, 4, "retries: 1");
        bench.order("flaky-1", "fail-2", "half-3");

        Call call = Call.succeeding("run", bench.study());
        Call.succeeding("run", bench.study());

        assertThat(bench.calls()).containsExactlyInAnyOrder("1", "1", "2", "2", "3", "3", "4");
        assertThat(call.out()).contains("4 runs (2 failed)");
        assertThat(call.err()).contains("Run 2 failed", "attempt-2.log");
        assertThat(bench.find("attempt-2.log").get(1)).hasContent("no convergence");
        assertThat(bench.column("reason").get(1)).endsWith("exit status 7; the log ends with `no convergence`");
        assertThat(bench.column("reason").get(2)).startsWith("no `v`: nothing in the log matches");
        assertThat(Dataset.load(StudyReader.read(bench.study())).responses())
                .map(response -> Arrays.stream(response.numbers())
                        .filter(Double::isFinite)
                        .count())
                .containsExactly(3L, 2L);

        Files.delete(bench.file("fail-2"));
        Files.delete(bench.file("half-3"));
        assertThat(Call.succeeding("run", bench.study(), "--retry-failed").out())
                .doesNotContain("failed");
        assertThat(bench.calls()).hasSize(9);
    }

    @Test
    void aTimeOutEndsTheWholeTreeAndVoidsWhatWasPrinted() throws Exception {
        Bench bench = Bench.in(folder, 1, "timeout: 5s");
        bench.order("hang-1");

        Call call = Call.of("run", bench.study());

        assertThat(call.status()).isEqualTo(3);
        assertThat(call.err()).contains("Every run failed", "timed out after 5 s");
        assertThat(bench.hanging()).noneMatch(Bench::runs);
        assertThat(bench.column("w")).containsExactly("");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTimeOutAlsoEndsAnOrphanThatIgnoresTheSignal() {
        Bench bench = Bench.in(folder, 1, "timeout: 1");
        AtomicFiles.write(
                bench.file("solve.sh"), "trap '' TERM\n(sleep 300 >/dev/null 2>&1 & echo $! >\"$1\")\nsleep 300\n");
        AtomicFiles.write(
                bench.study(),
                bench.text("bowl.yaml")
                        .replaceFirst(
                                "command: .*",
                                "command: [sh, solve.sh, '" + bench.file("orphan") + "']\n  files: solve.sh"));

        assertThat(Call.of("run", bench.study()).err()).contains("timed out");
        assertThat(ProcessHandle.of(Long.parseLong(bench.text("orphan").strip()))
                        .filter(Bench::runs))
                .isEmpty();
    }

    @ParameterizedTest(name = "forcibly: {0}")
    @ValueSource(booleans = {true, false})
    void aKilledRunCarriesOnAndRepeatsOnlyTheRunInHand(boolean forcibly) throws Exception {
        Bench bench = Bench.in(folder, 5, "parallel: 1");
        bench.order("hang-3");
        Process first = bench.start(Map.of(), "run", bench.study());
        List<ProcessHandle> solver = bench.hanging();

        assertThat(Call.of("run", bench.study()).err()).contains("another Prognosis is running");
        if (forcibly) {
            first.destroyForcibly();
        } else {
            first.destroy();
        }
        first.waitFor();
        assertThat(bench.file("runs.csv")).doesNotExist();
        assertThat(solver)
                .hasSize(2)
                .allMatch(process -> Bench.runs(process) == (forcibly || !first.supportsNormalTermination()));
        Files.delete(bench.file("hang-3"));
        Call resumed = Call.succeeding("run", bench.study());

        assertThat(resumed.err()).contains("3 runs to do; 2 finished earlier");
        assertThat(bench.calls()).containsExactly("1", "2", "3", "3", "4", "5");
        assertThat(solver).noneMatch(Bench::runs);
        Bench undisturbed = Bench.in(folder.resolve("other"), 5, "");
        Call.succeeding("run", undisturbed.study());
        assertThat(bench.text("runs.csv")).isEqualTo(undisturbed.text("runs.csv"));
    }

    @Test
    void aChangedTemplateOrCommandInvalidatesResultsAndDeletesNone() throws IOException {
        Bench bench = Bench.in(folder, 2, "");
        Call.succeeding("run", bench.study());
        String original = bench.text("runs.csv");

        bench.edit("deck.inp", "%8.4f", "%8.3f");
        assertThat(Call.succeeding("run", bench.study()).err()).contains("earlier results no longer count");
        assertThat(bench.text("runs.csv")).isNotEqualTo(original);
        bench.edit("deck.inp", "%8.3f", "%8.4f");
        Call.succeeding("run", bench.study());
        assertThat(bench.text("runs.csv")).isEqualTo(original);
        assertThat(bench.calls()).hasSize(4);

        bench.edit("bowl.yaml", "Level=1", "Level=2");
        Call.succeeding("run", bench.study());
        assertThat(bench.calls()).hasSize(6);
        assertThat(bench.find("run.json")).hasSize(6);
    }

    @Test
    void aCorrectedPatternNeedsNoNewRun() {
        Bench bench = Bench.in(folder, 2, "");
        bench.edit("bowl.yaml", "'v = ", "'u = ");
        assertThat(Call.of("run", bench.study()).status()).isEqualTo(3);

        bench.edit("bowl.yaml", "'u = ", "'v = ");
        Call.succeeding("run", bench.study());

        assertThat(bench.calls()).hasSize(2);
        assertThat(bench.column("v")).doesNotContain("");
    }

    @Test
    void aLargerSizeKeepsTheRunsAndTheTableStandsInForADamagedRecord() throws IOException {
        Bench bench = Bench.in(folder, 2, "");
        Call.succeeding("run", bench.study());
        String small = bench.text("runs.csv");
        Files.writeString(bench.find("run.json").get(0), "{\"format\": 1, \"id");

        bench.edit("bowl.yaml", "size: 2", "size: 4");
        Call.succeeding("run", bench.study());
        assertThat(bench.text("runs.csv")).startsWith(small).hasLineCount(5);
        bench.edit("bowl.yaml", "size: 4", "size: 2");
        Call.succeeding("run", bench.study());

        assertThat(bench.text("runs.csv")).isEqualTo(small);
        assertThat(bench.calls()).containsExactlyInAnyOrder("1", "2", "3", "4");
    }

    @Test
    void aForeignOrEditedTableIsNeverOverwrittenButCanBeAddedTo() {
        Bench bench = Bench.in(folder, 3, "");
        String foreign =
                "x,y,label,w,v\n0.1,0.9,plain,1,2\n0.9,0.1,\"" + Bench.LABEL.replace("\"", "\"\"") + "\",3,4\n";
        AtomicFiles.write(bench.file("runs.csv"), foreign);

        Call refused = Call.of("run", bench.study());
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("runs: [runs.csv, more.csv]");
        bench.edit("bowl.yaml", "runs: runs.csv", "runs: [runs.csv, more.csv]");
        Call.succeeding("run", bench.study());

        assertThat(bench.text("runs.csv")).isEqualTo(foreign);
        assertThat(bench.calls()).containsExactly("3");
        assertThat(Dataset.load(StudyReader.read(bench.study())).summary())
                .matches(data -> data.runs() == 3
                        && data.failedRuns() == 0
                        && data.warnings().stream().allMatch(text -> text.contains("too few")));
        bench.edit("more.csv", ",ok", ",failed");
        assertThat(Call.of("run", bench.study()).err()).contains("was edited");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            command: [           | command: [no-such-solver,       | there is no program `no-such-solver`
            templates:           | template:                       | did you mean `templates`?
            [deck.inp]           | [dek.inp]                       | there is no file
            ${label}             | ${lable}                        | did you mean `label`?
            ${label}             | ${x:%3.4f}                      | does not fit
            v: {pattern          | # {pattern                      | `v` is missing
            retries: 0           | timeout: soon                   | such as 90s
            retries: 0           | slurm: {out: x}                 | needs this option for itself
            ", size: 2"          | ""                              | has no `size`
            runs.csv             | '*.csv'                         | one CSV file
            """)
    void aSlipIsFoundBeforeAnyRun(String old, String replacement, String message) {
        Bench bench = Bench.in(folder, 2, "retries: 0");
        bench.edit("bowl.yaml", old, replacement);

        Call call = Call.of("run", bench.study());

        assertThat(call.err()).contains("bowl.yaml", message);
        assertThat(call.status()).isEqualTo(2);
        assertThat(bench.calls()).isEmpty();
    }
}
