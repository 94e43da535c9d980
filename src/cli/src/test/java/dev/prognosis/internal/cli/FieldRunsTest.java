package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A solver's field, from its files to the archive that is committed, and through the verbs that add runs. */
@DisabledOnOs(OS.WINDOWS)
class FieldRunsTest {
    /** Two arrays on a triangle and its neighbour. The parameters make the peak of `heat` least at a = 0.4. */
    private static final String RESULT = """
            # vtk DataFile Version 3.0

            ASCII
            DATASET UNSTRUCTURED_GRID
            POINTS 4 float
            0 0 0  1 0 0  1 1 0  0 1 0
            CELLS 2 8
            3 0 1 2
            3 0 2 3
            CELL_TYPES 2
            5 5
            POINT_DATA 4
            SCALARS heat float
            LOOKUP_TABLE default
            0 ${top} ${b} 0.5
            SCALARS wear float
            LOOKUP_TABLE default
            ${a} 1 2 3
            """;

    @TempDir
    Path folder;

    private Path study;

    @BeforeEach
    void write() {
        AtomicFiles.write(folder.resolve("deck.vtk"), RESULT);
        study = folder.resolve("plate.yaml");
        AtomicFiles.write(study, """
                effort: quick
                inputs:
                  a: {distribution: uniform, min: 0, max: 1}
                  b: {distribution: uniform, min: 0, max: 1}
                fields:
                  y: {from: y.zip, array: heat}
                responses:
                  peak: {field: y, take: max}
                sampling: {method: lhs, size: 12}
                runs: runs.csv
                solver:
                  command: [sh, -c, 'echo >> "$0/calls"; if [ ${run} = 5 ]; then head -c 150 deck.vtk; else cat deck.vtk; fi > out.vtk', '%s']
                  templates: [deck.vtk]
                  parameters: {top: 2 + (a - 0.4) ^ 2 + b / 10}
                  outputs:
                    y: {file: out.vtk}
                """.formatted(folder));
    }

    private void edit(String from, String to) throws IOException {
        Files.writeString(study, Files.readString(study).replace(from, to));
    }

    private int calls() throws IOException {
        return Files.readAllLines(folder.resolve("calls")).size();
    }

    private Results analyze() {
        Call.succeeding("analyze", study, "--no-report", "--out", folder.resolve("out"));
        return StoredFiles.readResults(folder.resolve("out/results.json"));
    }

    @Test
    void theArchiveServesAFreshCloneWhichThenAddsRunsToIt() throws IOException {
        Call run = Call.succeeding("run", study);
        byte[] archive = Files.readAllBytes(folder.resolve("y.zip"));
        Files.move(folder.resolve("plate.runs"), folder.resolve("gone"));

        assertThat(run.err()).contains("Run 5 failed: no `y`: out.vtk");
        assertThat(analyze().result("y").orElseThrow().runs()).isEqualTo(new RunCount(11, 1, 0));
        Call.succeeding("run", study);
        assertThat(folder.resolve("y.zip")).hasBinaryContent(archive);
        assertThat(calls()).isEqualTo(12);

        Call.succeeding("refine", study, "--response", "y", "--budget", "4");
        assertThat(analyze().result("y").orElseThrow().runs()).isEqualTo(new RunCount(15, 1, 4));
    }

    @Test
    void anArchiveOfAnEarlierDeckIsStaleAndAFreshCloneDoesNotAdoptIt() throws IOException {
        Call.succeeding("run", study);
        byte[] earlier = Files.readAllBytes(folder.resolve("y.zip"));
        edit("top: 2 +", "top: 4 +");
        Call.succeeding("run", study);
        byte[] present = Files.readAllBytes(folder.resolve("y.zip"));
        Files.write(folder.resolve("y.zip"), earlier);
        Files.move(folder.resolve("plate.runs"), folder.resolve("gone"));

        Call stale = Call.of("analyze", study, "--no-report", "--out", folder.resolve("out"));
        assertThat(stale.status()).isEqualTo(1);
        assertThat(stale.err()).contains("the archive of `y` is not the one");
        Call.succeeding("run", study);
        assertThat(folder.resolve("y.zip")).hasBinaryContent(present);
    }

    @Test
    void anotherArrayIsRefusedUntilItIsCollectedAgainWhichSolvesNothing() throws IOException {
        Call.succeeding("run", study);
        edit("array: heat", "array: wear");

        assertThat(Call.of("analyze", study, "--out", folder.resolve("out")).err())
                .contains("collected with array heat", "call `run`");
        Call.succeeding("run", study);
        assertThat(analyze().result("y").orElseThrow().inputs().get("a").total())
                .isCloseTo(1, within(1e-6));
        assertThat(calls()).isEqualTo(12);
    }

    @Test
    void aNumberFromAFieldIsOptimisedAndVerified() {
        Call.succeeding("run", study);

        Call call = Call.succeeding(
                "optimize", study, "--minimize", "peak", "--budget", "6", "--out", folder.resolve("out"));

        assertThat(Double.parseDouble(call.out()
                        .lines()
                        .filter(line -> line.startsWith("a,input,"))
                        .findFirst()
                        .orElseThrow()
                        .split(",", -1)[2]))
                .isCloseTo(0.4, within(0.02));
    }

    @Test
    void aDamagedArchiveIsRefusedOrGivesTheSameRunsAndIsNeverOverwritten() throws IOException {
        Call.succeeding("run", study);
        byte[] whole = Files.readAllBytes(folder.resolve("y.zip"));
        double[][] values = Dataset.load(StudyReader.read(study)).response("y").values();
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            byte[] damaged = trial % 4 == 0 ? Arrays.copyOf(whole, random.nextInt(1, whole.length)) : whole.clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            Files.write(folder.resolve("y.zip"), damaged);
            try {
                assertThat(Dataset.load(StudyReader.read(study)).response("y").values())
                        .isDeepEqualTo(values);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("y.zip");
            }
        }

        Files.writeString(folder.resolve("y.zip"), "my own notes");
        assertThat(Call.of("run", study).status()).isEqualTo(2);
        assertThat(folder.resolve("y.zip")).hasContent("my own notes");
    }
}
