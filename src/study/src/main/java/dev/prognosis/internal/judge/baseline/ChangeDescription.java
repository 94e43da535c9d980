package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.ChangeEstimate;
import dev.prognosis.internal.analysis.change.ChangeShape;
import dev.prognosis.internal.analysis.change.ChangeTest;
import dev.prognosis.internal.analysis.result.HeldOutRun;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.ResponseChange;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the test of one response into words, and into the numbers that the reports draw. */
record ChangeDescription(String name, ResponseResult before, ResponseResult after, SharedInputs inputs) {
    /** A shift of up to this share of the sd is rounding, or another compiler, and never fails. */
    static final double LEAST_SHIFT = 0.01;

    private static final int MOST_MOVED = 20;

    /** More dots add nothing to the chart of old against new. */
    private static final int MOST_STORED_RUNS = 500;

    /** A part of the change is named where it is at least this share of its root mean square. */
    private static final double NOTABLE = 0.3;

    /** A change in at most this share of the runs is told by their number, not as an average. */
    private static final double FEW_RUNS = 0.25;

    static double sd(ResponseResult response) {
        return Sample.sd(
                response.heldOut().stream().mapToDouble(HeldOutRun::actual).toArray());
    }

    ResponseChange of(ChangeTest test) {
        ChangeEstimate estimate = test.estimate();
        int fresh = after.heldOut().size() - test.matched();
        double shift = estimate == null ? 0 : estimate.shift() / sd(before);
        if (estimate == null || shift <= LEAST_SHIFT) {
            String summary = Wording.quoted(name)
                    + (estimate == null ? " shows no change" : " changed by less than 1% of its standard deviation")
                    + " in " + compared(test.matched(), fresh) + ".";
            return new ResponseChange(
                    test.matched(), fresh, test.pValue(), false, shift, summary, fresh == 0, List.of(), List.of());
        }
        return new ResponseChange(
                test.matched(),
                fresh,
                test.pValue(),
                true,
                shift,
                sentence(estimate, shift),
                estimate.paired(),
                runs(estimate),
                estimate.shape().effects().stream().map(this::mainEffect).toList());
    }

    private static String compared(int matched, int fresh) {
        return Stream.of(
                        matched == 0 ? "" : Wording.count(matched, "repeated run"),
                        fresh == 0 ? "" : Wording.count(fresh, "new run"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" and "));
    }

    private String sentence(ChangeEstimate estimate, double shift) {
        double[] change = estimate.change();
        double largest = Sample.max(Vectors.map(change, Math::abs));
        int moved = IntArrays.where(change.length, i -> Math.abs(change[i]) > LEAST_SHIFT * sd(before)).length;
        double mean = Sample.mean(change);
        boolean noise = Math.sqrt(Math.abs(estimate.addedVariance())) >= NOTABLE * estimate.shift();
        String scatter = (estimate.addedVariance() > 0 ? "has new" : "has lost")
                + " scatter with a standard deviation of " + amount(Math.sqrt(Math.abs(estimate.addedVariance())));
        List<String> clauses = new ArrayList<>();
        if (estimate.paired() && moved > 0 && moved <= FEW_RUNS * change.length) {
            clauses.add("changed in " + moved + " of " + change.length + " runs, by up to " + amount(largest));
        } else if (Math.abs(mean) >= NOTABLE * estimate.shift()) {
            clauses.add("is " + amount(Math.abs(mean)) + ofMean(mean) + (mean > 0 ? " higher" : " lower")
                    + " on average" + (noise ? " and " + scatter : ""));
        } else if (noise) {
            clauses.add(scatter);
        } else {
            clauses.add("changed by typically " + amount(estimate.shift()) + " (" + percent(shift)
                    + " of its standard deviation), with little change on average");
        }
        if (estimate.shape().driver() >= 0) {
            String driver = Wording.quoted(inputs.names().get(estimate.shape().driver()));
            clauses.add(
                    switch (estimate.shape().trend()) {
                        case GROWS -> "the change grows with " + driver;
                        case SHRINKS -> "the change shrinks as " + driver + " grows";
                        case REVERSED -> "the effect of " + driver + " is reversed";
                        case OTHER -> "the change depends most on " + driver;
                    });
        }
        return Wording.quoted(name) + " " + String.join("; ", clauses) + ".";
    }

    /** A percentage of a mean near zero would mislead. */
    private String ofMean(double change) {
        double mean = Math.abs(before.heldOut().stream()
                .mapToDouble(HeldOutRun::actual)
                .average()
                .orElse(0));
        return mean > sd(before) ? " (" + percent(Math.abs(change) / mean) + ")" : "";
    }

    private static String percent(double share) {
        return Digits.significant(100 * share, share < 1 ? 2 : 3) + "%";
    }

    private String amount(double value) {
        return Digits.significant(value, 2) + (after.unit().isEmpty() ? "" : " " + after.unit());
    }

    private List<ResponseChange.Run> runs(ChangeEstimate estimate) {
        int[] order =
                IntArrays.descending(Vectors.map(Vectors.difference(estimate.after(), estimate.before()), Math::abs));
        int step = 1 + order.length / MOST_STORED_RUNS;
        return IntStream.range(0, order.length)
                .filter(k -> k < MOST_MOVED || k % step == 0)
                .map(k -> order[k])
                .mapToObj(i -> new ResponseChange.Run(
                        after.heldOut().get(estimate.runs()[i]).run(), estimate.before()[i], estimate.after()[i]))
                .toList();
    }

    private ResponseChange.MainEffect mainEffect(ChangeShape.MainEffect effect) {
        return new ResponseChange.MainEffect(
                inputs.names().get(effect.input()),
                inputs.levels().get(effect.input()),
                Arrays.stream(effect.x()).boxed().toList(),
                Arrays.stream(effect.before()).boxed().toList(),
                Arrays.stream(effect.after()).boxed().toList());
    }
}
