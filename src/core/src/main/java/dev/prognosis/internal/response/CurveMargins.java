package dev.prognosis.internal.response;

import java.util.List;

/**
 * What a number with limits knows from the curve that it is taken from.
 *
 * @param modes one array for each way of breaking a limit curve, with each run's margin: negative where it breaks the
 *     limit, and NaN where it has no result. Empty where the number itself is the only failure mode.
 * @param crossed the runs that broke a limit and then stopped, so that they have no result but have violated it
 */
public record CurveMargins(List<double[]> modes, int[] crossed) {
    public static final CurveMargins NONE = new CurveMargins(List.of(), new int[0]);
}
