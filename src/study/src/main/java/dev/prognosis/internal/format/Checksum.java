package dev.prognosis.internal.format;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 by which stored things are named and recognised. */
public final class Checksum {
    /** No two of the blocks of any study share 96 bits by chance. */
    private static final int BYTES = 12;

    private Checksum() {}

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(digest().digest(bytes), 0, BYTES);
    }

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
