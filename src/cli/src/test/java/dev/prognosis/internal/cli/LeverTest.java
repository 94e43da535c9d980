package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's flow on the elastic-plastic lever, with CalculiX. */
@Tag("external")
class LeverTest {
    private static final double ALLOWED = 1e-3;

    /** The variances of the logarithms of the load and of the yield stress. */
    private static final double LOAD = Math.log1p(0.12 * 0.12);

    private static final double STRENGTH = Math.log1p(0.06 * 0.06);

    @TempDir
    Path folder;

    @Test
    void theVerifiedLeverIsSafeAndNearTheLightestAndPassesItsReview() throws Exception {
        for (String file :
                List.of("solver/lever.inp", "studies/lever.yaml", "studies/runs.csv", "studies/runs.deck.json")) {
            AtomicFiles.write(folder.resolve(file), Files.readString(Path.of("../../it/lever/src", file)));
        }
        Path review = folder.resolve("studies/review.yaml");

        Call found = Call.succeeding(
                "optimize",
                folder.resolve("studies/lever.yaml"),
                "--minimize",
                "mass",
                "--failure",
                ALLOWED,
                "--budget",
                80,
                "--write-study",
                review,
                "--out",
                folder);
        Call.succeeding("refine", review, "--limits", "--budget", 80);
        Call reviewed = Call.succeeding("analyze", review, "--no-report", "--out", folder.resolve("out"));

        double h = OptimizeTest.cell(found, "h", 5);
        double probability = probability(h);
        // A plate of 5 mm would need more than the 35 mm that the constraint allows.
        assertThat(OptimizeTest.cell(found, "t", 5)).isEqualTo(6);
        assertThat(probability)
                .isBetween(
                        OptimizeTest.cell(found, "plasticStrain:failure", 3),
                        OptimizeTest.cell(found, "plasticStrain:failure", 4))
                .isLessThan(ALLOWED);
        assertThat(probability(0.96 * h)).isGreaterThan(ALLOWED);
        assertThat(reviewed.out()).contains("2 gates passed");
    }

    /** The limit state is nearly a plane in the logarithms, so three bisections of the load give the reliability index. */
    private double probability(double h) throws Exception {
        double fy = 400 * Math.exp(-STRENGTH / 2 - 3 * STRENGTH / Math.sqrt(LOAD + STRENGTH));
        double load = logLimitLoad(h, fy);
        double byStrength = (logLimitLoad(h, 1.05 * fy) - load) / Math.log(1.05);
        double byHeight = (logLimitLoad(h + 0.5, fy) - load) / 0.5;
        double margin = load + byStrength * (Math.log(400 / fy) - STRENGTH / 2) - (Math.log(1500) - LOAD / 2);
        return Gaussian.cdf(
                -margin / Math.sqrt(LOAD + byStrength * byStrength * STRENGTH + Math.pow(0.1 * byHeight, 2)));
    }

    private double logLimitLoad(double h, double fy) throws Exception {
        double low = 1500;
        double high = 2600;
        while (high - low > 1) {
            double middle = (low + high) / 2;
            if (fails(Map.of("t", 6.0, "h", h, "E", 210_000.0, "fy", fy, "F", middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.log(low);
    }

    /** Calls CalculiX without Prognosis. */
    private boolean fails(Map<String, Double> given) throws Exception {
        Map<String, Double> values = new HashMap<>(given);
        IntStream.range(1, 8).forEach(k -> values.put("y" + k, Objects.requireNonNull(given.get("h")) * k / 8));
        Files.writeString(
                folder.resolve("direct.inp"),
                Pattern.compile("\\$\\{(\\w+):(.*?)}")
                        .matcher(Files.readString(folder.resolve("solver/lever.inp")))
                        .replaceAll(found -> String.format(Locale.ROOT, "%.6f", values.get(found.group(1)))));
        int status = new ProcessBuilder("ccx", "direct")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        return status != 0
                || Pattern.compile("(?m)^ +\\d+ +\\d+ +(\\S+)$")
                        .matcher(Files.readString(folder.resolve("direct.dat")))
                        .results()
                        .anyMatch(found -> Double.parseDouble(found.group(1)) > 0.002);
    }
}
