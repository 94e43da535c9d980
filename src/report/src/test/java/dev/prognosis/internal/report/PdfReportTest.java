package dev.prognosis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.settings.SignOff;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

class PdfReportTest {
    private static final byte[] PDF = MadeUpStudy.small().render().pdf();

    @Test
    void theTitleAndTheVerdictShareTheFirstPage() throws IOException {
        List<String> pages = Pdfs.pages(PDF);

        assertThat(pages.get(0))
                .contains(
                        "Bracket",
                        "1 of 2 gates failed",
                        "org.example:bracket",
                        "2026-03-01",
                        "Verdict",
                        "Failed energy CoP at least 0.9 0.899",
                        "CoP matrix",
                        "stress 89.9% 54 24 11",
                        "energy gate failed It is predicted well",
                        "Contents");
        assertThat(pages.get(1)).contains("What changed", "2 / " + pages.size());
    }

    @Test
    void aResponseStartsOnOnePageWithItsFirstFigures() throws IOException {
        assertThat(Pdfs.pages(PDF))
                .filteredOn(page -> page.contains("Inputs used"))
                .hasSize(2)
                .allMatch(page -> page.contains("What drives it"));
    }

    @Test
    void aPagesHeadNamesTheResponseOfItsFirstFigureAndNoPageIsNearEmpty() throws IOException {
        byte[] pdf = MadeUpStudy.of(List.of("a", "b", "c"), MadeUpStudy.numbered("y", 5), false)
                .render()
                .pdf();

        List<String> pages = Pdfs.pages(pdf);
        assertThat(pages)
                .filteredOn(page -> page.contains("Learning curve"))
                .hasSize(3)
                .allSatisfy(page -> {
                    int section = Pattern.compile("(Figure|Table) (\\d+)\\.")
                            .matcher(page)
                            .results()
                            .mapToInt(caption -> Integer.parseInt(caption.group(2)))
                            .min()
                            .orElseThrow();
                    assertThat(page).startsWith("Bracket " + section + " y");
                });
        assertThat(Pdfs.filled(pdf).subList(0, pages.size() - 1)).allMatch(share -> share >= 0.5);
    }

    @Test
    void everyPartOfTheResultsIsThereAsText() throws IOException {
        assertThat(Pdfs.text(PDF))
                .contains(
                        "Solver value [MPa]",
                        "Subspace in 3D",
                        "Main effects",
                        "Learning curve",
                        "Level along frequency")
                .contains(
                        "The response jumps where a + b > 1.2.",
                        "A a + b ≤ 1.2 68.0%",
                        "DP8 27.2 50.0",
                        "height × width",
                        "geometry")
                .contains(
                        "Analytic Bootstrap M1 M2 M3",
                        "Mean [MPa] 30.70 29.80 to 31.60",
                        "Mean [×1e15 MPa] 3.070",
                        "about 340 runs")
                .contains(
                        "Exact repeat DP3, DP4 2",
                        "The second row holds units.",
                        "Failures cluster",
                        "uniform max 1, min 0 0.500 0.289")
                .contains("Seed 4711", MadeUpStudy.CHECKSUM, "c0ffee".repeat(6))
                .doesNotContain("NaN");
    }

    @Test
    void bookmarksAndContentsLeadToTheirSections() throws IOException {
        List<String> pages = Pdfs.pages(PDF);
        try (PDDocument document = Loader.loadPDF(PDF)) {
            assertThat(document.getDocumentCatalog().getDocumentOutline().children())
                    .hasSize(9);
            for (PDOutlineItem bookmark :
                    document.getDocumentCatalog().getDocumentOutline().children()) {
                int page = document.getPages().indexOf(bookmark.findDestinationPage(document));
                assertThat(pages.get(page)).contains(bookmark.getTitle());
                assertThat(pages.get(0))
                        .containsPattern(Pattern.quote(bookmark.getTitle()) + "( gate failed)?( [^%]{1,25}%)? "
                                + (page + 1) + "\\b");
            }
        }
    }

    @Test
    void itHoldsItsAttachmentsTheBuildsDateAndNoBitmap() throws IOException {
        try (PDDocument document = Loader.loadPDF(PDF)) {
            var files =
                    document.getDocumentCatalog().getNames().getEmbeddedFiles().getNames();
            assertThat(files).hasSameSizeAs(MadeUpStudy.ATTACHMENTS);
            for (Attachment attachment : MadeUpStudy.ATTACHMENTS) {
                assertThat(files.get(attachment.name()).getEmbeddedFile().toByteArray())
                        .isEqualTo(attachment.bytes());
            }
            assertThat(document.getDocumentInformation().getCreationDate().toInstant())
                    .isEqualTo(Instant.parse("2026-03-01T12:00:00Z"));
            for (PDPage page : document.getPages()) {
                assertThat(page.getResources().getXObjectNames()).isEmpty();
            }
        }
    }

    @Test
    void veraPdfAcceptsItAsPdfA(@TempDir Path folder) throws Exception {
        ReportSettings settings = new ReportSettings(
                "Ω <&> ∑ 板",
                Logos.png(folder),
                List.of("A note."),
                ReportSettings.Paper.LETTER,
                null,
                null,
                new SignOff("CAE-7", "B", "", "", ""));
        VeraGreenfieldFoundryProvider.initialise();
        for (byte[] pdf : List.of(PDF, MadeUpStudy.small().render(settings).pdf())) {
            try (PDFAParser parser = Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf))) {
                assertThat(parser.getFlavour()).isEqualTo(PDFAFlavour.PDFA_3_B);
                ValidationResult result = Foundries.defaultInstance()
                        .createValidator(PDFAFlavour.PDFA_3_B, false)
                        .validate(parser);
                assertThat(result.getTestAssertions()).isEmpty();
                assertThat(result.isCompliant()).isTrue();
            }
        }
    }
}
