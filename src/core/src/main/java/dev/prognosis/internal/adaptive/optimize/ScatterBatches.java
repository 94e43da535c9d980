package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.adaptive.optimize.Contender.Standing;
import dev.prognosis.internal.adaptive.optimize.DesignSearch.Found;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.LimitInfill;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.response.Runs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Where a probability of failure is asked: checks of the safe design, and between them runs on the limits near it. */
final class ScatterBatches implements Batches {
    /** The checks of a front leave at least this share of the budget for learning. */
    private static final double LEARNING = 0.3;

    private final Standings now;
    private final Spending spending;
    private final int batch;
    private final int checkSize;

    /** The designs that may be better than the predicted ones, once the metamodels are surer. */
    private final List<Found> hoped;

    ScatterBatches(Standings now, Spending spending) {
        this.now = now;
        this.spending = spending;
        batch = now.checks.batches() + 1;
        checkSize = TailCheck.size(now.models.goal, now.models.box.decisions(), now.models.limits.size());
        hoped = spending.improve()
                ? now.predicted.stream().flatMap(found -> hoped(found).stream()).toList()
                : List.of();
    }

    private Optional<Found> hoped(Found predicted) {
        return Optional.of(now.search.best(Stance.HOPEFUL, DesignSearch.cap(predicted.costs())))
                .filter(found -> found.feasible()
                        && predicted.costs()[0]
                                        - found.costs()[0]
                                        + now.models.costs.get(0).errors(Matrices.column(found.design()))[0]
                                > now.tolerances[0]);
    }

    @Override
    public boolean exhausted() {
        return now.infeasible() ? batch > QUIET_BATCHES : now.safe() && hoped.isEmpty();
    }

    @Override
    public List<Trial> next(int wanted, int room) {
        List<Trial> repeats = now.checked.stream()
                .filter(each -> each.standing() == Standing.INTERRUPTED)
                .flatMap(each -> now.checks.repeats(each).stream())
                .toList();
        if (!repeats.isEmpty() && repeats.size() <= room) {
            return repeats;
        }
        List<Found> open = now.safe() ? now.open() : List.of();
        List<Trial> checks = now.plan(open, designsToCheck(wanted, room));
        if (!checks.isEmpty()) {
            // A part of a check verifies nothing, but shows what the design gives.
            return checks.size() <= room
                    ? checks
                    : checks.stream()
                            .limit(room)
                            .map(trial ->
                                    new Trial(Trial.Purpose.SETTLE, batch, trial.design(), trial.point(), trial.tail()))
                            .toList();
        }
        List<Contender> unsettled = now.unsettled().stream()
                .filter(each -> now.verified().stream().noneMatch(best -> best.covers(each.costs(), now.tolerances)))
                .toList();
        boolean noOther = room <= checkSize || (!open.isEmpty() && open.stream().allMatch(now::wasChecked));
        if (noOther && !unsettled.isEmpty()) {
            return settling(List.of(unsettled.get(unsettled.size() - 1).design()), wanted);
        }
        if (room <= checkSize && !now.verified().isEmpty()) {
            return List.of();
        }
        return settling(
                hoped.isEmpty()
                        ? List.of(
                                now.predicted.get(batch % now.predicted.size()).design())
                        : List.of(
                                now.predicted.get(0).design(),
                                hoped.get(batch % hoped.size()).design()),
                room > checkSize ? Math.min(wanted, room - checkSize) : wanted);
    }

    private int designsToCheck(int wanted, int room) {
        int since = now.checks.sinceLast();
        // What refutes a design is new to the metamodels, and takes more runs than that one to learn.
        if (since == 0
                && now.checked.get(now.checked.size() - 1).standing() == Standing.REFUTED
                && room >= checkSize + wanted) {
            return 0;
        }
        double reserve = Math.max(
                Spending.SPARE_CHECKS * checkSize,
                Math.min((1 - LEARNING) * spending.budget(), (now.predicted.size() + 1) * checkSize));
        if (room < reserve + wanted || hoped.isEmpty()) {
            // Half of a front at a time, so that the other half learns from it.
            return now.checked.isEmpty() ? 1 : Math.min(room / checkSize, (now.predicted.size() + 1) / 2);
        }
        // An early check finds what the metamodels do not know, while there are runs left to learn it.
        return now.verified().isEmpty() && since >= Spending.SPARE_CHECKS * checkSize ? 1 : 0;
    }

    /** Runs on the limits near these designs, as a refinement for the limits places them for a fixed one. */
    private List<Trial> settling(List<double[]> designs, int count) {
        DesignModels models = now.models;
        List<Trial> next = new ArrayList<>();
        for (int k = 0; k < designs.size(); k++) {
            double[] design = designs.get(k);
            int own = (count + (k + batch) % designs.size()) / designs.size();
            if (own > 0) {
                Runs runs = models.runs.plus(
                        next.stream().map(Trial::point).toList(), Collections.nCopies(next.size(), ""));
                LimitInfill.propose(
                                runs,
                                models.box.decisions().about(design),
                                near(design),
                                own,
                                Seeds.derive(models.settings.seed(), "settle", 2L * batch + k))
                        .stream()
                        .flatMap(point -> models.box.solvable(point).stream())
                        .forEach(point -> next.add(new Trial(Trial.Purpose.SETTLE, batch, design, point, "")));
            }
        }
        return next;
    }

    /** The estimates of the limits that matter at a design, or else of all. */
    private List<FailureEstimate> near(double[] design) {
        List<FailureEstimate> all = now.models.limits.stream()
                .map(limit -> now.models.roughly(limit.model().asLikeliest().asReachable(), design))
                .toList();
        List<FailureEstimate> near = all.stream()
                .filter(estimate -> estimate.obstacle().isPresent()
                        || estimate.interval().high() > now.models.resolution()
                        || LimitInfill.unconfirmed(estimate.model()).length > 0)
                .toList();
        return near.isEmpty() ? all : near;
    }
}
