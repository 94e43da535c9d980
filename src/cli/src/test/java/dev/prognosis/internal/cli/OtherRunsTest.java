package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Validation runs and cheaper ones, from their tables or from the solver. */
class OtherRunsTest {
    private static final String SOLVED = """
            inputs:
              a: {distribution: uniform, min: 0, max: 1}
              b: {distribution: uniform, min: 0, max: 1}
              mesh: {value: 100}
            responses: [y]
            effort: quick
            sampling: {method: lhs, size: 10}
            runs: runs.csv
            lowFidelity:
              coarse: {runs: cheap.csv, sampling: {method: lhs, size: 24}, constants: {mesh: 2}, cost: 0.1}
            validation: {runs: check.csv, sampling: {method: lhs, size: 12}}
            solver: {command: ['true'], outputs: {y: {expression: '%s'}}}
            """;

    @TempDir
    Path folder;

    private Bench bench(String study) {
        Bench bench = new Bench(folder);
        AtomicFiles.write(bench.study(), study);
        return bench;
    }

    private ResponseResult analysed(Bench bench) {
        Call.succeeding("analyze", bench.study(), "--no-report", "--out", folder.resolve("out"));
        return StoredFiles.readResults(folder.resolve("out/results.json"))
                .responses()
                .get("y");
    }

    private void write(String file, String header, int runs, Function<double[], List<Object>> row) {
        CsvWriter table = new CsvWriter().row(List.of(header.split(",", -1)));
        SplittableRandom random = new SplittableRandom(file.hashCode());
        IntStream.range(0, runs)
                .forEach(run -> table.row(row.apply(random.doubles(2).toArray())));
        AtomicFiles.write(folder.resolve(file), table.text());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void refineAddsCheaperRunsWhereTheirMetamodelIsTheWeakPart() {
        Bench bench = bench(SOLVED.formatted("sin(6 * a) * cos(5 * b) + 2 * a + b / mesh"));
        Call.succeeding("refine", bench.study(), "--budget", 4);
        ResponseResult y = analysed(bench);

        assertThat(Call.column(bench.text("cheap.csv"), "a"))
                .startsWith(Call.column(bench.text("runs.csv"), "a")[0])
                .hasSizeGreaterThan(40);
        assertThat(Call.column(bench.text("cheap.csv"), "mesh")).containsOnly(2);
        assertThat(bench.column("a").size() - 10 + 0.1 * (Call.column(bench.text("cheap.csv"), "a").length - 24))
                .isLessThanOrEqualTo(4);
        assertThat(y.validation().cop()).isGreaterThan(0.99);
        assertThat(y.validation().repeated()).isEmpty();

        bench.edit("bowl.yaml", "mesh: 2}", "mesh: 3}");
        assertThat(Call.of("analyze", bench.study(), "--no-report", "--out", folder.resolve("out"))
                        .err())
                .contains("cheap.csv", "stale runs");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void refineAddsAccurateRunsWhereTheCorrectionIs() {
        Bench bench = bench(SOLVED.formatted("4 * a + b + sin(9 * a * b) * mesh / 300 * floor(mesh / 100)"));
        Call.succeeding("refine", bench.study(), "--budget", 4);

        assertThat(bench.column("a")).hasSize(14);
        assertThat(bench.text("cheap.csv")).hasLineCount(25);
    }

    @Test
    void otherUnitsAndFurtherLabelsAreBroughtToThoseOfTheRuns() {
        Function<double[], String> alloy = x -> x[1] < 0.5 ? "tin" : "zinc";
        ToDoubleFunction<double[]> y = x -> Math.sin(9 * x[0]) + (x[1] < 0.5 ? 0 : 1);
        write("runs.csv", "a [m],alloy,y [m]", 12, x -> List.of(x[0], alloy.apply(x), y.applyAsDouble(x)));
        write(
                "cheap.csv",
                "y [mm],alloy,a [mm]",
                60,
                x -> List.of(1000 * y.applyAsDouble(x) - 100, x[1] < 0.1 ? "brass" : alloy.apply(x), 1000 * x[0]));
        write(
                "check.csv",
                "a [mm],alloy,y [mm]",
                10,
                x -> List.of(1000 * x[0], "zinc", 1000 * y.applyAsDouble(new double[] {x[0], 1})));
        ResponseResult result = analysed(
                bench(
                        "responses: [y]\neffort: quick\nruns: runs.csv\nvalidation: check.csv\nlowFidelity: {coarse: cheap.csv}\n"));

        assertThat(result.validation().cop()).isGreaterThan(0.99);
        assertThat(result.lowFidelity().sources().get("coarse").runs()).isBetween(45, 59);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            validation: runs.csv | a file of their own
            lowFidelity: {runs: other.csv} | give each set of cheaper runs a name
            lowFidelity: {coarse: {runs: 'r*.csv'}} | also among the study's own runs
            lowFidelity: {coarse: {runs: other.csv, cost: 0.1}} | say how many
            lowFidelity: {coarse: other.csv} | no column for any of the study's responses
            validation: {runs: check.csv, sampling: {method: lhs, size: 9}} | has no `solver`
            """)
    void slipsAreNamed(String keys, String remedy) {
        write("runs.csv", "a,y", 10, x -> List.of(x[0], x[0]));
        write("other.csv", "a,z", 10, x -> List.of(x[0], x[0]));
        Call call = Call.of(
                "analyze",
                bench("responses: [y]\nruns: runs.csv\n" + keys + "\n").study(),
                "--out",
                folder.resolve("out"));

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(remedy);
    }

    /** The accurate runs miss the pocket, which holds 4% of the designs, and the plane alone violates the limit in 0.5%. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            validation: other.csv | 1 | validation runs
            lowFidelity: {coarse: other.csv} | 0.9 | cheaper runs of `coarse`
            """)
    void violationsThatOnlyOtherRunsShowRaiseTheBoundOfFailure(String key, double factor, String named) {
        write("runs.csv", "a,b,y", 20, x -> List.of(x[0], x[1], x[0] + x[1]));
        write(
                "other.csv",
                "a,b,y",
                100,
                x -> List.of(x[0], x[1], factor * (x[0] + x[1] + (Math.abs(x[0] - 0.3) < 0.02 ? 5 : 0))));
        ResponseResult y = analysed(bench("""
                inputs:
                  a: {distribution: uniform, min: 0, max: 1}
                  b: {distribution: uniform, min: 0, max: 1}
                responses: {y: {limits: {max: 1.9}}}
                effort: quick
                runs: runs.csv
                """ + key));

        assertThat(y.statistics().get("failure").interval().high()).isGreaterThan(0.045);
        assertThat(folder.resolve("out/results.json")).content().contains(named);
    }

    @Test
    void cheaperRunsOfTheValidationDesignsDoNotTrain() {
        write("runs.csv", "a,b,y", 12, x -> List.of(x[0], x[1], Math.sin(9 * x[0])));
        write("cheap.csv", "a,b,y", 40, x -> List.of(x[0], x[1], Math.sin(9 * x[0])));
        AtomicFiles.write(
                folder.resolve("check.csv"),
                String.join(
                        "\n",
                        new Bench(folder).text("cheap.csv").lines().limit(11).toList()));
        ResponseResult y = analysed(
                bench(
                        "responses: [y]\neffort: quick\nruns: runs.csv\nvalidation: check.csv\nlowFidelity: {coarse: cheap.csv}\n"));

        assertThat(y.lowFidelity().sources().get("coarse").runs()).isBetween(28, 30);
        assertThat(y.validation().runs()).isEqualTo(10);
    }
}
