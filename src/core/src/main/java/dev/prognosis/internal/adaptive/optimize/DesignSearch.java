package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.adaptive.optimize.Evolution.Member;
import dev.prognosis.internal.analysis.reliability.Reading;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the best designs on one round's metamodels. Under scatter, each limit must hold within a ball of normal scores,
 * whose radius is adjusted until the upper bound of the probability of failure is as allowed.
 */
final class DesignSearch {
    /** Each adds a point to a ball, and a few describe a failure region. */
    private static final int MOST_CUTS = 12;

    /** The radius is nearly the reliability index, so a few corrections bring the bound within its sampling error. */
    private static final int MOST_CORRECTIONS = 6;

    /** The share of the allowed probability that is aimed at, so that the bound still holds once the check's runs have joined the metamodel. */
    private static final double AIM = 0.85;

    /** A bound between these shares of the allowed probability needs no correction. */
    private static final double LEAST_SHARE = 0.75;

    private static final double MOST_SHARE = 0.92;

    /** In radius: a design that withstands so much more is far from its limit, and needs no simulation. */
    private static final double CLEAR = 1.5;

    /** A radius grows by no more than this in all, which is four decades of probability. */
    private static final double MOST_GROWTH = 2.5;

    /** The normal score of the noise that a nominal design must withstand, so that its run passes. */
    static final double NOISE = 2;

    /** In sd: a design that meets a limit exactly must not be lost to the metamodel's rounding. */
    private static final double ROUNDING = 1e-7;

    /** Outweighs any violation of a limit, so that the design that comes nearest is one that exists. */
    private static final double INADMISSIBLE = 1e6;

    /** Steps of many sizes, to find a design that is as good once the deck has rounded it. */
    private static final int ROUNDED_TRIALS = 100;

    static final int FRONT_POINTS = 11;

    /** Where no design is {@code feasible}, this one comes nearest. It is {@code admitted} if it keeps its bounds and constraints. */
    record Found(double[] design, double[] costs, boolean feasible, boolean admitted) {}

    /**
     * @param objective by its position
     * @param cap the greatest cost in the other objective
     * @param lifted the position of a limit that is left aside; past the last for the solver's failures, and -1 for none
     */
    private record Task(Stance stance, int objective, double cap, int lifted) {}

    private final DesignModels models;
    private final DesignBox box;
    private final Neighbours tried;
    private final double[] base;
    private final int[] moving;

    /** One for each limit and then for each constraint, where a probability is asked. */
    private final List<ScatterBall> balls = new ArrayList<>();

    private final List<double[]> known = new ArrayList<>();

    /** A design variable that no metamodel reads keeps its value in {@code base}. */
    DesignSearch(DesignModels models, Neighbours tried, double[] base) {
        this.models = models;
        this.tried = tried;
        box = models.box;
        this.base = box.position(base);
        moving = box.moving(Stream.of(
                        models.costs.stream().map(CostModel::inputs),
                        models.limits.stream().map(limit -> limit.margins().inputs()),
                        Stream.of(models.solver.inputs()))
                .flatMap(inputs -> inputs)
                .reduce(new int[0], IntArrays::union));
        known.add(Vectors.map(Vectors.pick(this.base, moving), share -> Vectors.clamp(share, 0, 1)));
        DecisionSpace decisions = box.decisions();
        long seed = models.settings.seed();
        if (models.goal.failure() != null) {
            double index = models.goal.index();
            models.limits.forEach(limit -> balls.add(new ScatterBall(
                    decisions, limit.margins()::at, limit.margins().modes(), index, seed)));
            decisions
                    .rules()
                    .forEach(rule -> balls.add(new ScatterBall(
                            decisions,
                            (columns, noise, reading) -> Vectors.map(
                                    decisions.space().margins(rule, columns),
                                    margin -> Double.isNaN(margin) ? -1 : margin),
                            0,
                            index,
                            seed)));
        }
    }

    /** A search without scatter that starts from what another has found. */
    private DesignSearch(DesignSearch other) {
        models = other.models;
        tried = other.tried;
        box = other.box;
        base = other.base;
        moving = other.moving;
        known.addAll(other.known);
    }

    ScatterBall ball(int limit) {
        return balls.get(limit);
    }

