package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.adaptive.optimize.DesignSearch.Found;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Where only the nominal design must keep the limits: the best design on the metamodels, and others by their expected improvement. */
record NominalBatches(Standings now, Spending spending) implements Batches {
    @Override
    public boolean exhausted() {
        List<Contender> old = now.checked.stream()
                .filter(each -> each.verified()
                        && now.checks.trial(each.runs()[0]).batch() <= now.checks.batches() - QUIET_BATCHES)
                .toList();
        return now.checks.batches() >= QUIET_BATCHES
                && now.verified().stream()
                        .allMatch(best -> old.stream().anyMatch(each -> each.covers(best.costs(), now.tolerances)))
                && improvement().exhausted();
    }

    @Override
    public List<Trial> next(int wanted, int room) {
        int batch = now.checks.batches() + 1;
        // Where no design is expected to keep the limits, the one that comes nearest shows whether that is so.
        List<Found> open = now.promising() || !now.verified().isEmpty() ? now.open() : now.predicted;
        boolean closing = !spending.improve() || room <= open.size() + Spending.SPARE_CHECKS;
        // Until then a quarter of the runs go to the best designs, or every other one of single runs.
        List<Trial> next =
                new ArrayList<>(now.plan(open, closing ? room : wanted == 1 ? batch % 2 : Math.max(1, wanted / 4)));
        if (closing && !next.isEmpty()) {
            return next;
        }
        int count = (spending.improve() ? wanted : 1) - next.size();
        SplittableRandom random = Seeds.stream(now.models.settings.seed(), "share", batch);
        // The runs about the best design rise from a quarter to three quarters, as the budget is spent.
        int local = (int) (count * (0.75 - 0.5 * room / spending.budget()) + random.nextDouble());
        for (double[] design :
                improvement().next(next.stream().map(Trial::point).toList(), count, local)) {
            next.add(new Trial(
                    Trial.Purpose.IMPROVE,
                    batch,
                    design,
                    now.models.costs.stream().allMatch(CostModel::observable) ? design : scattered(design, random),
                    ""));
        }
        return next;
    }

    /** A statistic is learnt from runs that scatter. */
    private double[] scattered(double[] design, SplittableRandom random) {
        DecisionSpace decisions = now.models.box.decisions();
        return now.models
                .box
                .solvable(decisions.scattered(
                        design, Vectors.tabulate(decisions.random().length, k -> Gaussian.draw(random))))
                .orElse(design);
    }

    /** On a front, each batch improves another part. */
    private Improvement improvement() {
        SplittableRandom random = Seeds.stream(now.models.settings.seed(), "improvement", now.checks.batches());
        int part = random.nextInt(now.predicted.size());
        Found predicted = now.predicted.get(part);
        double cap = part == 0 ? Double.POSITIVE_INFINITY : DesignSearch.cap(predicted.costs());
        Optional<Contender> best = now.verified().stream()
                .filter(each -> part == 0 || each.costs()[1] <= cap + now.tolerances[1])
                .findFirst();
        return new Improvement(
                now.models,
                now.tried,
                best.map(Contender::design).orElse(predicted.design()),
                best.map(each -> each.costs()[0])
                        .orElse(
                                predicted.feasible() && now.models.conclusive()
                                        ? predicted.costs()[0]
                                        : Double.POSITIVE_INFINITY),
                cap,
                random);
    }
}
