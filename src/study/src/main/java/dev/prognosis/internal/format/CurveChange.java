package dev.prognosis.internal.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the runs show of one curve against a baseline.
 *
 * @param changed whether the test found a change, with a shift above 0.01
 * @param shift the root mean square of the change over the baseline's sd: along the whole axis, or at one position where that is more
 * @param size the root mean square of the change at each of the {@code positions}; empty where there is none
 * @param shifts the same over the baseline's sd there; null without a change, or without scatter in the baseline
 */
public record CurveChange(
        boolean changed,
        double shift,
        String summary,
        List<Double> positions,
        List<Double> size,
        @Nullable List<Double> shifts) {}
