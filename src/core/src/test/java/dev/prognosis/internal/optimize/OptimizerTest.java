package dev.prognosis.internal.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Progress;
import dev.prognosis.internal.analysis.Response;
import dev.prognosis.internal.analysis.Runs;
import dev.prognosis.internal.analysis.Settings;
import dev.prognosis.internal.distribution.Distributions;
import dev.prognosis.internal.distribution.InputSpace;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.model.Model;
import java.util.List;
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
        return Optimizer.find(
                model,
                SPACE,
                new Goal("sum", true, List.of(new Constraint("radius", Double.NEGATIVE_INFINITY, mostRadius))),
                1);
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
