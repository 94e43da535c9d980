package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Round;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Spends solver runs on improving the best design, and then on verifying it. Each round follows from the runs and their
 * {@link Trial}s alone, so one that is taken up again after a stop goes on as it would have.
 */
public final class OptimumRefinement implements AdaptiveLoop.Strategy<Standings> {
    private final DesignBox box;
    private final Goal goal;
    private final Settings settings;
    private final Spending spending;
    private final Map<String, ResponseFit> validated;
    private final List<Trial> trials;

    /** {@code validated} is the responses' cross-validation on the study's own runs, and the {@code earlier} trials follow those. */
    public OptimumRefinement(
            DesignBox box,
            Goal goal,
            Settings settings,
            Spending spending,
            Map<String, ResponseFit> validated,
            List<Trial> earlier) {
        this.box = box;
        this.goal = goal;
        this.settings = settings;
        this.spending = spending;
        this.validated = validated;
        trials = new ArrayList<>(earlier);
    }

    /** The earlier ones, and those that have been proposed since. */
    public List<Trial> trials() {
        return List.copyOf(trials);
    }

    @Override
    public Standings assess(Observed observed, List<Round<Standings>> earlier, int room) {
        return new Standings(
                new DesignModels(box, goal, settings, observed, trials.isEmpty() ? validated : Map.of()),
                trials(),
                spending.budget() > 0);
    }

    @Override
    public boolean met(List<Round<Standings>> rounds) {
        Standings now = rounds.get(rounds.size() - 1).state();
        if (now.verified().isEmpty()) {
            return false;
        }
        return spending.improve()
                ? now.open().isEmpty() && batches(now).exhausted()
                : goal.objectives().size() == 1 || now.open().isEmpty();
    }

    @Override
    public List<double[]> propose(Observed observed, Standings now, int wanted) {
        if (!now.admitted()) {
            return List.of();
        }
        Batches batches = batches(now);
        // Where every run violates a limit by the same amount, the metamodels know nothing of the rest.
        boolean givenUp = now.infeasible() && (!spending.improve() || (!now.models.hopeless() && batches.exhausted()));
        List<Trial> next = givenUp ? List.of() : batches.next(wanted, spending.budget() - observed.added());
        trials.addAll(next);
        return next.stream().map(Trial::point).toList();
    }

    private Batches batches(Standings now) {
        return goal.failure() == null ? new NominalBatches(now, spending) : new ScatterBatches(now, spending);
    }
}
