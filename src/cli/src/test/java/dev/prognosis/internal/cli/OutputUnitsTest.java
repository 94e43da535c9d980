package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputUnitsTest {
    @TempDir
    Path folder;

    /** What the solver writes in each of the two runs. */
    private String first = "u [mV]\n1500";

    private String second = "u [V]\n1.5";

    private Path study(String response) {
        AtomicFiles.write(
                folder.resolve("solve.sh"),
                "if [ $1 = 1 ]; then printf '%s\\n'; else printf '%s\\n'; fi > out.csv\n".formatted(first, second));
        AtomicFiles.write(folder.resolve("study.yaml"), """
                inputs: {a: {distribution: uniform, min: 0, max: 1}}
                responses: {u: {%s}}
                sampling: {method: lhs, size: 2}
                runs: runs.csv
                solver: {command: [sh, solve.sh, '${run}', '${a}'], files: [solve.sh], outputs: {u: {file: out.csv}}}
                """.formatted(response));
        return folder.resolve("study.yaml");
    }

    private double[] solved(String response) throws IOException {
        Call.succeeding("run", study(response));
        return Call.column(Files.readString(folder.resolve("runs.csv")), "u");
    }

    @Test
    void theRunsOfASolverAreBroughtToTheUnitOfTheStudy() throws IOException {
        assertThat(Call.of("run", study("")).err()).contains("`u` is in mV in run 1, but in V in run 2");
        assertThat(solved("unit: V")).containsExactly(1.5, 1.5);
        assertThat(solved("unit: mV")).containsExactly(1500, 1500);
    }

    @Test
    void aUnitOfAnotherKindFailsTheRun() {
        assertThat(Call.of("run", study("unit: A")).err()).contains("but the study has `A`");
    }

    @Test
    void aSuffixOfSomeRunsIsAFactorOnceTheStudyHasTheUnit() throws IOException {
        first = "u\n950m";
        second = "u\n1.5";

        assertThat(Call.of("run", study("")).err()).contains("end in m in run 1, but not in run 2");
        assertThat(solved("unit: V")).containsExactly(0.95, 1.5);
    }

    @Test
    void aUnitThatIsNotKnownIsWarnedOf() {
        first = "u [Zoll]\n1";
        second = "u [Zoll]\n2";

        assertThat(Call.succeeding("run", study("unit: mm")).err()).contains("is mm in the study, but Zoll");
    }

    @Test
    void aTableIsStaleOnceTheStudyHasAnotherUnit() throws IOException {
        solved("unit: V");

        assertThat(analysis("unit: mV").err()).contains("the unit of `u` changed");
        solved("unit: mV");
        assertThat(analysis("unit: mV").err()).doesNotContain("stale");
    }

    private Call analysis(String response) {
        return Call.of("analyze", study(response), "--out", folder.resolve("out"), "--no-report");
    }

    @Test
    void aChangeOfSignIsNoConversion() throws IOException {
        Path study = study("unit: mV");
        Files.writeString(study, Files.readString(study).replace("file: out.csv", "file: out.csv, scale: -1"));

        Call.succeeding("run", study);

        assertThat(Call.column(Files.readString(folder.resolve("runs.csv")), "u"))
                .containsOnly(-1500);
    }

    @Test
    void factorsUnderAPrefixedUnitFailTheRun() {
        first = "u\n20p";
        second = "u\n30p";

        assertThat(Call.of("run", study("unit: ps")).err()).contains("end in factors");
    }

    @Test
    void aNodeThatIsNamedLikeAUnitDrawsNoWarning() {
        first = "u(m)\n1";
        second = "u(m)\n2";

        assertThat(Call.succeeding("run", study("unit: V")).err()).doesNotContain("converted");
    }
}
