package dev.prognosis.internal.read.mesh;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.prognosis.internal.error.Wording;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Numbers between blanks, parsed straight from the bytes of a file. */
final class TextNumbers implements Numbers {
    /** The powers of ten that a double holds exactly. One product or quotient with them is rounded correctly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** A whole number of so many digits is below 2^53, and so exact in a double. */
    private static final int EXACT_DIGITS = 15;

    /** Beyond the range of a double, and far from the overflow of an int. */
    private static final int LARGEST_EXPONENT = 100_000;

    /** The largest double has 309 digits when it is printed without an exponent. */
    private static final int LONGEST = 400;

    /** Microsoft's C library writes 1.#INF, 1.#QNAN and -nan(ind). */
    private static final Pattern NAN = Pattern.compile("(?i)[-+]?(nan(\\(\\w*\\)|q|s)?|1\\.#(ind|[qs]nan).*)");

    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf(inity)?|1\\.#inf.*)");

    private final byte[] bytes;
    private final int end;
    private final boolean single;
    private int at;

    /** Numbers that are declared to have {@code single} precision are rounded to it, as VTK does. */
    TextNumbers(byte[] bytes, int start, int end, boolean single) {
        this.bytes = bytes;
        this.at = start;
        this.end = end;
        this.single = single;
    }

    /** The one number in a range. */
    static double parse(byte[] bytes, int start, int end) throws NoResult {
        TextNumbers numbers = new TextNumbers(bytes, start, end, false);
        if (numbers.exhausted()) {
            throw NoResult.damaged("a number is missing");
        }
        double value = numbers.next();
        if (!numbers.exhausted()) {
            throw numbers.noNumber(start, end);
        }
        return value;
    }

    static double parse(String text) throws NoResult {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return parse(bytes, 0, bytes.length);
    }

    /** A declared count. It is capped far beyond all limits, so that the product of two cannot overflow. */
    static long count(String text) throws NoResult {
        double value = parse(text);
        if (value < 0 || value != Math.rint(value)) {
            throw NoResult.damaged(Wording.quoted(text) + " is no count");
        }
        return (long) Math.min(value, Integer.MAX_VALUE);
    }

    static boolean blank(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\r');
    }

    int position() {
        return at;
    }

    /** Moves to the next word, if there is one. */
    boolean exhausted() {
        while (at < end && blank(bytes[at])) {
            at++;
        }
        return at == end;
    }

    /** Passes over at most so many words, and returns how many there were. */
    long skip(long most) {
        long count = 0;
        for (; count < most && !exhausted(); count++) {
            at = wordEnd(at);
        }
        return count;
    }

    private int wordEnd(int from) {
        int p = from;
        while (p < end && !blank(bytes[p])) {
            p++;
        }
        return p;
    }

    @Override
    public long most() {
        return (end - at + 1L) / 2;
    }

    @Override
    public double next() throws NoResult {
        if (exhausted()) {
            throw Numbers.wrongCount();
        }
        double value = scan();
        return single ? (float) value : value;
    }

    private double scan() throws NoResult {
        int start = at;
        boolean negative = bytes[start] == '-';
        int p = negative || bytes[start] == '+' ? start + 1 : start;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; p < end; p++) {
            int digit = bytes[p] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = 10 * mantissa + digit;
                digits++;
            } else if (bytes[p] == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        int power = point < 0 ? 0 : point - digits;
        at = p;
        if (digits == 0 || digits > LONGEST) {
            return word(start);
        }
        if (p < end && !blank(bytes[p])) {
            int exponent = exponent();
            if (exponent == Integer.MIN_VALUE) {
                return word(start);
            }
            power += exponent;
        }
        if (digits > EXACT_DIGITS || Math.abs(power) >= POWERS.length) {
            return rounded(start);
        }
        double size = power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
        return negative ? -size : size;
    }

    /** The rest of the word as an exponent, which Fortran may start with D; the least int if it is none. */
    private int exponent() {
        int letter = Character.toLowerCase((char) bytes[at++]);
        boolean negative = at < end && bytes[at] == '-';
        if (negative || (at < end && bytes[at] == '+')) {
            at++;
        }
        int first = at;
        int exponent = 0;
        for (; at < end && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
            exponent = Math.min(LARGEST_EXPONENT, 10 * exponent + bytes[at] - '0');
        }
        boolean sound = (letter == 'e' || letter == 'd') && at > first && (at == end || blank(bytes[at]));
        return !sound ? Integer.MIN_VALUE : negative ? -exponent : exponent;
    }

    private double rounded(int start) {
        char[] text = new char[at - start];
        for (int k = 0; k < text.length; k++) {
            text[k] = bytes[start + k] > '9' ? 'e' : (char) bytes[start + k];
        }
        return NumberInput.parseDouble(text, true);
    }

    private double word(int start) throws NoResult {
        at = wordEnd(start);
        String word = text(start, at);
        if (NAN.matcher(word).matches()) {
            return Double.NaN;
        }
        if (INFINITE.matcher(word).matches()) {
            return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        throw noNumber(start, at);
    }

    private String text(int from, int to) {
        return new String(bytes, from, Math.min(to - from, LONGEST), StandardCharsets.ISO_8859_1);
    }

    private NoResult noNumber(int from, int to) {
        return NoResult.damaged(Wording.quoted(text(from, to).strip()) + " is no number");
    }
}
