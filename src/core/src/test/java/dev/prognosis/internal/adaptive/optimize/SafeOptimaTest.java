package dev.prognosis.internal.adaptive.optimize;

import static dev.prognosis.internal.inputs.distribution.Distributions.normal;
import static dev.prognosis.internal.inputs.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.adaptive.optimize.Contender.Standing;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The least size x1 that withstands a standard normal load x2, beside a second one x3 that seems idle. */
class SafeOptimaTest {
    private static final InputSpace SPACE = Problem.space(uniform(0, 10), normal(0, 1), normal(0, 1));
    private static final double ALLOWED = 1e-3;

    private static Problem bar(ToDoubleFunction<double[]> g) {
        return Problem.of(SPACE, 24, Problem.failing(ALLOWED), x -> x[0], g);
    }

    private static Interval interval(Contender contender) {
        return Objects.requireNonNull(contender.estimates().get("g")).interval();
    }

    @Test
    void aToleranceAndALoadAreWithstoodWithTheStatedProbability() {
        Problem.Solved found =
                bar(x -> 0.4 * x[1] + 3 - x[0]).withTolerances(0.3, 0, 0).solve(40);

        // The margin's sd is 0.5.
        double probability = Gaussian.cdf(-(found.best().design()[0] - 3) / 0.5);
        assertThat(found.best().verified()).isTrue();
        assertThat(probability)
                .isBetween(0.4 * ALLOWED, ALLOWED)
                .isBetween(interval(found.best()).low(), interval(found.best()).high());
        assertThat(found.trials().stream()
                        .mapToDouble(trial -> trial.point()[2])
                        .toArray())
                .contains(new double[] {-3.54, 3.54}, within(0.01));
    }

    @Test
    void anInputThatActsOnlyInItsTailRefutesTheFirstDesignAndMovesTheLast() {
        Problem problem = bar(x -> x[1] - x[0] + (x[2] > 2.5 ? 40 * (x[2] - 2.5) : 0) * (x[0] < 6 ? 1 : 0));

        assertThat(problem.solve(6).best().standing()).isEqualTo(Standing.REFUTED);
        assertThat(problem.solve(32).best()).matches(best -> !best.verified() || best.design()[0] >= 6);
    }

    @Test
    void everyLevelIsCheckedAtTheWorstLoad() {
        InputSpace space = Problem.space(
                uniform(0, 10),
                normal(0, 1),
                Distributions.discrete(new double[] {1, 2, 3, 4, 5}, Vectors.filled(5, 1)));
        Problem problem = new Problem(
                new DecisionSpace(space, new boolean[] {true, false, false}, new double[3]),
                Studies.runs(space, 20, 1),
                Problem.failing(ALLOWED),
                x -> x[0],
                x -> x[1] - x[0] + (x[2] == 2 && x[1] > 2.2 ? 3 : 0));

        Problem.Solved found = problem.solve(11);

        assertThat(found.trials()).anyMatch(trial -> trial.point()[2] == 2 && trial.point()[1] > 2.5);
        assertThat(found.best().verified()).isFalse();
    }

    @Test
    void aSolverThatDivergesCountsAsFailing() {
        Contender best =
                bar(x -> x[0] < 2 + x[2] ? Double.NaN : x[1] - x[0]).solve(40).best();

        assertThat(best.verified()).isTrue();
        assertThat(Gaussian.cdf(2 - best.design()[0])).isBetween(ALLOWED / 50, ALLOWED);
    }

    @Test
    void aStrainThatIsZeroAndThenSteepIsVerifiedNearItsBest() {
        Contender best = bar(x -> 1000 * Math.max(0, 0.8 * x[1] - 0.6 * x[2] + 3 - x[0]))
                .solve(48)
                .best();

        assertThat(best.verified()).isTrue();
        assertThat(best.design()[0]).isBetween(6.09, 7.0);
    }

    @Test
    void noiseWidensTheMargin() {
        Problem noisy = Problem.of(
                SPACE,
                120,
                Problem.failing(ALLOWED),
                x -> x[0],
                x -> 0.8 * x[1] + 0.6 * Gaussian.draw(new SplittableRandom(Arrays.hashCode(x))) - x[0]);

        Contender best = noisy.predict().best();

        assertThat(best.design()[0]).isBetween(3.09, 6.0);
        assertThat(interval(best).high()).isLessThan(ALLOWED);
    }

    @Test
    void aPartOfACheckVerifiesNothing() {
        Problem.Solved found = bar(x -> x[1] - x[0]).solve(3);

        assertThat(found.trials()).hasSize(3);
        assertThat(found.best().standing()).isEqualTo(Standing.UNCHECKED);
    }

    @Test
    void thePartsKeepAConstraintAsTheyDoALimit() {
        InputSpace space = SPACE.constrained(List.of(new InputConstraint("x1 >= 5", List.of("x1"), x -> x[0] - 5)));

        Problem.Solved found = Problem.of(space, 24, Problem.failing(ALLOWED), x -> x[0], x -> x[1] - x[0])
                .withTolerances(0.1, 0, 0)
                .solve(20);

        assertThat(found.best().design()[0]).isCloseTo(5.309, within(0.01));
        assertThat(found.trials()).isNotEmpty().allMatch(trial -> trial.point()[0] >= 5);
    }
}
