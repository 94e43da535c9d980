package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.values.RunCount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verbs around {@code run}. */
class LoopTest {
    @TempDir
    Path folder;

    private Path wide(String sampling) throws IOException {
        String inputs = IntStream.range(0, 20)
                .mapToObj(j -> "  x" + j + ": {distribution: uniform, min: 100, max: 200}\n")
                .collect(Collectors.joining());
        return Files.writeString(
                folder.resolve("wide.yaml"),
                "inputs:\n" + inputs + "correlations: [{between: [x0, x1], value: 0.5}]\nsampling: " + sampling);
    }

    private static int[] strata(String csv, int input, int count) {
        return Arrays.stream(Call.column(csv, "x" + input))
                .mapToInt(x -> (int) ((x - 100) / 100 * count))
                .toArray();
    }

    @Test
    void aSampledHypercubeIsStratifiedAndMeetsItsCorrelations() throws IOException {
        String csv = Call.succeeding("sample", wide("{method: lhs, size: 100}")).out();

        for (int j = 0; j < 20; j++) {
            int[] ranks = strata(csv, j, 100);
            assertThat(ranks).containsExactlyInAnyOrder(IntStream.range(0, 100).toArray());
            for (int k = 0; k < j; k++) {
                int[] others = strata(csv, k, 100);
                double spearman = 1
                        - 6
                                * IntStream.range(0, 100)
                                        .mapToDouble(i -> Math.pow(ranks[i] - others[i], 2))
                                        .sum()
                                / (100 * 9999);
                assertThat(spearman).isCloseTo(j == 1 ? 0.5 : 0, within(0.02));
            }
        }
        assertThat(folder.resolve("wide.runs")).doesNotExist();
    }

    @Test
    void anExtendedDesignKeepsItsRunsAndFillsTheFinerStrata() throws IOException {
        Path design = folder.resolve("design.csv");
        Call.succeeding("sample", wide("{method: lhs, size: 30}"), "--out", design);
        assertThat(Call.of("sample", wide("{method: lhs, size: 30}"), "--extend", design)
                        .err())
                .contains("raise `size`");

        String csv = Call.succeeding("sample", wide("{method: lhs, size: 60}"), "--extend", design)
                .out();

        assertThat(csv).startsWith(Files.readString(design)).contains("\n60,");
        assertThat(strata(csv, 7, 60))
                .containsExactlyInAnyOrder(IntStream.range(0, 60).toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{method: sobol, size: 16}|16",
                "{method: monte-carlo, size: 5}|5",
                "full-factorial|8",
                "fractional-factorial|4",
                "central-composite|15"
            })
    void eachMethodGivesItsRuns(String sampling, int runs) throws IOException {
        String marginal = ": {distribution: normal, mean: 0, sd: 1}";
        Path study = Files.writeString(
                folder.resolve("s.yaml"),
                "inputs: {a" + marginal + ", b" + marginal + ", c" + marginal + "}\nsampling: " + sampling);

        assertThat(Call.succeeding("sample", study).out())
                .startsWith("run,a,b,c\n")
                .hasLineCount(runs + 1);
    }

    @Test
    void refineAddsMarkedRunsUntilTheCopOrTheBudget() {
        Bench bench = Bench.in(folder, 24, "");

        assertThat(Call.succeeding("refine", bench.study(), "--cop", 0.9).out()).contains("With 0 added runs");
        Call.succeeding("refine", bench.study(), "--budget", 3, "--batch", 2, "--response", "w");
        Call again = Call.succeeding("refine", bench.study(), "--budget", 3);

        assertThat(again.out()).contains("With 3 added runs");
        assertThat(bench.calls()).hasSize(27).doesNotHaveDuplicates();
        assertThat(bench.column("placement")).filteredOn("refined"::equals).hasSize(3);
        Call.succeeding("analyze", bench.study(), "--out", folder, "--no-report");
        assertThat(StoredFiles.readResults(folder.resolve("results.json"))
                        .responses()
                        .values())
                .allMatch(result -> result.runs().added() == 3);
    }

    @Test
    void theStudyThatInitWritesCanBeAnalysed() throws IOException {
        Path table = Files.copy(Path.of("../../it/beam/src/studies/runs.csv"), folder.resolve("beam.csv"));

        Call.succeeding("init", table);

        assertThat(Call.succeeding(
                                "analyze", folder.resolve("beam.yaml"), "--out", folder.resolve("out"), "--no-report")
                        .out())
                .contains("w ");
        assertThat(Call.of("init", table).status()).isEqualTo(2);
    }

    @Test
    void refineAddsRunsForACurveThatTheSolverWrites() {
        Bench bench = Bench.in(folder, 16, "");
        bench.edit(
                "bowl.yaml",
                "runs: runs.csv",
                "runs: runs.csv\neffort: quick\ncurves:\n  wave: {axis: t, from: wave.csv}");
        bench.edit("bowl.yaml", "  outputs:\n", "  outputs:\n    wave: {pattern: 'is (\\S+)', over: 'at (\\S+)'}\n");

        Call call = Call.succeeding("refine", bench.study(), "--budget", 4, "--response", "wave");

        assertThat(call.out()).containsPattern("With 4 added runs, the CoP is 0\\.\\d+ for wave\\.");
        Call.succeeding("analyze", bench.study(), "--out", folder, "--no-report");
        assertThat(StoredFiles.readResults(folder.resolve("results.json"))
                        .result("wave")
                        .orElseThrow()
                        .runs())
                .isEqualTo(new RunCount(20, 0, 4));
    }
}
