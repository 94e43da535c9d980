package dev.prognosis.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineTest {
    private final AtomicInteger renders = new AtomicInteger();
    private final Renderer renderer = (study, dataset, analysed, json, runs, settings) -> {
        renders.incrementAndGet();
        return new Renderer.Rendered(
                Map.of(OutputFolder.HTML, StoredFiles.plots(analysed.plots())), Optional.of("A glyph is missing."));
    };

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private Job job() {
        return new Job(folder.resolve("study.yaml"), out());
    }

    private static Map<String, String> files(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(file -> FilePaths.relative(root, file), Fingerprint::of));
        }
    }

    @Test
    void anUnchangedStudyIsNeitherAnalysedNorRenderedAgain() {
        SmallStudy.write(folder, "");
        assertThat(Pipeline.analyze(job().renderer(renderer)).reused()).isFalse();
        Pipeline.Done again = Pipeline.analyze(job().renderer(renderer).progress((done, total) -> {
            throw new AssertionError("analysed again");
        }));
        assertThat(again.reused()).isTrue();
        assertThat(renders).hasValue(1);
        assertThat(again.warnings()).contains("A glyph is missing.");
    }

    @Test
    void aNewGateReusesTheAnalysisAndGivesTheBytesOfAFreshOneOnAnyThreads() throws IOException {
        SmallStudy.write(folder, "");
        Pipeline.analyze(job().renderer(renderer).threads(1));
        Path study = SmallStudy.write(folder, "gates: [{minCop: 0.5}]\n");
        Pipeline.Done done = Pipeline.analyze(job().renderer(renderer));
        assertThat(done.reused()).isTrue();
        assertThat(done.results().gates()).hasSize(3);

        Pipeline.analyze(
                new Job(study, folder.resolve("fresh")).renderer(renderer).threads(3));
        assertThat(files(out())).isEqualTo(files(folder.resolve("fresh")));
    }

    @Test
    void otherRunsSettingsOrDamagedResultsAreAnalysedAgain() throws IOException {
        Path study = SmallStudy.write(folder, "");
        Pipeline.analyze(job());
        Files.writeString(out().resolve("results.json"), "{}");
        assertThat(Pipeline.analyze(job()).reused()).isFalse();
        SmallStudy.writeRuns(folder, 2, 1, 0.02);
        assertThat(Pipeline.analyze(job()).reused()).isFalse();
        Files.writeString(study, SmallStudy.TEXT.replace("max: 1}", "max: 1.01}"));
        assertThat(Pipeline.analyze(job()).reused()).isFalse();
    }

    @Test
    void aGatedQuantileIsComputedWithoutBeingListed() {
        SmallStudy.write(folder, "gates: [{response: y, statistic: q0.8, max: 9}]\n");
        assertThat(Pipeline.analyze(job()).results().gates()).singleElement().matches(GateResult::passed);
    }

    @Test
    void badInputRemovesTheEarlierResultsAndNothingElse() throws IOException {
        SmallStudy.write(folder, "");
        Pipeline.analyze(job().renderer(renderer));
        Files.writeString(out().resolve("notes.txt"), "mine");
        SmallStudy.write(folder, "gatse: []\n");
        assertThatThrownBy(() -> Pipeline.analyze(job())).isInstanceOf(BadInputException.class);
        assertThat(files(out()).keySet())
                .filteredOn(name -> !name.startsWith(".cache/"))
                .containsOnly("notes.txt", ".lock");
    }

    @Test
    void newResultsWithoutReportsRemoveTheOldReports() {
        SmallStudy.write(folder, "");
        Pipeline.analyze(job().renderer(renderer));
        SmallStudy.writeRuns(folder, 2, 1, 0.02);
        Pipeline.analyze(job());
        assertThat(out().resolve(OutputFolder.HTML)).doesNotExist();
    }

    @Test
    void resultsNeverReplaceATable() throws IOException {
        Path study = SmallStudy.write(folder, "");
        Path table = Files.createDirectories(folder.resolve("tables")).resolve("responses.csv");
        Files.move(folder.resolve("runs.csv"), table);
        Files.writeString(study, SmallStudy.TEXT.replace("runs.csv", "tables/responses.csv"));
        assertThatThrownBy(() -> Pipeline.analyze(new Job(study, folder)))
                .hasMessageContaining("would replace this file");
        assertThat(table).content().startsWith("a,b,c");
    }

    @Test
    void anAcceptedBaselineIsFoundBesideTheStudy() {
        SmallStudy.write(folder, "");
        assertThat(Pipeline.accept(job()).baseline()).isEqualTo(folder.resolve("study.baseline.json"));
        SmallStudy.writeRuns(folder, 2, 2, 0.02);
        Results results = Pipeline.analyze(job()).results();
        assertThat(results.passed()).isFalse();
        assertThat(results.changes().baseline()).isEqualTo("study.baseline.json");
        assertThat(Pipeline.accept(job()).results().passed()).isTrue();
    }

    @Test
    void acceptingNeverReplacesAFileOfAnotherKind() {
        SmallStudy.write(folder, "baseline: runs.csv\n");
        assertThatThrownBy(() -> Pipeline.accept(job())).hasMessageContaining("not replaced");
        assertThat(folder.resolve("runs.csv")).content().startsWith("a,b,c");
    }

    @Test
    void provenanceHasTheCommitAndEachFilesHashButNoFolder() throws Exception {
        SmallStudy.write(folder, "");
        String commit = "0123456789".repeat(4);
        AtomicFiles.write(folder.resolve(".git/HEAD"), "ref: refs/heads/main\n");
        AtomicFiles.write(folder.resolve(".git/packed-refs"), "# pack-refs\n" + commit + " refs/heads/main\n");
        Provenance provenance = Pipeline.analyze(job()).results().provenance();
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve("runs.csv")));
        assertThat(provenance.commit()).isEqualTo(commit);
        assertThat(provenance.version()).matches("\\d+\\.\\d+.*");
        assertThat(provenance.files())
                .extracting(Provenance.SourceFile::path)
                .containsExactly("study.yaml", "runs.csv");
        assertThat(provenance.files().get(1).sha256()).isEqualTo(HexFormat.of().formatHex(hash));
        assertThat(out().resolve("results.json"))
                .content()
                .doesNotContain(folder.getFileName().toString());
    }

    @Test
    void aCheckListsSeveralErrorsByLine() throws IOException {
        Path study = SmallStudy.write(folder, "seed: x\ngates:\n  - {minCop: 2}\n  - {max: 1}\n");
        assertThat(StudyCheck.errors(study, Files.readString(study)))
                .extracting(BadInputException::line)
                .containsExactly(13, 15, 16);
    }
}
