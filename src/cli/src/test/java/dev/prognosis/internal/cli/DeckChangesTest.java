package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which changes to a deck repeat finished runs, and what is said of them. */
@DisabledOnOs(OS.WINDOWS)
class DeckChangesTest {
    @TempDir
    Path folder;

    @Test
    void litterIsNeitherCopiedNorAChange() throws IOException {
        Bench bench = ShellStudy.in(folder, "echo y = ${h}", "");
        AtomicFiles.write(bench.file("case/solve.sh~"), "${old}");
        Call.succeeding("run", bench.study());

        bench.order("case/.DS_Store", "case/0/._U", "case/.solve.sh.swp", "case/__pycache__/a.pyc", "case/.git/HEAD");
        Files.delete(bench.file("case/solve.sh~"));

        assertThat(Call.succeeding("run", bench.study()).err()).isEmpty();
        assertThat(bench.calls()).hasSize(2);
        assertThat(bench.find("solve.sh~")).isEmpty();
    }

    @Test
    void whatChangedIsNamedBeforeRunsAreRepeated() {
        Bench bench = ShellStudy.in(folder, "echo y = ${h}", "");
        AtomicFiles.write(bench.file("case/mesh"), "1\n");
        Call.succeeding("run", bench.study());

        AtomicFiles.write(bench.file("case/mesh"), "1\r\n");
        assertThat(Call.succeeding("run", bench.study()).err())
                .containsSubsequence("Since `case/mesh` changed,", "2 runs to do");
        bench.order("case/notes.txt");
        assertThat(Call.succeeding("run", bench.study()).err()).contains("Since the deck gained `case/notes.txt`,");
    }

    @Test
    void aTemplateThatIsEditedDuringTheRunsStopsThem() {
        Bench bench = ShellStudy.in(folder, "echo '# edited' >> \"$1/case/solve.sh\"; echo y = ${h}", "");

        assertThat(Call.of("run", bench.study()).err()).contains("`case/solve.sh` changed while the runs went on");
        assertThat(bench.file("runs.csv")).doesNotExist();
    }

    @Test
    void aPointerToGitLfsIsNamedByTheRunAndByTheGate() throws IOException {
        Bench bench = released("littered");
        AtomicFiles.write(
                bench.file("case/mesh"),
                "version https://git-lfs.github.com/spec/v1\noid sha256:" + "ab".repeat(32) + "\nsize 12345\n");

        assertThat(List.of(Call.of("run", bench.study()), analyze(bench))).allSatisfy(call -> {
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.err()).contains("mesh: this is a Git LFS pointer");
        });
    }

    /** A study with the table and the work folder that release 0.1.0 made of it. */
    private Bench released(String name) throws IOException {
        Path stored = FormatOneTest.FOLDER.resolve("decks").resolve(name);
        try (Stream<Path> files = Files.walk(stored)) {
            files.filter(Files::isRegularFile)
                    .forEach(
                            file -> AtomicFiles.write(folder.resolve(stored.relativize(file)), AtomicFiles.read(file)));
        }
        Bench bench = new Bench(folder);
        for (Path log : bench.find("attempt-1.log")) {
            Files.createDirectory(log.resolveSibling("attempt-1"));
        }
        return bench;
    }

    private static Call analyze(Bench bench) {
        return Call.of("analyze", bench.study(), "--out", bench.file("out"), "--no-report");
    }

    @Test
    void theReleasesRunsOfALitteredDeckAreReusedAlsoOnceTheLitterChanges() throws IOException {
        Bench bench = released("littered");
        AtomicFiles.write(bench.file("case/.DS_Store"), "x\n");
        AtomicFiles.write(bench.file("case/deck~"), "old ${h}\n");
        assertThat(analyze(bench).status()).isZero();
        assertThat(Call.succeeding("run", bench.study()).err()).isEmpty();

        Files.delete(bench.file("case/deck~"));

        assertThat(Call.succeeding("run", bench.study()).err()).isEmpty();
    }

    @Test
    void whatAnEarlierReaderFoundIsReadOnceMoreWhereTheFilesAreThere() throws IOException {
        Bench bench = released("littered");
        AtomicFiles.write(bench.file("case/.DS_Store"), "x\n");
        AtomicFiles.write(bench.file("case/deck~"), "old ${h}\n");
        Path run = bench.find("run.json").get(0);
        Files.createDirectory(run.resolveSibling("attempt-1"));

        for (String log : List.of("value = 1.5", "value = 99")) {
            AtomicFiles.write(run.resolveSibling("attempt-1.log"), log);
            Call.succeeding("run", bench.study());
            assertThat(bench.column("y")).startsWith("1.5", "2");
        }
    }

    @Test
    void theReleasesRunsWithAMisreadParameterAreStaleAndRepeated() throws IOException {
        Bench bench = released("parameter");
        assertStale(bench, "`parameters.a`");

        assertThat(Call.succeeding("run", bench.study()).err())
                .containsSubsequence("signed exponent in `parameters.a`", "8 runs to do");

        assertMended(bench);
    }

    @Test
    void theReleasesMisreadResponseIsStaleAndEvaluatedAnew() throws IOException {
        Bench bench = released("response");
        assertStale(bench, "`outputs.y`");

        assertThat(Call.succeeding("run", bench.study()).err()).isEmpty();

        assertMended(bench);
    }

    @ParameterizedTest
    @ValueSource(strings = {"parameter", "response"})
    void aMisreadTableFailsAlsoWhereTheDeckIsNotChecked(String name) throws IOException {
        Bench bench = released(name);
        bench.edit("bowl.yaml", "solver:\n", "solver:\n  checkDeck: false\n");

        assertStale(bench, "signed exponent");
    }

    private static void assertStale(Bench bench, String cause) {
        Call call = analyze(bench);
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out() + call.err()).contains("stale runs", cause);
    }

    private static void assertMended(Bench bench) {
        assertThat(bench.column("y"))
                .containsExactly("0.001", "0.002", "0.003", "0.004", "0.005", "0.006", "0.007", "0.008");
        assertThat(analyze(bench).status()).isZero();
    }

    @Test
    void aScriptThatSetsAnInputsNameIsWarnedOf() {
        Bench own = ShellStudy.in(folder, "h=7\necho y = ${h}", "");

        assertThat(Call.succeeding("run", own.study()).err()).contains("solve.sh sets a variable `h`");
        assertThat(own.column("y")).containsExactly("2", "4");
    }
}
