package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.change.CurveChangeTest;
import dev.prognosis.internal.analysis.change.Fitter;
import dev.prognosis.internal.analysis.result.CurveResult;
import dev.prognosis.internal.analysis.result.Interval;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Changes.Change;
import dev.prognosis.internal.format.CurveChange;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds what changed in one curve since a baseline, and where on its axis. */
record CurveComparison(CurveChange change, List<Change> figures) {
    /** The sentence names the shortest part of the axis that holds this share of the squared change. */
    private static final double MOST_OF_IT = 0.7;

    /** Empty unless both sides hold the curve, analysed, in the same units, and on axes that overlap. */
    static Optional<CurveComparison> of(
            String name, Results then, Results now, SharedInputs inputs, Fitter fitter, double risk) {
        CurveResult before = then.wholeCurves().get(name);
        CurveResult after = now.wholeCurves().get(name);
        if (before == null
                || after == null
                || inputs.names().isEmpty()
                || !comparable(before, then)
                || !comparable(after, now)) {
            return Optional.empty();
        }
        String axisUnit = Objects.requireNonNull(now.curves().get(name)).unit();
        List<Double> present = after.details().along().positions();
        CurveResult.Along along = before.details().along();
        int[] shared = along.within(present.get(0), present.get(present.size() - 1));
        if (shared.length < 2
                || Comparison.unitChanged(
                        before.details().unit(), after.details().unit())
                || Comparison.unitChanged(
                        Objects.requireNonNull(then.curves().get(name)).unit(), axisUnit)) {
            return Optional.empty();
        }
        double[] positions = Vectors.pick(array(along.positions()), shared);
        double[] widths = Axis.weights(positions);
        ToDoubleFunction<List<Double>> meanSquare =
                values -> Vectors.dot(widths, Vectors.map(Vectors.pick(array(values), shared), value -> value * value));
        CurveChangeTest test = CurveChangeTest.of(
                curves(then, before, inputs, positions),
                curves(now, after, inputs, positions),
                widths,
                meanSquare.applyAsDouble(along.error()),
                fitter,
                risk);
        double shift = test.found()
                ? Math.sqrt(Vectors.dot(test.squares(), widths)
                        / Math.max(Double.MIN_NORMAL, meanSquare.applyAsDouble(along.sd())))
                : 0;
        boolean changed = shift > ChangeDescription.LEAST_SHIFT;
        CurveChange change = changed
                ? new CurveChange(
                        true,
                        shift,
                        Wording.quoted(name) + " changed by " + Digits.significant(shift, 2) + " of its sd"
                                + where(
                                        test,
                                        positions,
                                        widths,
                                        axisUnit,
                                        after.details().unit()),
                        Arrays.stream(positions).boxed().toList(),
                        Arrays.stream(test.squares()).map(Math::sqrt).boxed().toList())
                : new CurveChange(
                        false, shift, "The runs show no change in " + Wording.quoted(name) + ".", List.of(), List.of());
        List<Change> figures = new ArrayList<>();
        figures.add(new Change(
                name,
                Change.RESPONSE_SHIFT,
                null,
                0,
                shift,
                ChangeDescription.LEAST_SHIFT,
                changed,
                test.found() ? shift : null));
        figures.add(figure(
                name,
                Change.COP,
                null,
                before.cop(),
                before.copInterval(),
                after.cop(),
                after.copInterval(),
                changed || !Objects.equals(then.design(), now.design())));
        after.inputs().forEach((input, effect) -> {
            CurveResult.Effect old = before.inputs().get(input);
            if (old != null && (old.distinct() || effect.distinct())) {
                figures.add(figure(
                        name,
                        Change.TOTAL,
                        input,
                        old.leading(),
                        old.leadingInterval(),
                        effect.leading(),
                        effect.leadingInterval(),
                        changed));
            }
        });
        return Optional.of(new CurveComparison(change, figures));
    }

    /** A baseline is the user's file, and may have been cut down by hand. */
    private static boolean comparable(CurveResult curve, Results results) {
        CurveResult.Along along = curve.details().along();
        int size = along.positions().size();
        return curve.details().status().analysed()
                && size > 1
                && along.sd().size() == size
                && along.error().size() == size
                && curve.details().curves().size() >= Analysis.LEAST_RUNS
                && curve.details().curves().stream()
                        .allMatch(run -> run.run() >= 0
                                && run.run() < results.data().runs()
                                && run.values().size() == size);
    }

    /** A figure has moved where it may have, and its two intervals lie apart. */
    private static Change figure(
            String name,
            String quantity,
            @Nullable String subject,
            double before,
            Interval old,
            double after,
            Interval present,
            boolean possible) {
        double allowance = after < before
                ? before - old.low() + present.high() - after
                : old.high() - before + after - present.low();
        boolean moved = possible && Math.abs(after - before) > allowance;
        return new Change(name, quantity, subject, before, after, allowance, moved, moved ? after - before : null);
    }

    private static CurveChangeTest.Curves curves(
            Results results, CurveResult curve, SharedInputs inputs, double[] positions) {
        List<CurveResult.Run> runs = curve.details().curves();
        double[] own = array(curve.details().along().positions());
        double[][] values = runs.stream()
                .map(run -> Axis.interpolate(own, array(run.values()), positions))
                .toArray(double[][]::new);
        return new CurveChangeTest.Curves(
                inputs.sample(
                        results,
                        runs.stream().mapToInt(CurveResult.Run::run).toArray(),
                        Arrays.stream(values).mapToDouble(Sample::mean).toArray(),
                        new double[values.length]),
                values);
    }

    private static String where(
            CurveChangeTest test, double[] positions, double[] widths, String axisUnit, String unit) {
        double[] mass = Vectors.tabulate(widths.length, p -> widths[p] * test.squares()[p]);
        double wanted = MOST_OF_IT * Sample.sum(mass);
        int first = 0;
        int last = mass.length - 1;
        double sum = 0;
        for (int from = 0, to = 0; to < mass.length; to++) {
            sum += mass[to];
            while (from < to && sum - mass[from] >= wanted) {
                sum -= mass[from++];
            }
            if (sum >= wanted && positions[to] - positions[from] < positions[last] - positions[first]) {
                first = from;
                last = to;
            }
        }
        int peak = first + IntArrays.descending(Arrays.copyOfRange(test.squares(), first, last + 1))[0];
        double mean = test.mean()[peak];
        return ", mostly from " + Digits.significant(positions[first], 3) + " to " + quantity(positions[last], axisUnit)
                + ". At " + quantity(positions[peak], axisUnit)
                + (2 * mean * mean > test.squares()[peak]
                        ? " it is " + quantity(Math.abs(mean), unit) + (mean > 0 ? " higher" : " lower")
                                + " on average."
                        : " it moved by about " + quantity(Math.sqrt(test.squares()[peak]), unit)
                                + ", up in some runs and down in others.");
    }

    private static String quantity(double value, String unit) {
        return (Digits.significant(value, 3) + " " + unit).strip();
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
