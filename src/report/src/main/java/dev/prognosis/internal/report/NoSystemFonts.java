package dev.prognosis.internal.report;

import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * Keeps PDFBox from searching the machine for fonts, which is slow, logs warnings and writes into the home folder. The
 * renderer would make it do so for form fields, even where there are none. The mapper is shared by the whole JVM, so it
 * differs from the one before only on a thread that is writing a report.
 */
final class NoSystemFonts implements FontMapper {
    private static final ThreadLocal<FontBoxFont> STAND_IN = new ThreadLocal<>();

    static {
        FontMappers.set(new NoSystemFonts(FontMappers.instance()));
    }

    private final FontMapper usual;

    private NoSystemFonts(FontMapper usual) {
        this.usual = usual;
    }

    static void begin(FontBoxFont standIn) {
        STAND_IN.set(standIn);
    }

    static void end() {
        STAND_IN.remove();
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
        FontBoxFont standIn = STAND_IN.get();
        return standIn == null ? usual.getFontBoxFont(name, descriptor) : new FontMapping<>(standIn, false);
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
        return usual.getTrueTypeFont(name, descriptor);
    }

    @Override
    public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
        return usual.getCIDFont(name, descriptor, system);
    }
}
