package dev.prognosis.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.run.solver.DeckRecord;
import dev.prognosis.internal.run.solver.WorkFolder;
import dev.prognosis.internal.write.AtomicFiles;
import dev.prognosis.internal.write.FolderLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ways in which a build could stay green without being checked. */
class LostGatesTest {
    @TempDir
    Path folder;

    private Job job(String study) {
        return new Job(folder.resolve(study), folder.resolve("out"));
    }

    @Test
    void aStudyWithNothingToAnalyseFailsAndIsNotAccepted() {
        SmallStudy.write(folder, "");
        AtomicFiles.write(folder.resolve("flat.yaml"), "responses: [k]\nruns: runs.csv\n");
        assertThat(Pipeline.analyze(job("flat.yaml")).results().passed()).isFalse();
        assertThatThrownBy(() -> Pipeline.accept(job("flat.yaml")))
                .hasMessageContaining("no response could be analysed");
        assertThat(folder.resolve("flat.baseline.json")).doesNotExist();
    }

    @Test
    void aRenamedStudyMustTakeItsBaselineAlong() throws IOException {
        SmallStudy.write(folder, "");
        Pipeline.accept(job("study.yaml"));
        Pipeline.accept(job("runs.csv").columns(List.of("y"), List.of()));
        AtomicFiles.write(folder.resolve("other.yaml"), SmallStudy.TEXT);
        assertThat(Pipeline.analyze(job("other.yaml")).results().passed()).isTrue();

        Files.delete(folder.resolve("study.yaml"));
        assertThatThrownBy(() -> Pipeline.analyze(job("other.yaml")))
                .hasMessageContaining("study.baseline.json")
                .hasMessageContaining("rename this file to other.baseline.json");

        AtomicFiles.write(folder.resolve("third.yaml"), SmallStudy.TEXT + "baseline: study.baseline.json\n");
        assertThat(Pipeline.analyze(job("other.yaml")).results().passed()).isTrue();
    }

    @Test
    void aBaselineAmongTheResultsSurvivesASlipAndARenaming() {
        Path study = SmallStudy.write(folder, "");
        Pipeline.analyze(job("study.yaml"));
        SmallStudy.write(folder, "baseline: out/results.json\ngates: [\n");
        assertThatThrownBy(() -> Pipeline.analyze(job("study.yaml"))).isInstanceOf(BadInputException.class);
        assertThat(folder.resolve("out/results.json")).exists();
        assertThat(folder.resolve("out/model.json")).doesNotExist();

        SmallStudy.write(folder, "baseline: out/results.json\n");
        Pipeline.analyze(job("study.yaml"));
        AtomicFiles.delete(study);
        new OutputFolder(folder.resolve("out")).discard(null);
        assertThat(folder.resolve("out/results.json")).exists();
    }

    @Test
    void aSecondAnalysisLeavesABusyFolderAlone() {
        SmallStudy.write(folder, "");
        Pipeline.analyze(job("study.yaml"));
        FolderLock lock = OutputFolder.lock(folder.resolve("out"));
        try (lock) {
            assertThatThrownBy(() -> Pipeline.analyze(job("study.yaml"))).hasMessageContaining("another analysis");
        }
        assertThat(Pipeline.analyze(job("study.yaml")).reused()).isTrue();
    }

    @Test
    void studiesInSubfoldersAreNamedUntilAPatternSettlesThem() {
        Path top = SmallStudy.write(folder, "");
        Path door = folder.resolve("body/door/door.yaml");
        AtomicFiles.write(door, SmallStudy.TEXT);
        AtomicFiles.write(folder.resolve("deck/settings.yaml"), "mesh: fine\n");
        AtomicFiles.write(folder.resolve("study.runs/lock"), "");
        AtomicFiles.write(folder.resolve("study.runs/copy.yaml"), SmallStudy.TEXT);

        StudySelection usual = new StudySelection(folder, List.of(), List.of());
        assertThat(usual.require()).containsExactly(top);
        assertThat(usual.warning().orElseThrow()).contains(": `body/door/door.yaml`. ");
        assertThat(new StudySelection(folder, List.of(), List.of("body/")).warning())
                .isEmpty();
        StudySelection all = new StudySelection(folder, List.of("**/*.yaml"), List.of("deck/**"));
        assertThat(all.require()).containsExactly(top, door);
        assertThat(all.find(folder, "door")).isEqualTo(door);
        assertThat(all.warning()).isEmpty();
    }

    private Path withDeck(String solver) {
        return SmallStudy.write(folder, "solver: {" + solver + ", outputs: {y: {pattern: '(.+)'}}}\n");
    }

    private List<String> findings() {
        return Pipeline.analyze(job("study.yaml")).results().failedGates().stream()
                .map(GateResult::finding)
                .toList();
    }

    @Test
    void runsOfAnotherDeckFailUntilTheStudyTurnsThatOff() {
        String solver = "command: [ccx, beam], templates: [beam.inp], files: [mesh]";
        AtomicFiles.write(folder.resolve("beam.inp"), "steel\n${a}\n");
        AtomicFiles.write(folder.resolve("mesh/nodes.inp"), "1\n");
        Path study = withDeck(solver);
        assertThat(findings()).isEmpty();
        WorkFolder.write(
                DeckRecord.beside(folder.resolve("runs.csv")),
                DeckRecord.of(Node.read(study).get("solver"), List.of()));

        AtomicFiles.write(folder.resolve("beam.inp"), "steel\r\n${a}\r\n");
        AtomicFiles.write(folder.resolve("mesh/.DS_Store"), "");
        assertThat(findings()).isEmpty();
        assertThat(Pipeline.analyze(job("study.yaml"))
                        .results()
                        .provenance()
                        .deck()
                        .files())
                .extracting(Provenance.SourceFile::path)
                .containsExactly("beam.inp", "mesh/nodes.inp");

        AtomicFiles.write(folder.resolve("beam.inp"), "aluminium\n${a}\n");
        AtomicFiles.delete(folder.resolve("mesh/nodes.inp"));
        withDeck(solver.replace("ccx", "ccx2"));
        assertThat(findings())
                .singleElement()
                .asString()
                .contains(
                        "the command changed", "`beam.inp` changed", "`mesh/nodes.inp` went missing", "prognosis:run");
        assertThatThrownBy(() -> Pipeline.accept(job("study.yaml"))).hasMessageContaining("stale runs");

        withDeck(solver + ", checkDeck: false");
        assertThat(findings()).isEmpty();
    }
}
