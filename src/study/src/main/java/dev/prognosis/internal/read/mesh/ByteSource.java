package dev.prognosis.internal.read.mesh;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** The bytes of a binary array, which stand in a file raw or in base64. */
final class ByteSource {
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    /** What each byte stands for in base64, or -1. */
    private static final int[] SEXTETS =
            IntStream.range(0, 256).map(ALPHABET::indexOf).toArray();

    private final byte[] bytes;
    private final int end;
    private final boolean base64;
    private final Budget budget;
    private int at;

    /** The lowest {@code pending} bits have been decoded, and not yet taken. */
    private int bits;

    private int pending;

    ByteSource(byte[] bytes, int start, int end, boolean base64, Budget budget) {
        this.bytes = bytes;
        this.at = start;
        this.end = end;
        this.base64 = base64;
        this.budget = budget;
    }

    ByteBuffer take(long count) throws NoResult {
        if (count > end - at) {
            throw tooShort();
        }
        if (!base64) {
            at += (int) count;
            return ByteBuffer.wrap(bytes, at - (int) count, (int) count).slice();
        }
        budget.hold(count);
        byte[] taken = new byte[(int) count];
        for (int k = 0; k < taken.length; k++) {
            while (pending < Byte.SIZE) {
                decodeCharacter();
            }
            pending -= Byte.SIZE;
            taken[k] = (byte) (bits >> pending);
        }
        return ByteBuffer.wrap(taken);
    }

    /** Padding may come midway, since some writers encode a header apart from its data. */
    private void decodeCharacter() throws NoResult {
        if (at == end) {
            throw tooShort();
        }
        byte character = bytes[at++];
        int sextet = SEXTETS[character & 0xFF];
        if (sextet >= 0) {
            bits = (bits << 6) | sextet;
            pending += 6;
        } else if (character == '=') {
            pending = 0;
        } else if (!TextNumbers.blank(character)) {
            throw NoResult.damaged("an array is not in base64");
        }
    }

    private static NoResult tooShort() {
        return NoResult.damaged("an array ends too early");
    }
}
