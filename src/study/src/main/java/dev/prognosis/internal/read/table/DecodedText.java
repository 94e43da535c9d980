package dev.prognosis.internal.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of a file, however it was saved. It is decoded line by line, since one wide character doubles a string. */
public final class DecodedText {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "windows-31j",
            "GBK",
            "Big5",
            "x-windows-949",
            "x-MacRoman",
            "IBM850",
            "IBM866",
            "KOI8-R",
            "ISO-8859-2",
            "ISO-8859-15",
            "x-windows-874",
            "EUC-JP");
    private static final int PROBE = 1 << 16;

    private final Path file;
    private final byte[] bytes;
    private final Charset charset;
    private final boolean guessed;

    private DecodedText(Path file, byte[] bytes, Charset charset, boolean guessed) {
        this.file = file;
        this.bytes = bytes;
        this.charset = charset;
        this.guessed = guessed;
    }

    /** {@code expected} holds words that the file should contain; they tell one code page from another. */
    public static DecodedText of(Path file, byte[] bytes, @Nullable Charset declared, Collection<String> expected) {
        Charset marked = marked(bytes);
        Charset known = marked != null ? marked : declared;
        if (valid(bytes, known != null ? known : UTF_8)) {
            return new DecodedText(file, bytes, known != null ? known : UTF_8, false);
        }
        if (known != null) {
            throw new BadInputException(
                    file, "the file is not valid " + known.name() + " throughout; save it again as UTF-8");
        }
        return inCodePage(file, bytes, expected);
    }

    /** An encoding in which the bytes read as text and are written back the same. */
    public static Charset lossless(byte[] bytes) {
        Charset marked = marked(bytes);
        if (StandardCharsets.UTF_16.equals(marked)) {
            marked = bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        Charset likely = marked != null ? marked : UTF_8;
        return valid(bytes, likely) ? likely : StandardCharsets.ISO_8859_1;
    }

    /** False for a file that was cut within a line, and for some that are whole. */
    boolean endsWithLineBreak() {
        return bytes.length == 0 || "\n\r\0".indexOf(bytes[bytes.length - 1]) >= 0;
    }

    Charset charset() {
        return charset;
    }

    /** Whether the bytes fit several code pages, and nothing told which is meant. */
    boolean guessed() {
        return guessed;
    }

    /** The text as a stream, for what need not come in lines. Marks that are no text come as spaces. */
    Reader reader() {
        return new InputStreamReader(new ByteArrayInputStream(bytes), charset) {
            @Override
            public int read(char[] buffer, int from, int length) throws IOException {
                int count = super.read(buffer, from, length);
                for (int k = from; k < from + count; k++) {
                    buffer[k] = isMark(buffer[k]) ? ' ' : buffer[k];
                }
                return count;
            }
        };
    }

    /** Joined files have a byte order mark in the middle too, and DOS programs end theirs with Ctrl-Z. */
    private static boolean isMark(char c) {
        return c == '\uFEFF' || c == '\u001A';
    }

    /** Python writes NaN and Infinity as bare words. Keys are not kept for reuse, as each run may have its own. */
    public JsonParser json() throws IOException {
        return JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .build()
                .createParser(reader());
    }

    public String text() {
        return String.join("\n", lines()) + "\n";
    }

    /** The lines, whichever of LF, CRLF and CR ends them. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        char[] buffer = new char[PROBE];
        char previous = ' ';
        try (Reader reader = new InputStreamReader(
                new ByteArrayInputStream(bytes), guessed ? StandardCharsets.ISO_8859_1 : charset)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int k = 0; k < count; k++) {
                    char c = buffer[k];
                    if (c == '\r' || (c == '\n' && previous != '\r')) {
                        lines.add(line.isEmpty() ? "" : line.toString());
                        line.setLength(0);
                    } else if (c == 0) {
                        throw new BadInputException(file, "this is no text file; export it as CSV, plain text or xlsx");
                    } else if (c != '\n' && !isMark(c)) {

                        line.append(c);
                    }
                    previous = c;
                }
                if (line.length() > Limits.LINE_CHARACTERS) {
                    throw Limits.passed(file, Limits.LINE_CHARACTERS, "characters in a line", "write one run a line");
                }
                if (lines.size() > Limits.LINES) {
                    throw Limits.passed(file, Limits.LINES, "lines", "keep a sample of the runs");
                }
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
        if (!line.isEmpty()) {
            lines.add(line.toString());
        }
        if (guessed) {
            // One line added by an old editor must not garble the others, which are UTF-8.
            lines.replaceAll(raw -> {
                byte[] own = raw.getBytes(StandardCharsets.ISO_8859_1);
                return raw.chars().allMatch(c -> c < 128) ? raw : new String(own, valid(own, UTF_8) ? UTF_8 : charset);
            });
        }
        return lines;
    }

    private static @Nullable Charset marked(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || start == 0x0000FEFF) {
            return Charset.forName("UTF-32");
        }
        if (start >>> 16 == 0xFFFE || start >>> 16 == 0xFEFF) {
            return StandardCharsets.UTF_16;
        }
        if (start >>> 8 == 0xEFBBBF) {
            return UTF_8;
        }
        // Digits and separators in UTF-16 have a zero in every second byte.
        int[] zeros = new int[2];
        int probed = Math.min(bytes.length, PROBE);
        for (int k = 0; k < probed; k++) {
            zeros[k % 2] += bytes[k] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) * 4 > probed && Math.min(zeros[0], zeros[1]) * 20 < probed) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private static boolean valid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer source = ByteBuffer.wrap(bytes);
        CharBuffer target = CharBuffer.allocate(Math.min(PROBE, bytes.length + 2));
        CoderResult result;
        do {
            result = decoder.decode(source, target.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    private static DecodedText inCodePage(Path file, byte[] bytes, Collection<String> expected) {
        List<String> telling = expected.stream()
                .filter(word -> word.chars().anyMatch(c -> c > 127))
                .map(Names::loose)
                .toList();
        Charset best = WESTERN;
        long most = 0;
        for (String name : telling.isEmpty() ? List.<String>of() : CODE_PAGES) {
            if (Charset.isSupported(name)) {
                Charset charset = Charset.forName(name);
                String start = Names.loose(new String(bytes, 0, Math.min(bytes.length, PROBE), charset));
                long found = telling.stream().filter(start::contains).count();
                if (found > most) {
                    most = found;
                    best = charset;
                }
            }
        }
        return new DecodedText(file, bytes, best, most == 0);
    }
}
