package dev.prognosis.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.prognosis.internal.problem.BadInputException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, however it was saved.
 *
 * @param guessed true where the bytes fit several code pages and nothing told which is meant
 */
public record DecodedText(String text, Charset charset, boolean guessed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254", "windows-1255",
            "windows-1256", "windows-1257", "windows-31j", "GBK", "Big5", "x-windows-949", "x-MacRoman", "IBM850",
            "IBM866", "KOI8-R", "ISO-8859-2", "ISO-8859-15", "x-windows-874", "EUC-JP");
    private static final int PROBE = 1 << 16;

    /** {@code expected} holds words that the file should contain; they tell one code page from another. */
    public static DecodedText of(Path file, byte[] bytes, @Nullable Charset declared, Collection<String> expected) {
        Charset marked = marked(bytes);
        Charset known = marked != null ? marked : declared;
        Optional<String> strict = strictly(bytes, known != null ? known : UTF_8);
        DecodedText decoded;
        if (strict.isPresent()) {
            decoded = new DecodedText(strict.get(), known != null ? known : UTF_8, false);
        } else if (known != null) {
            throw new BadInputException(
                    file, "the file is not valid " + known.name() + " throughout; save it again as UTF-8");
        } else {
            decoded = inCodePage(bytes, expected);
        }
        // Joined files have a mark in the middle too, and DOS programs end theirs with Ctrl-Z.
        String text = decoded.text.replace("\uFEFF", "").replace("\u001A", "");
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException(file, "this is no text file; export it as CSV, plain text or xlsx");
        }
        return new DecodedText(text, decoded.charset, decoded.guessed);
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

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        boolean valid = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(charset), bytes);
        return valid ? Optional.of(text) : Optional.empty();
    }

    private static DecodedText inCodePage(byte[] bytes, Collection<String> expected) {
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
        return new DecodedText(new String(bytes, best), best, most == 0);
    }
}
