package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.analysis.reliability.FailingDesigns;
import dev.prognosis.internal.analysis.reliability.SubsetSimulation;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the best design under scatter, by sequential optimisation and reliability assessment (Du and Chen, 2004): each
 * constraint is kept at the scatter that was found unfavourable for the design before.
 */
public final class DesignSearch {
    private static final int MOST_CYCLES = 8;

    /** Points of each level, for an error of about a tenth in a probability of 1e-4. */
    private static final int POINTS = 10_000;

    /** A design is settled once its quantiles move by less than this share of their distance from the nominal values. */
    private static final double SETTLED = 0.005;

    /** The target is tightened by about two standard errors of the simulation, so that the design does meet it. */
    private static final double SAFETY = 0.8;

    private static final int FRONT_POINTS = 11;

    private final Model model;
    private final DecisionSpace designs;
    private final Goal goal;
    private final long seed;

    public DesignSearch(Model model, DecisionSpace designs, Goal goal, long seed) {
        this.model = model;
        this.designs = designs;
        this.goal = goal;
        this.seed = seed;
    }

    public Optimum best() {
        return find(goal.objective(), List.of());
    }

    /** The Pareto front by the ε-constraint method, from the best in the goal's objective to the best in the other. */
    public List<Optimum> front(Objective other) {
        Optimum first = best();
        Optimum last = find(other, List.of());
        if (!first.feasible() || !last.feasible()) {
            return List.of(first);
        }
        double worst = other.cost(value(other, first.point()));
        double least = other.cost(last.value());
        List<Optimum> found = Parallel.map(FRONT_POINTS, k -> {
            // The last cap leaves a little room, as no search meets a single point exactly.
            double share = Math.min(1 - 1e-6, (double) k / (FRONT_POINTS - 1));
            return k == 0
                    ? first
                    : find(goal.objective(), List.of(new Optimizer.Cap(other, worst + share * (least - worst))));
        });
        List<Optimum> front = new ArrayList<>();
        for (Optimum point : found.stream()
                .filter(Optimum::feasible)
                .sorted(Comparator.comparingDouble(each -> goal.objective().cost(each.value())))
                .toList()) {
            if (front.isEmpty()
                    || other.cost(value(other, point.point()))
                            < other.cost(value(
                                            other, front.get(front.size() - 1).point()))
                                    - 1e-4 * Math.abs(worst - least)) {
                front.add(point);
            }
        }
        return front;
    }

    public double value(Objective objective, double[] point) {
        return new Optimizer(model, designs, objective, List.of(), List.of(), seed).values(objective, column(point))[0];
    }

    private Optimum find(Objective objective, List<Optimizer.Cap> caps) {
        int variables = designs.random().length;
        // Two entries a constraint, for the scatter that drives it to its lower and to its upper limit.
        List<Optimizer.Check> checks = new ArrayList<>();
        goal.constraints()
                .forEach(constraint ->
                        checks.addAll(Collections.nCopies(2, new Optimizer.Check(constraint, new double[variables]))));
        Double target = goal.failure();
        for (int cycle = 1; ; cycle++) {
            Optimum optimum = new Optimizer(
                            model,
                            designs,
                            objective,
                            checks.stream().distinct().toList(),
                            caps,
                            seed)
                    .evolve(Seeds.stream(seed, "optimum"));
            if (target == null) {
                return optimum;
            }
            boolean settled = true;
            List<double[]> points = new ArrayList<>();
            for (int c = 0; c < goal.constraints().size(); c++) {
                Constraint constraint = goal.constraints().get(c);
                Function<double[][], double[]> margin = margin(constraint, optimum.point());
                SubsetSimulation tail = SubsetSimulation.downTo(SAFETY * target, margin, variables, POINTS, seed);
                double quantile = tail.thresholds()[tail.thresholds().length - 1];
                double[] scores = FailingDesigns.nearestOrigin(margin, tail.failing(), quantile);
                double[][] worst = designs.scattered(column(optimum.point()), column(scores), 1);
                double value = model.response(constraint.response()).surrogate().predict(worst)[0];
                int side = 2 * c + (value - constraint.min() < constraint.max() - value ? 0 : 1);
                double moved = margin.apply(column(checks.get(side).scores()))[0] - quantile;
                settled &= Math.abs(moved)
                        <= SETTLED * Math.abs(margin.apply(column(new double[variables]))[0] - quantile);
                checks.set(side, new Optimizer.Check(constraint, scores));
                points.add(Matrices.transpose(worst)[0]);
            }
            if (settled || cycle == MOST_CYCLES) {
                List<Optimum.Tail> tails = IntStream.range(0, points.size())
                        .mapToObj(c -> new Optimum.Tail(
                                goal.constraints().get(c).response(),
                                points.get(c),
                                SubsetSimulation.of(
                                                margin(goal.constraints().get(c), optimum.point()),
                                                variables,
                                                POINTS,
                                                seed)
                                        .probability()))
                        .toList();
                return new Optimum(
                        optimum.point(),
                        optimum.value(),
                        optimum.feasible() && tails.stream().allMatch(tail -> tail.failure() <= target),
                        tails);
            }
        }
    }

    private Function<double[][], double[]> margin(Constraint constraint, double[] design) {
        Surrogate surrogate = model.response(constraint.response()).surrogate();
        return z ->
                Vectors.map(surrogate.predict(designs.scattered(column(design), z, z[0].length)), constraint::margin);
    }

    private static double[][] column(double[] point) {
        return Arrays.stream(point).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    }
}
