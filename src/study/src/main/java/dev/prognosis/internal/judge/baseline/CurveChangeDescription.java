package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.ChangeEstimate;
import dev.prognosis.internal.format.CurveChange;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.response.Support;
import java.util.Arrays;

/** Says where on its axis a curve changed. */
record CurveChangeDescription(LocalChange change) {
    /** {@code opening} is empty, or sentences with a space after them. */
    CurveChange record(String opening) {
        ChangeEstimate estimate = change.estimate();
        Segments segments = Segments.of(estimate.support());
        return new CurveChange(
                true,
                estimate.shift(),
                opening + sentence(),
                Vectors.list(segments.centres()),
                Vectors.list(segments.highest(estimate.sizes())),
                change.wasConstant() ? null : Vectors.list(segments.highest(estimate.localShifts())));
    }

    private String sentence() {
        Support support = change.estimate().support();
        double[] positions = support.positions();
        int[] part = shortest(change.mass());
        int peak = part[0] + IntArrays.descending(Arrays.copyOfRange(change.sizes(), part[0], part[1] + 1))[0];
        return change.sentence(
                (part[0] == part[1] ? "at " : "from " + Digits.significant(positions[part[0]], 3) + " to ")
                        + LocalChange.quantity(positions[part[1]], support.unit()),
                peak,
                LocalChange.quantity(positions[peak], support.unit()));
    }

    /** The first and the last of the fewest neighbouring positions that hold most of the mass. */
    private static int[] shortest(double[] mass) {
        double wanted = LocalChange.MOST_OF_IT * Sample.sum(mass);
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
}
