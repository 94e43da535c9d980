package dev.prognosis.internal.report;

import com.openhtmltopdf.pdfboxout.PagePosition;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder.PdfAConformance;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.util.XRLog;
import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Provenance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.SAXException;

/** Lays out the printed page, and then paints each chart into the box that was kept for it. */
final class PdfReport {
    private static final String CHART = "chart-";

    static {
        XRLog.setLoggingEnabled(false);
    }

    private PdfReport() {}

    /** Lays out a tiny page, which loads the classes and the default styles that the real one needs. */
    static void warmUp() {
        String page = "<html><body style='font-family:Text'><table><tr><td>1</td></tr></table></body></html>";
        try (PDDocument document = new PDDocument();
                PdfFonts fonts = new PdfFonts(document, null);
                PdfBoxRenderer renderer = renderer(PrintedPage.parse(page), document, fonts)) {
            renderer.createPDFWithoutClosing();
        } catch (IOException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A PDF, and a sentence on the characters that it could not print, if any. */
    record Written(byte[] bytes, Optional<String> warning) {}

    static Written write(
            Document page,
            String title,
            List<Figure> figures,
            Provenance provenance,
            @Nullable Path font,
            List<Attachment> attachments) {
        try (PDDocument document = new PDDocument();
                PdfFonts fonts = new PdfFonts(document, font)) {
            makePrintable(page, fonts);
            if (!fonts.lacking().isEmpty()) {
                page.getDocumentElement().setAttribute("class", "lacking");
            }
            try (PdfBoxRenderer renderer = renderer(page, document, fonts)) {
                renderer.createPDFWithoutClosing();
                paintCharts(renderer, figures, fonts);
                PdfArchive.complete(document, title, provenance, attachments);
                ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 20);
                document.save(bytes);
                return new Written(bytes.toByteArray(), warning(fonts.lacking(), font));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> warning(SortedSet<Integer> lacking, @Nullable Path font) {
        List<String> letters = lacking.stream()
                .filter(letter -> !Character.isISOControl(letter))
                .map(letter -> String.format(Locale.ROOT, "%c U+%04X", letter, letter))
                .toList();
        return letters.isEmpty()
                ? Optional.empty()
                : Optional.of("The PDF prints codes for characters that its fonts lack: " + Wording.listed(letters)
                        + ". Name " + (font == null ? "a" : "another")
                        + " TrueType file that has them as `font` under `report` in the study.");
    }

    private static PdfBoxRenderer renderer(Document page, PDDocument document, PdfFonts fonts) {
        PdfRendererBuilder builder = new PdfRendererBuilder();
        builder.withW3cDocument(page, null);
        builder.usePDDocument(document);
        // This also keeps the renderer from loading the standard fonts, for which PDFBox would search the machine.
        builder.usePdfAConformance(PdfAConformance.PDFA_3_B);
        builder.useUriResolver((base, uri) -> uri != null && uri.startsWith("data:") ? uri : null);
        builder.useUnicodeLineBreaker(new LineBreaks());
        fonts.register(builder);
        return builder.buildPdfRenderer();
    }

    private static void makePrintable(Node node, PdfFonts fonts) {
        if (node instanceof Text text) {
            text.setData(fonts.printable(text.getData()));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            makePrintable(child, fonts);
        }
    }

    private static void paintCharts(PdfBoxRenderer renderer, List<Figure> figures, PdfFonts fonts) throws IOException {
        Map<String, Drawing> drawings =
                figures.stream().collect(Collectors.toMap(figure -> CHART + figure.id(), Figure::drawing));
        Map<Integer, List<PagePosition<Box>>> pages =
                renderer.findPagePositionsByID(Pattern.compile(CHART + ".*")).stream()
                        .sorted(Comparator.comparing(PagePosition::getId))
                        .collect(Collectors.groupingBy(PagePosition::getPageNo, TreeMap::new, Collectors.toList()));
        PDDocument document = renderer.getPdfDocument();
        for (Map.Entry<Integer, List<PagePosition<Box>>> page : pages.entrySet()) {
            try (PDPageContentStream content =
                    new PDPageContentStream(document, document.getPage(page.getKey()), AppendMode.APPEND, true, true)) {
                for (PagePosition<Box> place : page.getValue()) {
                    Drawing drawing = drawings.get(place.getId());
                    if (drawing != null) {
                        new PdfPainter(document, content, fonts)
                                .paint(drawing, place.getX(), place.getY(), place.getWidth());
                    }
                }
            }
        }
    }
}
