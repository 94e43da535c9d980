package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.ChangeEstimate;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.CurveChange;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.response.Support;
import java.util.Arrays;
import java.util.List;

/** Says where on its axis a curve changed. */
record CurveChangeDescription(String name, String unit, ChangeEstimate estimate) {
    /** The sentence names the shortest part of the axis that holds this share of the squared change. */
    private static final double MOST_OF_IT = 0.7;

    /** A change is told as a local one where that is so many times its size as a whole. */
    private static final double LOCAL = 3;

    /** {@code opening} is empty, or sentences with a space after them. */
    CurveChange record(String opening, boolean wasConstant) {
        Segments segments = Segments.of(estimate.support());
        return new CurveChange(
                true,
                estimate.shift(),
                opening + sentence(wasConstant),
                Vectors.list(segments.centres()),
                peaks(segments, estimate.sizes()),
                wasConstant ? null : peaks(segments, estimate.localShifts()));
    }

    /** The largest in each segment, so that a chart keeps a short change. */
    private static List<Double> peaks(Segments segments, double[] values) {
        return Arrays.stream(IntArrays.members(segments.owners()))
                .map(part -> Sample.max(Vectors.pick(values, part)))
                .toList();
    }

    private String sentence(boolean wasConstant) {
        Support support = estimate.support();
        boolean local = estimate.shift() > LOCAL * estimate.wholeShift();
        double[] sizes = local ? estimate.localShifts() : estimate.sizes();
        double[] squares = Vectors.product(sizes, sizes);
        int[] part = shortest(local ? squares : Vectors.product(squares, support.weights()));
        int peak = part[0] + IntArrays.descending(Arrays.copyOfRange(sizes, part[0], part[1] + 1))[0];
        double mean = Sample.mean(Fields.output(estimate.change(), peak));
        double size = estimate.sizes()[peak];
        double[] positions = support.positions();
        String amount = wasConstant
                ? " was constant, and changed"
                : (estimate.wholeShift() == 0
                                ? " changed"
                                : " changed by " + Digits.significant(estimate.wholeShift(), 2)
                                        + " of its sd as a whole, and")
                        + " by up to " + Digits.significant(estimate.shift(), 2) + " of the sd at one place";
        String where = Wording.quoted(name) + amount
                + (part[0] == part[1]
                        ? ", mostly at "
                        : ", mostly from " + Digits.significant(positions[part[0]], 3) + " to ")
                + quantity(positions[part[1]], support.unit()) + ".";
        return size == 0
                ? Wording.quoted(name) + amount + "."
                : where + " At " + quantity(positions[peak], support.unit())
                        + (2 * mean * mean > size * size
                                ? " it is " + quantity(Math.abs(mean), unit) + (mean > 0 ? " higher" : " lower")
                                        + " on average."
                                : " it moved by about " + quantity(size, unit) + ", by other amounts from run to run.");
    }

    /** The first and the last of the fewest neighbouring positions that hold most of the mass. */
    private static int[] shortest(double[] mass) {
        double wanted = MOST_OF_IT * Sample.sum(mass);
        int[] best = {0, mass.length - 1};
        double sum = 0;
        for (int from = 0, to = 0; to < mass.length; to++) {
            sum += mass[to];
            while (from < to && sum - mass[from] >= wanted) {
                sum -= mass[from++];
            }
            if (sum >= wanted && to - from < best[1] - best[0]) {
                best = new int[] {from, to};
            }
        }
        return best;
    }

    private static String quantity(double value, String unit) {
        return (Digits.significant(value, 3) + " " + unit).strip();
    }
}
