package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.CurveNumber;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.CurveMargins;
import dev.prognosis.internal.response.LimitParts;
import dev.prognosis.internal.response.LimitSegment;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.values.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A curve in every row of the runs, on one axis.
 *
 * @param causes why a row has no curve; else empty
 * @param traces each row's curve on its own positions, even where it covers too little of the axis
 */
record CurveValues(
        Response curve, String[] causes, List<Trace> traces, List<Table.Source> sources, boolean interpolated) {
    /** The axis ends where this share of the runs has ended, so it survives a few that go on and many that stop early. */
    private static final double TYPICAL_END = 0.75;

    /** Even steps have a tenth of their points below the last decade, and a logarithmic sweep of two decades has half. */
    private static final double BELOW_LAST_DECADE = 1.0 / 3;

    static CurveValues read(Study study, StudyCurve declared, Table runs, DataNotes findings) {
        CurveReader reader = new CurveReader(study, declared, runs, findings);
        List<Trace> read = reader.traces();
        String name = Wording.quoted(declared.name());
        Interval wanted = declared.range().orElseGet(() -> usualRange(read, declared));
        List<Trace> traces = read.stream()
                .map(trace -> !trace.good() || trace.spans(wanted)
                        ? trace
                        : Trace.failed(trace.end() < wanted.high() ? "ends early" : "starts late"))
                .toList();
        List<Trace> good = traces.stream().filter(Trace::good).toList();
        double from = good.stream().mapToDouble(Trace::start).reduce(wanted.low(), Math::max);
        double to = good.stream().mapToDouble(Trace::end).reduce(wanted.high(), Math::min);
        if (good.isEmpty() || from >= to) {
            throw declared.from()
                    .error("no run's curve reaches " + span(wanted.low(), wanted.high(), declared)
                            + "; set the curve's `range` to a part that they share");
        }
        Magnitudes.fault("the axis of " + name, new double[] {from, to}).ifPresent(fault -> {
            throw declared.from().error(fault.problem() + "; correct the positions, or set the curve's `range`");
        });
        double[] positions = positions(good, from, to);
        boolean interpolated = good.stream()
                .anyMatch(trace -> !Arrays.equals(trace.positions(), good.get(0).positions()));
        if (interpolated) {
            findings.assume("The runs have their own positions for " + name + ", so it was interpolated linearly to "
                    + positions.length + " points " + span(from, to, declared) + ".");
        }
        long early = read.stream().filter(Trace::good).count() - good.size();
        if (early > 0) {
            findings.warn(name + " does not reach " + span(wanted.low(), wanted.high(), declared) + " in "
                    + Wording.count(early, "run")
                    + ", which count as failed for it. A shorter `range` would keep them.");
        }
        if (good.stream().anyMatch(Trace::sorted)) {
            findings.warn(
                    "The points of " + name + " were sorted by " + declared.axis()
                            + ". If the curve turns back, as a hysteresis does, that is wrong; use an axis that only rises, such as the time.");
        }
        double[][] values = traces.stream()
                .map(trace ->
                        trace.good() ? Axis.interpolate(trace.positions(), trace.values(), positions) : new double[0])
                .toArray(double[][]::new);
        return new CurveValues(
                new Response(
                        declared.name(), reader.unit(), support(declared, positions, findings), values, null, null),
                traces.stream()
                        .map(trace -> trace.good() ? "" : "the curve " + name + " " + trace.failure())
                        .toArray(String[]::new),
                read,
                reader.sources(),
                interpolated);
    }

    private static Support support(StudyCurve declared, double[] positions, DataNotes findings) {
        if (declared.byDecades()) {
            if (positions[0] <= 0) {
                throw declared.weighting()
                        .orElseThrow()
                        .error("the axis starts at " + Digits.significant(positions[0], 6)
                                + ", which has no logarithm; give the curve a `range` that starts above 0");
            }
            return Support.logarithmic(declared.axis(), declared.axisUnit(), positions);
        }
        double end = positions[positions.length - 1];
        if (declared.weighting().isEmpty()
                && positions[0] > 0
                && Sample.countBelow(positions, end / 10) > BELOW_LAST_DECADE * positions.length) {
            findings.warn(
                    "The last decade of " + Wording.quoted(declared.name()) + ", " + span(end / 10, end, declared)
                            + ", has " + Digits.percent(0.9 * end / (end - positions[0]))
                            + " of the weight in its CoP and indices. To weigh each decade alike, give the curve `weighting: log`; to keep this, `weighting: linear`.");
        }
        return Support.linear(declared.axis(), declared.axisUnit(), positions);
    }

    private static Interval usualRange(List<Trace> traces, StudyCurve declared) {
        double[] starts = traces.stream()
                .filter(Trace::good)
                .mapToDouble(Trace::start)
                .sorted()
                .toArray();
        double[] ends = traces.stream()
                .filter(Trace::good)
                .mapToDouble(Trace::end)
                .sorted()
                .toArray();
        if (ends.length == 0) {
            throw declared.from()
                    .error("no run has a curve here: that of the first "
                            + traces.get(0).failure() + "; check the table, and the curve's `columns`");
        }
        int rank = (int) (TYPICAL_END * ends.length);
        return new Interval(starts[ends.length - 1 - rank], ends[rank]);
    }

    /** The runs' own positions; where they differ, twice as many as a run has, and dense where the runs' are. */
    private static double[] positions(List<Trace> traces, double from, double to) {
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

    private static String span(double from, double to, StudyCurve declared) {
        return "from " + Digits.significant(from, 6) + " to "
                + (Digits.significant(to, 6) + " " + declared.axisUnit()).strip();
    }

    /** Taken from each run's own points, so that no peak is cut by the common axis. */
    Column column(String name, CurveNumber number) {
        double[] positions = curve.support().positions();
        return Column.of(
                name,
                number.unit(),
                IntStream.range(0, traces.size())
                        .mapToDouble(row -> {
                            if (curve.failed(row)) {
                                return Double.NaN;
                            }
                            Trace trace = traces.get(row);
                            double[] own =
                                    Axis.within(trace.positions(), positions[0], positions[positions.length - 1]);
                            return number.of(own, Axis.interpolate(trace.positions(), trace.values(), own));
                        })
                        .toArray());
    }

    /** For the limits of a number that is taken from this curve. {@code solved} says whether a row has that number. */
    CurveMargins margins(StudyResponse response, CurveNumber number, int[] rows, IntPredicate solved) {
        double[] positions = curve.support().positions();
        Interval axis = new Interval(positions[0], positions[positions.length - 1]);
        int[] crossed = IntArrays.where(rows.length, i -> {
            Trace trace = traces.get(rows[i]);
            return !solved.test(rows[i])
                    && trace.positions().length > 0
                    && number.brokenBy(trace.positions(), trace.values(), axis, response);
        });
        int[] whole = Arrays.stream(rows).filter(solved).toArray();
        List<double[]> modes = new ArrayList<>();
        for (LimitSegment segment :
                number.isMargin() && whole.length > 0 ? number.curve().segments() : List.<LimitSegment>of()) {
            // Across decades, the least difference would always lie where the values are smallest.
            boolean ratio = segment.logValue()
                    && Arrays.stream(whole)
                            .allMatch(row -> Sample.min(traces.get(row).values()) > 0);
            for (LimitSegment part : LimitParts.of(segment, positions, Matrices.select(curve.values(), whole), ratio)) {
                modes.add(Arrays.stream(rows)
                        .mapToDouble(row -> solved.test(row)
                                ? part.margin(
                                        traces.get(row).positions(),
                                        traces.get(row).values(),
                                        ratio)
                                : Double.NaN)
                        .toArray());
            }
        }
        return new CurveMargins(modes, crossed);
    }
}
