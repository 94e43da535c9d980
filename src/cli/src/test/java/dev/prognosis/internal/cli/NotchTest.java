package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.api.Findings;
import dev.prognosis.api.Prognosis;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example with a notch, as a fresh clone has it, with CalculiX. */
@Tag("external")
class NotchTest {
    @TempDir
    Path folder;

    @Test
    void newRunsValidateTheCommittedFieldWhichAgreesWithBeamTheory() throws IOException {
        Path study = Examples.copy("notch", folder).resolve("notch.yaml");
        assertThat(Call.succeeding("run", study, "--dry-run").out()).startsWith("Would solve no run");
        Files.writeString(
                study,
                Files.readString(study)
                        + "validation: {runs: check.csv, fields: {stress: check.zip}, sampling: {method: lhs, size: 6}}\n");

        Call.succeeding("run", study);
        Call.succeeding("analyze", study, "--no-report", "--out", folder);
        Findings findings = Prognosis.open(folder);
        double[][] nodes = findings.metamodels().fieldPoints("stress");
        int top = IntArrays.descending(Vectors.tabulate(
                nodes.length, p -> -Vectors.squaredDistance(nodes[p], new double[] {68, 24, 0})))[0];
        double[] stress = findings.metamodels()
                .predictField(
                        "stress",
                        Map.of(
                                "depth",
                                5,
                                "width",
                                9,
                                "thickness",
                                8,
                                "pull",
                                4000,
                                "bend",
                                600,
                                "side",
                                60,
                                "poisson",
                                0.3));

        assertThat(findings.validationCop("stress").orElseThrow().value()).isGreaterThan(0.98);
        assertThat(stress[top])
                .isCloseTo(4000.0 / (8 * 24) + 600 * (90 - nodes[top][0]) * 6 / (8 * 24 * 24), withinPercentage(3));
    }
}
