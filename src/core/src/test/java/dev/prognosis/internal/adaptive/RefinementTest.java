package dev.prognosis.internal.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefinementTest {
    private static double jump(double[] x) {
        return x[2] + (x[0] + x[1] > 0.9 ? 3 : 0);
    }

    @Test
    void newRunsGoToTheBoundaryAndCountTowardsNoStatistic() {
        Runs runs = Studies.runs(Studies.unit(3), 60, 1);
        double[] y = Studies.values(runs.columns(), RefinementTest::jump);
        Outcome before = Studies.analyse(runs, RefinementTest::jump);

        double[][] more = Refinement.propose(runs, List.of(Response.of("y", y)), before, 12, 1);

        assertThat(Sample.quantile(Studies.values(more, x -> Math.abs(x[0] + x[1] - 0.9)), 0.5))
                .isLessThan(0.06);
        double[][] all = IntStream.range(0, 3)
                .mapToObj(j -> DoubleStream.concat(Arrays.stream(runs.columns()[j]), Arrays.stream(more[j]))
                        .toArray())
                .toArray(double[][]::new);
        boolean[] added = new boolean[72];
        Arrays.fill(added, 60, 72, true);
        Outcome after = Studies.analyse(Runs.of(runs.space(), all, added, Scheme.LHS), RefinementTest::jump);
        assertThat(Studies.result(after).heldOut()).hasSize(60);
        assertThat(Studies.result(after).statistics().get("mean").value()).isCloseTo(Sample.mean(y), within(1e-12));
        assertThat(Studies.error(after.model().response("y").predictor(), runs.space(), RefinementTest::jump))
                .isLessThan(0.7
                        * Studies.error(before.model().response("y").predictor(), runs.space(), RefinementTest::jump));
    }
}
