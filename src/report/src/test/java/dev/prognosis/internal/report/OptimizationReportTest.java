package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.MadeUpOptimization.PLAIN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.chart.FrontChart;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Optimization.Verdict;
import dev.prognosis.internal.pipeline.Renderer.Rendered;
import dev.prognosis.internal.publish.ReportRenderer;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.yaml.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.SAXException;

class OptimizationReportTest {
    @TempDir
    Path folder;

    private static OptimizationView view(Optimization result) {
        return OptimizationView.of(result, ReportSettings.DEFAULTS);
    }

    /** The rows of one of the design's tables, with bars between the cells. */
    private static List<String> rows(Verdict verdict, String table) {
        return Objects.requireNonNull(
                        view(PLAIN.single(verdict)).designs().get(0).tables().get(table))
                .rows()
                .stream()
                .map(row -> row.stream().map(ReportTable.Cell::line).collect(Collectors.joining("|")))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Verdict.class)
    void onlyAVerifiedDesignLooksGreen(Verdict verdict) {
        OptimizationView view = view(PLAIN.single(verdict));
        assertThat(view.verdict().state().equals("passed")).isEqualTo(verdict == Verdict.VERIFIED);
        assertThat(view.designs().get(0).state()).isEqualTo(view.verdict().state());
        assertThat(view.designs().get(0).tables().toString()).doesNotContain("passed", "NaN");
    }

    @Test
    void roundingNeverMakesALimitLookMet() {
        assertThat(rows(Verdict.UNSETTLED, "probabilities").get(0))
                .endsWith("|0.0007 (0.0004 to 0.0011) may be too high|0.001");
        assertThat(rows(Verdict.VERIFIED, "probabilities"))
                .containsExactly(
                        "stress [MPa]|233.1 (230.1 to 236.1)|233.5|0.00062 (0.00039 to 0.00095)|0.001",
                        "gap [m]|–|–|below 2.1e−6|0.001");
        assertThat(rows(Verdict.REFUTED, "responses").get(1)).endsWith("|235.00004 violates");
        assertThat(rows(Verdict.REFUTED, "margins").get(0)).isEqualTo("stress [MPa]|at most 235|40|−4e−5 violates|yes");
    }

    @Test
    void theObjectiveSaysWhetherTheSolverGaveIt() {
        assertThat(rows(Verdict.VERIFIED, "objectives"))
                .containsExactly("mass [kg]|minimise|2.73|2.39051|−0.339 (12.4% better)");
        assertThat(rows(Verdict.PREDICTED, "objectives").get(0)).contains("|2.38812 predicted|");
    }

    @Test
    void withoutRunsOrAnAllowedProbabilityThoseSectionsAreAbsent() {
        OptimizationView view = view(PLAIN.single(Verdict.PREDICTED));
        assertThat(view.history()).isEmpty();
        assertThat(view.designs().get(0).tables()).doesNotContainKey("probabilities");
    }

    @Test
    void aDesignWithoutValuesIsListedButNotDrawnAndTheOthersKeepTheirNumbers() {
        OptimizationView view = view(PLAIN.frontWithUnknowns());
        FrontChart front = Objects.requireNonNull(view.front());
        assertThat(view.designs()).hasSize(3);
        assertThat(view.designs().toString()).doesNotContain("NaN");
        assertThat(front.points()).extracting(FrontChart.Point::design).containsExactly(0, 2);
        FrontChart.Point last = front.points().get(1);
        assertThat(front.designAt(last.x() + 2, last.y() - 2)).contains(2);
        assertThat(front.designAt(last.x() - 50, last.y())).isEmpty();
    }

    @Test
    void theReportsTakeTheStudysSettingsAndRepeatTheirBytes() throws IOException {
        Files.writeString(folder.resolve("runs.csv"), "a,y\n1,2\n");
        Path templates = Files.createDirectory(folder.resolve("templates"));
        Files.writeString(templates.resolve("custom.css"), "h1 { color: teal; }");
        // A template that was written for the analysis must not reach this report.
        for (String name : List.of("html", "pdf", "body", "contents", "verdict", "provenance", "terms")) {
            Files.writeString(templates.resolve(name + ".ftlh"), "${report.data.runs}");
        }
        Study study =
                StudyReader.read(Files.writeString(folder.resolve("study.yaml"), "responses: [y]\nruns: runs.csv\n"));
        ReportSettings settings = ReportSettings.parse(
                Node.parse("{title: Review 3, templates: templates, signOff: {document: CAE-014}}", study.file()));
        Optimization result = PLAIN.single(Verdict.INFEASIBLE);

        Rendered rendered = new ReportRenderer().render(study, result, settings);

        assertThat(rendered.files()).containsOnlyKeys("optimization.html", "optimization.pdf");
        new ReportRenderer()
                .render(study, result, settings)
                .files()
                .forEach((name, bytes) -> assertThat(rendered.files().get(name)).isEqualTo(bytes));
        assertThat(new String(rendered.files().get("optimization.html"), UTF_8))
                .contains("Review 3", "color: teal", "banner failed");
        assertThat(Pdfs.text(Objects.requireNonNull(rendered.files().get("optimization.pdf"))))
                .contains(
                        "Document CAE-014",
                        "Infeasible: no design keeps the limits",
                        "24 solver runs of a budget of 30, of which 1 failed",
                        "not known",
                        "stress: The metamodel is too unsure near the limit.",
                        "Limits that bind:",
                        "Attached within this PDF: study.yaml");
    }

    @Test
    void bothReportsHaveEveryDesignOfAFrontAndNamesStayText() throws IOException, SAXException {
        Optimization result = new MadeUpOptimization("<i>&\"").front(5);
        Reports reports = Reports.render(result, ReportSettings.DEFAULTS, List.of());

        assertThat(new String(reports.html(), UTF_8))
                .contains("id=\"design-5\"", "3 of 5 designs of the front verified")
                .doesNotContain("<i>");
        assertThat(Pdfs.text(reports.pdf()))
                .contains("Design 1 · Verified", "Design 3 · Refuted", "Design 5 · Unsettled", "brass<i>&\"");
        assertThat(PrintedPage.parse(FrontChart.svg(result))
                        .getDocumentElement()
                        .getTextContent())
                .contains("Minimise mass<i>&\" [kg]", ":mean [Hz]", "verified", "refuted", "unsettled");
    }
}
