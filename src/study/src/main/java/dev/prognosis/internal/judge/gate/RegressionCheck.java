package dev.prognosis.internal.judge.gate;

import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.Changes.Change;
import dev.prognosis.internal.format.GateResult;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fails a gate where a figure really changed, and by more than the gate's limit. */
final class RegressionCheck {
    private RegressionCheck() {}

    static GateResult of(Gate gate, String name, @Nullable Changes changes) {
        if (changes == null) {
            return gate.unchecked(name, "no baseline; accept one with the goal or verb `baseline`");
        }
        List<Change> figures = changes.figures().stream()
                .filter(change -> change.response().equals(name))
                .toList();
        return figures.stream()
                .filter(change -> concerns(gate, change))
                .max(Comparator.comparing((Change change) -> fires(gate, change))
                        .thenComparingDouble(change -> size(gate, change)))
                .map(change -> gate.verdict(name, size(gate, change), !fires(gate, change), finding(change)))
                .orElseGet(() -> withoutFigure(gate, name, !figures.isEmpty()));
    }

    private static GateResult withoutFigure(Gate gate, String name, boolean compared) {
        if (compared && gate.rule() == Rule.MAX_INDEX_SHIFT) {
            return gate.verdict(
                    name, 0, true, "0, as neither metamodel uses " + (gate.input() == null ? "an input" : "it"));
        }
        return gate.unchecked(
                name,
                compared && gate.rule() == Rule.MAX_RESPONSE_SHIFT
                        ? "a baseline without the inputs' values; accept a new one"
                        : "nothing in the baseline to compare with");
    }

    private static String finding(Change change) {
        Double effect = change.effect();
        if (change.quantity().equals(Change.RESPONSE_SHIFT)) {
            return effect == null ? "no change" : "a change of " + Figures.rounded(effect) + " of the baseline's sd";
        }
        if (change.isCut()) {
            return (change.quantity().equals(Change.AXIS) ? "a curve that " : "a field that ")
                    + change.cut(Figures::rounded);
        }
        if (change.quantity().equals(Change.ADDED_NOISE)) {
            return effect == null
                    ? "no added noise"
                    : "added noise with " + Figures.rounded(effect) + " of the variance";
        }
        String before =
                effect == null ? Figures.rounded(change.before()) : Figures.apart(change.before(), change.after());
        String after =
                effect == null ? Figures.rounded(change.after()) : Figures.apart(change.after(), change.before());
        String subject = change.subject() == null
                ? ""
                : (change.quantity().equals(Change.STATISTIC) ? " in " : " in the index of ") + change.subject();
        if (effect == null && before.equals(after)) {
            return "no change" + subject + ", which is " + after;
        }
        String move =
                (change.after() > change.before() ? "a rise" : "a drop") + subject + " from " + before + " to " + after;
        if (effect == null) {
            return move + ", which chance explains";
        }
        return Figures.rounded(effect).equals(Figures.rounded(change.after() - change.before()))
                ? move
                : move + ", with a real change of " + Figures.rounded(effect);
    }

    private static boolean concerns(Gate gate, Change change) {
        String subject = String.valueOf(change.subject());
        return switch (change.quantity()) {
            case Change.COP, Change.ADDED_NOISE -> gate.rule() == Rule.MAX_COP_DROP;
            case Change.RESPONSE_SHIFT, Change.AXIS, Change.EXTENT -> gate.rule() == Rule.MAX_RESPONSE_SHIFT;
            case Change.FAILED_SHARE -> gate.rule() == Rule.MAX_FAILED_SHARE_RISE;
            case Change.STATISTIC ->
                gate.rule() == Rule.MAX_STATISTIC_SHIFT
                        && (gate.statistic() == null || Gates.sameStatistic(gate.statistic(), subject));
            default ->
                gate.rule() == Rule.MAX_INDEX_SHIFT
                        && (gate.input() == null || gate.input().equals(subject));
        };
    }

    /** A user's own limit on a statistic holds even where it is a tiny share of the sd. */
    private static boolean fires(Gate gate, Change change) {
        boolean counts = (gate.rule() == Rule.MAX_STATISTIC_SHIFT && gate.limit() > 0)
                ? change.effect() != null
                : change.significant();
        return counts && size(gate, change) > gate.limit();
    }

    private static double size(Gate gate, Change change) {
        if (change.isCut()) {
            // No limit on a shift covers a part that is gone.
            return Double.POSITIVE_INFINITY;
        }
        double move = change.move();
        return switch (gate.rule()) {
            case MAX_COP_DROP -> change.quantity().equals(Change.COP) ? 0 - move : move;
            case MAX_FAILED_SHARE_RISE -> move;
            case MAX_STATISTIC_SHIFT -> move == 0 ? 0 : Math.abs(move / change.before());
            default -> Math.abs(move);
        };
    }
}
