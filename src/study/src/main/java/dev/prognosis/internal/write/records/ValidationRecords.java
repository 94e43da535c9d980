package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.analysis.statistics.AnalyticIntervals;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.ValidationResult;
import dev.prognosis.internal.judge.gate.Figures;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.model.Prediction;
import dev.prognosis.internal.validation.CopEstimate;
import dev.prognosis.internal.validation.ExternalValidation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stored record of a response's validation runs, and what they should make its user check. */
record ValidationRecords(ResponseFindings found, ExternalValidation check, double confidence) {
    /** Prediction ranges are called too narrow only at this confidence, so that sound ones seldom are. */
    private static final double SURE = 0.99;

    ValidationResult result() {
        Optional<double[]> errors = check.prediction()
                .map(known -> support()
                        .norms(check.runs()
                                .response()
                                .gaps()
                                .among(check.scored())
                                .holding(
                                        Fields.differences(check.actual(), rows(known.value())),
                                        new double[support().size()])));
        return new ValidationResult(
                summary(),
                check.scored().length,
                check.runs().runs().count() - check.runs().solved().length,
                ids(check.repeated()),
                check.cop().map(CopEstimate::cop).orElse(null),
                check.cop().map(CopEstimate::interval).orElse(null),
                errors.map(each -> Math.sqrt(Sample.meanSquare(each))).orElse(null),
                within().orElse(null),
                errors.filter(any -> support().ordered()).map(this::predictions).orElse(List.of()));
    }

    private Support support() {
        return found.response().support();
    }

    private double[][] rows(double[] joined) {
        return Fields.split(joined, support().size());
    }

    private Optional<Double> within() {
        return check.prediction().map(any -> Math.max(0, Sample.mean(check.within(support()))));
    }

    private List<String> ids(int[] runs) {
        return Arrays.stream(runs).mapToObj(check.runs().runs().ids()::get).toList();
    }

    private List<ValidationResult.Run> predictions(double[] errors) {
        Prediction prediction = check.prediction().orElseThrow();
        double[][] predicted = rows(prediction.value());
        double[][] low = rows(prediction.low());
        double[][] high = rows(prediction.high());
        int[] order = Sample.order(errors);
        Segments segments = Segments.of(support());
        Function<double[], List<Double>> stored = values ->
                support().isNumber() ? Vectors.list(values) : CurveRecords.rounded(values, CurveRecords.VALUE_DIGITS);
        List<String> ids = ids(check.scored());
        double[] within = check.within(support());
        return (support().isNumber()
                        ? IntStream.range(0, errors.length)
                        : IntStream.of(order[0], order[order.length / 2], order[order.length - 1])
                                .distinct())
                .mapToObj(k -> new ValidationResult.Run(
                        ids.get(k),
                        stored.apply(segments.drawn(check.actual()[k])),
                        stored.apply(segments.drawn(predicted[k])),
                        stored.apply(segments.lowest(low[k])),
                        stored.apply(segments.highest(high[k])),
                        within[k] == 1))
                .toList();
    }

    private String summary() {
        String runs = Digits.count(check.scored().length, "validation run");
        if (check.prediction().isEmpty()) {
            return check.scored().length == 0
                    ? "No validation run counts; solve new designs."
                    : "There is no metamodel for the " + runs + " to check.";
        }
        String ranges = Digits.percent(within().orElseThrow()) + " of the values lie within the "
                + Figures.rounded(100 * confidence) + "% prediction ranges.";
        return check.cop()
                .map(cop -> "On " + runs + " the CoP is " + Figures.cop(cop.cop(), cop.interval()) + ", against "
                        + Figures.cop(found.cop()) + " in cross-validation; " + ranges)
                .orElse("A CoP takes at least " + ExternalValidation.LEAST_RUNS
                        + " independent validation runs whose results differ. In " + runs + ", " + ranges);
    }

    Stream<String> warnings() {
        List<String> warnings = new ArrayList<>();
        leftOut(check.repeated(), "repeat a run that trained the metamodel", warnings);
        leftOut(check.outside(), "lie outside the inputs' distributions, or belong to an earlier sample", warnings);
        int failed = check.runs().runs().count() - check.runs().solved().length;
        if (failed > 0) {
            warnings.add("There is no result in " + Digits.count(failed, "validation run")
                    + ", so the validation holds only for the others.");
        }
        if (check.cheapTwins().length > 0) {
            warnings.add("The metamodel does without the cheaper runs of the same design as "
                    + Digits.count(check.cheapTwins().length, "validation run") + " ("
                    + Wording.listed(ids(check.cheapTwins())) + "), which would flatter the validation.");
        }
        check.cop()
                .filter(cop -> cop.interval().high() < found.copInterval().low())
                .ifPresent(
                        cop -> warnings.add(
                                "The validation runs are predicted clearly worse than the held-out ones. Check that both come from the same solver and ranges."));
        within().filter(share -> AnalyticIntervals.proportion(share, check.scored().length, SURE)
                                .high()
                        < confidence)
                .ifPresent(share -> warnings.add("The prediction ranges hold only " + Digits.percent(share)
                        + " of the validation runs' values, and so are too narrow."));
        return warnings.stream();
    }

    private void leftOut(int[] runs, String reason, List<String> warnings) {
        if (runs.length > 0) {
            warnings.add("Validation runs that " + reason + " do not count: " + Wording.listed(ids(runs)) + ".");
        }
    }
}
