package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Moves through a legacy VTK file: lines of keywords, each followed by values as text or as big-endian bytes. */
final class LegacyScanner {
    /** VTK itself reads 256 characters of a line, and names may be three times as long when they are escaped. */
    private static final int LONGEST_LINE = 4096;

    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    private final byte[] bytes;
    private final Budget budget;
    private final boolean binary;
    private int at;

    /** Reads the version, the title and the encoding. */
    LegacyScanner(byte[] bytes, Budget budget) throws NoResult {
        this.bytes = bytes;
        this.budget = budget;
        words();
        line();
        String encoding = words().get(0).toUpperCase(Locale.ROOT);
        binary = encoding.equals("BINARY");
        if (!binary && !encoding.equals("ASCII")) {
            throw NoResult.damaged("it is declared neither ASCII nor BINARY");
        }
    }

    boolean binary() {
        return binary;
    }

    private int nextWord() {
        int p = at;
        while (p < bytes.length && TextNumbers.blank(bytes[p])) {
            p++;
        }
        return p;
    }

    boolean finished() {
        return nextWord() == bytes.length;
    }

    boolean nextIs(String keyword) {
        int p = nextWord();
        int end = p + keyword.length();
        return end < bytes.length
                && TextNumbers.blank(bytes[end])
                && new String(bytes, p, keyword.length(), StandardCharsets.ISO_8859_1).equalsIgnoreCase(keyword);
    }

    private String line() throws NoResult {
        int start = at;
        while (at < bytes.length && bytes[at] != '\n') {
            at++;
        }
        if (at == bytes.length) {
            throw NoResult.cutShort();
        }
        if (at - start > LONGEST_LINE) {
            throw NoResult.damaged("a line of keywords is too long");
        }
        return new String(bytes, start, at++ - start, StandardCharsets.ISO_8859_1).trim();
    }

    /** Those of the next line that is not blank. */
    List<String> words() throws NoResult {
        at = nextWord();
        return List.of(BLANKS.split(line(), -1));
    }

    static String word(List<String> words, int place) throws NoResult {
        if (place >= words.size()) {
            throw NoResult.damaged("the line " + Wording.quoted(String.join(" ", words)) + " is incomplete");
        }
        return words.get(place);
    }

    static long count(List<String> words, int place) throws NoResult {
        return TextNumbers.count(word(words, place));
    }

    /** Blanks and bytes beyond ASCII are written as %20 and the like. */
    static String unescaped(String text) {
        String raw = ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
        return new String(raw.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    /** Passes over the values, and returns a way to read them. */
    DataArray.Decoder<Numbers> numbers(String typeName, long count) throws NoResult {
        ScalarType type = ScalarType.named(typeName);
        int start = at;
        if (binary) {
            int length = take(type.bytes(count));
            return () -> type.in(ByteBuffer.wrap(bytes, start, length));
        }
        TextNumbers words = new TextNumbers(bytes, start, bytes.length, false);
        if (words.skip(count) < count) {
            throw NoResult.cutShort();
        }
        at = words.position();
        int end = at;
        return () -> {
            // The format has no closing mark, so nothing else shows that the last number is whole.
            if (end == bytes.length && count > 0) {
                throw new NoResult("may be cut short within its last number; if it is whole, end it with a line break");
            }
            return new TextNumbers(bytes, start, end, type == ScalarType.FLOAT32);
        };
    }

    private int take(long length) throws NoResult {
        if (length > bytes.length - at) {
            throw NoResult.cutShort();
        }
        at += (int) length;
        return (int) length;
    }

    /** Passes over strings, and returns a way to read them. */
    DataArray.Decoder<List<String>> strings(long count) throws NoResult {
        int start = at;
        for (long k = 0; k < count; k++) {
            string();
        }
        return () -> {
            budget.hold(DataArray.STRING_BYTES * count);
            at = start;
            List<String> strings = new ArrayList<>();
            while (strings.size() < count) {
                strings.add(string());
            }
            return strings;
        };
    }

    /** In binary, the top two bits say whether the length has 8, 4, 2 or 1 bytes. */
    private String string() throws NoResult {
        if (!binary) {
            return unescaped(line());
        }
        take(1);
        int first = bytes[at - 1] & 0xFF;
        long length = first & 0x3F;
        for (int left = (Long.BYTES >> (first >> 6)) - 1; left > 0; left--) {
            take(1);
            length = (length << Byte.SIZE) | (bytes[at - 1] & 0xFF);
        }
        return new String(bytes, at, take(length), StandardCharsets.UTF_8);
    }

    /** Passes over what may follow an array, and returns the names of its components, if it has any. */
    List<String> metadata(int width) throws NoResult {
        List<String> names = new ArrayList<>();
        if (nextIs("METADATA")) {
            words();
            for (String line = line(); !line.isEmpty(); line = line()) {
                while (line.equalsIgnoreCase("COMPONENT_NAMES") && names.size() < width) {
                    names.add(unescaped(line()));
                }
            }
        }
        return names;
    }
}