    /** The best design; or the Pareto front by the ε-constraint method, from the best in the first objective to the best in the second. */
    List<Found> designs(Stance stance) {
        Found first = best(stance, Double.POSITIVE_INFINITY);
        if (models.costs.size() == 1 || !first.feasible) {
            return List.of(first);
        }
        Found last = find(new Task(stance, 1, Double.POSITIVE_INFINITY, -1));
        double extent = first.costs[1] - last.costs[1];
        List<Found> found = new ArrayList<>(List.of(first));
        if (last.feasible && extent > 0) {
            // The last cap leaves a little room, as no search meets a single point exactly.
            found.addAll(capped(
                    stance,
                    Vectors.tabulate(
                            FRONT_POINTS - 1,
                            k -> first.costs[1] - Math.min(1 - 1e-6, (k + 1.0) / (FRONT_POINTS - 1)) * extent)));
        }
        List<Found> front = new ArrayList<>();
        found.stream()
                .filter(Found::feasible)
                .sorted(Comparator.comparingDouble((Found each) -> each.costs[0])
                        .thenComparingDouble(each -> each.costs[1]))
                .forEach(each -> {
                    if (front.isEmpty() || each.costs[1] < front.get(front.size() - 1).costs[1] - 1e-4 * extent) {
                        front.add(each);
                    }
                });
        return front;
    }

    /** Under scatter, each search adds to the balls for the next, and only its simulations share the cores. */
    private List<Found> capped(Stance stance, double[] caps) {
        if (!balls.isEmpty()) {
            return Arrays.stream(caps).mapToObj(cap -> best(stance, cap)).toList();
        }
        List<DesignSearch> searches =
                Stream.generate(() -> new DesignSearch(this)).limit(caps.length).toList();
        List<Found> found = Parallel.map(caps.length, k -> searches.get(k).best(stance, caps[k]));
        searches.forEach(search -> known.add(search.known.get(search.known.size() - 1)));
        return found;
    }

    /** The best in the first objective, with at most this cost in the second. */
    Found best(Stance stance, double cap) {
        return find(new Task(stance, 0, cap, -1));
    }

    /** The cost in the second objective, where there is one. */
    static double cap(double[] costs) {
        return costs.length > 1 ? costs[1] : Double.POSITIVE_INFINITY;
    }

    /** Whether a design keeps the limits if the metamodels' errors are in its favour. */
    boolean mayBeFeasible() {
        return Stream.of(Stance.GENEROUS, Stance.HOPEFUL)
                .anyMatch(stance -> best(stance, Double.POSITIVE_INFINITY).feasible);
    }

    /** The limits, by their positions, without which a better design would be found under this cap; past the last, the solver's failures. */
    int[] binding(double cap, double gain) {
        Found with = best(Stance.EXPECTED, cap);
        return IntArrays.where(models.limits.size() + (models.solver.modes() > 0 ? 1 : 0), lifted -> {
            Found without = find(new Task(Stance.EXPECTED, 0, cap, lifted));
            return without.feasible && (!with.feasible || without.costs[0] < with.costs[0] - gain);
        });
    }

    private Found find(Task task) {
        Double allowed = models.goal.failure();
        if (allowed == null || task.stance != Stance.SAFE) {
            return withstanding(task);
        }
        Found best = null;
        for (int correction = 1; ; correction++) {
            Found found = withstanding(task);
            boolean safe = found.admitted && models.conclusive() && !models.hopeless() && keepsTheRest(found, task);
            boolean corrected = false;
            for (int k = 0; found.admitted && k < models.limits.size(); k++) {
                double bound = bound(k, found.design);
                safe &= bound <= MOST_SHARE * allowed;
                corrected |= correct(balls.get(k), found, bound / allowed);
            }
            if (safe && (best == null || found.costs[task.objective] < best.costs[task.objective])) {
                best = new Found(found.design, found.costs, true, true);
            }
            if (!corrected || correction == MOST_CORRECTIONS) {
                // A radius that gave no safe design would mislead the next search.
                if (best == null) {
                    balls.forEach(ball -> ball.radius = models.goal.index());
                }
                return best != null ? best : new Found(found.design, found.costs, false, found.admitted);
            }
        }
    }

    /** The bound judges the limits better than their balls do, so only the cap, the constraints and the solver are left to keep. */
    private boolean keepsTheRest(Found found, Task task) {
        double[][] design = Matrices.column(found.design);
        return found.feasible
                || (others(design, task)[0] == 0
                        && balls.stream()
                                .skip(models.limits.size())
                                .allMatch(ball -> ball.margins(design, task.stance)[0] >= 0));
    }

    private double bound(int limit, double[] design) {
        ScatterBall ball = balls.get(limit);
        return ball.worst(design, ball.radius + CLEAR, Stance.SAFE).margin() > 0
                ? 0
                : models.estimate(models.limits.get(limit).model(), design).modelledBound();
    }

    /** Whether the radius was changed. {@code share} is the design's bound over the allowed probability. */
    private boolean correct(ScatterBall ball, Found found, double share) {
        double allowed = Objects.requireNonNull(models.goal.failure());
        double shortfall = Gaussian.quantile(Vectors.clamp(share * allowed, Settings.LEAST_PROBABILITY / 100, 0.5))
                - Gaussian.quantile(AIM * allowed);
        boolean tight = share > 0
                && share < LEAST_SHARE
                && ball.worst(found.design, ball.radius - shortfall / 2, Stance.SAFE)
                                .margin()
                        < 0;
        if (!(tight || (share > MOST_SHARE && found.feasible))) {
            return false;
        }
        double before = ball.radius;
        ball.radius = Vectors.clamp(
                before + Vectors.clamp(shortfall, -1, 1), models.goal.index() / 2, models.goal.index() + MOST_GROWTH);
        return ball.radius != before;
    }

