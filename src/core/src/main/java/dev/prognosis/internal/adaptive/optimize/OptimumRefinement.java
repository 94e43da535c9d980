package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Round;
import dev.prognosis.internal.adaptive.optimize.Contender.Standing;
import dev.prognosis.internal.adaptive.optimize.DesignSearch.Found;

import dev.prognosis.internal.adaptive.optimize.Trial.Purpose;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.LimitInfill;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spends solver runs on improving the best design, and then on verifying it. Each round follows from the runs and their
 * {@link Trial}s alone, so one that is taken up again after a stop goes on as it would have.
 */
public final class OptimumRefinement implements AdaptiveLoop.Strategy<Standings> {
    /** A design may be refuted, or its bound may rise once its check has joined the metamodel, so there is room for further checks. */
    private static final int SPARE_CHECKS = 2;

    /** Batches that must bring nothing before the metamodels are believed that nothing is left. */
    private static final int QUIET_BATCHES = 3;

    /** The checks of a front leave at least this share of the budget for learning. */
    private static final double LEARNING = 0.3;

    /**
     * @param budget the most runs; 0 without a solver
     * @param improve false to stop at the first design that is verified
     */
    public record Spending(int budget, int batch, boolean improve) {}

    private final DesignBox box;
    private final Goal goal;
    private final Settings settings;
    private final Spending spending;
    private final Map<String, ResponseFit> validated;
    private final List<Trial> trials;

    /**
     * @param validated the cross-validation of the responses on the study's own runs
     * @param earlier the runs that follow those, in their order
     */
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

    /** The most runs that it takes to check one design, against the limits of so many responses. */
    public static int checkSize(Goal goal, DecisionSpace decisions, int limits) {
        return TailCheck.size(goal, decisions, limits);
    }

