package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.api.Findings;
import dev.prognosis.api.Prognosis;
import dev.prognosis.internal.format.CalibrationResult;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rig that measures y = k + x + s, where k is unknown, x is set and s scatters. */
class MeasurementsTest {
    private static final String TESTS = "x,y\n0.2,11.4\n0.4,11.0\n0.6,12.1\n0.8,11.5\n";

    /** Of k: the prior is normal with 10 and 2, and four tests give 11 with a variance of 0.4² + 0.3² each. */
    private static final double VARIANCE = 1 / (1 / 4.0 + 4 / 0.25);

    private static final double MEAN = (10 / 4.0 + 44 / 0.25) * VARIANCE;

    @TempDir
    Path folder;

    private Path study(String k, String tests, String gates) {
        AtomicFiles.write(folder.resolve("rig.csv"), tests);
        Path study = folder.resolve("rig.yaml");
        AtomicFiles.write(study, """
                inputs:
                  k: {distribution: normal, %s}
                  x: {distribution: normal, mean: 0.5, sd: 0.2}
                  s: {distribution: normal, mean: 0, sd: 0.4}
                responses:
                  y: {unit: mm, limits: {max: 13}}
                sampling: {method: lhs, size: 24}
                effort: quick
                metamodels: [polynomial]
                runs: runs.csv
                measurements:
                  rig: {from: rig.csv, sd: 0.3}
                gates: [%s]
                """.formatted(k, gates));
        Call.succeeding("sample", study, "--out", folder.resolve("design.csv"));
        String design = new String(AtomicFiles.read(folder.resolve("design.csv")), StandardCharsets.UTF_8);
        double[][] columns =
                Stream.of("k", "x", "s").map(name -> Call.column(design, name)).toArray(double[][]::new);
        AtomicFiles.write(
                folder.resolve("runs.csv"),
                Arrays.stream(Matrices.transpose(columns))
                        .map(run -> run[0] + "," + run[1] + "," + run[2] + "," + Sample.sum(run) + "\n")
                        .collect(Collectors.joining("", "k,x,s,y\n", "")));
        return study;
    }

    private Call analyse(Path study) {
        return Call.of("analyze", study, "--no-report", "--out", folder.resolve("out"));
    }

    @Test
    void unknownsThatTheTestsLeaveOpenAreNamed() throws IOException {
        Path study = study("mean: 10, sd: 2", "k,y\n10,10.6\n", "");
        AtomicFiles.write(
                study,
                Files.readString(study)
                        .replace("sd: 0.2}", "sd: 0.2, role: unknown}")
                        .replace("sd: 0.4}", "sd: 0.4, role: unknown}")
                        .replace("sd: 0.3}", "sd: 30}"));
        Path out = folder.resolve("out");

        assertThat(Call.succeeding("analyze", study, "--out", out).out())
                .contains("`x` and `s` are about as uncertain as before.");
        assertThat(Files.readString(out.resolve("index.html"))).contains(">y [mm]</text>");
    }

