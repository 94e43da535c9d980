package dev.prognosis.internal.math;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers as the key of a map. A {@code DoubleBuffer} will not do: it hashes whole parts, so all values within ±1 collide. */
public record ValuesKey(double[] values) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValuesKey key && Arrays.equals(values, key.values);
    }

    @Override
    public int hashCode() {
        // Small whole numbers differ only in their high bits, so each is mixed before it is summed.
        long hash = 0;
        for (double value : values) {
            hash = Long.rotateLeft((hash + Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L, 29);
        }
        return Long.hashCode(hash);
    }
}
