package dev.prognosis.internal.report;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Reads a PDF as a viewer's search would. */
final class Pdfs {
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

    static String text(byte[] pdf) throws IOException {
        return String.join(" ", pages(pdf));
    }
}
