package dev.prognosis.internal.cli;

import static dev.prognosis.internal.cli.LoadedPart.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.format.Outlook;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Gaussian;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the results and both reports say of failure. */
class FailureReportTest {

    @TempDir
    Path folder;

    private LoadedPart part() {
        return new LoadedPart(folder);
    }

    /** The text of the HTML report, and of each page of the PDF. */
    private List<String> reports(Path study) throws IOException {
        Call.succeeding("analyze", study, "--out", folder.resolve("out"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out/report.pdf").toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return Stream.concat(
                            Stream.of(Files.readString(folder.resolve("out/index.html"))
                                    .replaceAll("<[^>]*>", "")),
                            Stream.of(stripper.getText(pdf).split("\f")))
                    .map(text -> text.replaceAll("\\s+", " "))
                    .toList();
        }
    }

    private Outlook outlook() {
        return StoredFiles.readResults(folder.resolve("out/results.json"))
                .outlooks()
                .get("y");
    }

    @Test
    void theSectionHasTheLimitTheFigureAndTheCaveatOfCpk() throws IOException {
        List<String> reports = reports(
                part().runs(60, x -> Math.exp(0.5 * load(x))).study("responses: {y: {unit: mm, limits: {max: 4}}}"));

        assertThat(reports.get(1)).contains("It must be at most 4 mm. The probability of failure is 0.00");
        assertThat(List.of(reports.get(0), String.join(" ", reports.subList(1, reports.size()))))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "Failure and what would help",
                                "The reliability index is 2.",
                                "Cpk takes the response for normal",
                                "The tail",
                                "What drives failure",
                                "lower it"));
    }

    @Test
    void aSearchBoxGivesAShareOfTheDesignSpaceAndIsNotHalved() throws IOException {
        Path study = part().runs(60, LoadedPart::load).study("responses: {y: {limits: {max: 0.3}}}");
        Files.writeString(study, Files.readString(study).replace("a: {", "a: {role: design, "));

        assertThat(reports(study).get(0))
                .contains("The share of the design space that violates the limit is 0.3")
                .doesNotContain("The probability of failure is", "The reliability index is", "Cpk is");
        assertThat(outlook().remedies()).extracting(Outlook.Remedy::input).containsExactlyInAnyOrder("b", "c");
        Outlook.Failure failure = outlook().failure();
        assertThat(failure.margins()).hasSizeGreaterThan(4);
        for (int k = 0; k < failure.margins().size(); k++) {
            assertThat(failure.below().get(k))
                    .isCloseTo(Gaussian.cdf(failure.margins().get(k) - 0.3), within(0.03));
        }
    }

    @Test
    void aStrengthThatRisesWithTheLoadIsStillToBeRaised() {
        List<double[]> runs = LoadedPart.sample(60);
        runs.forEach(x -> x[1] = 0.8 * x[0] + 0.6 * x[1]);
        part().table("runs.csv", "y", runs, x -> 2 * x[0] - x[1])
                .analyse("correlations: [{between: [a, b], value: 0.8}]\nresponses: {y: {limits: {max: 3.5}}}");

        assertThat(outlook().remedies())
                .extracting(remedy -> remedy.helps() + " " + remedy.input())
                .containsExactly("lower a", "raise b");
    }

    @Test
    void aScenarioThatMovesADroppedInputOutOfRangeHasNoFigures() {
        part().runs(40, x -> x[0] + x[1]).analyse("""
                responses: {y: {limits: {max: 3.5}}}
                scenarios:
                  softer: {c: {distribution: normal, mean: -15, sd: 1}}
                  tighter: {a: {distribution: normal, mean: 0.5, sd: 0.01}}
                """);

        Outlook.Scenario softer = outlook().scenarios().get(1);
        assertThat(softer.outside()).isEqualTo(1);
        assertThat(Arrays.asList(softer.mean(), softer.sd(), softer.failure())).containsOnlyNulls();
        assertThat(softer.note()).contains("range of `c`");
        assertThat(outlook().scenarios().get(2).failure().value()).isCloseTo(Gaussian.cdf(-3), withinPercentage(15));
    }

    @Test
    void withoutAProbabilityTheRunsThatBreakTheLimitAreCounted() {
        Results results = part().runs(20, x -> 42).analyse("responses: {y: {limits: {max: 40}}}");

        assertThat(results.failures().get("y").summary())
                .startsWith("20 of the 20 runs break the limit. The probability of failure is not known");
    }

    @Test
    void failuresWithALabelOrBeyondAThresholdAreNotSaidToNeedBoth() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder table = new StringBuilder("a,b,m,y\n");
        for (int run = 0; run < 60; run++) {
            double a = random.nextDouble();
            double b = random.nextDouble();
            String m = List.of("A", "B", "C").get(run % 3);
            table.append(a + "," + b + "," + m + "," + (m.equals("C") || a < 0.6 ? "" : a + b) + "\n");
        }

        Call call = Call.of(
                "analyze",
                Files.writeString(folder.resolve("t.csv"), table),
                "--response",
                "y",
                "--out",
                folder.resolve("out"),
                "--no-report");

        assertThat(call.err())
                .contains("Failures cluster where")
                .doesNotContain("`C` and", "and `m`")
                .containsPattern("`C`.* or |or .*`C`");
    }

    @Test
    void aKinkIsNoJump() {
        Results results =
                part().runs(80, x -> Math.min(2 * x[0], x[1] + 1)).analyse("responses: [y]\nmetamodels: [regimes]");

        assertThat(results.responses().get("y").summary())
                .contains("changes its behaviour")
                .doesNotContain("jumps");
    }

    @Test
    void aScenarioMayMoveIntoARegionWhereFailedRunsViolate() {
        part().runs(100, x -> x[2] > 1 ? Double.NaN : x[0] + x[1]).analyse("""
          responses: {y: {limits: {max: 6}}}
          failedRuns: violate
          scenarios: {hotter: {c: {distribution: normal, mean: 0.7, sd: 1}}}
          """);

        assertThat(outlook().scenarios().get(1).failure().value()).isCloseTo(Gaussian.cdf(-0.3), withinPercentage(10));
    }
}
