package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantsAndConstraintsTest {
    private static final String STUDY = """
            runs: runs.csv
            responses: [y]
            inputs:
              a: {distribution: uniform, min: 0, max: 20}
              T: {distribution: uniform, min: 0, max: 20}
              t: {value: 2.5, unit: mm}
              alloy: {value: AL6082}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'  u: {value: 1, distribution: normal}'|is a constant, and has no `distribution`",
                "'  u: {value: 1, tolerance: 0.1}'|is a constant, and has no `tolerance`",
                "'  u: {value: [1, 2]}'|list several under `values`",
                "groups: {g: [a, t]}|`t` is a constant",
                "correlations: [{between: [a, t], value: 0.5}]|`t` is a constant",
                "scenarios: {s: {t: {distribution: normal, mean: 1, sd: 1}}}|`t` is a constant",
                "constraints: [a == T]|compute that under `solver.parameters`",
                "constraints: [a => T]|`=>` is no comparison",
                "constraints: [a - T]|compares nothing",
                "constraints: [a > alloy]|`alloy` holds a label",
                "constraints: [t > 3]|`2.5 > 3` never holds",
                "constraints: [a > 12, T > a + 9, T > 0]|designs meet `T > a + 9` and the constraints before it"
            })
    void slipsAreRefusedAtTheirLine(String line, String message) {
        assertThatThrownBy(() -> Loading.study(folder, STUDY + line))
                .hasMessageContaining("line 8")
                .hasMessageContaining(message);
    }

    @Test
    void somethingMustVary() {
        assertThatThrownBy(() -> Loading.study(folder, "inputs: {t: {value: 1}}"))
                .hasMessageContaining("every input is a constant");
    }

    @Test
    void aTableMayLackAConstantButNotContradictIt() {
        String runs = "run,a,T,t [m],y\n"
                + Loading.rows(12, i -> i + "," + (1.6 * i + 1) + "," + (7 * i % 12 * 1.6 + 1) + ",0.0025," + i);

        Dataset dataset = Loading.study(folder, STUDY, "runs.csv", runs);

        assertThat(Loading.inputs(dataset)).containsExactly("a", "T");
        assertThat(dataset.runs().held()).isEmpty();
        assertThat(dataset.summary().warnings()).isEmpty();
        assertThat(dataset.summary().assumptions()).anyMatch(text -> text.contains("`t` at 2.5 mm, `alloy` at AL6082"));
        assertThatThrownBy(() -> Loading.study(folder, STUDY, "runs.csv", runs.replace("0.0025,7", "0.003,7")))
                .hasMessageContainingAll("run `7`", "`exclude`");
    }

    @Test
    void runsThatBreakAConstraintAreLeftOutEvenWhereOneOfItsInputsNeverVaries() {
        Dataset dataset = Loading.study(
                folder,
                STUDY + "constraints: [a - T >= t]",
                "runs.csv",
                "run,a,T,y\n" + Loading.rows(20, i -> i + "," + (i + 0.5) + ",1," + i));

        assertThat(dataset.ids()).hasSize(17).startsWith("3");
        assertThat(dataset.summary().warnings()).anyMatch(text -> text.contains("3 runs (`0`, `1`, `2`)"));
        assertThat(dataset.runs().space().admittedShare()).isCloseTo(16.5 / 20, within(0.002));
    }
}
