package dev.prognosis.internal.response;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Divides a segment of a limit curve where it holds separate failure modes, since the least margin of the whole would
 * show only the one that is usually nearest.
 */
public final class LimitParts {
    /** Each round may double the parts, and each part costs a search. */
    private static final int ROUNDS = 3;

    private LimitParts() {}

    /** {@code curves} has one array for each run with a result, at the {@code positions}. */
    public static List<LimitSegment> of(LimitSegment segment, double[] positions, double[][] curves, boolean ratio) {
        double[] at = Axis.within(positions, segment.from(), segment.to());
        double[][] gaps = Arrays.stream(curves)
                .map(curve -> Axis.interpolate(positions, curve, at))
                .map(values -> Vectors.tabulate(at.length, p -> segment.gap(at[p], values[p], ratio)))
                .toArray(double[][]::new);
        List<LimitSegment> parts = new ArrayList<>(divided(segment, at, gaps, ROUNDS));
        // An end may be the riskiest place without being a peak, where the scatter grows faster than the gap.
        double whole = safety(Arrays.stream(gaps).mapToDouble(Sample::min).toArray());
        for (int end : new int[] {0, at.length - 1}) {
            if (safety(Fields.output(gaps, end)) < whole) {
                parts.add(segment.part(at[end], at[end]));
            }
        }
        return parts;
    }

    private static double safety(double[] gaps) {
        return Sample.min(gaps) == Sample.max(gaps) ? Double.POSITIVE_INFINITY : Sample.mean(gaps) / Sample.sd(gaps);
    }

    /** Cuts where every run comes nearer to the limit on both sides, so that no moving peak is cut in two. */
    private static List<LimitSegment> divided(LimitSegment segment, double[] at, double[][] gaps, int rounds) {
        double[] prominence = Vectors.filled(at.length, Double.POSITIVE_INFINITY);
        for (double[] run : gaps) {
            double[] before = run.clone();
            Arrays.parallelPrefix(before, Math::min);
            double after = Double.POSITIVE_INFINITY;
            for (int p = run.length - 1; p >= 0; p--) {
                after = Math.min(after, run[p]);
                prominence[p] = Math.min(prominence[p], run[p] - Math.max(before[p], after));
            }
        }
        int cut = IntArrays.descending(prominence)[0];
        if (rounds == 0 || prominence[cut] <= 0) {
            return List.of(segment.part(at[0], at[at.length - 1]));
        }
        return Stream.of(
                        divided(segment, Arrays.copyOf(at, cut + 1), Matrices.slice(gaps, 0, cut + 1), rounds - 1),
                        divided(
                                segment,
                                Arrays.copyOfRange(at, cut, at.length),
                                Matrices.slice(gaps, cut, at.length),
                                rounds - 1))
                .flatMap(List::stream)
                .toList();
    }
}
