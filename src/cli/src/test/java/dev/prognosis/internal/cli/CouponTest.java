package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.api.Findings;
import dev.prognosis.api.Prognosis;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example of a calibration, from its deck alone, with CalculiX. */
@Tag("external")
class CouponTest {
    @TempDir
    Path folder;

    @Test
    void theHardeningLawBehindTheMadeUpTestsIsRecovered() {
        Stream.of("solver/coupon.inp", "studies/coupon.yaml", "studies/made-up-tests.csv")
                .forEach(file -> AtomicFiles.write(
                        folder.resolve(file),
                        AtomicFiles.read(Path.of("../../it/coupon/src").resolve(file))));
        Path study = folder.resolve("studies/coupon.yaml");

        assertThat(Call.succeeding("refine", study, "--measurements").out())
                .contains("The solver confirms the best fit");
        Call.succeeding("analyze", study, "--no-report", "--out", folder);
        Findings findings = Prognosis.open(folder);
        Map.of("yield", 252.0, "gain", 118.0, "rate", 21.0).forEach((name, truth) -> {
            assertThat(truth)
                    .isBetween(
                            findings.calibrated(name).low(),
                            findings.calibrated(name).high());
            assertThat(findings.calibrated(name).value()).isCloseTo(truth, withinPercentage(3));
        });
    }
}
