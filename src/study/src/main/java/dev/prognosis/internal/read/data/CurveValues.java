package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.read.study.CurveNumber;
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
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A curve in every row of the runs, on one axis.
 *
 * @param causes why a row has no curve; else empty
 * @param traces each row's curve on its own positions, even where it covers too little of the axis
 */
record CurveValues(
        StudyCurve declared,
        Response curve,
        String[] causes,
        List<Trace> traces,
        List<Table.Source> sources,
        boolean interpolated) {

    /** Even steps have a tenth of their points below the last decade, and a logarithmic sweep of two decades has half. */
    private static final double BELOW_LAST_DECADE = 1.0 / 3;

    static CurveValues read(StudyCurve declared, CurveReader reader, IntPredicate unused, DataNotes findings) {
        List<Trace> all = reader.traces(unused);
        List<Trace> read = declared.range()
                .map(range -> CommonAxis.failingShortOf(range, all))
                .orElse(all);
        String name = Wording.quoted(declared.name());
        String unit = reader.cells.axisUnit();
        if (read.stream().noneMatch(Trace::good)) {
            throw declared.from()
                    .error("no run has a curve here: that of the first "
                            + read.get(0).failure() + "; check the table, and the curve's `columns`");
        }
        Interval wanted = declared.range()
                .orElseGet(() ->
                        CommonAxis.shared(read.stream().filter(Trace::good).toList()));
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
                    .error((declared.range().isPresent()
                                    ? "no run's curve reaches " + span(wanted.low(), wanted.high(), unit)
                                    : "some curves end before others start")
                            + "; set the curve's `range` to a part that they share");
        }

        Magnitudes.fault("the axis of " + name, new double[] {from, to}).ifPresent(fault -> {
            throw declared.from().error(fault.problem() + "; correct the positions, or set the curve's `range`");
        });
        double[] positions = CommonAxis.positions(good, from, to);
        boolean interpolated = good.stream()
                        .anyMatch(trace ->
                                !Arrays.equals(trace.positions(), good.get(0).positions()))
                && !good.stream().allMatch(trace -> CommonAxis.hasAll(trace, positions));
        if (interpolated) {
            findings.assume("The runs have their own positions for " + name + ", so it was interpolated linearly to "
                    + positions.length + " points " + span(from, to, unit) + ".");
        }
        long early = read.stream().filter(Trace::good).count() - good.size();
        if (early > 0) {
            findings.warn(name + " does not reach " + span(wanted.low(), wanted.high(), unit) + " in "
                    + Wording.count(early, "run")
                    + (declared.range().isPresent() ? "" : ", far short of all others")
                    + ". Its metamodel counts those as failed. A shorter `range` would keep them.");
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
                declared,
                new Response(
                        declared.name(),
                        reader.cells.valueUnit(),
                        support(declared, unit, positions, findings),
                        values,
                        null,
                        null),
                traces.stream()
                        .map(trace -> trace.good() ? "" : "the curve " + name + " " + trace.failure())
                        .toArray(String[]::new),
                read,
                reader.sources,
                interpolated);
    }

    private static Support support(StudyCurve declared, String unit, double[] positions, DataNotes findings) {
        if (declared.byDecades()) {
            if (positions[0] <= 0) {
                throw declared.weighting()
                        .orElseThrow()
                        .error("the axis starts at " + Digits.significant(positions[0], 6)
                                + ", which has no logarithm; give the curve a `range` that starts above 0");
            }
            return Support.logarithmic(declared.axis(), unit, positions);
        }
        double end = positions[positions.length - 1];
        if (declared.weighting().isEmpty()
                && positions[0] > 0
                && Sample.countBelow(positions, end / 10) > BELOW_LAST_DECADE * positions.length) {
            findings.warn(
                    "The last decade of " + Wording.quoted(declared.name()) + ", " + span(end / 10, end, unit)
                            + ", has " + Digits.percent(0.9 * end / (end - positions[0]))
                            + " of the weight in its CoP and indices. To weigh each decade alike, give the curve `weighting: log`; to keep this, `weighting: linear`.");
        }
        return Support.linear(declared.axis(), unit, positions);
    }

    private static String span(double from, double to, String unit) {
        return "from " + Digits.significant(from, 6) + " to " + (Digits.significant(to, 6) + " " + unit).strip();
    }

    private Interval axis() {
        double[] positions = curve.support().positions();
        return new Interval(positions[0], positions[positions.length - 1]);
    }

    /** The values that stay in memory. */
    long size() {
        return traces.stream().mapToLong(trace -> trace.values().length).sum();
    }

    /** From all of each run's own points, so that the common axis cuts no peak and no end. */
    Column column(String name, CurveNumber number, DataNotes findings) {
        double[] values =
                traces.stream().mapToDouble(trace -> trace.take(number)).toArray();
        long lacking = IntStream.range(0, values.length)
                .filter(row -> traces.get(row).good() && Double.isNaN(values[row]))
                .count();
        String unit = curve.support().unit();
        number.needed().filter(any -> lacking > 0).ifPresent(part -> {
            if (Arrays.stream(values).allMatch(Double::isNaN)) {
                throw number.place()
                        .error("the curve " + Wording.quoted(declared.name()) + " reaches only "
                                + span(axis().low(), axis().high(), unit) + "; stay within that");
            }
            findings.warn(Wording.quoted(name) + " needs the curve "
                    + (part.width() > 0
                            ? span(part.low(), part.high(), unit)
                            : "at " + Digits.significant(part.low(), 6))
                    + ", so it has no value in the " + Wording.count(lacking, "run") + " that do not reach so far.");
        });
        return Column.of(name, number.unit(unit, curve.unit()), values);
    }

    /**
     * Over these rows, with a warning where they cover different parts of the axis.
     *
     * @param open the numbers that would be taken from a crashed run as from a good one
     */
    Optional<CurveResult.Coverage> coverage(
            int[] rows, IntFunction<String> ids, List<String> open, DataNotes findings) {
        List<Trace> kept = Arrays.stream(rows).mapToObj(traces::get).toList();
        List<String> early = Arrays.stream(Coverages.stoppedEarly(kept))
                .mapToObj(run -> ids.apply(rows[run]))
                .toList();
        List<String> doubtful = early.isEmpty() || declared.range().isPresent() ? List.of() : open;
        if (!doubtful.isEmpty()) {
            findings.warn(
                    "Many runs of " + Wording.quoted(declared.name()) + " end at one position, but "
                            + Wording.listed(early)
                            + " stop before it, and no status says whether they crashed. Gates on the statistics of "
                            + Wording.listed(doubtful)
                            + " fail until the curve has a `range`, or the study names a column that says so, as with `table: {status: status}`.");
        }
        Optional<CurveResult.Coverage> found = Coverages.of(kept, declared.range(), axis(), doubtful);
        found.filter(any -> declared.range().isEmpty()).ifPresent(coverage -> {
            String unit = curve.support().unit();
            int last = coverage.positions().size() - 1;
            findings.warn(
                    "The runs cover different parts of " + Wording.quoted(declared.name()) + ", "
                            + span(
                                    coverage.positions().get(0),
                                    coverage.positions().get(last),
                                    unit) + " in all; "
                            + coverage.runs().get(0) + " of "
                            + kept.stream().filter(Trace::good).count() + " reach the start and "
                            + coverage.runs().get(last) + " the end. Its CoP, indices and predictions hold "
                            + span(axis().low(), axis().high(), unit)
                            + ", and numbers from it use all of each run's own points. If short runs crashed, give the curve the `range` that a good run covers.");
        });
        return found;
    }

    /** For the limits of a number that is taken from this curve. {@code solved} says whether a row has that number. */
    CurveMargins margins(StudyResponse response, CurveNumber number, int[] rows, IntPredicate solved) {
        Interval axis = axis();
        int[] crossed = IntArrays.where(rows.length, i -> {
            Trace trace = traces.get(rows[i]);
            return !solved.test(rows[i])
                    && trace.positions().length > 0
                    && number.brokenBy(trace.positions(), trace.values(), axis, response);
        });
        int[] whole = Arrays.stream(rows).filter(solved).toArray();
        List<CurveMargins.Part> parts = new ArrayList<>();
        List<double[]> modes = new ArrayList<>();
        for (LimitSegment segment :
                number.isMargin() && whole.length > 0 ? number.curve().segments() : List.<LimitSegment>of()) {
            // Across decades, the least difference would always lie where the values are smallest.
            boolean ratio = segment.logValue()
                    && Arrays.stream(whole)
                            .allMatch(row -> Sample.min(traces.get(row).values()) > 0);
            List<Trace> own = Arrays.stream(whole).mapToObj(traces::get).toList();
            double[] positions = axis.low() <= segment.from() && segment.to() <= axis.high()
                    ? curve.support().positions()
                    : CommonAxis.positions(own, segment.from(), segment.to());
            double[][] values = own.stream()
                    .map(trace -> Axis.interpolate(trace.positions(), trace.values(), positions))
                    .toArray(double[][]::new);
            for (LimitSegment part : LimitParts.of(segment, positions, values, ratio)) {
                parts.add(new CurveMargins.Part(part, ratio));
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
        return new CurveMargins(parts, modes, crossed);
    }
}
