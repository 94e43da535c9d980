package dev.prognosis.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.chart.Drawing.Label;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.settings.ReportSettings.Paper;
import dev.prognosis.internal.read.yaml.Node;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
    @TempDir
    Path folder;

    @Test
    void aMachineWithoutFontsInAnotherLocaleWritesTheSameBytesAndNothingElse() throws Exception {
        Path home = Files.createDirectory(folder.resolve("home"));
        Path log = folder.resolve("log.txt");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.home=" + home,
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-Duser.timezone=Asia/Tokyo",
                        "-Dfile.encoding=ISO-8859-1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        MadeUpStudy.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        java.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.createFile(folder.resolve("fonts.conf")).toString());
        java.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        int status = java.start().waitFor();

        assertThat(log).isEmptyFile();
        assertThat(status).isZero();
        assertThat(home).isEmptyDirectory();
        Reports here = MadeUpStudy.small().render();
        assertThat(folder.resolve("index.html")).hasBinaryContent(here.html());
        assertThat(folder.resolve("report.pdf")).hasBinaryContent(here.pdf());
    }

    @Test
    void namesStayText() throws IOException {
        List<String> inputs = List.of("</script><b>", "${1+1} \"&amp;'", "]]>\u0007<!--");
        Reports reports = MadeUpStudy.of(inputs, List.of("σ ∑ 板厚"), false).render();
        assertThat(new String(reports.html(), UTF_8))
                .doesNotContain("</script><b>", "<!--")
                .contains("&lt;/script&gt;&lt;b&gt;", "σ ∑ 板厚");
        assertThat(Pdfs.text(reports.pdf())).contains(inputs.get(0), inputs.get(1), "σ ∑ ‹677F›‹539A›", "report.font");
    }

    @Test
    void aFigureHasTheSameNumberOnScreenAndOnPaper() throws IOException {
        Reports reports = MadeUpStudy.small().render();
        Pattern caption = Pattern.compile("(Figure|Table) \\d+\\.\\d+ · \\w+");
        assertThat(caption.matcher(new String(reports.html(), UTF_8)).results().map(MatchResult::group))
                .hasSizeGreaterThan(30)
                .containsExactlyInAnyOrderElementsOf(caption.matcher(Pdfs.text(reports.pdf()))
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    @Test
    void dependentInputsLeadWithShapleyEffectsAndEveryStatusIsShown() throws IOException {
        MadeUpStudy study = MadeUpStudy.of(MadeUpStudy.numbered("x", 100), MadeUpStudy.numbered("y", 6), true);
        List<String> pages = Pdfs.pages(study.render().pdf());
        assertThat(pages.get(0) + pages.get(1)).contains("y4 unexplained", "y5 constant", "too few runs");
        assertThat(pages.get(0)).contains("Shapley effect", "y1 89.9% 30 14 6 3 1 (1)");
        assertThat(String.join(" ", pages))
                .contains("Input Shapley effect Total index", "Sobol indices mislead", "x6 †")
                .doesNotContain("NaN");
        assertThat(pages)
                .filteredOn(page -> page.contains("uniform max 1"))
                .hasSizeGreaterThan(1)
                .allMatch(page -> page.contains("Input Distribution Parameters"));
    }

    @Test
    void noLabelLeavesItsChartOrCoversAnother() {
        String stem = "thickness_of_the_rear_left_longitudinal_member_";
        for (MadeUpStudy study : List.of(
                MadeUpStudy.small(),
                MadeUpStudy.of(MadeUpStudy.numbered(stem, 100), MadeUpStudy.numbered(stem + "level_", 50), true))) {
            List<Figure> figures = view(study).figures().toList();
            assertThat(figures).hasSizeGreaterThan(15);
            figures.forEach(ReportsTest::checkLabels);
        }
    }

    @Test
    void amongManyResponsesTheVerdictKeepsToAPageAndEveryResponseIsListed() throws IOException {
        MadeUpStudy study = MadeUpStudy.of(List.of("a", "b", "c"), MadeUpStudy.numbered("y", 200), false);
        ReportView view = view(study);
        assertThat(view.responses())
                .map(ResponseView::name)
                .hasSize(ResponseSelection.SECTIONS_AMONG_MANY)
                .as("the one that fails a gate, the unexplained one, and a sample")
                .contains("y200", "y4", "y1", "y89");
        assertThat(view.findings())
                .map(ReportView.Finding::name)
                .contains("y200", "y4")
                .doesNotContain("y5");

        Reports reports = study.render();
        String html = new String(reports.html(), UTF_8);
        for (int response = 1; response <= 200; response++) {
            assertThat(html).containsOnlyOnce(" id=\"r" + response + '"');
        }
        List<String> pages = Pdfs.pages(reports.pdf());
        assertThat(pages).hasSizeLessThan(120);
        assertThat(pages.stream().filter(page -> page.contains("What the runs show")))
                .singleElement()
                .asString()
                .contains("1 of 2 gates failed", "y200 gate failed It is predicted well");
        assertThat(String.join(" ", pages)).contains("y199 [MPa] 89.9% 30.70");
    }

    @Test
    void usersSetTitleLogoNotesPaperAndTemplates() throws IOException {
        Files.writeString(folder.resolve("terms.ftlh"), "\uFEFF<p>Approved for ${report.study} by ____</p>");
        Reports reports = MadeUpStudy.small()
                .render(new ReportSettings(
                        "Review 7", Logos.png(folder), List.of("Load case 3."), Paper.LETTER, folder, null, null));
        assertThat(new String(reports.html(), UTF_8))
                .contains("<h1>Review 7</h1>", "Load case 3.", "data:image/png;base64", "Approved for Bracket");
        assertThat(Pdfs.text(reports.pdf())).contains("Review 7", "Load case 3.", "Approved for Bracket");
        try (PDDocument document = Loader.loadPDF(reports.pdf())) {
            assertThat(document.getPage(0).getMediaBox().getWidth()).isCloseTo(612, within(0.5f));
            assertThat(document.getPage(0).getResources().getXObjectNames()).hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "${report.nothing} | terms.ftlh, line 2",
                "<#if> | terms.ftlh, line 2",
                "<p>open | well-formed XHTML",
                "${\"freemarker.template.utility.Execute\"?new()} | not allowed"
            })
    void aBrokenTemplateIsBadInput(String line, String message) throws IOException {
        Files.writeString(folder.resolve("terms.ftlh"), "\n" + line);
        assertThatThrownBy(() -> MadeUpStudy.small()
                        .render(new ReportSettings("", null, List.of(), Paper.A4, folder, null, null)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message)
                .hasMessageContaining("correct the template");
    }

    @Test
    void theIndexLinksEachStudyWithItsVerdict() {
        byte[] page = Reports.index(
                "All", List.of(new StudyLink("load case #1", MadeUpStudy.small().results())));
        assertThat(new String(page, UTF_8))
                .contains("href=\"load%20case%20%231/index.html\">Bracket", "1 of 2 gates failed", "89.9%");
    }

    private static ReportView view(MadeUpStudy study) {
        return ReportView.of(
                new Source(study.results(), study.plots(), study.runs(), ReportSettings.Paper.A4),
                ReportSettings.DEFAULTS);
    }

    private static void checkLabels(Figure figure) {
        Rectangle2D chart = new Rectangle2D.Double(
                -0.01, -0.01, figure.drawing().width() + 0.02, figure.drawing().height() + 0.02);
        List<Rectangle2D> taken = new ArrayList<>();
        for (Drawing.Mark mark : figure.drawing().marks()) {
            if (mark instanceof Label label) {
                Rectangle2D box = box(label);
                assertThat(chart.contains(box))
                        .as("%s is within %s", label, figure.id())
                        .isTrue();
                assertThat(taken.stream().anyMatch(box::intersects))
                        .as("%s covers another label of %s", label, figure.id())
                        .isFalse();
                taken.add(box);
            }
        }
    }

    private static Rectangle2D box(Label label) {
        double length = label.lettering().width(label.text());
        double before = length * label.anchor().share();
        double ascent = 0.72 * label.lettering().size();
        double height = 0.92 * label.lettering().size();
        return label.upright()
                ? new Rectangle2D.Double(label.x() - ascent, label.y() + before - length, height, length)
                : new Rectangle2D.Double(label.x() - before, label.y() - ascent, length, height);
    }

    @Test
    void bothReportsCarryTheSignOffBlockOnlyWhereTheStudyAsks() throws IOException {
        ReportSettings settings = ReportSettings.parse(
                Node.parse("signOff: {document: CAE-7 <b>, revision: 0.10, checker: QA}", folder.resolve("s.yaml")));
        Reports reports = MadeUpStudy.small().render(settings);
        assertThat(new String(reports.html(), UTF_8)).contains("CAE-7 &lt;b&gt;", "Approver");
        List<String> pages = Pdfs.pages(reports.pdf());
        assertThat(pages.get(0)).contains("Document CAE-7 <b> Revision 0.10", "Author Checker QA Approver");
        assertThat(pages).allMatch(page -> page.contains("CAE-7 <b>, revision 0.10"));
        assertThat(Pdfs.text(MadeUpStudy.small().render().pdf())).doesNotContain("Approver");
    }

    @Test
    void charactersThatThePdfLacksRaiseAWarningThatNamesTheSetting() {
        assertThat(MadeUpStudy.of(List.of("板", "σ", "alloy"), List.of("stress"), false)
                        .render()
                        .warning())
                .hasValueSatisfying(warning ->
                        assertThat(warning).contains("板 U+677F", "`font`").doesNotContain("σ"));
        assertThat(MadeUpStudy.small().render().warning()).isEmpty();
    }

    @Test
    void theVerdictGathersTheCautionsOfDataAndDesignHoweverManyResponsesThereAre() throws IOException {
        Reports reports = MadeUpStudy.of(List.of("a", "b", "alloy"), MadeUpStudy.numbered("y", 7), true)
                .render();
        String html = new String(reports.html(), UTF_8);
        assertThat(html.substring(html.indexOf("id=\"verdict\""), html.indexOf("id=\"changes\"")))
                .contains("Failures cluster at small heights.", "The inputs move together");
        assertThat(Pdfs.text(reports.pdf())).contains("Caution. Failures cluster at small heights.");
    }
}
