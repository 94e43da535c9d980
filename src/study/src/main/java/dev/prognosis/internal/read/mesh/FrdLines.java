package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Moves through the lines of an FRD file, whose fields are known by their columns, and through its binary blocks. */
final class FrdLines {
    /** Numbers are printed as %12.5E. */
    private static final int NUMBER_WIDTH = 12;

    /** The widest field is a material's name, of 80 characters. */
    private static final int LONGEST_TEXT = 80;

    /** How a block is written, in the order of the numbers that its header has for that. */
    enum Encoding {
        SHORT,
        LONG,
        FLOATS,
        DOUBLES;

        boolean binary() {
            return this == FLOATS || this == DOUBLES;
        }

        /** Where the id ends that follows the key of a line. */
        int idEnd() {
            return KEY_WIDTH + idWidth();
        }

        int idWidth() {
            return this == SHORT ? 5 : 10;
        }

        /** The bytes of a binary record of an id and some numbers. */
        long recordBytes(int numbers) {
            return Integer.BYTES + (long) numbers * (this == FLOATS ? Float.BYTES : Double.BYTES);
        }

        double number(ByteBuffer buffer) {
            return this == FLOATS ? buffer.getFloat() : buffer.getDouble();
        }
    }

    /** Of " -1" and the other keys within a block. */
    static final int KEY_WIDTH = 3;

    private final byte[] bytes;
    private int start;
    private int end;
    private int next;

    FrdLines(byte[] bytes, int position) {
        this.bytes = bytes;
        this.next = position;
    }

    /** Where the next line starts. */
    int position() {
        return next;
    }

    void advance() throws NoResult {
        if (next >= bytes.length) {
            throw NoResult.cutShort();
        }
        start = next;
        int at = start;
        while (at < bytes.length && bytes[at] != '\n') {
            at++;
        }
        next = at + 1;
        while (at > start && TextNumbers.blank(bytes[at - 1])) {
            at--;
        }
        end = at;
    }

    /** Moves to the next line, which must have this key. */
    void advance(String key) throws NoResult {
        advance();
        if (!startsWith(key)) {
            throw misplaced();
        }
    }

    NoResult misplaced() {
        return next >= bytes.length
                ? NoResult.cutShort()
                : NoResult.damaged("the line " + Wording.quoted(text(0, LONGEST_TEXT)) + " is out of place");
    }

    /** Passes over a block of text, and returns its number of records. */
    int skipRecords() throws NoResult {
        int count = 0;
        for (advance(); !startsWith(" -3"); advance()) {
            if (startsWith(" -1")) {
                count++;
            } else if (!startsWith(" -2")) {
                throw misplaced();
            }
        }
        return count;
    }

    ByteBuffer binary(long length) throws NoResult {
        if (length > (long) bytes.length - next) {
            throw NoResult.cutShort();
        }
        next += (int) length;
        return ByteBuffer.wrap(bytes, next - (int) length, (int) length).order(ByteOrder.LITTLE_ENDIAN);
    }

    int length() {
        return end - start;
    }

    boolean startsWith(String key) {
        for (int k = 0; k < key.length(); k++) {
            if (start + k >= end || bytes[start + k] != key.charAt(k)) {
                return false;
            }
        }
        return true;
    }

    private int column(int column) {
        return start + Math.min(column, length());
    }

    String text(int from, int to) {
        return new String(bytes, column(from), column(to) - column(from), StandardCharsets.UTF_8).strip();
    }

    String textFrom(int from) {
        return text(from, from + LONGEST_TEXT);
    }

    double number(int from, int to) throws NoResult {
        return TextNumbers.parse(bytes, column(from), column(to));
    }

    /** A field that is blank counts as 0. */
    int whole(int from, int to) throws NoResult {
        long value = 0;
        for (int at = column(from); at < column(to); at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9 && value <= Integer.MAX_VALUE) {
                value = 10 * value + digit;
            } else if (bytes[at] != ' ' || value > 0) {
                value = Long.MAX_VALUE;
            }
        }
        if (value > Integer.MAX_VALUE) {
            throw NoResult.damaged(Wording.quoted(text(from, to)) + " is no whole number");
        }
        return (int) value;
    }

    /** The last field of a block's header. */
    Encoding encoding() throws NoResult {
        int code = whole(73, 75);
        if (code >= Encoding.values().length) {
            throw NoResult.damaged("a block has the unknown format " + code);
        }
        return Encoding.values()[code];
    }

    /** Reads the numbers that fill the rest of the line, and that may touch. */
    void numbers(int from, double[] target, int offset, int count) throws NoResult {
        // With the three-digit exponents of Windows, a minus sign makes a number one column wider.
        boolean wide = length() > from + count * NUMBER_WIDTH;
        int at = from;
        for (int k = 0; k < count; k++) {
            int width = wide && at < length() && bytes[start + at] == '-' ? NUMBER_WIDTH + 1 : NUMBER_WIDTH;
            target[offset + k] = number(at, at + width);
            at += width;
        }
        if (at != length()) {
            throw NoResult.damaged("a line of numbers has the wrong length");
        }
    }
}
