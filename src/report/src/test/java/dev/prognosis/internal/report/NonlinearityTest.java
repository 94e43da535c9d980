package dev.prognosis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.values.Plots;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NonlinearityTest {
    @Test
    void aPlaneHasNoneAndASaddleIsWhollyNonlinear() {
        assertThat(Nonlinearity.share(new double[][] {{0, 1, 2}, {5, 6, 7}})).isCloseTo(0, within(1e-12));
        assertThat(Nonlinearity.share(new double[][] {{1, -1}, {-1, 1}})).isEqualTo(1);
        assertThat(Nonlinearity.share(new double[][] {{3, 3}, {3, 3}})).isZero();
    }

    @Test
    void aPlaneIsPassedOverThoughItComesFirst() {
        MadeUpStudy study = MadeUpStudy.small();
        double[] axis = {0, 1};
        Plots.Surface plane = new Plots.Surface(0, 1, axis, axis, new double[][] {{0, 1}, {2, 3}});
        Map<String, Plots> plots = new HashMap<>(study.plots());
        plots.put("stress", new Plots(null, List.of(), List.of(plane), null, axis));
        assertThat(Nonlinearity.mostToSee(study.results(), plots)).contains("energy");
    }
}
