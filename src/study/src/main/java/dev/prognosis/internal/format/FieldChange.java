package dev.prognosis.internal.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the runs show of one field against a baseline, as {@link CurveChange} does of a curve.
 *
 * @param place where the change is largest; empty where there is none
 * @param map null where there is no change
 */
public record FieldChange(
        boolean changed,
        double shift,
        String summary,
        List<Double> place,
        @Nullable Patchwork map) {
    /**
     * The change in each compared patch, as {@link Packed} bytes.
     *
     * @param level of the {@link Patches} of the present mesh; null where the baseline has another, and the change is at the {@code places}
     * @param mean over the runs, and {@code size} its root mean square
     * @param shifts the size over the baseline's sd there; null without scatter in the baseline
     */
    public record Patchwork(
            @Nullable Integer level, byte[] places, byte[] mean, byte[] size, byte @Nullable [] shifts) {}
}
