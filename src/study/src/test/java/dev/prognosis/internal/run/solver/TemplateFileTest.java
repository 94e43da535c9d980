package dev.prognosis.internal.run.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.read.study.StudyInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateFileTest {
    private static final List<StudyInput> INPUTS = List.of(
            StudyInput.named("Höhe"), StudyInput.named("t"), new StudyInput("alloy", "alloy", "", null, List.of("α")));
    private static final DesignPoint DESIGN = new DesignPoint("1", new double[] {2.5, 4, 0});

    @TempDir
    Path folder;

    private TemplateFile template(byte[]... parts) throws IOException {
        return new TemplateFile(Files.write(folder.resolve("deck"), joined(parts)), INPUTS);
    }

    private Path filled(TemplateFile template) throws IOException {
        assertThat(template.hasPlaceholders()).isTrue();
        template.parse(Set.of()).fill(DESIGN, folder.resolve("copy"));
        return folder.resolve("copy");
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }

    private static byte[] noise() {
        byte[] noise = new byte[4 << 20];
        new SplittableRandom(3).nextBytes(noise);
        return noise;
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,''",
        "UTF-8,\uFEFF",
        "UTF-16LE,\uFEFF",
        "UTF-16BE,''",
        "windows-1252,''",
        "X-UTF-32LE-BOM,''",
        "X-UTF-32BE-BOM,''"
    })
    void aTemplateKeepsItsEncodingAndLineEnds(String name, String mark) throws IOException {
        Charset charset = Charset.forName(name);

        assertThat(filled(template((mark + "** Träger €\r\n${Höhe}\n").getBytes(charset))))
                .hasBinaryContent((mark + "** Träger €\r\n2.5\n").getBytes(charset));
    }

    /** The line's length is odd, so placeholders and wide characters straddle every kind of border between reads. */
    @Test
    void aLongFileIsFilledThroughoutAndHasTheDigestOfItsText() throws IOException {
        String text = "😀€${t},$${t}$$${t} $$\n".repeat(50_000);
        TemplateFile template = template(utf8(text));

        assertThat(Files.readString(filled(template)).equals("😀€4,${t}$${t} $$\n".repeat(50_000)))
                .isTrue();
        assertThat(new Digest().addText(template.text()).hex())
                .isEqualTo(new Digest().add(text).hex());
    }

    /** As one string with its wide character, this file would take more than the tests' heap of 512 MB. */
    @Test
    void aFileNeedNotFitInMemory() throws IOException {
        String nodes = "1, 0.0, 0.0, 0.0\n".repeat(1000);
        Path file = folder.resolve("mesh");
        try (Writer mesh = Files.newBufferedWriter(file)) {
            for (int k = 0; k < 16_000; k++) {
                mesh.write(nodes);
            }
            mesh.write("€ ${t}");
        }

        assertThat(LogTail.lastLine(filled(new TemplateFile(file, INPUTS)))).hasValue("€ 4");
        assertThat(folder.resolve("copy")).hasSize(Files.size(file) - 3);
        assertThatThrownBy(() -> new TemplateFile(file, INPUTS).requireNone(name -> true))
                .hasMessageContainingAll("line 16000001", "unfilled");
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary=%s\n\0\0\1\n", "\0%s\0", "\0\0\0\0x=%s"})
    void aNulDoesNotHideAPlaceholder(String text) throws IOException {
        assertThat(filled(template(utf8(text.formatted("${t}"))))).hasBinaryContent(utf8(text.formatted("4")));
    }

    @Test
    void binaryDataStaysAsItIsAroundPlaceholders() throws IOException {
        byte[] strays = utf8("\0$${\0${q}\0${\0");

        assertThat(template(noise(), strays).hasPlaceholders()).isFalse();
        assertThat(filled(template(noise(), strays, utf8("\nvalue uniform ${t} ${Höhe};"), noise())))
                .hasBinaryContent(joined(noise(), strays, utf8("\nvalue uniform 4 2.5;"), noise()));
        assertThatThrownBy(() -> filled(template(noise(), utf8("\nvalue uniform ${Hohe};"))))
                .hasMessageContaining("did you mean `Höhe`?");
    }

    @Test
    void whatMayBeChanceInBinaryDataIsRefusedAndCanBeMadePlain() throws IOException {
        assertThatThrownBy(() -> filled(template(noise(), utf8("\0${t}")))).hasMessageContaining("write `${ t }`");
        template(noise(), utf8("\0${t}")).requireNone(name -> false);
        assertThat(filled(template(noise(), utf8("\0${ t }")))).hasBinaryContent(joined(noise(), utf8("\0" + "4")));
    }

    @Test
    void smallIntegersAreNotTakenForUtf16() throws IOException {
        byte[] integers = "\1\2\3".repeat(500).getBytes(UTF_16LE);

        assertThat(filled(template(utf8("t = ${t}"), integers))).hasBinaryContent(joined(utf8("t = 4"), integers));
    }

    @Test
    void damagedUtf16IsRefused() {
        assertThatThrownBy(() -> template("\uFEFF${t}\n".getBytes(UTF_16LE), new byte[] {1}))
                .hasMessageContaining("not valid UTF-16LE");
    }

    @Test
    void aLabelThatTheEncodingLacksIsFoundBeforeAnyFileIsWritten() throws IOException {
        Slots slots =
                template("Träger ${alloy}".getBytes(ISO_8859_1)).parse(Set.of()).slots();

        assertThatThrownBy(() -> slots.collect(DESIGN, new HashMap<>())).hasMessageContaining("save it as UTF-8");
    }

    @Test
    void aPlaceholderThatWasAddedMeanwhileNeverReachesTheSolver() throws IOException {
        TemplateFile template = template(utf8("${t}")).parse(Set.of());
        Files.writeString(template.file(), "${t} ${Höhe}");

        assertThatThrownBy(() -> template.fill(DESIGN, folder.resolve("copy"))).hasMessageContaining("changed");
    }
}