    private Found withstanding(Task task) {
        for (int cut = 0; ; cut++) {
            Found found = evolved(task);
            boolean tightened = false;
            for (int k = 0; found.admitted && cut < MOST_CUTS && k < balls.size(); k++) {
                tightened |= (k != task.lifted || k >= models.limits.size())
                        && balls.get(k).tighten(found.design, task.stance);
            }
            if (!tightened) {
                return found;
            }
        }
    }

    private Found evolved(Task task) {
        SplittableRandom random = Seeds.stream(models.settings.seed(), "optimum");
        // Under scatter, the simulation's error outweighs further digits.
        boolean rough = !balls.isEmpty() || !models.costs.stream().allMatch(CostModel::observable);
        Member best = Evolution.minimize(
                moving.length,
                positions ->
                        judge(positions, positions.stream().map(this::design).toList(), task),
                known,
                rough ? 1e-4 : 1e-9,
                random);
        known.add(best.position());
        double[] design = design(best.position());
        if (best.violation() >= INADMISSIBLE) {
            return new Found(design, models.costs(design), false, false);
        }
        List<double[]> rounded = new ArrayList<>(List.of(box.written(design)));
        if (judge(rounded, rounded, task).get(0).violation() > best.violation()) {
            IntStream.range(0, ROUNDED_TRIALS)
                    .mapToObj(k -> design(Vectors.map(
                            best.position(),
                            share ->
                                    share + Math.pow(1e-10, (k + 5.0) / (ROUNDED_TRIALS + 5)) * Gaussian.draw(random))))
                    .filter(box::admits)
                    .map(box::written)
                    .forEach(rounded::add);
        }
        Member chosen = Collections.min(judge(rounded, rounded, task), Evolution.BETTER_FIRST);
        return new Found(
                chosen.position(),
                models.costs(chosen.position()),
                chosen.violation() == 0 && !models.hopeless(),
                chosen.violation() < INADMISSIBLE);
    }

    private double[] design(double[] moved) {
        double[] position = base.clone();
        Vectors.place(moved, moving, position);
        return box.design(position);
    }

    /** The members carry the given {@code positions}. */
    private List<Member> judge(List<double[]> positions, List<double[]> designs, Task task) {
        double[][] columns = Matrices.columns(designs);
        CostModel objective = models.costs.get(task.objective);
        double[] costs = task.stance == Stance.HOPEFUL
                ? Vectors.difference(objective.costs(columns), objective.errors(columns))
                : objective.costs(columns);
        double[] violations = others(columns, task);
        for (int k = 0; k < Math.max(models.limits.size(), balls.size()); k++) {
            if (k != task.lifted || k >= models.limits.size()) {
                addShortfall(
                        violations,
                        balls.isEmpty()
                                ? models.limits
                                        .get(k)
                                        .margins()
                                        .within(columns, task.stance == Stance.SAFE ? NOISE : 0, task.stance.reading)
                                : balls.get(k).margins(columns, task.stance),
                        task.stance == Stance.SAFE ? 0 : ROUNDING);
            }
        }
        double[] excess = box.excess(columns);
        return IntStream.range(0, costs.length)
                .mapToObj(i -> new Member(
                        positions.get(i),
                        excess[i] > 0 ? INADMISSIBLE * (1 + excess[i]) : Math.min(INADMISSIBLE / 2, violations[i]),
                        Double.isNaN(costs[i]) ? Double.MAX_VALUE : costs[i]))
                .toList();
    }

    /** The violations other than of a limit. */
    private double[] others(double[][] columns, Task task) {
        double[] violations = new double[columns[0].length];
        if (task.lifted != models.limits.size()) {
            addShortfall(
                    violations,
                    models.solver.within(
                            columns, 0, task.stance == Stance.EXPECTED ? Reading.UNFAVOURABLE : task.stance.reading),
                    0);
            addShortfall(violations, tried.margins(columns), 0);
        }
        if (Double.isFinite(task.cap)) {
            CostModel other = models.costs.get(1);
            addShortfall(violations, Vectors.map(other.costs(columns), cost -> (task.cap - cost) / other.scale()), 0);
        }
        return violations;
    }

    private static void addShortfall(double[] violations, double[] margins, double allowed) {
        Arrays.setAll(violations, i -> violations[i] + Math.max(0, -margins[i] - allowed));
    }
}
