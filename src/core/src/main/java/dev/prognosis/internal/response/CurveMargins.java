package dev.prognosis.internal.response;

import dev.prognosis.internal.math.Vectors;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a number with limits knows from the curve or the field that it is taken from.
 *
 * @param parts of the limit curve, one for each mode
 * @param modes one array for each way of breaking a limit curve, with each run's margin: negative where it breaks the
 *     limit, and NaN where it has no result. Empty where the number itself is the only failure mode.
 * @param crossed the runs that broke a limit and then stopped or eroded, so that they have no result but have violated it
 */
public record CurveMargins(List<Part> parts, List<double[]> modes, int[] crossed) {
    public static final CurveMargins NONE = new CurveMargins(List.of(), List.of(), new int[0]);

    /** {@code ratio} says how its margin is measured. */
    public record Part(LimitSegment segment, boolean ratio) {}

    /** With further runs, whose margins in each part are given. */
    public CurveMargins plus(Function<Part, double[]> margins) {
        return new CurveMargins(
                parts,
                IntStream.range(0, parts.size())
                        .mapToObj(k -> Vectors.concat(modes.get(k), margins.apply(parts.get(k))))
                        .toList(),
                crossed);
    }
}