    @Test
    void aCalibrationGivesTheClosedFormsInEveryOutput() throws IOException {
        Path study = study(
                "mean: 10, sd: 2, role: unknown",
                TESTS,
                "{matchesMeasurements: true}, {statistic: failure, under: posterior, maxUpperBound: 0.01}");
        Path out = folder.resolve("out");
        Call call = Call.succeeding("analyze", study, "--out", out);
        Findings findings = Prognosis.open(out);
        double sd = Math.sqrt(VARIANCE + 0.04 + 0.16);
        double failure = Gaussian.cdf((MEAN + 0.5 - 13) / sd);
        CalibrationResult.Figures after = StoredFiles.readResults(out.resolve(StoredFiles.RESULTS))
                .calibration()
                .responses()
                .get("y")
                .posterior();

        assertThat(findings.matchesMeasurements()).isTrue();
        assertThat(findings.bestFit("k")).isCloseTo(MEAN, within(0.01));
        assertThat(findings.calibrated("k").high()).isCloseTo(MEAN + 1.96 * Math.sqrt(VARIANCE), within(0.05));
        assertThat(findings.posteriorStatistic("y", "sd").value()).isCloseTo(sd, withinPercentage(3));
        assertThat(findings.posteriorStatistic("y", "failure").value()).isCloseTo(failure, withinPercentage(30));
        assertThat(failure)
                .isBetween(
                        findings.posteriorStatistic("y", "failure").low(),
                        findings.posteriorStatistic("y", "failure").high());
        assertThat(after.statistics().get("q0.05").interval().contains(MEAN + 0.5 - 1.645 * sd))
                .isTrue();
        assertThat(after.together()).isCloseTo(VARIANCE / (sd * sd), within(0.03));
        assertThat(after.indices().get("s")).isCloseTo(0.16 / (sd * sd), within(0.03));
        assertThat(Call.column(Files.readString(out.resolve("tables/posterior.csv")), "k"))
                .containsExactly(findings.posteriorSample("k"));
        assertThat(call.out())
                .contains(
                        "The best fit matches `y` of `rig`",
                        "y, calibrated: The probability of failure is",
                        "2 gates passed");
        assertThat(Files.readString(out.resolve("index.html")))
                .contains("Against the measurements", "Prior and posterior", "What to measure next");

        // Without a solver, the runs that would confirm the fit are printed.
        assertThat(Call.column(
                        Call.succeeding("refine", study, "--measurements").out(), "x"))
                .containsExactly(0.2, 0.4, 0.6, 0.8);

        AtomicFiles.write(
                study,
                Files.readString(study).replace("normal, mean: 0.5, sd: 0.2", "uniform, min: 0, max: 1, role: design"));
        assertThat(Call.of("optimize", study, "--minimize", "y", "--no-report", "--out", out)
                        .err())
                .contains("The calibration is not used");
    }

    @Test
    void whereNoValuesFitNothingRestsOnThePosterior() {
        Call call = analyse(study(
                "mean: 10, sd: 2, role: unknown",
                TESTS.replace("12.1", "16"),
                "{matchesMeasurements: true}, {statistic: mean, under: posterior, max: 99}"));

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out())
                .contains(
                        "No values of the unknowns fit",
                        "too low in the test `line 4`",
                        "Do not use these values",
                        "2 of 2 gates failed");
        assertThatThrownBy(() -> Prognosis.open(folder.resolve("out")).calibrated("k"))
                .hasMessageContaining("no posterior to rely on");
    }

    @Test
    void aValidationIsGatedByItsUncertaintiesOrByATolerance() {
        String gates =
                "{matchesMeasurements: true}, {maxMisfit: 0.6}, {maxMisfit: 0.4}, {maxRelativeMisfit: 0.05}, {maxRelativeMisfit: 0.04}, {response: z, maxMisfit: 1}";
        Path study = study("mean: 11, sd: 0.1", TESTS, gates);
        analyse(study);
        Results results = StoredFiles.readResults(folder.resolve("out").resolve(StoredFiles.RESULTS));

        assertThat(results.gates())
                .extracting(GateResult::passed)
                .containsExactly(true, true, false, true, false, false);
        assertThat(results.calibration()).isNull();
        assertThat(results.measurements().series().get(0).points().get(2)).satisfies(point -> {
            assertThat(point.misfit()).isCloseTo(-0.5, within(0.005));
            assertThat(point.uncertainty()).isCloseTo(Math.sqrt(0.01 + 0.16 + 0.09), within(0.005));
        });

        // New measurements are noticed, though the runs are the same.
        AtomicFiles.write(folder.resolve("rig.csv"), TESTS.replace(",1", ",2"));
        assertThat(analyse(study).out()).contains("The simulation does not match `y` of `rig`");
    }
}
