package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Trace;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells a sweep in pieces, a loop and a restart apart, where the positions of an output do not only rise. */
record SweptPath(String take, String over) {
    /** A sweep in two directions has one place where its pieces meet, or two if it repeats its start. */
    private static final int MOST_SEAMS = 2;

    /** A loop turns back by steps like its others. One step back of this many times its neighbours may be a restart. */
    private static final int JUMP = 3;

    /** A restart repeats its values to well within this share of the largest, and a snap-back loses far more. */
    private static final double SAME_VALUE = 0.1;

    /** A polar that is swept up from zero and then down is one curve in pieces. A loop stays as it is, for its area. */
    RunRecord.Series inOrder(double[] positions, double[] values) throws Output.Missing {
        double[] steps = IntStream.range(1, positions.length)
                .mapToDouble(k -> positions[k] - positions[k - 1])
                .filter(step -> step != 0)
                .toArray();
        long turns = IntStream.range(1, steps.length)
                .filter(k -> steps[k] * steps[k - 1] < 0)
                .count();
        int[] order = Sample.order(positions);
        long seams = IntStream.range(1, order.length)
                .filter(k -> Math.abs(order[k] - order[k - 1]) > 1 && positions[order[k]] > positions[order[k - 1]])
                .count();
        long returns = Arrays.stream(positions)
                .skip(1)
                .filter(position -> position == positions[0])
                .count();
        // Two pieces that meet in the middle may end where they started too.
        boolean closed = positions[0] == positions[positions.length - 1]
                && (positions[0] == Sample.min(positions) || positions[0] == Sample.max(positions));
        if (turns > 0
                && !closed
                && seams <= Math.min(turns + returns, MOST_SEAMS)
                && Trace.contradiction(positions, values).length == 0) {
            return new RunRecord.Series(Vectors.pick(positions, order), Vectors.pick(values, order));
        }
        refuseRestart(positions, values);
        if (turns > 0 && !take.equals("integral")) {
            throw new Output.Missing(Wording.quoted(over) + " turns back, so there is no " + take
                    + " over it; choose positions that only rise");
        }
        return new RunRecord.Series(positions, values);
    }

    /** A restart jumps back to the start, or to about the value that it had there. A snap-back lands on another. */
    private void refuseRestart(double[] positions, double[] values) throws Output.Missing {
        double near = SAME_VALUE * Sample.max(Vectors.map(values, Math::abs));
        for (int k = 2; k < positions.length - 1; k++) {
            double before = positions[k - 1] - positions[k - 2];
            double after = positions[k + 1] - positions[k];
            double back = positions[k - 1] - positions[k];
            if (before > 0 && after > 0 && back > JUMP * Math.max(before, after)) {
                int earlier = k - 1;
                while (earlier > 0 && positions[earlier] > positions[k]) {
                    earlier--;
                }
                if (earlier == 0 || Math.abs(values[k] - values[earlier]) <= near) {
                    throw new Output.Missing(Wording.quoted(over) + " jumps back by " + Digits.significant(back, 6)
                            + ", as after a restart, so some positions have two values; add a command that keeps one");
                }
            }
        }
    }
}
