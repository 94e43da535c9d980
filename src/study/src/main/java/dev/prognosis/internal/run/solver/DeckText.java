package dev.prognosis.internal.run.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.table.DecodedText;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A file of a deck as characters that are written back to the same bytes. It is never held in memory.
 *
 * @param length in characters
 * @param binary whether it holds a NUL
 */
record DeckText(Path file, Charset charset, long length, boolean binary) {
    /** More than any script that somebody wrote, and than the part that shows an encoding. */
    private static final int HEAD_BYTES = 1 << 20;

    /** The most bytes of one character in UTF-8, UTF-16 and UTF-32. */
    private static final int CHARACTER_BYTES = 4;

    static DeckText of(Path file) {
        byte[] head = head(file);
        Charset likely = likelyCharset(head);
        Optional<DeckText> decoded = measured(file, likely);
        if (likely.equals(UTF_8) || likely.equals(ISO_8859_1)) {
            return decoded.orElseGet(() -> bytes(file));
        }
        if (decoded.isEmpty() && head[0] < 0 && new DeckText(file, likely, 0, false).holds(DeckText::plain)) {
            throw new BadInputException(
                    file, "the file is not valid " + likely.name() + " throughout; save it again as UTF-8");
        }
        // Small integers have the zero bytes of UTF-16, and may stand around placeholders in ASCII.
        DeckText bytes = bytes(file);
        return bytes.holds(DeckText::plain) ? bytes : decoded.orElse(bytes);
    }

    private static boolean plain(Placeholder found) {
        return found.closed() && found.inner().matches("[ -~]+");
    }

    private static DeckText bytes(Path file) {
        return measured(file, ISO_8859_1).orElseThrow();
    }

    private static Charset likelyCharset(byte[] head) {
        Charset likely = DecodedText.lossless(head);
        // The head of a longer file may end within a character.
        for (int cut = 1; cut < CHARACTER_BYTES && head.length == HEAD_BYTES && likely.equals(ISO_8859_1); cut++) {
            likely = DecodedText.lossless(Arrays.copyOf(head, head.length - cut));
        }
        // UTF-16 that is damaged still has its mark.
        if (likely.equals(ISO_8859_1) && new String(head, ISO_8859_1).matches("(?s)(\u00FF\u00FE|\u00FE\u00FF).*")) {
            return head[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        // Java's plain UTF-32 would write neither the mark nor the byte order back.
        return likely.name().equals("UTF-32")
                ? Charset.forName(head[0] == 0 ? "X-UTF-32BE-BOM" : "X-UTF-32LE-BOM")
                : likely;
    }

    /** Empty where the file is not in this encoding throughout. */
    private static Optional<DeckText> measured(Path file, Charset charset) {
        try (Reader reader = Files.newBufferedReader(file, charset)) {
            char[] buffer = new char[1 << 14];
            long length = 0;
            boolean binary = false;
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                length += count;
                binary = binary || new String(buffer, 0, count).indexOf(0) >= 0;
            }
            return Optional.of(new DeckText(file, charset, length, binary));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static byte[] head(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** The start of the text. */
    String head() {
        return new String(head(file), charset);
    }

    Reader open() throws IOException {
        return new InputStreamReader(Files.newInputStream(file), charset);
    }

    void forEachPlaceholder(Consumer<Placeholder> action) {
        try (Reader reader = open()) {
            Placeholder.rewrite(reader, 1, Writer.nullWriter(), found -> {
                action.accept(found);
                return "";
            });
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    boolean holds(Predicate<Placeholder> wanted) {
        AtomicBoolean any = new AtomicBoolean();
        forEachPlaceholder(found -> any.set(any.get() || wanted.test(found)));
        return any.get();
    }
}
