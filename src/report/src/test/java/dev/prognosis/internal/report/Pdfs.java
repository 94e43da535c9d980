package dev.prognosis.internal.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Reads a PDF as a viewer's search would. */
final class Pdfs {
    /** In points; the head and the foot lie within it. */
    private static final double MARGIN = 50;

    private Pdfs() {}

    /** The text of each page, with every run of white space as one blank. */
    static List<String> pages(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return Stream.of(stripper.getText(document).split("\f"))
                    .map(page -> page.replaceAll("\\s+", " "))
                    .toList();
        }
    }

    /** For each page, how far down its text reaches, as a share of the space between the margins. */
    static List<Double> filled(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            double[] lowest = new double[document.getNumberOfPages()];
            double room = document.getPage(0).getMediaBox().getHeight() - 2 * MARGIN;
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition text) {
                    double share = (text.getY() - MARGIN) / room;
                    lowest[getCurrentPageNo() - 1] = Math.max(lowest[getCurrentPageNo() - 1], share <= 1 ? share : 0);
                }
            }.getText(document);
            return Arrays.stream(lowest).boxed().toList();
        }
    }

    static String text(byte[] pdf) throws IOException {
        return String.join(" ", pages(pdf));
    }
}
