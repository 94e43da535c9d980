package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.calibration.Agreement;
import dev.prognosis.internal.analysis.calibration.BenchComparison;
import dev.prognosis.internal.analysis.calibration.Misfit;
import dev.prognosis.internal.analysis.calibration.SimulatedBand;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.MeasurementResult;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The stored record of a comparison with measurements, with its sentences. */
public record MeasurementRecords(BenchComparison comparison, List<Response> responses, Settings settings) {
    static final String REFINE = "`refine --measurements`";

    /** A verdict on more series than this counts them, and names one. */
    private static final int MOST_NAMED = 2;

    /** In validation uncertainties: a curve and its measurement have parted where they are further apart on the whole. */
    private static final double APART = 2;

    /** A smaller ratio of misfit to uncertainty would read as a match. */
    private static final double NOTABLY_MORE = 1.15;

    public MeasurementResult result() {
        Optional<SimulatedBand> band = comparison.misfit().map(any -> comparison.band());
        Optional<SimulatedBand> prior = comparison.posterior().map(any -> comparison.priorBand());
        List<MeasurementResult.Series> series = IntStream.range(
                        0, comparison.measurements().series().size())
                .mapToObj(s ->
                        series(s, band.map(known -> tests(s, known, prior)).orElse(List.of())))
                .toList();
        MeasurementResult.Verdict worst = Collections.max(
                series.stream().map(MeasurementResult.Series::verdict).toList());
        return new MeasurementResult(worst, summary(series, worst), series);
    }

    private String summary(List<MeasurementResult.Series> series, MeasurementResult.Verdict worst) {
        List<MeasurementResult.Series> alike = series.stream()
                .filter(one -> one.verdict() == worst)
                .sorted(Comparator.comparingDouble(one -> Objects.requireNonNullElse(one.probability(), 1.0)))
                .toList();
        List<String> sentences =
                alike.stream().map(MeasurementResult.Series::summary).distinct().toList();
        String lead = worst == MeasurementResult.Verdict.MISMATCH
                        && comparison.posterior().isPresent()
                ? "No values of the unknowns fit. "
                : "";
        if (sentences.size() <= MOST_NAMED) {
            return lead + String.join(" ", sentences);
        }
        return worst == MeasurementResult.Verdict.MATCH
                ? subject() + " matches all " + series.size() + " measured series within their uncertainties."
                : lead + alike.size() + " of the " + series.size() + " measured series "
                        + (worst == MeasurementResult.Verdict.MISMATCH ? "do not match" : "get no verdict") + ". "
                        + sentences.get(0);
    }

    private String subject() {
        return comparison.posterior().isPresent() ? "The best fit" : "The simulation";
    }

    private List<MeasurementResult.Test> tests(int series, SimulatedBand band, Optional<SimulatedBand> prior) {
        Measurements measurements = comparison.measurements();
        Misfit misfit = comparison.misfit().orElseThrow();
        Map<Integer, List<MeasurementResult.Point>> points = new LinkedHashMap<>();
        for (int i : measurements.of(series)) {
            Measurements.Value value = measurements.values().get(i);
            points.computeIfAbsent(value.test(), test -> new ArrayList<>())
                    .add(new MeasurementResult.Point(
                            value.position(),
                            value.value(),
                            misfit.simulated()[i],
                            misfit.largest()[i],
                            misfit.measurement()[i],
                            misfit.scatter()[i],
                            misfit.metamodel()[i],
                            new Interval(band.low()[i], band.high()[i]),
                            prior.map(known -> new Interval(known.low()[i], known.high()[i]))
                                    .orElse(null)));
        }
        return points.entrySet().stream()
                .map(test -> new MeasurementResult.Test(
                        measurements.tests().get(test.getKey()).label(),
                        conditions(measurements.tests().get(test.getKey()).conditions()),
                        test.getValue().stream()
                                .sorted(Comparator.comparingDouble(MeasurementResult.Point::position))
                                .toList()))
                .toList();
    }

    private List<Input> inputs() {
        return comparison.runs().space().inputs();
    }

    Map<String, Double> conditions(double[] values) {
        Map<String, Double> stated = new LinkedHashMap<>();
        Arrays.stream(IntArrays.where(values.length, j -> !Double.isNaN(values[j])))
                .forEach(j -> stated.put(inputs().get(j).name(), values[j]));
        return stated;
    }

    /** Such as "`rate` = 0.1 1/s", for each. */
    List<String> worded(Map<String, Double> conditions) {
        return inputs().stream()
                .filter(input -> conditions.containsKey(input.name()))
                .map(input -> {
                    double value = Objects.requireNonNull(conditions.get(input.name()));
                    return Wording.quoted(input.name()) + " = "
                            + (input.categorical()
                                    ? Wording.quoted(input.levels().get((int) value))
                                    : amount(value, 4, input.unit()));
                })
                .toList();
    }

