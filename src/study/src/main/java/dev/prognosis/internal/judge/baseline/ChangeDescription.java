package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.ChangeEstimate;
import dev.prognosis.internal.analysis.change.ChangeShape;
import dev.prognosis.internal.analysis.change.ChangeTest;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.CurveChange;
import dev.prognosis.internal.format.FieldChange;
import dev.prognosis.internal.format.ResponseChange;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Thinning;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.values.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts the test of one response into words, and into the numbers that the reports draw.
 *
 * @param fresh the present runs that the baseline lacks
 * @param cuts the parts of a curve's axis or of a field that are gone
 */
record ChangeDescription(
        String name,
        ResponseResult before,
        ResponseResult after,
        SharedInputs inputs,
        ChangeTest test,
        int fresh,
        List<Changes.Change> cuts,
        boolean interpolated) {
    /** A shift of up to this share of the sd is rounding, or another compiler, and never fails. */
    static final double LEAST_SHIFT = 0.01;

    private static final int MOST_MOVED = 20;

    /** A part of the change is named where it is at least this share of its root mean square. */
    private static final double NOTABLE = 0.3;

    /** A change in at most this share of the runs is told by their number, not as an average. */
    private static final double FEW_RUNS = 0.25;

    double shift() {
        return test.estimate() == null ? 0 : test.estimate().shift();
    }

    boolean changed() {
        return shift() > LEAST_SHIFT;
    }

    ResponseChange ofNumber() {
        ChangeEstimate estimate = test.estimate();
        return estimate == null || !changed()
                ? new ResponseChange(
                        test.matched(),
                        fresh,
                        test.pValue(),
                        false,
                        shift(),
                        unchanged(),
                        fresh == 0,
                        List.of(),
                        List.of())
                : new ResponseChange(
                        test.matched(),
                        fresh,
                        test.pValue(),
                        true,
                        shift(),
                        sentence(estimate, shift()),
                        estimate.paired(),
                        runs(estimate),
                        estimate.shape().stream()
                                .flatMap(shape -> shape.effects().stream())
                                .map(this::mainEffect)
                                .toList());
    }

    CurveChange ofCurve() {
        return local().map(change -> new CurveChangeDescription(change).record(shorter()))
                .orElseGet(
                        () -> new CurveChange(!cuts.isEmpty(), shift(), atMostShorter(), List.of(), List.of(), null));
    }

    FieldChange ofField(ComparedPatches patches) {
        return local().map(change -> new FieldChangeDescription(change, patches).record(shorter()))
                .orElseGet(() -> new FieldChange(!cuts.isEmpty(), shift(), atMostShorter(), List.of(), null));
    }

    private Optional<LocalChange> local() {
        return Optional.ofNullable(test.estimate())
                .filter(any -> changed())
                .map(estimate -> new LocalChange(name, after.unit(), estimate, before.status() == Status.CONSTANT));
    }

    private String shorter() {
        return cuts.stream()
                .map(cut -> Wording.quoted(name) + " now " + cut.cut(value -> Digits.significant(value, 6)) + ". ")
                .collect(Collectors.joining());
    }

    private String atMostShorter() {
        return cuts.isEmpty() ? unchanged() : shorter() + "The part that is left shows no change.";
    }

    private String unchanged() {
        return Wording.quoted(name)
                + (test.estimate() == null
                        ? " shows no change"
                        : interpolated
                                ? " shows no change beyond the error of interpolation"
                                : " changed by less than 1% of its standard deviation")
                + " in " + compared(test.matched(), fresh) + ".";
    }

    private static String compared(int matched, int fresh) {
        return Stream.of(
                        matched == 0 ? "" : Wording.count(matched, "repeated run"),
                        fresh == 0 ? "" : Wording.count(fresh, "new run"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" and "));
    }

    private String sentence(ChangeEstimate estimate, double shift) {
        double[] change = Fields.output(estimate.change(), 0);
        double largest = Sample.max(Vectors.map(change, Math::abs));
        int moved = IntArrays.where(change.length, i -> Math.abs(change[i]) > LEAST_SHIFT * estimate.scale()).length;
        double mean = Sample.mean(change);
        boolean noise = Math.sqrt(Math.abs(estimate.addedVariance())) >= NOTABLE * estimate.size();
        String scatter = (estimate.addedVariance() > 0 ? "has new" : "has lost")
                + " scatter with a standard deviation of " + amount(Math.sqrt(Math.abs(estimate.addedVariance())));
        List<String> clauses = new ArrayList<>();
        if (estimate.paired() && moved > 0 && moved <= FEW_RUNS * change.length) {
            clauses.add("changed in " + moved + " of " + change.length + " runs, by up to " + amount(largest));
        } else if (Math.abs(mean) >= NOTABLE * estimate.size()) {
            clauses.add("is " + amount(Math.abs(mean)) + ofMean(mean, estimate.scale())
                    + (mean > 0 ? " higher" : " lower") + " on average" + (noise ? " and " + scatter : ""));
        } else if (noise) {
            clauses.add(scatter);
        } else {
            clauses.add("changed by typically " + amount(estimate.size())
                    + (before.status() == Status.CONSTANT ? "" : " (" + percent(shift) + " of its standard deviation)")
                    + ", with little change on average");
        }
        ChangeShape shape =
                estimate.shape().filter(known -> known.driver() >= 0).orElse(null);
        if (shape != null) {
            String driver = Wording.quoted(inputs.names().get(shape.driver()));
            clauses.add(
                    switch (shape.trend()) {
                        case GROWS -> "the change grows with " + driver;
                        case SHRINKS -> "the change shrinks as " + driver + " grows";
                        case REVERSED -> "the effect of " + driver + " is reversed";
                        case OTHER -> "the change depends most on " + driver;
                    });
        }
        return Wording.quoted(name) + (before.status() == Status.CONSTANT ? " was constant, and " : " ")
                + String.join("; ", clauses) + ".";
    }

    /** A percentage of a mean near zero would mislead. */
    private String ofMean(double change, double sd) {
        double mean = Optional.ofNullable(before.statistics().get("mean"))
                .map(statistic -> Math.abs(statistic.value()))
                .orElse(0.0);
        return mean > sd ? " (" + percent(Math.abs(change) / mean) + " of its mean)" : "";
    }

    private static String percent(double share) {
        return Digits.significant(100 * share, share < 1 ? 2 : 3) + "%";
    }

    private String amount(double value) {
        return Wording.difference(Digits.significant(value, 2), after.unit());
    }

    private List<ResponseChange.Run> runs(ChangeEstimate estimate) {
        double[] from = Fields.output(estimate.before(), 0);
        double[] to = Fields.output(estimate.after().values(), 0);
        int[] order = IntArrays.descending(Vectors.map(Vectors.difference(to, from), Math::abs));
        IntStream extremes = Stream.of(from, to).flatMapToInt(values -> Thinning.extremes(Vectors.pick(values, order)));
        return Arrays.stream(Thinning.keeping(
                        order.length,
                        ResponseChange.MOST_RUNS,
                        IntStream.concat(IntStream.range(0, Math.min(MOST_MOVED, order.length)), extremes)))
                .map(k -> order[k])
                .mapToObj(i -> new ResponseChange.Run(estimate.after().runs()[i], from[i], to[i]))
                .toList();
    }

    private ResponseChange.MainEffect mainEffect(ChangeShape.MainEffect effect) {
        return new ResponseChange.MainEffect(
                inputs.names().get(effect.input()),
                inputs.levels().get(effect.input()),
                Vectors.list(effect.x()),
                Vectors.list(effect.before()),
                Vectors.list(effect.after()));
    }
}
