package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;
import java.util.List;

/** The positions at which the curves of different runs are compared and modelled. */
final class CommonAxis {
    /** Tukey's fence for values that are far out, in interquartile ranges. */
    private static final double FAR_OUT = 3;

    /** A share of the runs is given up only for this many times that share of the axis, as their loss biases the sample. */
    private static final int WORTH_OF_A_RUN = 4;

    /** A run with growing steps can stop less than one of them short, and still miss more of the range than this. */
    private static final double MOST_MISSED = 0.1;

    private CommonAxis() {}

    /** The same traces, of which those have failed that miss much of a range that most others cover. */
    static List<Trace> failingShortOf(Interval range, List<Trace> traces) {
        double[] ends =
                traces.stream().filter(Trace::good).mapToDouble(Trace::end).toArray();
        double least = ends.length == 0
                ? range.low()
                : Math.min(range.high(), Sample.quantile(ends, 0.5)) - MOST_MISSED * range.width();
        return traces.stream()
                .map(trace -> trace.good() && trace.spans(range) && trace.end() < least
                        ? trace.endingIn("ends early")
                        : trace)
                .toList();
    }

    /** The part that all cover, apart from the few that are far shorter than the others, as those of crashed runs are. */
    static Interval shared(List<Trace> traces) {
        double[] ends = traces.stream().mapToDouble(Trace::end).sorted().toArray();
        double[] mirroredStarts =
                traces.stream().mapToDouble(trace -> -trace.start()).sorted().toArray();
        return new Interval(
                -sharedEnd(mirroredStarts, -Sample.quantile(ends, 0.5)) + 0.0,
                sharedEnd(ends, -Sample.quantile(mirroredStarts, 0.5)));
    }

    private static double sharedEnd(double[] ends, double start) {
        double low = Sample.quantile(ends, 0.25);
        double fence = low - FAR_OUT * (Sample.quantile(ends, 0.75) - low);
        double[] worth = Vectors.tabulate(
                Sample.countBelow(ends, fence) + 1,
                dropped -> Math.pow(ends.length - dropped, WORTH_OF_A_RUN) * (ends[dropped] - start));
        return ends[IntArrays.descending(worth)[0]];
    }

    /** The runs' own positions; where they differ, twice as many as a run has, and dense where the runs' are. */
    static double[] positions(List<Trace> traces, double from, double to) {
        List<double[]> own = traces.stream().map(Trace::positions).toList();
        double[] pooled = own.stream().allMatch(positions -> Arrays.equals(positions, own.get(0)))
                ? own.get(0)
                : own.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
        double[] all = Axis.within(pooled, from, to);
        double[] distinct = Vectors.pick(all, IntArrays.where(all.length, k -> k == 0 || all[k] > all[k - 1]));
        int typical = (int) Sample.quantile(
                own.stream().mapToDouble(positions -> positions.length).toArray(), 0.5);
        return Axis.thinned(distinct, Math.max(typical + 2, Math.min(Limits.COLUMNS, 2 * typical)));
    }

    /** Whether the curve has a point of its own at each of the positions. */
    static boolean hasAll(Trace trace, double[] positions) {
        int first = Arrays.binarySearch(trace.positions(), positions[0]);
        return first >= 0
                && first + positions.length <= trace.positions().length
                && Arrays.equals(trace.positions(), first, first + positions.length, positions, 0, positions.length);
    }
}
