package dev.prognosis.internal.gate;

import dev.prognosis.internal.baseline.Comparison;
import dev.prognosis.internal.results.Changes;
import dev.prognosis.internal.results.GateResult;
import java.util.Comparator;
import java.util.Optional;

/** Fails a gate where a figure moved both by more than sampling scatter and by more than the gate's limit. */
final class RegressionCheck {
    private RegressionCheck() {}

    static GateResult of(Gate gate, String name, Changes changes) {
        Optional<Changes.Change> worst = changes.figures().stream()
                .filter(change -> change.response().equals(name) && concerns(gate, change))
                .max(Comparator.comparing((Changes.Change change) -> fires(gate, change))
                        .thenComparingDouble(change -> severity(gate, change)));
        if (worst.isEmpty()) {
            boolean compared = changes.figures().stream()
                    .anyMatch(change -> change.response().equals(name));
            return compared && gate.rule() == Rule.MAX_INDEX_SHIFT
                    ? gate.verdict(
                            name, 0, true, "0, as neither metamodel uses " + (gate.input() == null ? "an input" : "it"))
                    : gate.unchecked(name, "nothing in the baseline to compare with");
        }
        Changes.Change change = worst.get();
        String subject = switch (change.quantity()) {
            case Comparison.TYPICAL_COP -> "away from the jump";
            case Comparison.ADDED_NOISE -> "added noise";
            default -> change.subject();
        };
        String finding = (subject == null ? "" : subject + " ") + Figures.rounded(change.before()) + " -> "
                + Figures.rounded(change.after()) + " (scatter " + Figures.rounded(change.allowance()) + ")";
        return gate.verdict(name, size(gate, change), !fires(gate, change), finding);
    }

    private static boolean concerns(Gate gate, Changes.Change change) {
        String subject = String.valueOf(change.subject());
        return switch (change.quantity()) {
            case Comparison.COP, Comparison.TYPICAL_COP, Comparison.ADDED_NOISE -> gate.rule() == Rule.MAX_COP_DROP;
            case Comparison.STATISTIC ->
                gate.rule() == Rule.MAX_STATISTIC_SHIFT
                        && (gate.statistic() == null || Gates.sameStatistic(gate.statistic(), subject));
            default ->
                gate.rule() == Rule.MAX_INDEX_SHIFT
                        && (gate.input() == null || gate.input().equals(subject));
        };
    }

    private static boolean fires(Gate gate, Changes.Change change) {
        return change.significant() && size(gate, change) > gate.limit();
    }

    private static double size(Gate gate, Changes.Change change) {
        double shift = Math.abs(change.after() - change.before());
        return switch (gate.rule()) {
            case MAX_COP_DROP ->
                change.quantity().equals(Comparison.ADDED_NOISE) ? shift : change.before() - change.after();
            case MAX_STATISTIC_SHIFT -> shift == 0 ? 0 : shift / Math.abs(change.before());
            default -> shift;
        };
    }

    private static double severity(Gate gate, Changes.Change change) {
        return size(gate, change) == 0 ? 0 : Math.abs(change.after() - change.before()) / change.allowance();
    }
}
