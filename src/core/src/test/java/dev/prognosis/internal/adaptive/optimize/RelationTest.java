package dev.prognosis.internal.adaptive.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RelationTest {
    private static final InputSpace SPACE = Studies.space(4, Distributions.uniform(1, 3));
    private static final DecisionSpace ALL_CHOSEN =
            new DecisionSpace(SPACE, new boolean[] {true, true, true, true}, new double[4]);

    /** The last input is written with four digits. */
    private static Runs runs(ToDoubleFunction<double[]> last) {
        double[][] columns = Studies.runs(SPACE, 20, 1).columns();
        columns[3] = Vectors.map(Studies.values(columns, last), value -> Digits.rounded(value, 4));
        return Runs.of(SPACE, columns, Scheme.UNKNOWN);
    }

    static Stream<ToDoubleFunction<double[]>> laws() {
        return Stream.of(
                x -> 10 - x[0] - x[1],
                x -> x[0] * x[1] * x[1],
                x -> Math.hypot(x[0], x[1]),
                x -> x[0] + Math.pow(x[0] - 2, 5));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void anExactRelationIsFoundAndHoldsBetweenTheRuns(ToDoubleFunction<double[]> law) {
        double[] point = {1.8, 2.3, 1.1, 0};
        point[3] = law.applyAsDouble(point);

        assertThat(Relation.among(runs(law), ALL_CHOSEN)).singleElement().satisfies(relation -> {
            assertThat(IntArrays.union(relation.sources(), relation.input()))
                    .contains(0, 3)
                    .doesNotContain(2);
            assertThat(relation.value().applyAsDouble(point)).isCloseTo(point[relation.input()], withinPercentage(0.5));
            assertThat(relation.keptBy(ALL_CHOSEN)).isTrue();
        });
    }

    @Test
    void oneWithScatterCannotBeKept() {
        DecisionSpace decisions = new DecisionSpace(SPACE, new boolean[] {true, false, true, true}, new double[4]);

        assertThat(Relation.among(runs(x -> x[0] + x[1]), decisions))
                .singleElement()
                .matches(relation -> !relation.keptBy(decisions));
    }

    @Test
    void independentRunsHaveNone() {
        assertThat(IntStream.range(0, 300)
                        .mapToObj(seed -> Relation.among(Studies.runs(SPACE, 9 + seed % 12, seed), ALL_CHOSEN)))
                .allMatch(List::isEmpty);
    }
}
