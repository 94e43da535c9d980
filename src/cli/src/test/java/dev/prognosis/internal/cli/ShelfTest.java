package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.StoredFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example with a coarse and a fine mesh, as a fresh clone has it, with CalculiX. */
@Tag("external")
class ShelfTest {
    @TempDir
    Path folder;

    @Test
    void aNarrowedRangeKeepsTheRunsOfAllThreeTablesAndTheCoarseMeshStillHelps() throws IOException {
        Path study = Examples.copy("shelf", folder).resolve("shelf.yaml");
        assertThat(Call.succeeding("run", study, "--dry-run").out().lines())
                .hasSize(3)
                .allMatch(line -> line.startsWith("Would solve no run"));

        Files.writeString(study, Files.readString(study).replace("min: 2, max: 4", "min: 2.4, max: 4"));
        Call run = Call.succeeding("run", study);
        Call.succeeding("analyze", study, "--no-report", "--out", folder);
        ResponseResult sag = StoredFiles.readResults(folder.resolve(StoredFiles.RESULTS))
                .result("sag")
                .orElseThrow();

        assertThat(run.err()).contains("coarse: 20 runs to do", "validation: 3 runs to do");
        assertThat(sag.validation().cop()).isGreaterThan(0.98);
        assertThat(1 - sag.cop()).isLessThan((1 - sag.lowFidelity().copAlone()) / 2);
    }
}
