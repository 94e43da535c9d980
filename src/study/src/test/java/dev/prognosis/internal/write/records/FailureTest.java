package dev.prognosis.internal.write.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Intent;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.Scenario;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.format.Outlook;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Memo;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.values.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FailureTest {
    private static final InputSpace PAIR = InputSpace.independent(
            List.of(Input.of("a", Distributions.normal(0, 1)), Input.of("b", Distributions.normal(0, 1))));

    private static Outcome analyse(double limit, List<Scenario> scenarios) {
        Runs runs = Studies.runs(PAIR, 60, 1);
        double[][] plane = Fields.ofNumbers(Studies.values(runs.columns(), x -> 3 * x[0] + 4 * x[1]));
        List<Response> responses = List.of(
                new Response("y", "", Support.NUMBER, plane, null, limit),
                new Response("v", "", Support.NUMBER, plane, -limit, null));
        return Analysis.run(
                runs,
                responses,
                new Intent(scenarios, Set.of()),
                Map.of(),
                Optional.empty(),
                Settings.DEFAULTS,
                false,
                2,
                Progress.NONE,
                Memo.NONE);
    }

    @Test
    void aPlaneHasTheFiguresOfFirstOrderReliability() {
        List<Scenario> scenarios = List.of(new Scenario("shifted", Map.of("b", Distributions.normal(1.25, 1))));
        Outcome outcome = analyse(15, scenarios);
        Outlook outlook = OutlookRecords.of(outcome, scenarios).get("y");
        Outlook.Failure failure = outlook.failure();

        assertThat(ResponseRecords.ofNumbers(outcome)
                        .get("y")
                        .statistics()
                        .get("failure")
                        .interval()
                        .contains(Gaussian.cdf(-3)))
                .isTrue();
        assertThat(failure.reliabilityIndex()).isCloseTo(3, within(0.05));
        assertThat(new double[] {
                    failure.designPoint().get("a"), failure.designPoint().get("b")
                })
                .containsExactly(new double[] {1.8, 2.4}, within(0.05));
        assertThat(failure.drivers().get("b")).isCloseTo(0.64, within(0.03));
        assertThat(failure.cpk()).isCloseTo(1, within(0.15));
        Outlook.Remedy remedy = outlook.remedies().get(0);
        assertThat(remedy.helps()).isEqualTo("lower");
        assertThat(remedy.sdShare()).isCloseTo(Math.sqrt(13) / 5, within(0.01));
        assertThat(remedy.failure()).isCloseTo(Gaussian.cdf(-15 / Math.sqrt(13)), withinPercentage(35));
        assertThat(outlook.scenarios().get(1).failure().value()).isCloseTo(Gaussian.cdf(-2), withinPercentage(10));
        assertThat(outlook.scenarios().get(1).outside()).isGreaterThan(0.05);
        assertThat(OutlookRecords.of(outcome, scenarios)
                        .get(Outlook.ALL_LIMITS)
                        .failure()
                        .probability()
                        .value())
                .isCloseTo(2 * Gaussian.cdf(-3), withinPercentage(15));
    }

    @Test
    void aLimitFarBeyondTheRunsGetsNoFigure() {
        Outcome outcome = analyse(25, List.of());

        assertThat(ResponseRecords.ofNumbers(outcome).get("y").statistics()).doesNotContainKey("failure");
        assertThat(OutlookRecords.of(outcome, List.of()).get("y").failure().summary())
                .contains("refine --limits");
    }
}
