package dev.prognosis.internal.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.adaptive.AdaptiveLoop.History;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Round;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Stop;
import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.reliability.Obstacle;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RefinementTest {
    private Runs all = Studies.runs(Studies.unit(3), 60, 1);

    private static CopRefinement byCop(double target) {
        return new CopRefinement(
                observed -> Analysis.fit(observed.runs(), observed.responses(), Settings.DEFAULTS, 2, Progress.NONE),
                target,
                1);
    }

    private static Observed observed(Runs runs, int added) {
        return new Observed(
                runs, List.of(Response.of("y", Studies.values(runs.columns(), RefinementTest::jump))), added);
    }

    private Observed solve(List<double[]> designs) {
        all = all.plus(designs, Collections.nCopies(designs.size(), "new"));
        return observed(all, all.count() - 60);
    }

    @Test
    void theLoopSaysWhyItStopped() {
        assertThat(AdaptiveLoop.run(byCop(0.1), observed(all, 0), designs -> Optional.empty(), 4, 4, round -> {})
                        .stop())
                .isEqualTo(Stop.MET);
        assertThat(AdaptiveLoop.run(byCop(0.99999), observed(all, 0), designs -> Optional.empty(), 4, 4, round -> {})
                        .stop())
                .isEqualTo(Stop.SOLVER_FAILED);
    }

    @Test
    void runsForTheLimitsSettleTheProbabilityOfAPlane() {
        all = Studies.runs(Studies.space(2, Distributions.normal(0, 1)), 20, 1);
        Supplier<Observed> plane = () -> new Observed(
                all,
                List.of(new Response(
                        "y",
                        "",
                        Support.NUMBER,
                        Fields.ofNumbers(Studies.values(all.columns(), x -> 3 * x[0] + 4 * x[1])),
                        null,
                        20.0)),
                all.count() - 20);
        History<Map<String, LimitRefinement.Assessment>> history = AdaptiveLoop.run(
                new LimitRefinement(Settings.DEFAULTS),
                plane.get(),
                designs -> {
                    all = all.plus(designs, Collections.nCopies(designs.size(), "new"));
                    return Optional.of(plane.get());
                },
                60,
                4,
                round -> {});
        assertThat(history.rounds().get(0).state().get("y").estimate().obstacle())
                .contains(Obstacle.FAR_FROM_RUNS);
        assertThat(history.stop()).isEqualTo(Stop.MET);
        assertThat(history.last().state().get("y").estimate().interval().contains(Gaussian.cdf(-4)))
                .isTrue();
    }

    private static double jump(double[] x) {
        return x[2] + (x[0] + x[1] > 0.9 ? 3 : 0);
    }

    @Test
    void newRunsGoToTheBoundaryAndCountTowardsNoStatistic() {
        Runs runs = all;
        double[] y = Studies.values(runs.columns(), RefinementTest::jump);
        Outcome before = Studies.analyse(runs, RefinementTest::jump);

        History<Map<String, CopRefinement.Quality>> history = AdaptiveLoop.run(
                byCop(0.99999), observed(runs, 0), designs -> Optional.of(solve(designs)), 12, 12, round -> {});
        assertThat(history.stop()).isEqualTo(Stop.BUDGET_SPENT);
        assertThat(history.rounds()).extracting(Round::added).containsExactly(0, 12);
        assertThat(history.rounds().get(0).state().get("y").cop())
                .isEqualTo(before.response("y").cop());
        assertThat(Sample.quantile(
                        Studies.values(Matrices.slice(all.columns(), 60, 72), x -> Math.abs(x[0] + x[1] - 0.9)), 0.5))
                .isLessThan(0.06);

        Outcome after = Studies.analyse(all, RefinementTest::jump);
        assertThat(after.response("y").sampled()).hasSize(60);
        assertThat(Studies.number(after).statistics().get("mean").value()).isCloseTo(Sample.mean(y), within(1e-12));
        assertThat(Studies.error(after.model().response("y").predictor(), runs.space(), RefinementTest::jump))
                .isLessThan(0.7
                        * Studies.error(before.model().response("y").predictor(), runs.space(), RefinementTest::jump));
    }

    @Test
    void newRunsKeepAwayFromThoseThatFailed() {
        Supplier<Observed> crashing = () -> new Observed(
                all,
                List.of(Response.of(
                        "y",
                        Studies.values(
                                all.columns(), x -> x[0] > 0.9 ? Double.NaN : Math.sin(9 * x[0] + 5 * x[1]) + x[2]))),
                all.count() - 60);

        AdaptiveLoop.run(
                byCop(2),
                crashing.get(),
                designs -> {
                    all = all.plus(designs, Collections.nCopies(designs.size(), "new"));
                    return Optional.of(crashing.get());
                },
                16,
                4,
                round -> {});

        assertThat(Arrays.stream(all.columns()[0], 60, 76).filter(x -> x > 0.9).count())
                .isLessThanOrEqualTo(5);
    }
}
