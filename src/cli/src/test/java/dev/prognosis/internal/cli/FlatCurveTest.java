package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A curve that is constant along its axis is a number, and must be judged as one. */
class FlatCurveTest {
    private static final String GATES = """
            gates:
              - {minCop: 0.9}
              - {minCopLowerBound: 0.5}
              - {maxFailedShare: 0.05}
              - {input: a, minIndex: 0.4}
              - {input: kind, maxIndex: 0.05}
              - {maxResponseShift: 0, maxCopDrop: 0, maxIndexShift: 0, maxFailedShareRise: 0}
            """;

    @TempDir
    Path folder;

    static Stream<Named<UnaryOperator<KnownStudy>>> cases() {
        return Stream.of(
                Named.of("the same runs", study -> study),
                Named.of("fresh runs", study -> study.runs(KnownStudy.independent(2, 60))),
                Named.of("noise", study -> study.noise(1.5, 1)),
                Named.of(
                        "sweeps",
                        study -> study.runs(KnownStudy.sweeps(2, 20, 4)).noise(1, 1)),
                Named.of("too few designs", study -> study.runs(KnownStudy.sweeps(2, 3, 10))),
                Named.of("crashes", study -> study.solver((run, value) -> run.b() > 0.7 ? Double.NaN : value)),
                Named.of("a wild run", study -> study.solver((run, value) -> run.index() == 3 ? 1e4 : value)),
                Named.of("a jump", study -> study.solver((run, value) -> run.a() + run.b() > 1.2 ? value + 9 : value)),
                Named.of("a skewed response", study -> study.solver((run, value) -> Math.exp(value / 3))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itGetsTheVerdictsOfTheNumber(UnaryOperator<KnownStudy> change) {
        Results number = judged(ResponseKind.NUMBER, change);
        Results curve = judged(ResponseKind.FLAT_CURVE, change);

        assertThat(verdicts(curve)).hasSize(9).isEqualTo(verdicts(number));
        ResponseResult expected = number.result("y").orElseThrow();
        ResponseResult actual = curve.result("y").orElseThrow();
        assertThat(actual.status()).isEqualTo(expected.status());
        assertThat(actual.cop()).isCloseTo(expected.cop(), within(0.01));
        expected.inputs()
                .forEach((name, effect) ->
                        assertThat(actual.inputs().get(name).total()).as(name).isCloseTo(effect.total(), within(0.02)));
    }

    private Results judged(ResponseKind kind, UnaryOperator<KnownStudy> change) {
        KnownStudy study = new KnownStudy(kind, folder.resolve(kind.name())).keys(GATES);
        study.accept();
        return change.apply(study).analyze();
    }

    private static List<String> verdicts(Results results) {
        return results.gates().stream()
                .map(gate -> gate.rule() + " " + gate.passed())
                .toList();
    }
}
