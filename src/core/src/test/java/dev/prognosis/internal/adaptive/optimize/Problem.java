package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.AdaptiveLoop.History;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Settings;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** An optimisation of two formulas, where {@code g} must not exceed 0 if it is no objective. NaN is a failed run. */
record Problem(
        DecisionSpace decisions, Runs table, Goal goal, ToDoubleFunction<double[]> f, ToDoubleFunction<double[]> g) {
    private static final Settings SETTINGS = Settings.DEFAULTS.withEffort(Effort.QUICK);
    static final Goal LEAST_F = new Goal(List.of(Objective.nominal("f", false)), null);

    record Solved(History<Standings> history, List<Trial> trials) {
        List<Contender> all() {
            return history.last().state().best();
        }

        Contender best() {
            return all().get(0);
        }
    }

    /** The bounded inputs are the design variables. */
    static Problem of(
            InputSpace space, int runs, Goal goal, ToDoubleFunction<double[]> f, ToDoubleFunction<double[]> g) {
        boolean[] design = new boolean[space.size()];
        IntStream.range(0, design.length)
                .forEach(j ->
                        design[j] = DecisionSpace.designByDefault(space.inputs().get(j)));
        return new Problem(
                new DecisionSpace(space, design, new double[design.length]), Studies.runs(space, runs, 1), goal, f, g);
    }

    static InputSpace space(Distribution... marginals) {
        return InputSpace.independent(IntStream.range(0, marginals.length)
                .mapToObj(j -> Input.of("x" + (j + 1), marginals[j]))
                .toList());
    }

    static Goal failing(double probability) {
        return new Goal(LEAST_F.objectives(), probability);
    }

    Problem withTolerances(double... sds) {
        return new Problem(new DecisionSpace(decisions.space(), decisions.design(), sds), table, goal, f, g);
    }

    /** Without a solver. */
    Solved predict() {
        return solve(0, List.of());
    }

    Solved solve(int budget) {
        return solve(budget, List.of());
    }

    Solved solve(int budget, List<Trial> earlier) {
        DesignBox box = new DesignBox(decisions, table, Relation.among(table, decisions), budget > 0, point -> point);
        OptimumRefinement strategy = new OptimumRefinement(
                box,
                goal,
                SETTINGS,
                new Spending(budget, 4, true),
                Analysis.fit(table, observed(List.of()).responses(), SETTINGS, 2, Progress.NONE),
                earlier);
        History<Standings> history = Parallel.using(
                2,
                () -> AdaptiveLoop.run(
                        strategy,
                        observed(earlier),
                        any -> Optional.of(observed(strategy.trials())),
                        budget,
                        4,
                        round -> {}));
        return new Solved(history, strategy.trials());
    }

    private Observed observed(List<Trial> trials) {
        Runs runs = table.plus(trials.stream().map(Trial::point).toList(), Collections.nCopies(trials.size(), "new"));
        double[] limited = Studies.values(runs.columns(), g);
        double[] least = Studies.values(runs.columns(), f);
        return new Observed(
                runs,
                List.of(
                        Response.of(
                                "f",
                                Vectors.tabulate(
                                        least.length, run -> Double.isNaN(limited[run]) ? Double.NaN : least[run])),
                        Response.of("g", limited)
                                .withLimits(null, goal.objectives().size() == 1 ? 0.0 : null)),
                trials.size());
    }
}
