package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageReportTest {
    @TempDir
    Path folder;

    @Test
    void bothReportsCountTheRunsAlongACurveThatEndsAtDifferentTimes() throws IOException {
        StringBuilder points = new StringBuilder("a,t,y\n");
        for (int a = 1; a <= 16; a++) {
            for (int t = 0; t <= 20 + a; t++) {
                points.append(a + "," + t + "," + a * t + "\n");
            }
        }
        Files.writeString(folder.resolve("y.csv"), points);
        Path study = Files.writeString(
                folder.resolve("s.yaml"),
                "effort: quick\ninputs: [a]\nruns: y.csv\ncurves: {y: {axis: t, from: y.csv}}\n");

        Call.succeeding("analyze", study, "--out", folder.resolve("out"));

        assertThat(Files.readString(folder.resolve("out/index.html")))
                .contains("Runs at each position", ">Runs</text>", "16 of 16 reach the start and 1 the end");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out/report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Runs at each position");
        }
    }
}