    private static String difference(double size, String unit) {
        return Wording.difference(Digits.significant(size, 2), unit);
    }

    static String amount(double value, int digits, String unit) {
        return (Digits.significant(value, digits) + " " + unit).strip();
    }

    Response response(String name) {
        return responses.stream()
                .filter(response -> response.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private MeasurementResult.Series series(int index, List<MeasurementResult.Test> tests) {
        Measurements.Series series = comparison.measurements().series().get(index);
        Optional<Misfit.Verdict> verdict =
                comparison.misfit().map(misfit -> misfit.series().get(index));
        Agreement agreement = verdict.map(Misfit.Verdict::agreement).orElse(comparison.agreement());
        Agreement obstacle = comparison.obstacle(index);
        Optional<BenchComparison.EstimatedError> error = comparison.estimatedError(index);
        return new MeasurementResult.Series(
                series.set(),
                series.response(),
                agreement == Agreement.MATCH
                        ? MeasurementResult.Verdict.MATCH
                        : agreement == Agreement.MISMATCH
                                ? MeasurementResult.Verdict.MISMATCH
                                : MeasurementResult.Verdict.UNDECIDED,
                sentence(agreement, index, tests),
                obstacle == Agreement.MATCH ? null : sentence(obstacle, index, tests),
                verdict.map(Misfit.Verdict::probability).orElse(null),
                error.map(BenchComparison.EstimatedError::sd).orElse(null),
                error.filter(any -> !response(series.response()).support().isNumber())
                        .map(BenchComparison.EstimatedError::correlation)
                        .orElse(null),
                tests);
    }

    private String sentence(Agreement agreement, int index, List<MeasurementResult.Test> tests) {
        Measurements.Series series = comparison.measurements().series().get(index);
        Response response = response(series.response());
        String name = Wording.quoted(series.response()) + " of " + Wording.quoted(series.set());
        List<MeasurementResult.Point> points =
                tests.stream().flatMap(test -> test.points().stream()).toList();
        Function<ToDoubleFunction<MeasurementResult.Point>, String> rms =
                figure -> difference(MeasurementResult.rms(points, figure), response.unit());
        Supplier<Misfit.Verdict> verdict =
                () -> comparison.misfit().orElseThrow().series().get(index);
        return switch (agreement) {
            case MATCH ->
                subject() + " matches " + name + ": the misfit is " + rms.apply(MeasurementResult.Point::misfit)
                        + " (root mean square), and the uncertainties are "
                        + rms.apply(MeasurementResult.Point::uncertainty) + ".";
            case MISMATCH ->
                subject() + " does not match " + name + ": "
                        + (verdict.get().inDetail()
                                ? "they agree on the whole, but differ by up to "
                                        + difference(
                                                points.stream()
                                                        .mapToDouble(point -> Math.abs(point.largestMisfit()))
                                                        .max()
                                                        .orElseThrow(),
                                                response.unit())
                                        + " in the fine detail."
                                : excess(points) + " " + departure(response, tests));
            case ERROR_NOT_STATED ->
                subject() + " misses " + name + " by " + rms.apply(MeasurementResult.Point::misfit)
                        + " (root mean square), and no stated error says whether the model or the measurement is off. "
                        + departure(response, tests) + " State its `sd`, or gate on `maxMisfit`.";
            case POOR_METAMODEL ->
                "The metamodel is too poor to tell whether the model matches " + name + ": " + poorest(points, response)
                        + " "
                        + (verdict.get().coarse()
                                ? "Have the solver write the curve at more positions."
                                : comparison.noisy() && comparison.runs().refined() > 0
                                        ? "That looks like noise or a jump in the solver's results. Tighten its tolerances, or gate on `maxMisfit`."
                                        : "Run " + REFINE + (series.stated() ? "." : ", or state the `sd`."));
            case NOT_TESTED ->
                "The unknowns take up all that was measured, so the fit does not test the model. Add a measurement.";
            case SOLVER_FAILS ->
                "The solver gives no result near "
                        + (comparison.posterior().isPresent() ? "the best fit to " : "a test of ") + name
                        + ", so the metamodel only guesses there. Mend the deck for the runs that failed.";
            case BEYOND_CURVE ->
                "The simulated curve does not reach " + Wording.count(series.beyond(), "value") + " of " + name
                        + ". Simulate further, or give the measurements a `range`.";
            case BEYOND_RUNS ->
                "No run comes near the value that " + Wording.listed(comparison.beyondRuns(index)) + " has in "
                        + (comparison.posterior().isPresent() ? "the best fit or " : "") + "the tests of " + name
                        + ". Check the units, and make runs there, as " + REFINE + " does.";
            case NOT_CONVERGED ->
                "The sampler of the posterior has not converged (R-hat "
                        + Digits.significant(
                                comparison.posterior().orElseThrow().rHat(), 3)
                        + "), so a better fit may exist. Narrow the priors, or set `effort: thorough`.";
            case TOO_FEW_VALUES ->
                "The measured values are too few to estimate their errors beside the unknowns. State the `sd` of each measured response.";
            case NOT_COVERED ->
                "The runs cannot stand in for the tests, since "
                        + (comparison.gaps().isEmpty()
                                ? "they vary too few inputs at once"
                                : new FailureText(comparison.runs(), settings).gaps(comparison.gaps()))
                        + (comparison.reach().failed().length > 0
                                ? ". Mend the deck for the runs that failed, or narrow the distributions to where it solves."
                                : ". Run a Latin hypercube of all inputs, or " + REFINE + ".");
            case TOO_FEW_RUNS ->
                "Fewer than " + Blocks.LEAST
                        + " independent runs have a result for every measured response. Make more runs.";
        };
    }

    private static String excess(List<MeasurementResult.Point> points) {
        double ratio = MeasurementResult.rms(points, point -> point.misfit() / point.uncertainty());
        return ratio < NOTABLY_MORE
                ? "the misfit is no larger than the uncertainties on the whole, but they do not explain its pattern."
                : "the misfit is " + Digits.significant(ratio, 2) + " times the uncertainties (root mean square).";
    }

    /** The errors at the value where the metamodel's is largest beside the others. */
    private static String poorest(List<MeasurementResult.Point> points, Response response) {
        ToDoubleFunction<MeasurementResult.Point> others =
                point -> Math.hypot(point.measurementSd(), point.scatterSd());
        MeasurementResult.Point worst = Collections.max(
                points,
                Comparator.comparingDouble(
                        point -> point.metamodelSd() / Math.max(others.applyAsDouble(point), 1e-100)));
        return (points.size() > 1 ? "at its worst, " : "") + "it errs by "
                + difference(worst.metamodelSd(), response.unit()) + ", beside "
                + difference(others.applyAsDouble(worst), response.unit()) + " from the measurement and the scatter.";
    }

    /** Where simulation and measurement are furthest apart, for their uncertainties. */
    private String departure(Response response, List<MeasurementResult.Test> tests) {
        ToDoubleFunction<MeasurementResult.Point> excess =
                point -> Math.pow(point.misfit() / Math.max(point.uncertainty(), 1e-100), 2) - APART * APART;
        MeasurementResult.Test where = tests.get(0);
        List<MeasurementResult.Point> stretch = List.of();
        double most = 0;
        // The stretch with the largest sum, by Kadane's scan.
        for (MeasurementResult.Test test : tests) {
            double sum = 0;
            for (int from = 0, to = 0; to < test.points().size(); to++) {
                from = sum > 0 ? from : to;
                sum = Math.max(sum, 0) + excess.applyAsDouble(test.points().get(to));
                if (sum > most) {
                    most = sum;
                    where = test;
                    stretch = test.points().subList(from, to + 1);
                }
            }
        }
        double mean = tests.stream()
                .flatMap(test -> test.points().stream())
                .mapToDouble(MeasurementResult.Point::misfit)
                .average()
                .orElseThrow();
        if (stretch.isEmpty()) {
            return "On average it is " + off(mean, response) + ".";
        }
        MeasurementResult.Point worst = Collections.max(stretch, Comparator.comparingDouble(excess));
        String test = tests.size() == 1
                ? ""
                : " in the test "
                        + (where.label().isEmpty()
                                ? "with " + Names.listed(worded(where.conditions()))
                                : Wording.quoted(where.label()));
        Support axis = response.support();
        if (axis.isNumber()) {
            return "It is " + off(worst.misfit(), response) + test
                    + (tests.size() == 1 ? "." : ", and " + off(mean, response) + " on average.");
        }
        String from = Digits.significant(stretch.get(0).position(), 4);
        return "They part" + test
                + (stretch.size() > 1
                        ? " from " + Wording.quoted(axis.axis()) + " = " + from + " to "
                                + amount(stretch.get(stretch.size() - 1).position(), 4, axis.unit()) + ", most at "
                        : " at " + Wording.quoted(axis.axis()) + " = ")
                + amount(worst.position(), 4, axis.unit()) + ", where the simulation is "
                + off(worst.misfit(), response) + ".";
    }

    private static String off(double misfit, Response response) {
        return difference(Math.abs(misfit), response.unit()) + (misfit > 0 ? " too high" : " too low");
    }
}
