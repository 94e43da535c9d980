package dev.prognosis.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrognosisTest {
    private static final double[] X = new SplittableRandom(1).doubles(40).toArray();
    private static final double[] Z = new SplittableRandom(2).doubles(40).toArray();
    private static final double[] Y =
            IntStream.range(0, 40).mapToDouble(i -> 1 + 3 * X[i]).toArray();

    @Test
    void arraysAreAnalysedInAFewLines() {
        Findings findings = Prognosis.analyze(Map.of("x", X, "z", Z), Map.of("y", Y, "flat", new double[40]));

        assertThat(findings.cop("y").value()).isGreaterThan(0.999);
        assertThat(findings.totalIndex("y", "x").value()).isCloseTo(1, within(0.01));
        assertThat(findings.firstIndex("y", "z").value()).isZero();
        assertThat(findings.statistic("y", "mean").value())
                .isCloseTo(Arrays.stream(Y).average().orElseThrow(), within(1e-9));
        assertThat(findings.metamodels().predict("y", Map.of("x", 0.5, "z", 0)).value())
                .isCloseTo(2.5, within(1e-4));
        assertThat(findings.metamodels().extrapolates("y", Map.of("x", 2, "z", 0)))
                .isTrue();
        assertThat(findings.analyzed("flat")).isFalse();
        assertThatThrownBy(() -> findings.cop("flat")).isInstanceOf(PrognosisException.class);
        assertThatThrownBy(() -> findings.cop("flap")).hasMessageContaining("did you mean `flat`");
        assertThatThrownBy(() -> findings.metamodels().predict("y", Map.of("x", 0.5)))
                .hasMessageContaining("no value for `z`");
    }

    @Test
    void faultyArraysAreRefusedByName() {
        assertThatThrownBy(() -> Prognosis.analyze(Map.of("x", X), Map.of("y", new double[3])))
                .isInstanceOf(PrognosisException.class)
                .hasMessageContaining("`y` has 3 values");
        assertThatThrownBy(() ->
                        Prognosis.analyze(Map.of("x", new double[] {1, Double.NaN}), Map.of("y", new double[2])))
                .hasMessageContaining("`x` is NaN at index 1");
    }

    @Test
    void aStudyIsAnalysedAndOpenedAgain(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("runs.csv"),
                IntStream.range(0, 40)
                        .mapToObj(i -> X[i] + "," + Y[i] + "\n")
                        .collect(Collectors.joining("", "x,y\n", "")));
        Path study = Files.writeString(
                folder.resolve("line.yaml"), "responses: [y]\nruns: runs.csv\ngates: [{statistic: mean, max: 1}]\n");

        Findings findings = Prognosis.analyze(study, folder.resolve("out"));

        assertThat(findings.passed()).isFalse();
        assertThat(folder.resolve("out/report.pdf")).isNotEmptyFile();
        Findings opened = Prognosis.open(folder.resolve("out"));
        assertThat(opened.failedGates()).isEqualTo(findings.failedGates()).hasSize(1);
        assertThat(opened.cop("y")).isEqualTo(findings.cop("y"));
        assertThat(Prognosis.openModel(folder.resolve("out/model.json")).inputs())
                .containsExactly("x");
    }
}
