package dev.prognosis.internal.judge.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.pipeline.SmallStudy;
import dev.prognosis.internal.read.yaml.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GatesTest {
    private static Results results;
    private static ResponseResult y;

    @BeforeAll
    static void analyze(@TempDir Path folder) {
        results = SmallStudy.analyze(folder, 1, 1, 0.02);
        y = results.responses().get("y");
    }

    static Gates gates(String yaml) {
        return Gates.parse(Optional.of(
                Node.parse("gates:\n  - " + yaml, Path.of("study.yaml")).get("gates")));
    }

    private static GateResult verdict(String yaml) {
        List<GateResult> verdicts = gates(yaml).judge(results, null).gates();
        assertThat(verdicts).hasSize(1);
        return verdicts.get(0);
    }

    static Stream<Object[]> figures() {
        Statistic mean = y.statistics().get("mean");
        return Stream.of(
                new Object[] {"minCop", y.cop()},
                new Object[] {"minCopLowerBound", y.copInterval().low()},
                new Object[] {"maxFailedShare", 2 / 80.0},
                new Object[] {"input: a, minIndex", y.inputs().get("a").total()},
                new Object[] {"input: b, maxIndex", y.inputs().get("b").total()},
                new Object[] {"statistic: sd, min", y.statistics().get("sd").value()},
                new Object[] {
                    "statistic: q.950, max", y.statistics().get("q0.95").value()
                },
                new Object[] {"statistic: pass, min", y.statistics().get("pass").value()},
                new Object[] {
                    "statistic: pearson, input: a, min",
                    y.inputs().get("a").pearson().value()
                },
                new Object[] {"statistic: mean, minLowerBound", mean.interval().low()},
                new Object[] {"statistic: mean, maxUpperBound", mean.interval().high()},
                new Object[] {"statistic: mean, maxWidth", mean.interval().width()},
                new Object[] {
                    "statistic: mean, maxRelativeWidth", mean.interval().width() / mean.value()
                });
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aRulePassesOnItsLimitAndFailsOneBitBeyond(String rule, double figure) {
        double stricter = rule.contains("min") ? Math.nextUp(figure) : Math.nextDown(figure);
        GateResult on = verdict("{response: y, " + rule + ": " + figure + "}");
        assertThat(on.passed()).isTrue();
        assertThat(on.actual()).isEqualTo(figure);
        assertThat(verdict("{response: y, " + rule + ": " + stricter + "}").passed())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {response: Y, minCop: 0}                  | no such response
            {response: k, minCop: 0}                  | a constant response
            {response: y, input: d, maxIndex: 1}      | no such input
            {response: noise, input: a, maxIndex: 1}  | no metamodel
            {response: noise, statistic: pass, min: 0}| no `limits`
            {response: y, maxCopDrop: 1}              | no baseline
            """)
    void whatCannotBeCheckedFails(String yaml, String finding) {
        GateResult verdict = verdict(yaml);
        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.actual()).isNull();
        assertThat(verdict.finding()).startsWith(finding);
    }

    @Test
    void aGateWithoutAResponseHoldsForEach() {
        assertThat(gates("{minCop: 0.5}").judge(results, null).gates())
                .extracting(gate -> gate.response() + " " + gate.passed())
                .containsExactly("y true", "k false", "noise false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {mincop: 0.9}                    | did you mean `minCop`
            {minCop: 90}                     | a number from 0 to 1
            {minCop: }                       | there is no value
            {response: [], minCop: 0.9}      | there is no value
            {response: y}                    | no rule
            {minIndex: 0.1}                  | add `input: NAME`
            {max: 3}                         | statistic: mean
            {statistic: q95, max: 3}         | q0.95
            {statistic: mean, maxWidth: -1}  | cannot be negative
            {input: a, minCop: 0.9}          | no rule here is about an input
            {statistic: sd, minCop: 0.9}     | no rule here is about a statistic
            """)
    void aFaultyGateIsRefusedByLine(String yaml, String remedy) {
        assertThatThrownBy(() -> gates(yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("study.yaml, line 2", remedy);
    }

    @Test
    void aShownFigureIsOnTheSameSideOfTheLimitAsTheTrueOne() {
        assertThat(Figures.against(0.899999, 0.9, true)).isEqualTo("0.899999");
        assertThat(Figures.against(200.001, 200, false)).isEqualTo("200.001");
        assertThat(Figures.against(25.00156, 25.001, false)).isEqualTo("25.00156");
        assertThat(Figures.against(0.812345, 0.9, true)).isEqualTo("0.8123");
        assertThat(Figures.against(0.912346, 0.912345, true)).isEqualTo("0.912346");
        assertThat(Figures.against(0.9, 0.9, true)).isEqualTo("0.9");
    }
}
