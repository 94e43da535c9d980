package dev.prognosis.internal.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("external")
class WorkbenchIT {
    @Test
    void aUserAnalysesAStudyReadsErrorsAndCancels(@TempDir Path scratch) throws Exception {
        Path project = scratch.resolve("my project");
        Path studies = Files.createDirectories(project.resolve("src/studies"));
        Files.copy(Path.of("../../it/beam/src/studies/runs.csv"), studies.resolve("runs.csv"));
        Files.writeString(studies.resolve("beam.yaml"), """
                inputs: {h: {unit: mm}, b: {unit: mm}, E: {unit: MPa}, F: {unit: N}, a: {unit: mm}}
                responses: {w: {unit: mm}}
                runs: runs.csv
                gates:
                  - {minCop: 0.9}
                  - {input: a, maxIndex: 0.5}
                """);
        Files.writeString(studies.resolve("faulty.yaml"), "respones: [w]\ngates:\n  - {minCop: 90}\n");
        writeLongStudy(studies);

        Window window = new Window(project);
        var list = window.read(
                () -> window.all(org.eclipse.swt.widgets.List.class).findFirst().orElseThrow());
        int rowHeight = window.read(list::getItemHeight);
        assertThat(window.read(list::getItems)).containsExactly("beam", "faulty", "long");
        window.awaitStatus("Ready");

        window.click(window.button("Analyse"), 10, 10);
        window.awaitStatus("1 of 2 gates failed");
        assertThat(window.rows("CoP")).singleElement().asString().startsWith("w|0.9");
        assertThat(window.rows("Verdict"))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("FAILED|w|index of a at most 0.5|0.");
        assertThat(window.read(window.button("PDF report")::isEnabled)).isTrue();
        assertThat(project.resolve("target/prognosis/beam/report.pdf")).isNotEmptyFile();
        Combo plots = window.read(() -> window.all(Combo.class).findFirst().orElseThrow());
        assertThat(window.read(plots::getText)).startsWith("w over a and");
        Control canvas = window.read(() -> Arrays.stream(plots.getParent().getChildren())
                .filter(Canvas.class::isInstance)
                .findFirst()
                .orElseThrow());
        window.await("a map that darkens as the load moves outward", () -> {
            ImageData map = window.picture(canvas, "subspace.png");
            return red(map, map.width / 4) - red(map, map.width - 20) > 100;
        });
        window.picture(window.read(canvas::getShell), "workbench.png");

        window.click(list, 20, rowHeight * 3 / 2);
        window.awaitStatus("2 errors");
        assertThat(window.rows("Line"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("faulty.yaml|1|unknown key `respones`"),
                        row -> assertThat(row).startsWith("faulty.yaml|3|"));
        assertThat(window.rows("CoP")).isEmpty();

        window.click(list, 20, rowHeight * 5 / 2);
        window.awaitStatus("Ready");
        window.click(window.button("Analyse"), 10, 10);
        window.awaitStatus("Analysing");
        window.click(window.button("Cancel"), 10, 10);
        window.awaitStatus("Cancelled");
        assertThat(project.resolve("target/prognosis/long").toFile().list()).containsOnly(".lock");
        window.close();
    }

    private static int red(ImageData picture, int x) {
        return picture.palette.getRGB(picture.getPixel(x, 120)).red;
    }

    private static void writeLongStudy(Path studies) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<String> responses = IntStream.range(0, 100).mapToObj(i -> "y" + i).toList();
        CsvWriter table = new CsvWriter()
                .row(Stream.concat(Stream.of("x", "z"), responses.stream()).toList());
        for (int run = 0; run < 150; run++) {
            double x = random.nextDouble();
            double z = random.nextDouble();
            table.row(Stream.concat(Stream.of(x, z), IntStream.range(0, 100).mapToObj(i -> Math.sin(5 * x + i) * z))
                    .toList());
        }
        Files.writeString(studies.resolve("long.csv"), table.text());
        Files.writeString(studies.resolve("long.yaml"), "responses: " + responses + "\nruns: long.csv\n");
    }
}
