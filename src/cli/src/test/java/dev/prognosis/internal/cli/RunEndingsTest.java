package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a solver ends, and what is recorded of each. */
@EnabledOnOs(OS.LINUX)
class RunEndingsTest {
    @TempDir
    Path folder;

    @Test
    void aReasonQuotesTheLogsLastLineAsPlainText() {
        Bench bench = ShellStudy.in(folder, """
                seq 100000
                printf '\\033[31m *ERROR\\tin "e_c3d": nonpositive, jacobian\\033[0m\\r\\n*****\\n\\n' >&2
                exit $((${h} - 2))""", "");

        assertThat(Call.of("run", bench.study()).status()).isEqualTo(3);

        String quote = "; the log ends with `*ERROR in \"e_c3d\": nonpositive, jacobian`";
        assertThat(bench.column("reason").get(0)).startsWith("no `y`").endsWith(quote);
        assertThat(bench.column("reason").get(1)).isEqualTo("`sh` ended with exit status 2" + quote);
    }

    @ParameterizedTest
    @ValueSource(strings = {"KILL", "TERM"})
    void aSolverThatIsKilledOnceIsStartedAgainAndHasNotFailed(String signal) {
        Bench bench = ShellStudy.in(folder, "rm \"$1/kill-${run}\" && kill -" + signal + " $$\necho y = ${h}", "");
        bench.order("kill-1");

        Call call = Call.succeeding("run", bench.study());

        assertThat(call.err()).contains("interrupted by SIG" + signal).doesNotContain("failed");
        assertThat(bench.calls()).containsExactly("1", "2", "1");
        assertThat(bench.column("y")).containsExactly("2", "4");
    }

    @Test
    void aSolverThatIsKilledAgainIsLeftToTheNextCallButACrashIsNot() throws IOException {
        Bench bench = ShellStudy.in(
                folder,
                "echo y = ${h}\n[ ${h} = 4 ] && kill -SEGV $$\n[ -e \"$1/kill\" ] && kill -KILL $$\nexit 0",
                "");
        bench.order("kill");

        Call call = Call.of("run", bench.study());
        assertThat(call.out() + call.err()).contains("(1 failed) (1 interrupted", "No run finished");
        assertThat(bench.column("y")).containsExactly("", "");
        Files.delete(bench.file("kill"));
        Call.succeeding("run", bench.study());

        assertThat(bench.calls()).containsExactly("1", "2", "1", "1");
        assertThat(bench.column("y")).containsExactly("2", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sleep 300", "setsid sleep 300", "env -i sleep 300"})
    void aSolversChildrenEndWithIt(String child) {
        Bench bench =
                ShellStudy.in(folder, child + " & echo $! >> \"$1/children\"\necho y = 1\nexit $((${h} - 2))", "");

        assertThat(Call.succeeding("run", bench.study()).err()).contains("left processes running");

        assertThat(bench.text("children").lines())
                .hasSize(2)
                .noneMatch(pid -> ProcessHandle.of(Long.parseLong(pid))
                        .filter(Bench::runs)
                        .isPresent());
    }

    @Test
    void aChildLivesOnForTheNextCommand() {
        Bench bench = ShellStudy.in(folder, "sleep 300 & echo $! > server", "");
        bench.edit("bowl.yaml", "command: [", "command: [[");
        bench.edit(
                "bowl.yaml",
                "']\n",
                "'], [sh, -c, 'pid=$(cat server); grep -q sleep /proc/${pid}/cmdline && echo y = ${h}']]\n");

        Call.succeeding("run", bench.study());

        assertThat(bench.column("y")).containsExactly("2", "4");
    }

    @Test
    void pwdNamesTheRunsFolder() throws IOException {
        Bench bench = ShellStudy.in(folder, "", "");
        AtomicFiles.write(
                bench.study(), bench.text("bowl.yaml").replaceFirst("command: .*", "command: [printenv, PWD]"));

        Call.of("run", bench.study());

        assertThat(bench.find("attempt-1.log").get(0))
                .hasContent(bench.find("attempt-1").get(0).toRealPath().toString());
    }

    @Test
    void outputsThatCouldNotBeReadAreReadAgainWithoutTheSolver() throws IOException {
        Bench bench = ShellStudy.in(folder, "echo z = ${h} > out.txt", "");
        bench.edit("bowl.yaml", "{pattern", "{file: out.txt, pattern");
        assertThat(Call.of("run", bench.study()).status()).isEqualTo(3);

        for (Path file : bench.find("out.txt")) {
            Files.writeString(file, Files.readString(file).replace('z', 'y'));
        }
        Call.succeeding("run", bench.study(), "--retry-failed");

        assertThat(bench.column("y")).containsExactly("2", "4");
        assertThat(bench.calls()).hasSize(2);
    }

    @Test
    void readingAgainLosesNothingWhereFilesWereDeleted() throws IOException {
        Bench bench = ShellStudy.in(folder, "echo y = ${h} > out.txt", "  z: {pattern: 'z = (.+)'}");
        bench.edit("bowl.yaml", "y: {pattern", "y: {file: out.txt, pattern");
        bench.edit("bowl.yaml", "[y]", "[y, z]");
        Call.of("run", bench.study());

        Files.delete(bench.find("out.txt").get(0));
        Call.of("run", bench.study());

        assertThat(bench.column("y")).containsExactly("2", "4");
    }

    @Test
    void anOutputThatBecomesAResponseIsRead() {
        Bench bench = ShellStudy.in(folder, "echo y = ${h}", "  z: {expression: 2 * y}");
        bench.edit("bowl.yaml", "[y]", "[z]");
        Call.succeeding("run", bench.study());

        bench.edit("bowl.yaml", "[z]", "[z, y]");
        Call.succeeding("run", bench.study());

        assertThat(bench.column("y")).containsExactly("2", "4");
        assertThat(bench.calls()).hasSize(2);
    }
}
