package dev.prognosis.internal.write.records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.analysis.sensitivity.LocalEffects;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Search;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class DirectionsTest {
    private static String summary(Runs runs, ToDoubleFunction<double[]> function) {
        return Recorded.result(Studies.analyse(runs, function)).summary();
    }

    private static String summary(int inputs, ToDoubleFunction<double[]> function) {
        return summary(Studies.runs(Studies.unit(inputs), 80, 1), function);
    }

    @Test
    void steadyEffectsAreGroupedByDirection() {
        assertThat(summary(4, x -> 3 * x[0] - 2.5 * x[1] + 2 * x[2] * x[2]))
                .contains("The response rises with `x1` and `x3` and falls with `x2`.");
    }

    @Test
    void noInputIsSaidToMatterMoreThanOneThatIsLevelWithIt() {
        // The indices are in the ratio of the squared slopes: 0.30, 0.25, 0.23 and 0.22.
        assertThat(summary(4, x -> 1.15 * x[0] + 1.05 * x[1] + x[2] + 0.98 * x[3]))
                .contains("`x1`, `x2` and `x3` matter most, with `x4` about level with `x3`.");
        assertThat(summary(4, x -> 1.15 * x[0] + 1.05 * x[1] + x[2] + 0.5 * x[3]))
                .contains("`x1`, `x2` and `x3` matter most.");
        // Only the first reaches 0.05, with 0.054 against 0.047.
        assertThat(summary(21, x -> 0.07 * x[0] + Sample.sum(x)))
                .contains("`x1`, `x", " and 19 more matter about equally.");
    }

    @Test
    void aTurningEffectIsNotCalledARise() {
        assertThat(summary(3, x -> 3 * Math.sin(Math.PI * x[0]) + 8 * Math.pow(x[1] - 0.5, 2)))
                .contains("peaks inside the range of `x1` and dips inside the range of `x2`.");
        assertThat(summary(1, x -> Math.pow(x[0] - 0.28, 2))).contains("mostly rises with `x1`");
        assertThat(summary(1, x -> Math.sin(4 * Math.PI * x[0]))).contains("goes both ways with `x1`");
    }

    @Test
    void anEffectWhoseSignDependsOnAnotherInputGoesBothWays() {
        assertThat(summary(2, x -> x[0] * (x[1] - 0.45))).contains("rises with `x2` and goes both ways with `x1`");
    }

    @Test
    void theDirectionIsTheInputsOwnWhereItsCorrelationHasTheOtherSign() {
        double[][] columns = Studies.runs(Studies.unit(2), 80, 1).columns();
        columns[1] = Vectors.tabulate(80, i -> 0.7 * columns[0][i] + 0.3 * columns[1][i]);
        ToDoubleFunction<double[]> function = x -> 3 * x[1] - x[0];
        assertThat(Sample.correlation(columns[0], Studies.values(columns, function)))
                .isPositive();
        Predictor predictor = new Search(List.of(), null)
                .run(Studies.training(Studies.unit(2), 30, 1, function))
                .predictor();
        assertThat(LocalEffects.direction(predictor, columns, 0)).contains(LocalEffects.Direction.FALLS);
    }

    @Test
    void aLevelIsNamedOnlyWhereItStandsOut() {
        InputSpace space = InputSpace.independent(List.of(
                Input.of("x", Distributions.uniform(0, 1)),
                new Input(
                        "alloy",
                        "",
                        Distributions.discrete(new double[] {0, 1, 2}, new double[] {1, 1, 1}),
                        List.of("a", "b", "c"),
                        true)));
        Runs runs = Studies.runs(space, 60, 1);
        assertThat(summary(runs, x -> x[0] + (x[1] == 2 ? 1 : 0))).contains("highest where `alloy` is `c`");
        assertThat(summary(runs, x -> x[0] - (x[1] == 1 ? 1 : 0))).contains("lowest where `alloy` is `b`");
        assertThat(summary(runs, x -> (x[0] - 0.4) * (x[1] - 1))).doesNotContain("where `alloy`");
    }
}
