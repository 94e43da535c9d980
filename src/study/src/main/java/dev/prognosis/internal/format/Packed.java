package dev.prognosis.internal.format;

import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;

/**
 * Many numbers as bytes, which JSON holds in base64. The first byte is 4 or 8, the width of an IEEE number. Then come the
 * lowest bytes of all numbers, then the next ones, and so on, since like bytes compress better side by side.
 */
public final class Packed {
    private Packed() {}

    /** In single precision where that loses nothing. */
    public static byte[] exact(double[] values) {
        return Arrays.stream(values).allMatch(value -> (float) value == value || Double.isNaN(value))
                ? single(values)
                : packed(values, Double.BYTES);
    }

    public static byte[] single(double[] values) {
        return packed(values, Float.BYTES);
    }

    private static byte[] packed(double[] values, int width) {
        byte[] bytes = new byte[1 + width * values.length];
        bytes[0] = (byte) width;
        for (int i = 0; i < values.length; i++) {
            long bits =
                    width == Float.BYTES ? Float.floatToIntBits((float) values[i]) : Double.doubleToLongBits(values[i]);
            for (int k = 0; k < width; k++) {
                bytes[1 + k * values.length + i] = (byte) (bits >> (8 * k));
            }
        }
        return bytes;
    }

    /** How many numbers the bytes hold; -1 where they are none that {@link #exact} or {@link #single} wrote. */
    public static int count(byte[] bytes) {
        return bytes.length > 0
                        && (bytes[0] == Float.BYTES || bytes[0] == Double.BYTES)
                        && (bytes.length - 1) % bytes[0] == 0
                ? (bytes.length - 1) / bytes[0]
                : -1;
    }

    public static double[] values(byte[] bytes) {
        int count = count(bytes);
        return Vectors.tabulate(count, i -> {
            long bits = 0;
            for (int k = 0; k < bytes[0]; k++) {
                bits |= (bytes[1 + k * count + i] & 0xffL) << (8 * k);
            }
            return bytes[0] == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        });
    }

    /** As differences, which are small and repeat in a mesh. */
    public static byte[] whole(int[] values) {
        return exact(Vectors.tabulate(values.length, i -> (double) values[i] - (i == 0 ? 0 : values[i - 1])));
    }

    public static int[] wholeValues(byte[] bytes) {
        double[] steps = values(bytes);
        int[] values = new int[steps.length];
        Arrays.setAll(values, i -> (int) (steps[i] + (i == 0 ? 0 : values[i - 1])));
        return values;
    }
}
