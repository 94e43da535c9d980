package dev.prognosis.internal.adaptive.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Progress;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Settings;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class OptimizerTest {
    private static final InputSpace SPACE = Studies.space(3, Distributions.uniform(-1, 1));

    private static Optimum find(double mostRadius) {
        Runs runs = Studies.runs(SPACE, 30, 1);
        List<Response> responses = List.of(
                Response.of("sum", Studies.values(runs.columns(), x -> 3 * x[0] + 4 * x[1])),
                Response.of("radius", Studies.values(runs.columns(), x -> x[0] * x[0] + x[1] * x[1])));
        Model model = Analysis.run(runs, responses, Settings.DEFAULTS, false, 1, Progress.NONE)
                .model();
        Goal goal = new Goal(
                Objective.nominal("sum", true),
                List.of(new Constraint("radius", Double.NEGATIVE_INFINITY, mostRadius)),
                null);
        return new DesignSearch(
                        model, new DecisionSpace(SPACE, new boolean[] {true, true, true}, new double[3]), goal, 1)
                .best();
    }

    private static DesignSearch search(
            InputSpace space,
            boolean[] design,
            double[] tolerances,
            Goal goal,
            ToDoubleFunction<double[]> f,
            ToDoubleFunction<double[]> g) {
        Runs runs = Studies.runs(space, 40, 1);
        List<Response> responses = List.of(
                Response.of("f", Studies.values(runs.columns(), f)),
                Response.of("g", Studies.values(runs.columns(), g)));
        Model model = Analysis.run(runs, responses, Settings.DEFAULTS.withEffort(Effort.QUICK), false, 2, Progress.NONE)
                .model();
        return new DesignSearch(model, new DecisionSpace(space, design, tolerances), goal, 1);
    }

    @Test
    void aLimitIsKeptWithTheStatedProbabilityAndScatterIsNotChosen() {
        InputSpace space = InputSpace.independent(List.of(
                Input.of("size", Distributions.uniform(0, 10)), Input.of("load", Distributions.normal(3, 0.4))));
        Goal goal = new Goal(
                Objective.nominal("f", false), List.of(new Constraint("g", 0, Double.POSITIVE_INFINITY)), 1e-4);

        Optimum optimum = search(
                        space, new boolean[] {true, false}, new double[] {0.3, 0}, goal, x -> x[0], x -> x[0] - x[1])
                .best();

        // The margin's sd is 0.5, and 1e-4 lies 3.719 sd out.
        assertThat(optimum.feasible()).isTrue();
        assertThat(optimum.point()[0]).isBetween(3 + 0.5 * 3.719, 3 + 0.5 * 3.85);
        assertThat(optimum.point()[1]).isCloseTo(3, within(1e-9));
    }

    @Test
    void aQuantileIsLeastWhereTheScatterActsLess() {
        InputSpace space = InputSpace.independent(
                List.of(Input.of("x", Distributions.uniform(0, 2)), Input.of("z", Distributions.normal(0, 1))));
        Goal goal = new Goal(new Objective("f", false, Objective.Measure.QUANTILE, 0.95), List.of(), null);

        Optimum optimum = search(
                        space,
                        new boolean[] {true, false},
                        new double[2],
                        goal,
                        x -> Math.pow(x[0] - 1.5, 2) + x[0] * x[1],
                        x -> x[0])
                .best();

        assertThat(optimum.point()[0]).isCloseTo(1.5 - 1.645 / 2, within(0.02));
    }

    @Test
    void theFrontOfSchaffersProblemIsFound() {
        InputSpace space = InputSpace.independent(List.of(Input.of("x", Distributions.uniform(-2, 4))));
        DesignSearch search = search(
                space,
                new boolean[] {true},
                new double[1],
                new Goal(Objective.nominal("f", false), List.of(), null),
                x -> x[0] * x[0],
                x -> Math.pow(x[0] - 2, 2));

        assertThat(search.front(Objective.nominal("g", false)).stream()
                        .mapToDouble(point -> point.point()[0])
                        .toArray())
                .containsExactly(Vectors.tabulate(11, k -> 2 - Math.sqrt(4 - 0.4 * k)), within(0.01));
    }

    @Test
    void aPlaneOverADiscPeaksWhereLagrangeSays() {
        Optimum optimum = find(0.25);

        assertThat(optimum.feasible()).isTrue();
        assertThat(optimum.point()).containsExactly(new double[] {0.3, 0.4, 0}, within(1e-4));
    }

    @Test
    void anImpossibleConstraintIsReported() {
        assertThat(find(-1).feasible()).isFalse();
    }
}
