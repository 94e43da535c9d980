package dev.prognosis.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.values.Interval;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredMemoTest {
    private static final Renderer PLOTS = (study, dataset, analysed, json, runs, settings) ->
            new Renderer.Rendered(Map.of(OutputFolder.HTML, StoredFiles.plots(analysed.plots())), Optional.empty());

    @TempDir
    Path folder;

    /** The steps of progress, of which each search that runs gives one, and each response one more. */
    private int analyze(String out) {
        AtomicInteger steps = new AtomicInteger();
        Pipeline.analyze(new Job(folder.resolve("study.yaml"), folder.resolve(out))
                .renderer(PLOTS)
                .progress((done, total) -> steps.incrementAndGet()));
        return steps.get();
    }

    private Set<String> cached(String out) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(out).resolve(".cache"))) {
            return files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
        }
    }

    private void assertEqualsAFreshAnalysis() throws IOException {
        analyze("fresh");
        for (String file : List.of(StoredFiles.RESULTS, StoredFiles.MODEL, OutputFolder.HTML)) {
            assertThat(folder.resolve("out").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("fresh").resolve(file));
        }
        assertThat(cached("out")).isEqualTo(cached("fresh"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max: 1.5                 | max: 1.2                                                        | false",
                "runs: runs.csv           | runs: runs.csv~gates: [{response: y, statistic: q0.8, max: 9}]  | false",
                "k: {}                    | k: {unit: mm}                                                   | false",
                "runs: runs.csv           | runs: runs.csv~seed: 2                                          | true",
                "runs: runs.csv           | runs: runs.csv~confidence: 0.8                                  | true",
                "runs: runs.csv           | runs: runs.csv~groups: {both: [a, b]}                           | true",
                "runs: runs.csv           | runs: runs.csv~correlations: [{between: [a, b], value: 0.1}]    | true",
                "a: {distribution: uniform, min: 0, | a: {distribution: uniform, min: -0.02,                | true",
                "[polynomial]             | [kriging]                                                       | true"
            })
    void anEditGivesTheBytesOfAFreshAnalysisAndSearchesOnlyIfItMust(String before, String after, boolean searches)
            throws IOException {
        Path study = SmallStudy.write(folder, "");
        int all = analyze("out");
        Files.writeString(study, SmallStudy.TEXT.replace(before, after.replace('~', '\n')));

        assertThat(analyze("out")).isEqualTo(searches ? all : 3);
        assertEqualsAFreshAnalysis();
    }

    @Test
    void aStudyThatIsGoneLeavesNoCache() throws IOException {
        SmallStudy.write(folder, "");
        analyze("out");
        assertThat(cached("out")).isNotEmpty();

        new OutputFolder(folder.resolve("out")).abandon();

        assertThat(cached("out")).isEmpty();
    }

    @Test
    void newValuesOfOneResponseLeaveTheOthersAlone() throws IOException {
        SmallStudy.write(folder, "");
        int all = analyze("out");
        SmallStudy.writeRuns(folder, 1, 3, 0.02);

        // Two of the three responses vary, and only one of those has changed.
        assertThat(analyze("out")).isBetween(4, 3 + (all - 3) * 2 / 3);
        assertEqualsAFreshAnalysis();
    }

    @Test
    void aJumpAndACurveComeBackWhole() throws IOException {
        StringBuilder table = new StringBuilder("a,b,y\n");
        StringBuilder curves = new StringBuilder("1,2,3,4,5,6\n");
        for (int run = 0; run < 40; run++) {
            double a = (run + 0.5) / 40;
            double b = (run * 17 % 40 + 0.5) / 40;
            table.append(a + "," + b + "," + (Math.sin(4 * b) + (a > 0.45 ? 3 : 0)) + "\n");
            for (int t = 1; t <= 6; t++) {
                curves.append(Math.sin(t * a + b * b)).append(t < 6 ? "," : "\n");
            }
        }
        Files.writeString(folder.resolve("runs.csv"), table);
        Files.writeString(folder.resolve("curves.csv"), curves);
        String text =
                "inputs: [a, b]\nruns: runs.csv\neffort: quick\ncurves: {c: {axis: t, from: curves.csv}}\nresponses: [y]\n";
        Files.writeString(folder.resolve("study.yaml"), text);
        analyze("out");
        Files.writeString(folder.resolve("study.yaml"), text + "quantiles: [0.3]\n");

        assertThat(analyze("out")).isEqualTo(2);
        assertEqualsAFreshAnalysis();
    }

    @Test
    void aFileUnderAnothersNameIsNotBelieved() throws IOException {
        new StoredMemo(folder.resolve("one"), () -> "").of(Interval.class, List.of(1), () -> new Interval(1, 2));
        StoredMemo memo = new StoredMemo(folder.resolve("two"), () -> "");
        memo.of(Interval.class, List.of(2), () -> new Interval(3, 4));
        Files.write(onlyFile("two"), Files.readAllBytes(onlyFile("one")));

        assertThat(memo.of(Interval.class, List.of(2), () -> new Interval(3, 4)).low())
                .isEqualTo(3);
    }

    private Path onlyFile(String out) throws IOException {
        return folder.resolve(out)
                .resolve(".cache")
                .resolve(cached(out).iterator().next());
    }

    @Test
    void aDamagedFileIsMadeAgain() throws IOException {
        StoredMemo memo = new StoredMemo(folder, () -> "");
        memo.of(Interval.class, List.of(1), () -> new Interval(1, 2));
        assertThat(memo.of(Interval.class, List.of(1), () -> new Interval(3, 4)).low())
                .isEqualTo(1);
        Path file = onlyFile("");
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 1] ^= 1;

        for (byte[] damaged : List.of(bytes, new byte[3])) {
            Files.write(file, damaged);
            assertThat(memo.of(Interval.class, List.of(1), () -> new Interval(3, 4))
                            .low())
                    .isEqualTo(3);
        }
    }
}