    /** A budget for verifying what the metamodels give. */
    public static int usualBudget(Goal goal, DecisionSpace decisions, int limits) {
        return checkSize(goal, decisions, limits)
                * (SPARE_CHECKS + (goal.objectives().size() == 1 ? 1 : DesignSearch.FRONT_POINTS));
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
                spending.budget > 0);
    }

    @Override
    public boolean met(List<Round<Standings>> rounds) {
        Standings now = rounds.get(rounds.size() - 1).state();
        if (now.verified().isEmpty()) {
            return false;
        }
        if (!spending.improve) {
            return goal.objectives().size() == 1 || now.open().isEmpty();
        }
        return now.open().isEmpty()
                && (goal.failure() == null ? quiet(now) && improvement(now).exhausted() : learnt(now));
    }

    /** Whether the designs from before the last batches are as good as all since. */
    private boolean quiet(Standings now) {
        List<Contender> old = now.checked.stream()
                .filter(each ->
                        each.verified() && now.checks.trial(each.runs()[0]).batch() <= batches() - QUIET_BATCHES)
                .toList();
        return batches() >= QUIET_BATCHES
                && now.verified().stream()
                        .allMatch(best -> old.stream().anyMatch(each -> each.covers(best.costs(), now.tolerances)));
    }

    /** Whether the designs that allow for the metamodels' errors are as good as may be hoped for. */
    private boolean learnt(Standings now) {
        return now.safe() && unlearnt(now).isEmpty();
    }

    /** The designs that may be better than the predicted ones. */
    private List<Found> unlearnt(Standings now) {
        CostModel objective = now.models.costs.get(0);
        return now.predicted.stream()
                .flatMap(found -> {
                    Found hoped = now.search.best(Stance.HOPEFUL, cap(found));
                    double gain =
                            found.costs()[0] - hoped.costs()[0] + objective.errors(Matrices.column(hoped.design()))[0];
                    return hoped.feasible() && gain > now.tolerances[0] ? Stream.of(hoped) : Stream.<Found>empty();
                })
                .toList();
    }

    private static double cap(Found found) {
        return found.costs().length > 1 ? found.costs()[1] : Double.POSITIVE_INFINITY;
    }

    private int batches() {
        return trials.stream().mapToInt(Trial::batch).max().orElse(0);
    }

    /** A check is not split, so it may be larger than a batch. */
    @Override
    public List<double[]> propose(Observed observed, Standings now, int wanted) {
        int room = spending.budget - observed.added();
        List<Trial> next = !now.admitted() || (now.infeasible() && (!spending.improve || givenUp(now)))
                ? List.of()
                : goal.failure() == null ? nominal(now, wanted, room) : underScatter(now, wanted, room);
        trials.addAll(next);
        return next.stream().map(Trial::point).toList();
    }

    private boolean givenUp(Standings now) {
return batches() >= QUIET_BATCHES
                && !now.models.hopeless()
                && (goal.failure() != null || improvement(now).exhausted());
    }

    private List<Trial> nominal(Standings now, int wanted, int room) {
        int batch = batches() + 1;
        // Where no design is expected to keep the limits, the one that comes nearest shows whether that is so.
List<Found> open = now.promising() || !now.verified().isEmpty() ? now.open() : now.predicted;
        // The best design on the metamodels is run in every batch. The designs of a front wait until the end.
        boolean last = !spending.improve || room <= open.size() + SPARE_CHECKS;
        List<Trial> next = new ArrayList<>(checks(now, open, last ? room : Math.max(1, wanted / 4)));
        if (!next.isEmpty() && (last || wanted == 1 && batch % 2 == 1)) {
            return next;
        }
        if (wanted == 1) {
            next.clear();
        }
        int count = (spending.improve ? wanted : 1) - next.size();
        SplittableRandom random = Seeds.stream(settings.seed(), "share", batch);
        // The runs about the best design rise from a quarter to three quarters, as the budget is spent.
        int local = (int) (count * (0.75 - 0.5 * room / spending.budget) + random.nextDouble());
        for (double[] design :
                improvement(now).next(next.stream().map(Trial::point).toList(), count, local)) {
            next.add(new Trial(
                    Purpose.IMPROVE,
                    batch,
                    design,
                    now.models.costs.stream().allMatch(CostModel::observable) ? design : scattered(design, random),
                    ""));
        }
        return next;
    }

    /** A statistic is learnt from runs that scatter. */
    private double[] scattered(double[] design, SplittableRandom random) {
        DecisionSpace decisions = box.decisions();
        double[] point =
                decisions.scattered(design, Vectors.tabulate(decisions.random().length, k -> Gaussian.draw(random)));
        return decisions.space().admits(Matrices.column(point))[0] ? box.written(point) : design;
    }

    /** On a front, each batch improves another part. */
    private Improvement improvement(Standings now) {
        SplittableRandom random = Seeds.stream(settings.seed(), "improvement", batches());
        int part = random.nextInt(now.predicted.size());
        Found predicted = now.predicted.get(part);
        double cap = part == 0 ? Double.POSITIVE_INFINITY : cap(predicted);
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

    private List<Trial> underScatter(Standings now, int wanted, int room) {
        int batch = batches() + 1;
        List<Trial> repeats = now.checked.stream()
                .filter(each -> each.standing() == Standing.INTERRUPTED)
                .flatMap(each -> now.checks.repeats(each, batch).stream())
                .toList();
        if (!repeats.isEmpty() && repeats.size() <= room) {
            return repeats;
        }
        int size = checkSize(goal, box.decisions(), now.models.limits.size());
        List<Found> open = now.safe() ? now.open() : List.of();
        int reserve = (int) Math.max(
                SPARE_CHECKS * size, Math.min((1 - LEARNING) * spending.budget, (now.predicted.size() + 1) * size));
        boolean closing = room < reserve + wanted;
        boolean afterCheck = !trials.isEmpty()
                && trials.get(trials.size() - 1).purpose() == Purpose.CHECK
                && trials.get(trials.size() - 1).batch() > 0;
        // What refutes a design is new to the metamodels, and takes more runs than that one to learn.
        boolean surprised = afterCheck
                && now.checked.get(now.checked.size() - 1).standing() == Standing.REFUTED
                && room >= size + wanted;
        int designs = 0;
        if (!surprised && (closing || !spending.improve || learnt(now))) {
            // Half of a front at a time, so that the other half learns from it.
            designs = now.checked.isEmpty() ? 1 : Math.min(room / size, (now.predicted.size() + 1) / 2);
        } else if (!surprised && now.verified().isEmpty() && sinceCheck() >= SPARE_CHECKS * size) {
            // An early check finds what the metamodels do not know, while there are runs left to learn it.
            designs = 1;
        }
        List<Trial> checks = checks(now, open, designs);
        if (!checks.isEmpty()) {
            // A part of a check verifies nothing, but shows what the design gives.
            return checks.size() <= room
                    ? checks
                    : checks.stream()
                            .limit(room)
                            .map(trial -> new Trial(Purpose.SETTLE, batch, trial.design(), trial.point(), trial.tail()))
                            .toList();
        }
        List<Contender> unsettled = now.unsettled().stream()
                .filter(each -> now.verified().stream().noneMatch(best -> best.covers(each.costs(), now.tolerances)))
                .toList();
        boolean sameAgain = !open.isEmpty() && open.stream().allMatch(found -> wasChecked(now, found));
        if (!unsettled.isEmpty() && (room <= size || sameAgain)) {
            return settling(now, List.of(unsettled.get(unsettled.size() - 1).design()), wanted);
        }
        if (room <= size && !now.verified().isEmpty()) {
            return List.of();
        }
        List<Found> hoped = spending.improve ? unlearnt(now) : List.of();
        Found predicted = now.predicted.get(hoped.isEmpty() ? batch % now.predicted.size() : 0);
        return settling(
                now,
                hoped.isEmpty()
                        ? List.of(predicted.design())
                        : List.of(
                                predicted.design(),
                                hoped.get(batch % hoped.size()).design()),
                room > size ? Math.min(wanted, room - size) : wanted);
    }

    /** The runs since the last check; as many as may be before the first. */
    private int sinceCheck() {
        for (int k = trials.size() - 1; k >= 0; k--) {
            if (trials.get(k).purpose() == Purpose.CHECK && trials.get(k).batch() > 0) {
                return trials.size() - 1 - k;
            }
        }
        return Integer.MAX_VALUE;
    }

    private static boolean wasChecked(Standings now, Found found) {
        return now.checked.stream().anyMatch(each -> Arrays.equals(each.design(), found.design()));
    }

    /** Of up to so many designs, which are spread over a front. */
    private List<Trial> checks(Standings now, List<Found> open, int designs) {
        List<Found> fresh =
                open.stream().filter(found -> !wasChecked(now, found)).toList();
        return Arrays.stream(IntArrays.spread(fresh.size(), designs))
                .mapToObj(fresh::get)
                .flatMap(found -> TailCheck.plan(now.models, now.search, found.design(), batches() + 1).stream())
                .toList();
    }

    /** Runs on the limits near these designs, as a refinement for the limits places them for a fixed one. */
    private List<Trial> settling(Standings now, List<double[]> designs, int count) {
        int batch = batches() + 1;
        List<Trial> next = new ArrayList<>();
        for (int k = 0; k < designs.size(); k++) {
            double[] design = designs.get(k);
            int own = (count + (k + batch) % designs.size()) / designs.size();
            List<FailureEstimate> all = now.models.limits.stream()
                    .map(limit -> now.models.roughly(limit.model().asLikeliest().asReachable(), design))
                    .toList();
            List<FailureEstimate> near = all.stream()
                    .filter(estimate -> estimate.obstacle().isPresent()
                            || estimate.interval().high() > now.models.resolution()
                            || LimitInfill.unconfirmed(estimate.model()).length > 0)
                    .toList();
            Runs runs = now.models.runs.plus(
                    next.stream().map(Trial::point).toList(), Collections.nCopies(next.size(), ""));
            for (double[] point : own == 0
                    ? List.<double[]>of()
                    : LimitInfill.propose(
                            runs,
                            box.decisions().about(design),
                            near.isEmpty() ? all : near,
                            own,
                            Seeds.derive(settings.seed(), "settle", 2L * batch + k))) {
                next.add(new Trial(Purpose.SETTLE, batch, design, box.written(point), ""));
            }
        }
        return next;
    }
}
