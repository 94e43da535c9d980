package dev.prognosis.internal.adaptive.optimize;

import static dev.prognosis.internal.inputs.distribution.Distributions.normal;
import static dev.prognosis.internal.inputs.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.adaptive.optimize.Contender.Standing;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Vectors;
import java.util.List;
import org.junit.jupiter.api.Test;

class NominalOptimaTest {
    private static final InputSpace CUBE = Studies.space(3, uniform(-1, 1));

    private static Problem disc(double squaredRadius) {
        return Problem.of(
                CUBE, 30, Problem.LEAST_F, x -> -3 * x[0] - 4 * x[1], x -> x[0] * x[0] + x[1] * x[1] - squaredRadius);
    }

    private static Problem branin() {
        return Problem.of(
                Problem.space(uniform(-5, 10), uniform(0, 15)),
                14,
                Problem.LEAST_F,
                x -> 10
                        + Math.pow(x[1] - 5.1 * Math.pow(x[0] / 2 / Math.PI, 2) + 5 * x[0] / Math.PI - 6, 2)
                        + 10 * (1 - 1 / (8 * Math.PI)) * Math.cos(x[0]),
                x -> -1);
    }

    @Test
    void aPlaneOverADiscPeaksWhereLagrangeSaysAndAnIdleInputStaysAtItsMedian() {
        Problem.Solved found = disc(0.25).predict();

        assertThat(found.best().standing()).isEqualTo(Standing.UNCHECKED);
        assertThat(found.best().design()).containsExactly(new double[] {0.3, 0.4, 0}, within(1e-4));
        assertThat(found.history().last().state().binding(found.best())).containsExactly("g");
    }

    @Test
    void anImpossibleLimitIsGivenUpOnceTheSolverAgrees() {
        Problem.Solved tried = disc(-1).solve(40);

        assertThat(disc(-1).predict().best().standing()).isEqualTo(Standing.INFEASIBLE);
        assertThat(tried.best().standing()).isEqualTo(Standing.INFEASIBLE);
        assertThat(tried.trials()).hasSize(12);
    }

    @Test
    void aQuantileIsLeastWhereTheScatterActsLess() {
        Goal goal = new Goal(List.of(new Objective("f", false, Objective.Measure.QUANTILE, 0.95)), null);

        Contender best = Problem.of(
                        Problem.space(uniform(0, 2), normal(0, 1)),
                        30,
                        goal,
                        x -> Math.pow(x[0] - 1.5, 2) + x[0] * x[1],
                        x -> -1)
                .predict()
                .best();

        assertThat(best.design()[0]).isCloseTo(1.5 - 1.645 / 2, within(0.02));
    }

    @Test
    void theFrontOfSchaffersProblemIsFoundAndEachDesignIsRun() {
        Goal goal = new Goal(List.of(Objective.nominal("f", false), Objective.nominal("g", false)), null);
        Problem schaffer =
                Problem.of(Problem.space(uniform(-2, 4)), 20, goal, x -> x[0] * x[0], x -> Math.pow(x[0] - 2, 2));

        assertThat(schaffer.predict().all().stream()
                        .mapToDouble(each -> each.design()[0])
                        .toArray())
                .containsExactly(Vectors.tabulate(11, k -> 2 - Math.sqrt(4 - 0.4 * k)), within(0.01));
        assertThat(schaffer.solve(13).all()).hasSize(11).allMatch(Contender::verified);
        assertThat(schaffer.solve(3).all())
                .hasSizeGreaterThan(7)
                .filteredOn(Contender::verified)
                .hasSize(3);
    }

    @Test
    void theBudgetFindsBraninsMinimumAndAResumedSearchGoesOnAsItWould() {
        Problem.Solved whole = branin().solve(32);
        Problem.Solved resumed = branin().solve(32, whole.trials().subList(0, 24));

        assertThat(whole.best().verified()).isTrue();
        assertThat(whole.best().costs()[0]).isBetween(0.397887, 0.41);
        assertThat(resumed.trials()).usingRecursiveComparison().isEqualTo(whole.trials());
    }

    @Test
    void theSearchFindsTheEdgeOfARegionWhereTheSolverFails() {
        Contender best = Problem.of(
                        Studies.unit(2),
                        16,
                        Problem.LEAST_F,
                        x -> x[0] + 2 * x[1],
                        x -> x[0] + x[1] < 0.5 ? Double.NaN : -1)
                .solve(32)
                .best();

        assertThat(best.verified()).isTrue();
        assertThat(best.costs()[0]).isBetween(0.5, 0.54);
    }

    @Test
    void noRunBreaksAConstraint() {
        Problem.Solved found = Problem.of(
                        Studies.triangle(2),
                        12,
                        Problem.LEAST_F,
                        x -> Math.pow(x[0] - 0.2, 2) + Math.pow(x[1] - 0.8, 2),
                        x -> -1)
                .solve(8);

        assertThat(found.trials()).hasSize(8).allMatch(trial -> trial.point()[0] >= trial.point()[1]);
        assertThat(found.best().design()).containsExactly(new double[] {0.5, 0.5}, within(1e-3));
    }

    @Test
    void aStockSizeThatMeetsItsLimitExactlyIsNotRefutedByRounding() {
        InputSpace sizes = Problem.space(
                Distributions.discrete(new double[] {1, 2, 3, 4, 5}, Vectors.filled(5, 1)), uniform(0, 1));

        Contender best = Problem.of(sizes, 15, Problem.LEAST_F, x -> x[1] - x[0], x -> 0.1 * x[0] - 0.3)
                .solve(12)
                .best();

        assertThat(0.1 * best.design()[0]).isGreaterThan(0.3);
        assertThat(best.design()[0]).isEqualTo(3);
        assertThat(best.verified()).isTrue();
    }
}
