package dev.prognosis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.yaml.Node;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportSettingsTest {
    private static final int TEAL = 0xff008080;

    @TempDir
    Path folder;

    private ReportSettings parse(String yaml) {
        return ReportSettings.parse(
                Node.parse(yaml, folder.resolve("study.yaml")).find("report").orElseThrow());
    }

    private static String example(String language) throws IOException {
        return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../../docs/reading-the-report.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void theManualsExampleWorksAndATwoColourLogoKeepsItsColour() throws IOException {
        IndexColorModel palette = new IndexColorModel(1, 2, new int[] {TEAL, 0xffffffff}, 0, false, -1, 0);
        BufferedImage logo = new BufferedImage(90, 30, BufferedImage.TYPE_BYTE_BINARY, palette);
        ImageIO.write(logo, "png", folder.resolve("logo.png").toFile());
        Files.writeString(Files.createDirectory(folder.resolve("templates")).resolve("terms.ftlh"), example("ftl"));

        byte[] pdf = MadeUpStudy.small().render(parse(example("yaml"))).pdf();

        assertThat(Pdfs.text(pdf))
                .contains(
                        "design review 3",
                        "revision C.",
                        "Document CAE-014",
                        "Bracket uses the terms of our simulation handbook");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDResources cover = document.getPage(0).getResources();
            PDImageXObject printed = (PDImageXObject)
                    cover.getXObject(cover.getXObjectNames().iterator().next());
            assertThat(printed.getImage().getRGB(5, 5)).isEqualTo(TEAL);
        }
    }

    @Test
    void aDamagedLogoIsRefusedWithItsLine() throws IOException {
        Files.write(folder.resolve("cut.png"), Arrays.copyOf(Logos.png(folder).bytes(), 60));
        assertThatThrownBy(() -> parse("report:\n  logo: cut.png"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line 2", "cut.png is damaged");
    }
}
