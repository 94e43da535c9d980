package dev.prognosis.internal.judge.gate;

import dev.prognosis.internal.format.CalibrationResult;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.MeasurementResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.values.Interval;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds the comparison with the measurements, or a figure under their posterior, against a gate. */
final class MeasurementCheck {
    private MeasurementCheck() {}

    /** One verdict for each response that the gate names. Without any, one on the match of all, or one for each measured response. */
    static List<GateResult> of(Gate gate, Results results) {
        MeasurementResult found = results.measurements();
        if (found == null) {
            return List.of(gate.unchecked(MeasurementResult.ALL, "no `measurements` in the study"));
        }
        if (gate.responses().isEmpty() && gate.rule() == Rule.MATCHES_MEASUREMENTS) {
            return List.of(match(gate, MeasurementResult.ALL, found.series()));
        }
        return (gate.responses().isEmpty()
                        ? found.series().stream()
                                .map(MeasurementResult.Series::response)
                                .distinct()
                        : gate.responses().stream())
                .map(name -> {
                    List<MeasurementResult.Series> own = found.series().stream()
                            .filter(series -> series.response().equals(name))
                            .toList();
                    return own.isEmpty()
                            ? gate.unchecked(name, "no measurements of this response")
                            : gate.rule() == Rule.MATCHES_MEASUREMENTS
                                    ? match(gate, name, own)
                                    : tolerance(gate, name, own, results);
                })
                .toList();
    }

    private static GateResult match(Gate gate, String name, List<MeasurementResult.Series> series) {
        MeasurementResult.Series worst = Collections.max(
                series,
                Comparator.comparing(MeasurementResult.Series::verdict)
                        .thenComparingDouble(one -> -Objects.requireNonNullElse(one.probability(), 1.0)));
        double probability = Objects.requireNonNullElse(worst.probability(), Double.NaN);
        return switch (worst.verdict()) {
            case MATCH -> gate.verdict(name, probability, true, "a match");
            case MISMATCH -> gate.verdict(name, probability, false, "no match. " + worst.summary());
            case UNDECIDED -> gate.unchecked(name, "no verdict. " + worst.summary());
        };
    }

    /** The largest misfit, with as much on top as the metamodel may err. */
    private static GateResult tolerance(
            Gate gate, String name, List<MeasurementResult.Series> series, Results results) {
        Optional<String> obstacle = series.stream()
                .flatMap(one -> Stream.ofNullable(one.obstacle()))
                .findFirst();
        if (obstacle.isPresent()) {
            return gate.unchecked(name, "no verdict. " + obstacle.get());
        }
        Interval range = gate.range();
        if (range != null && results.curve(name).isEmpty()) {
            return gate.unchecked(name, "a number, which has no `range`");
        }
        double factor = Gaussian.quantile(0.5 + results.settings().confidence() / 2);
        double largest = Double.NEGATIVE_INFINITY;
        double bound = 0;
        for (MeasurementResult.Test test :
                series.stream().flatMap(one -> one.tests().stream()).toList()) {
            List<MeasurementResult.Point> points = test.points().stream()
                    .filter(point -> range == null || range.contains(point.position()))
                    .toList();
            // A curve may pass through zero, so its misfit is a share of its largest value.
            double size = gate.rule() == Rule.MAX_MISFIT
                    ? 1
                    : points.stream()
                            .mapToDouble(point -> Math.abs(point.measured()))
                            .max()
                            .orElse(1);
            for (MeasurementResult.Point point : points) {
                largest = Math.max(largest, Math.abs(point.largestMisfit()) / size);
                bound = Math.max(bound, (Math.abs(point.largestMisfit()) + factor * point.metamodelSd()) / size);
            }
        }
        if (!Double.isFinite(largest)) {
            return gate.unchecked(
                    name, largest < 0 ? "no measured value in that range" : "a measured value of 0; use maxMisfit");
        }
        boolean passed = bound <= gate.limit();
        return gate.verdict(
                name,
                bound,
                passed,
                Figures.against(bound, gate.limit(), false)
                        + (passed ? "" : ", of which " + Figures.rounded(bound - largest) + " is the metamodel's error")
                        + (passed || largest > gate.limit()
                                ? ""
                                : ", which is too large to tell; run `refine --measurements`"));
    }

    static GateResult underPosterior(Gate gate, String name, Results results) {
        CalibrationResult calibration = results.calibration();
        MeasurementResult measurements = results.measurements();
        if (calibration == null || !calibration.usable()) {
            return gate.unchecked(
                    name,
                    "no posterior"
                            + (measurements == null || measurements.verdict() == MeasurementResult.Verdict.MATCH
                                    ? "; it takes `measurements` and an input with `role: unknown`"
                                    : " to rely on. " + measurements.summary()));
        }
        CalibrationResult.Effect effect = calibration.responses().get(name);
        if (effect == null) {
            return gate.unchecked(name, "no metamodel that explains the response");
        }
        String wanted = Objects.requireNonNull(gate.statistic());
        boolean share = wanted.equals("failure")
                && Stream.ofNullable(results.failures().get(name))
                        .anyMatch(failure -> failure.designVariables() != null);
        return effect.posterior().statistics().entrySet().stream()
                .filter(entry -> Gates.sameStatistic(entry.getKey(), wanted))
                .findFirst()
                .map(entry -> LimitCheck.of(gate, name, entry.getValue(), share ? " of the design space" : ""))
                .orElseGet(() -> gate.unchecked(
                        name,
                        !wanted.equals("failure")
                                ? "a quantile beyond the posterior's sample; gate on `failure` with a limit there"
                                : effect.failureSummary() == null
                                        ? "no `limits` on the response"
                                        : "no figure. " + effect.failureSummary()));
    }
}
