package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.run.campaign.TrialLog;
import dev.prognosis.internal.run.solver.WorkFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimizeTest {
    @TempDir
    Path folder;

    /** The cells of each row, by its first. */
    static Map<String, List<String>> rows(Call call) {
        return call.out()
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .collect(Collectors.toMap(cells -> cells.get(0), cells -> cells));
    }

    static double cell(Call call, String row, int column) {
        return Double.parseDouble(Objects.requireNonNull(rows(call).get(row)).get(column));
    }

    private static Call optimize(Path study, Object... options) {
        return Call.of(Stream.concat(Stream.of("optimize", study, "--no-report"), Stream.of(options))
                .toArray());
    }

    private Bench bowl() {
        Bench bench = Bench.in(folder, 14, "");
        bench.edit("bowl.yaml", "runs: runs.csv", "runs: runs.csv\neffort: quick");
        Call.succeeding("run", bench.study());
        return bench;
    }

    /** A study without a solver. Each of its 40 rows is made from two uniform numbers. */
    private Path table(String study, String header, Function<double[], List<Object>> row) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        CsvWriter csv = new CsvWriter().row(List.of((Object[]) header.split(",", -1)));
        IntStream.range(0, 40)
                .forEach(run -> csv.row(row.apply(random.doubles(2).toArray())));
        Files.writeString(folder.resolve("runs.csv"), csv.text());
        return Files.writeString(
                folder.resolve("s.yaml"), study + "runs: runs.csv\neffort: quick\nmetamodels: [polynomial]\n");
    }

    private Path bar(String bounds) throws IOException {
        return table(
                "inputs:\n  h: {distribution: uniform, " + bounds
                        + "}\n  F: {distribution: normal, mean: 1000, sd: 80}\nresponses: {mass: {unit: kg}, stress: {limits: {max: 100}}}\n",
                "h,F,mass,stress",
                u -> {
                    double h = 10 + 12 * u[0];
                    double force = 1000 + 80 * Gaussian.quantile(u[1]);
                    return List.of(h, force, 2 * h, force / 10 - 5 * (h - 10));
                });
    }

    @Test
    void theConstrainedOptimumIsVerifiedAndItsRunsAreKeptForLaterCalls() {
        Bench bench = bowl();
        String table = bench.text("runs.csv");

        Call found =
                Call.succeeding("optimize", bench.study(), "--minimize", "w", "--at-least", "v=1.1", "--out", folder);
        Call again = optimize(bench.study(), "--minimize", "w", "--at-least", "v=1.1");
        Call impossible = optimize(bench.study(), "--maximize", "w", "--at-least", "v=3");

        // The point of x + y = 1.1 that lies nearest to (0.3, 0.4) is (0.5, 0.6).
        assertThat(cell(found, "x", 2)).isCloseTo(0.5, within(0.005));
        assertThat(cell(found, "w", 2)).isCloseTo(0.08, within(0.001));
        assertThat(cell(found, "w", 5)).isEqualTo(TestSolver.w(cell(found, "x", 5), cell(found, "y", 5)));
        assertThat(folder.resolve("optimization.html"))
                .content(StandardCharsets.UTF_8)
                .contains("The design is verified");
        assertThat(folder.resolve("optimization.pdf")).isNotEmptyFile();
        assertThat(again.out()).isEqualTo(found.out());
        assertThat(again.err()).doesNotContain("With 0 of");
        assertThat(impossible.status()).isEqualTo(3);
        assertThat(impossible.err()).contains("No design meets the constraints");
        assertThat(bench.calls()).hasSize(15).endsWith("optimum");
        assertThat(bench.text("runs.csv")).isEqualTo(table);

        bench.edit("deck.inp", "${x}", "${x:%.5f}");
        assertThat(optimize(bench.study(), "--minimize", "w").err()).contains("stale runs", "prognosis run");
    }

    @Test
    void aKilledSearchFinishesItsBatchAndAFailedRunVerifiesNothing() throws Exception {
        Bench bench = bowl();
        bench.order("hang-optimum2");
        Process first = bench.start(
                Map.of(),
                "optimize",
                bench.study(),
                "--minimize",
                "w",
                "--fix",
                "y=0.5",
                "--budget",
                4,
                "--parallel",
                1,
                "--no-report");
        List<ProcessHandle> solver = bench.hanging();
        first.destroyForcibly().waitFor();
        solver.forEach(ProcessHandle::destroyForcibly);
        Files.delete(bench.file("hang-optimum2"));

        Call resumed = optimize(bench.study(), "--minimize", "w", "--fix", "y=0.5", "--budget", 4, "--parallel", 1);
        bench.order("fail-optimum4");
        Call failed = optimize(bench.study(), "--maximize", "w", "--fix", "y=0.123456", "--budget", 1);

        assertThat(bench.text("console")).contains("With 0 of 4 runs, the best predicted design has w = 0.01");
        assertThat(resumed.status()).isZero();
        assertThat(cell(resumed, "w", 5)).isCloseTo(0.01, within(1e-6));
        assertThat(bench.calls().subList(14, 19))
                .containsExactly("optimum", "optimum1", "optimum2", "optimum2", "optimum3");
        assertThat(failed.status()).isEqualTo(3);
        assertThat(failed.err()).contains("so the design has y = 0.1235");
        assertThat(failed.err()).contains("no convergence", "--retry-failed");
    }

    @Test
    void aReviewIsWrittenThatRunsAndPassesItsGate() throws IOException {
        Bench bench = bowl();
        bench.edit(
                "bowl.yaml",
                "y: {distribution: uniform, min: 0, max: 1",
                "y: {distribution: uniform, min: 0, max: 1, tolerance: 0.03");
        Path review = folder.resolve("reviews/first.yaml");
        Object[] aim = {
            "--minimize", "w", "--at-least", "v=1.1", "--failure", 0.01, "--write-study", review, "--budget", 2
        };

        bench.edit("bowl.yaml", "tolerance: 0.03", "tolerance: 0.00006");
        assertThat(optimize(bench.study(), aim).err()).contains("rounds its `tolerance` away");
        bench.edit("bowl.yaml", "tolerance: 0.00006", "tolerance: 0.03");
        Call tooFew = optimize(bench.study(), aim);
        aim[aim.length - 1] = 12;
        Call found = optimize(bench.study(), aim);
        Call.succeeding("run", review);
        Call reviewed = Call.of("analyze", review, "--no-report", "--out", folder.resolve("out"));
        Files.writeString(review, "confidence: 0.99\n", StandardOpenOption.APPEND);

        assertThat(tooFew.status()).isEqualTo(1);
        assertThat(tooFew.err()).contains("raise it above 2", "The design is not verified");
        assertThat(found.status()).as(found.err()).isZero();
        double probability = Gaussian.cdf((1.1 - cell(found, "v", 5)) / 0.01);
        assertThat(probability)
                .isBetween(cell(found, "v:failure", 3), cell(found, "v:failure", 4))
                .isBetween(0.005, 0.01);
        assertThat(found.err()).containsPattern("reuses [1-9]");
        assertThat(review)
                .content(StandardCharsets.UTF_8)
                .contains(
                        "x: {value: " + cell(found, "x", 2),
                        "sd: 0.01}",
                        "v: {limits: {min: 1.1}}",
                        "maxUpperBound: 0.01");
        assertThat(reviewed.out()).contains("1 gate passed");
        assertThat(optimize(bench.study(), aim).err()).contains("was edited");
    }

    @Test
    void theDeclaredBoundsHoldWhereTheRunsLieBeyondThem() throws IOException {
        assertThat(cell(optimize(bar("min: 17, max: 20"), "--minimize", "mass"), "h", 2))
                .isEqualTo(17);
        assertThat(optimize(bar("min: 17, max: 20"), "--minimize", "mass", "--fix", "h=12")
                        .err())
                .contains("within 17 to 20");
    }

    @Test
    void aFrontWithoutASolverHasItsProbabilitiesAndNoVerifiedDesign() throws IOException {
        Call front = optimize(bar("min: 10, max: 22"), "--minimize", "mass,stress", "--failure", 0.01);

        assertThat(front.status()).as(front.err()).isZero();
        assertThat(front.out())
                .startsWith(
                        "mass,stress,mass:actual,stress:actual,h,verified,stress:margin,stress:failure,stress:failure:low,stress:failure:high\n")
                .doesNotContain("true")
                .hasLineCount(12);
        // The stress has an sd of 8, and falls by 5 with each unit of h.
        assertThat(Call.column(front.out(), "h")[0]).isBetween(10 + 2.326 * 8 / 5, 14.1);
        assertThat(Arrays.stream(Call.column(front.out(), "stress:failure:high")))
                .allMatch(bound -> bound <= 0.01);
        assertThat(folder.resolve("s.pareto.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("kg");
    }

    @Test
    void theSharesOfAMixtureKeepTheirSum() throws IOException {
        Path study = table(
                "inputs: [a, b, c]\nresponses: [y]\n",
                "a,b,c,y",
                u -> List.of(40 * u[0], 40 * u[1], 100 - 40 * u[0] - 40 * u[1], u[0] - u[1]));

        Call found = optimize(study, "--maximize", "y");

        assertThat(cell(found, "a", 2) + cell(found, "b", 2) + cell(found, "c", 2))
                .isCloseTo(100, within(1e-6));
        assertThat(cell(found, "y", 2)).isBetween(0.85, 1.05);
        assertThat(found.err()).contains("`c` follows from `a`, `b` in every run");
        assertThat(optimize(study, "--maximize", "y", "--fix", "a=10", "--fix", "b=10", "--fix", "c=50")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void theRunsThatAReleaseHasStoredAreRead() {
        assertThat(WorkFolder.read(Path.of("src/test/format-1/optimize.json"), TrialLog.class)
                        .orElseThrow()
                        .runs())
                .extracting(
                        TrialLog.Entry::purpose,
                        TrialLog.Entry::tail,
                        entry -> entry.inputs().get("alloy"))
                .containsExactly(
                        Tuple.tuple("improve", "", "steel"),
                        Tuple.tuple("settle", "", "steel"),
                        Tuple.tuple("check", "stress", "AL6082"));
    }
}
