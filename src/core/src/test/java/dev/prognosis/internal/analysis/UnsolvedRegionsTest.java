package dev.prognosis.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Settings;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UnsolvedRegionsTest {
    static Stream<Arguments> shapes() {
        return Stream.of(
                Arguments.of((Predicate<double[]>) x -> x[0] + x[1] > 1.4),
                Arguments.of((Predicate<double[]>) x -> Math.abs(x[0] - 0.5) < 0.1),
                Arguments.of((Predicate<double[]>) x -> Math.abs(x[1] - 0.5) > 0.4));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void freshPointsAreFlaggedWhereTheSolverFails(Predicate<double[]> fails) {
        Runs runs = Studies.runs(Studies.unit(3), 200, 1);
        Response response = Response.of("y", Studies.values(runs.columns(), x -> fails.test(x) ? Double.NaN : 1));
        double[][] fresh = Studies.runs(Studies.unit(3), 1000, 2).columns();

        boolean[] flagged = Model.of(runs, Map.of())
                .withUnsolved(UnsolvedRegions.of(runs, List.of(response), Settings.DEFAULTS))
                .mayFail(fresh);

        double[][] rows = Matrices.transpose(fresh);
        assertThat(IntArrays.where(1000, i -> fails.test(rows[i]) && !flagged[i]))
                .hasSizeLessThan(10);
        assertThat(IntArrays.where(1000, i -> !fails.test(rows[i]) && flagged[i]))
                .hasSizeLessThan(100);
    }
}
