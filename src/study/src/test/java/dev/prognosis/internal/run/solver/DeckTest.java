package dev.prognosis.internal.run.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run's folder gets, and what is computed before and after the solver. */
class DeckTest {
    private static final DesignPoint DESIGN = new DesignPoint("1", new double[] {2, 3});

    @TempDir
    Path folder;

    private Solver solver(String keys) {
        String study =
                "inputs: {k: {distribution: uniform, min: 1, max: 4}, E: {distribution: uniform, min: 1, max: 4}}\n"
                        + "responses: [y]\nsolver: {command: [solve], " + keys
                        + (keys.contains("outputs") ? "" : ", outputs: {y: {pattern: '(.)'}}") + "}\n";
        return Solver.of(StudyReader.read(Node.parse(study, folder.resolve("s.yaml"))));
    }

    private Path filled(Solver solver) {
        Attempt attempt = new Attempt(DESIGN, folder.resolve("s.runs"), 1);
        solver.requireFilled();
        attempt.prepare(solver);
        return attempt.folder();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "templates: [case]",
                "templates: [case/0/U, case/1/U], files: [case]",
                "templates: [case/0/U, case/1/U]"
            })
    void aCaseTreeIsFilledInPlace(String keys) {
        AtomicFiles.write(folder.resolve("case/0/U"), "${k}");
        AtomicFiles.write(folder.resolve("case/1/U"), "${E}");
        Path run = filled(solver(keys));
        assertThat(run.resolve("case/0/U")).hasContent("2");
        assertThat(run.resolve("case/1/U")).hasContent("3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"templates", "files"})
    void emptyFoldersAreCopied(String key) throws IOException {
        Files.createDirectories(folder.resolve("case/constant/polyMesh"));
        Files.createDirectories(folder.resolve("results"));
        Path run = filled(solver(key + ": [case, results]"));
        assertThat(List.of(run.resolve("case/constant/polyMesh"), run.resolve("results")))
                .allMatch(Files::isDirectory);
    }

    @Test
    void aTemplateStandsUnderItsOwnNameToo() {
        AtomicFiles.write(folder.resolve("0/U"), "${k}");
        Path run = filled(solver("templates: [0/U]"));
        assertThat(List.of(run.resolve("U"), run.resolve("0/U")))
                .allSatisfy(file -> assertThat(file).hasContent("2"));
    }

    @Test
    void aCopiedFileWithAPlaceholderIsRefusedUnlessAScriptIsGivenThatValue() {
        AtomicFiles.write(folder.resolve("case/props"), "${HOME}\n${k:8}");
        AtomicFiles.write(folder.resolve("go.sh"), "echo ${k}");
        assertThatThrownBy(() -> filled(solver("files: [case]")))
                .hasMessageContainingAll("props, line 2", "`templates`");
        assertThatThrownBy(() -> filled(solver("files: [go.sh]"))).hasMessageContaining("unfilled");
        assertThat(filled(solver("files: [go.sh], env: {k: '${k}'}")).resolve("go.sh"))
                .hasContent("echo ${k}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k * E^3 / 12       | 4.5
            -k^2               | -4
            2^E^2              | 512
            0.1 * E            | 0.3
            sin(pi / 6) * 1e-2 | 0.005
            max(k, E, 1) - abs(-k) + exp(0) | 2
            """)
    void parametersAreArithmetic(String formula, String value) {
        Solver solver = solver("parameters: {p: '" + formula + "', q: p}, env: {Q: '${q}'}");
        assertThat(solver.environment(DESIGN)).containsEntry("Q", value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"e * 2", "k +", "k.getClass()", "random()", "k > 1", "sqrt(k, E)", "\"text\"", "1 / (k - 2)"})
    void anythingElseIsRefusedAtItsPlace(String formula) {
        assertThatThrownBy(() -> solver("parameters: {p: '" + formula + "'}").numbers(DESIGN))
                .hasMessageContaining("s.yaml, line 3");
    }

    @Test
    void aResponseCanFollowFromOutputsThatAreNoResponses() {
        Solver solver = solver("outputs: {y: {expression: 'force / k'}, force: {pattern: 'F (.+)'}}");
        Attempt attempt = new Attempt(DESIGN, folder, 1);
        AtomicFiles.write(attempt.log(), "F 7\n");
        assertThat(solver.outputs().extract(attempt, solver.numbers(DESIGN), new ArrayList<>(), new HashMap<>()))
                .isEqualTo(Map.of("y", 3.5));
    }

    /** The right-hand values are those of glibc's printf. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %g     | 100        | 100
            %g     | 0.00001234 | 1.234e-05
            %g     | 999999.5   | 1e+06
            %.3G   | 1234       | 1.23E+03
            %g     | 0.5        | 0.5
            %.2f   | 0.125      | 0.12
            %.2f   | 2.675      | 2.67
            %.0f   | 2.5        | 2
            %+08.1f | -1.25     | -00001.2
            %.2e   | 9.995      | 9.99e+00
            %.1E   | 0          | 0.0E+00
            """)
    void formatsAreThoseOfC(String format, double value, String text) {
        assertThat(FieldFormat.parse(format, false).number(value)).isEqualTo(text);
    }

    @Test
    void onWindowsABatchFileGoesBeforeAUnixScriptOfItsName() {
        Stream.of("abaqus", "abaqus.bat").forEach(name -> AtomicFiles.write(folder.resolve(name), ""));
        assertThat(Programs.onPath("abaqus", folder.toString(), ".exe;.bat")).contains(folder.resolve("abaqus.bat"));
        assertThat(Programs.onPath("abaqus", folder.toString(), "")).contains(folder.resolve("abaqus"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PartitionTimeLimit       | brief      | true
            PartitionTimeLimit       | brief,long | false
            PartitionConfig          | brief,long | false
            PartitionNodeLimit       | brief      | false
            DependencyNeverSatisfied | brief,long | true
            Resources                | brief      | false
            """)
    void aWaitingJobIsGivenUpOnlyIfItCanStartNowhere(String reason, String partitions, boolean never) {
        assertThat(new Slurm.Listed(new Slurm.Job("1", ""), "PENDING", partitions, reason).neverStarts())
                .isEqualTo(never);
    }

    @Test
    void sbatchsAnswerNamesTheClusterToAskAndToCancelOn() {
        assertThat(Slurm.Job.parse("sbatch: note\n41;north\n").cancelCommand())
                .containsExactly("scancel", "--clusters=north", "41");
    }
}
