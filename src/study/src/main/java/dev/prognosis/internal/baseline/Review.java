package dev.prognosis.internal.baseline;

import dev.prognosis.internal.problem.Wording;
import dev.prognosis.internal.results.Changes.Change;
import dev.prognosis.internal.results.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Corrects the verdicts on the CoPs by a {@link SecondLook} at the runs, and says where they remain weak. */
final class Review {
    /** Shared by the responses whose CoP is too coarse to show a little noise. They spend little of their own. */
    private static final double RISK_OF_NOISE = 0.015;

    private static final double COARSE_ALLOWANCE = 0.02;
    private static final double BLUNT_ALLOWANCE = 0.2;

    private final List<Change> changes = new ArrayList<>();
    private final List<String> excused = new ArrayList<>();

    Review(Results then, Results now, List<Change> figures) {
        long coarse = figures.stream().filter(Review::coarse).count();
        for (String response : figures.stream().map(Change::response).distinct().toList()) {
            List<Change> own = figures.stream()
                    .filter(figure -> figure.response().equals(response))
                    .collect(Collectors.toCollection(ArrayList::new));
            SecondLook look = new SecondLook(then, now, response);
            if (own.stream().anyMatch(Review::copFell)) {
                boolean nothingElse = own.stream().filter(Change::significant).allMatch(Review::ofCop);
                if (nothingElse && look.excusesDrop()) {
                    own.replaceAll(figure -> copFell(figure) ? withinScatter(figure) : figure);
                    excused.add(response);
                }
            } else if (own.stream().anyMatch(Review::coarse)) {
                look.addedNoise(RISK_OF_NOISE / coarse)
                        .ifPresent(noise -> own.add(new Change(
                                response, Comparison.ADDED_NOISE, null, 0, noise.share(), noise.allowance(), true)));
            }
            changes.addAll(own);
        }
    }

    List<Change> changes() {
        return changes;
    }

    /** A rule that could hardly have failed must not pass for proof that nothing changed. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!excused.isEmpty()) {
            notes.add("The CoP of " + Wording.listed(excused) + " fell, but one metamodel of both samples predicts"
                    + " the new runs as well as the old, so the drop is put down to a few extreme runs. Check those,"
                    + " or set a minCop.");
        }
        List<String> blunt = changes.stream()
                .filter(change -> coarse(change) && !excused.contains(change.response()))
                .filter(change -> Math.min(change.allowance(), change.before()) > BLUNT_ALLOWANCE)
                .map(Change::response)
                .toList();
        if (!blunt.isEmpty()) {
            notes.add("The CoP of " + Wording.listed(blunt) + " may differ by over " + BLUNT_ALLOWANCE
                    + " between samples of this size, so a real drop can pass unnoticed. Use more runs, or a minCop.");
        }
        return notes;
    }

    private static boolean coarse(Change figure) {
        return figure.quantity().equals(Comparison.COP)
                && !figure.significant()
                && figure.allowance() > COARSE_ALLOWANCE;
    }

    private static boolean ofCop(Change figure) {
        return figure.quantity().equals(Comparison.COP) || figure.quantity().equals(Comparison.TYPICAL_COP);
    }

    private static boolean copFell(Change figure) {
        return ofCop(figure) && figure.significant() && figure.after() < figure.before();
    }

    private static Change withinScatter(Change figure) {
        double drop = figure.before() - figure.after();
        return new Change(figure.response(), figure.quantity(), null, figure.before(), figure.after(), drop, false);
    }
}
