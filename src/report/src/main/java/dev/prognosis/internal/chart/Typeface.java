package dev.prognosis.internal.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A bundled font. Text is measured from its own tables, so charts are the same whatever fonts a machine has. */
public final class Typeface {
    public static final Typeface REGULAR = new Typeface("Roboto-Regular.ttf");
    public static final Typeface MEDIUM = new Typeface("Roboto-Medium.ttf");

    private final String file;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable advances;
    private final double unitsPerEm;

    private Typeface(String name) {
        file = "/com/formdev/flatlaf/fonts/roboto/" + name;
        try (InputStream bytes = resource(file);
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(bytes))) {
            glyphs = font.getUnicodeCmapLookup();
            advances = font.getHorizontalMetrics();
            unitsPerEm = font.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The font's TrueType file. */
    public InputStream open() {
        return resource(file);
    }

    /** The font's file as an address within a page. */
    public String dataUrl() {
        try (InputStream bytes = open()) {
            return "data:font/ttf;base64," + Base64.getEncoder().encodeToString(bytes.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The TrueType file of a plainer font with many more characters. */
    public static InputStream openFallback() {
        return resource("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf");
    }

    public boolean has(int codePoint) {
        return glyphs.getGlyphId(codePoint) != 0;
    }

    /** In ems. A character that the font lacks counts as a square, which is what most of them are. */
    double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int glyph = glyphs.getGlyphId(text.codePointAt(i));
            width += glyph == 0 ? 1 : advances.getAdvanceWidth(glyph) / unitsPerEm;
        }
        return width;
    }

    private static InputStream resource(String name) {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream(name), name);
    }
}
