package dev.prognosis.internal.judge.gate;

import dev.prognosis.internal.analysis.result.CurveResult;
import dev.prognosis.internal.analysis.result.Interval;
import dev.prognosis.internal.analysis.result.Status;
import dev.prognosis.internal.format.GateResult;
import java.util.Objects;

/** Holds one figure of an analysed curve, or of a range of it, against a gate's limit. */
final class CurveCheck {
    /** How far a range may reach beyond the axis, as a share of its length, since runs with free steps end a little apart. */
    private static final double OVERHANG = 0.02;

    private CurveCheck() {}

    static GateResult of(Gate gate, String name, CurveResult curve) {
        CurveResult.Along along = curve.details().along();
        Interval range = gate.range();
        int[] part = range == null ? new int[0] : along.within(range.low(), range.high());
        double start = along.positions().get(0);
        double end = along.positions().get(along.positions().size() - 1);
        if (range != null
                && (part.length == 0 || Math.max(start - range.low(), range.high() - end) > OVERHANG * (end - start))) {
            return gate.unchecked(
                    name,
                    "a range that the curve's points, from " + Figures.rounded(start) + " to " + Figures.rounded(end)
                            + ", do not fill");
        }
        if (gate.rule() == Rule.MAX_FAILED_SHARE) {
            return LimitCheck.failures(gate, name, curve.details().runs());
        }
        String input = gate.input();
        if (input != null && curve.details().status() != Status.OK) {
            return gate.unchecked(name, "no metamodel that explains the curve");
        }
        double actual = input != null
                ? (range == null
                        ? Objects.requireNonNull(curve.inputs().get(input)).leading()
                        : along.indexOver(input, part))
                : gate.rule() == Rule.MIN_COP_LOWER_BOUND
                        ? curve.copInterval().low()
                        : range == null ? curve.cop() : along.copOver(part);
        return Double.isFinite(actual)
                ? LimitCheck.compare(gate, name, actual, "")
                : gate.unchecked(name, "no predicted variation in that range");
    }
}
