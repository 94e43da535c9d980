package dev.prognosis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.api.Metamodels;
import dev.prognosis.api.Prognosis;
import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.write.RunTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reviewer needs of the files of an untidy study. */
class ReviewTest {
    @TempDir
    static Path folder;

    private static Pipeline.Done frame;
    private static Pipeline.Done resonator;

    @BeforeAll
    static void analyse() throws IOException {
        frame = UntidyStudy.frame(folder);
        resonator = UntidyStudy.resonator(folder);
    }

    private static String file(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private static List<String> pages(String study) throws IOException {
        return Pdfs.pages(Files.readAllBytes(folder.resolve(study).resolve("report.pdf")));
    }

    private static Source source(Pipeline.Done done) {
        return new Source(
                done.results(),
                done.analysed().plots(),
                RunValues.of(done.dataset(), Map.of()),
                ReportSettings.Paper.A4);
    }

    private static List<String> diverged() throws IOException {
        return file("frame.csv")
                .lines()
                .filter(line -> line.endsWith("diverged") && !line.startsWith("DP7,"))
                .map(line -> line.substring(0, line.indexOf(',')))
                .toList();
    }

    @Test
    void runsCsvHasEveryRowWithItsFateAndItsResidual() throws IOException {
        List<String> rows = file("frame/tables/runs.csv").lines().toList();

        assertThat(rows).hasSize(UntidyStudy.RUNS + 2).endsWith("DP7,dropped,excluded by the study,,,,,,,,,");
        assertThat(rows.get(0))
                .isEqualTo("run,status,note,a,b,alloy,efficiency,efficiency_predicted,efficiency_residual,"
                        + "gap,gap_predicted,gap_residual");
        assertThat(rows)
                .filteredOn(row -> row.contains(",failed,`status` is `diverged`,"))
                .map(row -> row.substring(0, row.indexOf(',')))
                .hasSizeGreaterThan(8)
                .isEqualTo(diverged());
        String[] wild = rows.stream()
                .filter(row -> row.startsWith(UntidyStudy.WILD + ",ok,wild in `efficiency`,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        assertThat(Double.parseDouble(wild[8])).isCloseTo(9, within(0.1));
    }

    @Test
    void ofTwoRunsWithOneIdOnlyTheWildOneIsCalledSo() {
        RunValues runs = RunValues.of(frame.dataset(), Map.of());
        List<String> ids = new ArrayList<>(runs.ids());
        int wild = ids.indexOf(UntidyStudy.WILD);
        ids.set(0, UntidyStudy.WILD);

        assertThat(new RunTable(frame.results(), ids, runs.inputs(), runs.responses(), runs.fates())
                        .response("efficiency")
                        .wild())
                .containsExactly(wild);
    }

    @Test
    void aCurvesRowHasItsRootMeanSquareError() throws IOException {
        List<String> rows = file("resonator/tables/runs.csv").lines().toList();
        CurveResult.Details curve = resonator.results().curve("level").orElseThrow();

        assertThat(rows.get(0)).endsWith("level_mean,level_mean_predicted,level_rms_error");
        assertThat(rows.get(9)).startsWith("9,failed,").endsWith(",,,");
        double meanSquare = rows.stream()
                .skip(1)
                .filter(row -> !row.endsWith(","))
                .mapToDouble(row -> Math.pow(Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)), 2))
                .average()
                .orElseThrow();
        double alongTheAxis = IntStream.range(0, curve.along().error().size())
                .mapToDouble(p -> curve.along().widths().get(p)
                        * Math.pow(curve.along().error().get(p), 2))
                .sum();
        assertThat(meanSquare / alongTheAxis).isCloseTo(1, within(1e-4));
    }

    @Test
    void thinningKeepsTheWildAndTheFailedRunsAndSaysSo() throws IOException {
        Source source = source(frame);
        int wild = frame.dataset().ids().indexOf(UntidyStudy.WILD);

        assertThat(IntStream.of(DrawnRuns.withFailed(source.runs(), source.drawn()))
                        .mapToObj(source::runId))
                .hasSizeLessThan(1100)
                .containsAll(diverged());
        assertThat(ResponseFigures.of(source, "efficiency"))
                .extractingByKeys("heldOut", "effects", "map", "surface")
                .allSatisfy(figure -> {
                    assertThat(figure.drawing().runs()).anyMatch(place -> place.run() == wild);
                    assertThat(figure.note()).contains("Thinned to ");
                });
        assertThat(String.join(" ", pages("frame"))).contains(String.join(", ", diverged()));
    }

    @Test
    void aResonanceKeepsItsHeight() {
        CurveResult.Details curve = resonator.results().curve("level").orElseThrow();
        double[][] inputs = resonator.dataset().runs().columns();
        List<Double> peaks = curve.all().runs().stream()
                .map(run -> UntidyStudy.level(inputs[0][run.run()], inputs[1][run.run()], 805))
                .toList();

        assertThat(Collections.max(curve.along().mean()))
                .isCloseTo(peaks.stream().mapToDouble(peak -> peak).average().orElseThrow(), within(1e-4));
        assertThat(curve.examples()).allSatisfy(example -> {
            double peak = UntidyStudy.level(inputs[0][example.run()], inputs[1][example.run()], 805);
            assertThat(Collections.max(example.actual())).isCloseTo(peak, within(1e-4));
            assertThat(Collections.max(example.predicted())).isCloseTo(peak, within(1.0));
        });
        // In the fan, the height of each line's top is a linear function of its run's peak.
        List<Drawing.RunPlace> lines = WholeCurveView.of(source(resonator), "level")
                .figures()
                .get("fan")
                .drawing()
                .runs();
        List<Double> tops = lines.stream().map(line -> height(line, 1)).toList();
        double perDecibel = (tops.get(0) - height(lines.get(0), -1))
                / (peaks.get(0) - UntidyStudy.level(inputs[0][0], inputs[1][0], UntidyStudy.POINTS));
        for (int k = 0; k < lines.size(); k++) {
            assertThat((tops.get(k) - tops.get(0)) / perDecibel).isCloseTo(peaks.get(k) - peaks.get(0), within(1e-6));
        }
    }

    /** Of the line's highest or lowest point, upwards. */
    private static double height(Drawing.RunPlace line, int side) {
        return side
                * IntStream.range(0, line.points().length / 2)
                        .mapToDouble(k -> -side * line.points()[2 * k + 1])
                        .max()
                        .orElseThrow();
    }

    @Test
    void aLongCurveIsStillStoredAsTheMeansThatOlderBaselinesHold() {
        CurveResult.Details curve = resonator.results().curve("level").orElseThrow();
        double[][] inputs = resonator.dataset().runs().columns();
        int segment = curve.along().positions().indexOf(803.0);

        assertThat(curve.curves().get(0).values().get(segment))
                .isCloseTo(
                        IntStream.rangeClosed(801, 805)
                                .mapToDouble(hertz -> UntidyStudy.level(inputs[0][0], inputs[1][0], hertz))
                                .average()
                                .orElseThrow(),
                        within(1e-4));
    }

    @Test
    void aLevelThatNoRunHasIsFlaggedEvenWhereTheMetamodelIgnoresItsInput() throws IOException {
        Metamodels models = Prognosis.open(folder.resolve("frame")).metamodels();

        for (String response : List.of("efficiency", "gap")) {
            assertThat(List.of("steel", "aluminium", "titanium"))
                    .map(alloy -> models.extrapolates(response, Map.of("a", 0.5, "b", 0.5, "alloy", alloy)))
                    .containsExactly(false, true, false);
        }
        assertThat(String.join(" ", pages("frame"))).contains("No run has a result for alloy = aluminium");
    }

    @Test
    void theFirstPageHasTheOwnGatesAndTheRegressionChecksInALine() throws IOException {
        List<String> pages = pages("frame");

        assertThat(pages.get(0))
                .contains("Failed efficiency CoP at least 0.9 0.", "Passed gap CoP at least 0.9 ")
                .contains("2 of 10 regression checks failed, in")
                .doesNotContain("no drop in the CoP");
        assertThat(file("frame/index.html").replaceAll("<[^>]*>", ""))
                .contains("efficiency is 0.013 percentage points", "no change in the response beyond chance");
        assertThat(String.join(" ", pages))
                .doesNotContain("none found", "->", "Failure and what would help", "Probability of failure");
        assertThat(file("frame/summary.md"))
                .contains("`efficiency` is 0.013 percentage points")
                .doesNotContain("\\`");
    }

    @Test
    void aCurvesFailedGateIsMarkedWhereverTheCurveIsNamed() throws IOException {
        List<String> pages = pages("resonator");

        assertThat(pages.get(0)).startsWith("Prognosis").contains("Reliability and sensitivity report");
        assertThat(String.join(" ", pages))
                .contains("Failed gate. Required: share of failed runs at most 0. Found: 0.04167 (1 of 24)");
        assertThat(file("resonator/index.html").replaceAll("<[^>]*>", ""))
                .contains("level along frequency gate failed", "level gate failed", "Failed gate. Required");
    }

    @Test
    void aLongNumberGetsRoomForALine() {
        ReportTable table = ReportTable.of(
                Stream.of(List.of(ReportTable.Cell.of("Mean"), ReportTable.Cell.of("2.400000089"))),
                ReportTable.text("Statistic", 91),
                ReportTable.number("Estimate", 9));

        assertThat(table.widths()).containsExactly(88, 12);
    }

    @Test
    void manyGatesShareARowThatNamesTheWorst() {
        List<GateResult> gates = IntStream.range(0, 20)
                .mapToObj(k -> new GateResult(
                        "y" + k,
                        "minCop",
                        null,
                        0.9,
                        0.89 + k / 100.0,
                        k > 0,
                        "CoP at least 0.9",
                        String.valueOf(89 + k)))
                .toList();

        assertThat(GateTables.condensed(source(frame), gates).rows())
                .map(row -> row.stream().map(ReportTable.Cell::text).toList())
                .containsExactly(
                        List.of("Failed", "y0", "CoP at least 0.9", "89"),
                        List.of("Passed", "19 responses", "CoP at least 0.9", "at worst 90, in `y1`"));
    }

    @Test
    void theTableOfRunsNeverReplacesTheStudysOwn(@TempDir Path own) throws IOException {
        Path runs = Files.copy(
                folder.resolve("resonator.csv"),
                Files.createDirectory(own.resolve("tables")).resolve("runs.csv"));

        Pipeline.Done done = Pipeline.analyze(new Job(
                Files.writeString(own.resolve("s.yaml"), "runs: tables/runs.csv\nresponses: [mass]\neffort: quick\n"),
                own));

        assertThat(runs).hasSameBinaryContentAs(folder.resolve("resonator.csv"));
        assertThat(own.resolve("tables/gates.csv")).exists();
        assertThat(done.warnings()).anyMatch(warning -> warning.startsWith("tables/runs.csv is not written"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"frame", "resonator"})
    void figuresHaveTheSameNumbersOnScreenAndOnPaper(String study) throws IOException {
        Pattern caption = Pattern.compile("(Figure|Table) \\d+\\.\\d+ · \\w+");

        assertThat(caption.matcher(file(study + "/index.html")).results().map(MatchResult::group))
                .containsExactlyInAnyOrderElementsOf(caption.matcher(String.join(" ", pages(study)))
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"frame", "resonator"})
    void everyPageButTheLastIsAtLeastHalfFull(String study) throws IOException {
        List<Double> filled = Pdfs.filled(Files.readAllBytes(folder.resolve(study + "/report.pdf")));

        assertThat(filled.subList(0, filled.size() - 1)).isNotEmpty().allMatch(share -> share >= 0.5);
    }
}
