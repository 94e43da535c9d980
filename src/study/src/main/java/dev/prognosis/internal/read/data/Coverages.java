package dev.prognosis.internal.read.data;

import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Thinning;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts the runs at each position of a curve whose runs start or end at different ones. */
final class Coverages {
    /** As many lines, of as many points, as a chart can show. */
    private static final int DRAWN_RUNS = 40;

    private static final int DRAWN_POINTS = 200;

    /** As a solver prints them. */
    private static final int DIGITS = 7;

    /** Solvers print an end that was prescribed to within this share of the axis. */
    private static final double SAME_END = 1e-4;

    /** Runs that end by themselves tie by chance on a coarse axis, but least of all at the latest end. */
    private static final int CHANCE_TIES = 3;

    private Coverages() {}

    /** The runs that stop a step or more before an end that was prescribed. */
    static int[] stoppedEarly(List<Trace> traces) {
        List<Trace> good = traces.stream().filter(Trace::good).toList();
        OptionalDouble usual = good.isEmpty() ? OptionalDouble.empty() : prescribedEnd(good);
        return IntArrays.where(traces.size(), run -> {
            Trace trace = traces.get(run);
            return trace.good()
                    && usual.isPresent()
                    && trace.end() < usual.getAsDouble()
                    && !trace.spans(new Interval(trace.start(), usual.getAsDouble()));
        });
    }

    /** That of most runs, or the last one where far more runs share it than the others share theirs. */
    private static OptionalDouble prescribedEnd(List<Trace> traces) {
        double[] ends = traces.stream().mapToDouble(Trace::end).sorted().toArray();
        int last = ends.length - 1;
        double slack = SAME_END * (ends[last] - traces.get(0).start());
        int[] ties = Arrays.stream(ends)
                .mapToInt(end -> Sample.countBelow(ends, end + slack) - Sample.countBelow(ends, end - slack))
                .toArray();
        if (2 * ties[ends.length / 2] > ends.length) {
            return OptionalDouble.of(ends[ends.length / 2]);
        }
        double others =
                Arrays.stream(ties, 0, ends.length - ties[last]).average().orElse(0);
        return ties[last] > CHANCE_TIES * others ? OptionalDouble.of(ends[last]) : OptionalDouble.empty();
    }

    /**
     * Empty where all cover the same part of the axis.
     *
     * @param traces one for each run of the analysis
     * @param modelled the axis of the metamodel
     */
    static Optional<CurveResult.Coverage> of(
            List<Trace> traces, Optional<Interval> range, Interval modelled, List<String> doubtful) {
        int[] runs = IntArrays.where(traces.size(), run -> traces.get(run).good());
        List<Trace> good = Arrays.stream(runs).mapToObj(traces::get).toList();
        if (good.isEmpty()) {
            return Optional.empty();
        }
        double[] starts = good.stream().mapToDouble(Trace::start).sorted().toArray();
        double[] ends = good.stream().mapToDouble(Trace::end).sorted().toArray();
        Interval whole = new Interval(
                Math.max(starts[0], range.map(Interval::low).orElse(starts[0])),
                Math.min(ends[ends.length - 1], range.map(Interval::high).orElse(ends[ends.length - 1])));
        if (good.stream().allMatch(trace -> trace.spans(whole))) {
            return Optional.empty();
        }
        double[] positions = Axis.thinned(
                Axis.within(
                        Arrays.stream(Vectors.concat(starts, ends))
                                .sorted()
                                .distinct()
                                .toArray(),
                        whole.low(),
                        whole.high()),
                Segments.MOST);
        return Optional.of(new CurveResult.Coverage(
                Vectors.list(positions),
                Arrays.stream(positions)
                        .mapToObj(position ->
                                Sample.countBelow(starts, Math.nextUp(position)) - Sample.countBelow(ends, position))
                        .toList(),
                Digits.rounded(length(good, modelled) / length(good, whole), DIGITS),
                doubtful,
                Arrays.stream(Thinning.keeping(runs.length, DRAWN_RUNS, extremes(good)))
                        .filter(k -> length(List.of(good.get(k)), whole) > 0)
                        .mapToObj(k -> drawn(runs[k], good.get(k), whole))
                        .toList()));
    }

    private static double length(List<Trace> traces, Interval part) {
        return traces.stream()
                .mapToDouble(
                        trace -> Math.max(0, Math.min(trace.end(), part.high()) - Math.max(trace.start(), part.low())))
                .sum();
    }

    /** The runs that start first, end last, and reach lowest and highest, and their opposites. */
    private static IntStream extremes(List<Trace> traces) {
        return Stream.<ToDoubleFunction<Trace>>of(
                        Trace::start,
                        Trace::end,
                        trace -> Sample.min(trace.values()),
                        trace -> Sample.max(trace.values()))
                .flatMapToInt(figure ->
                        Thinning.extremes(traces.stream().mapToDouble(figure).toArray()));
    }

    private static CurveResult.OwnPoints drawn(int run, Trace trace, Interval part) {
        double[] positions =
                Axis.within(trace.positions(), Math.max(trace.start(), part.low()), Math.min(trace.end(), part.high()));
        double[] values = Axis.interpolate(trace.positions(), trace.values(), positions);
        // Each stretch gives its lowest and its highest point.
        int[] kept = Thinning.outline(values, p -> (int) ((long) p * (DRAWN_POINTS / 2) / values.length));
        return new CurveResult.OwnPoints(
                run,
                Vectors.list(Vectors.pick(positions, kept)),
                Vectors.list(Vectors.map(Vectors.pick(values, kept), value -> Digits.rounded(value, DIGITS))));
    }
}
