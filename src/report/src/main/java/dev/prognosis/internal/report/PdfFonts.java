package dev.prognosis.internal.report;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import dev.prognosis.internal.chart.Typeface;
import dev.prognosis.internal.error.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/**
 * The fonts of one PDF: its own in two weights, and behind them a wider-ranging one and the user's, which are loaded
 * only where a character needs them.
 */
final class PdfFonts implements Closeable {
    private record Face(TrueTypeFont file, PDType0Font font, CmapLookup glyphs) {}

    /** A stretch of text in one font. */
    record Span(PDType0Font font, String text) {}

    private final PDDocument document;
    private final @Nullable Path usersFont;
    private final Face regular;
    private final Face medium;
    private final List<Face> fallbacks = new ArrayList<>();
    private final SortedSet<Integer> lacking = new TreeSet<>();

    PdfFonts(PDDocument document, @Nullable Path usersFont) throws IOException {
        this.document = document;
        this.usersFont = usersFont;
        regular = load(Typeface.REGULAR.open());
        medium = load(Typeface.MEDIUM.open());
        NoSystemFonts.begin(regular.file);
    }

    /** The text, with each character that no font has as its code point, so that different names stay different. */
    String printable(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEach(letter -> {
            if (letter == '\n' || letter == '\r' || letter == '\t') {
                printable.append(' ');
            } else if (Character.getType(letter) == Character.FORMAT) {
                return;
            } else if (!Character.isISOControl(letter) && face(letter, regular).isPresent()) {
                printable.appendCodePoint(letter);
            } else {
                lacking.add(letter);
                printable.append(String.format(Locale.ROOT, "‹%04X›", letter));
            }
        });
        return printable.toString();
    }

    /** The code points that {@link #printable} has met and no font has. */
    SortedSet<Integer> lacking() {
        return lacking;
    }

    List<Span> spans(String text, boolean strong) {
        List<Span> spans = new ArrayList<>();
        printable(text).codePoints().forEach(letter -> {
            PDType0Font font = face(letter, strong ? medium : regular).orElseThrow().font;
            boolean continues =
                    !spans.isEmpty() && spans.get(spans.size() - 1).font.equals(font);
            spans.add(new Span(
                    font, (continues ? spans.remove(spans.size() - 1).text : "") + Character.toString(letter)));
        });
        return spans;
    }

    /** Offers the fonts that {@link #printable} has needed so far, by the names that pdf.css uses. */
    void register(PdfRendererBuilder builder) {
        builder.useFont(new PDFontSupplier(regular.font), "Text", 400, FontStyle.NORMAL, true);
        builder.useFont(new PDFontSupplier(medium.font), "Text", 700, FontStyle.NORMAL, true);
        for (int i = 0; i < fallbacks.size(); i++) {
            builder.useFont(
                    new PDFontSupplier(fallbacks.get(i).font), "Fallback" + (i + 1), 400, FontStyle.NORMAL, true);
        }
    }

    private Optional<Face> face(int letter, Face first) {
        if (first.glyphs.getGlyphId(letter) != 0) {
            return Optional.of(first);
        }
        if (fallbacks.isEmpty()) {
            loadFallbacks();
        }
        return fallbacks.stream()
                .filter(face -> face.glyphs.getGlyphId(letter) != 0)
                .findFirst();
    }

    private void loadFallbacks() {
        try {
            fallbacks.add(load(Typeface.openFallback()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (usersFont != null) {
            try {
                fallbacks.add(load(Files.newInputStream(usersFont)));
            } catch (IOException e) {
                throw new BadInputException(
                        usersFont,
                        "this font cannot be embedded (" + e.getMessage()
                                + "); give a single TrueType (.ttf) font as `report.font`");
            }
        }
    }

    private Face load(InputStream stream) throws IOException {
        try (stream) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(stream));
            // Ligatures would cost time and make the text harder to search.
            file.setEnableGsub(false);
            return new Face(file, PDType0Font.load(document, file, true), file.getUnicodeCmapLookup());
        }
    }

    @Override
    public void close() throws IOException {
        NoSystemFonts.end();
        regular.file.close();
        medium.file.close();
        for (Face face : fallbacks) {
            face.file.close();
        }
    }
}
