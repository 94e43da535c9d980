package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.MeasurementFindings;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.ReliabilityResult;
import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.analysis.calibration.Agreement;
import dev.prognosis.internal.analysis.calibration.BenchComparison;
import dev.prognosis.internal.analysis.calibration.Confirmation;
import dev.prognosis.internal.analysis.calibration.Identifiability;
import dev.prognosis.internal.analysis.calibration.Misfit;
import dev.prognosis.internal.analysis.calibration.NextMeasurements;
import dev.prognosis.internal.analysis.calibration.Posterior;
import dev.prognosis.internal.analysis.calibration.PredictiveFigures;
import dev.prognosis.internal.analysis.reliability.Coverage;
import dev.prognosis.internal.analysis.reliability.FailureResult;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.CalibrationResult;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.judge.gate.Figures;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.values.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stored record of a posterior, with its sentences. */
public final class CalibrationRecords {
    /** The prior is drawn in so many parts of equal probability, less an outer half at each end where it has no bound. */
    private static final int PRIOR_PARTS = 100;

    /** The digits of a run's inputs. */
    private static final int SAMPLE_DIGITS = 10;

    /** A further measurement that removes less of the variance than this is not worth a sentence. */
    private static final double LEAST_GAIN = 0.05;

    /** Residuals whose neighbours correlate more than this, and more than chance allows, are not independent. */
    private static final double CORRELATED = 0.4;

    private final MeasurementFindings found;
    private final Outcome outcome;
    private final BenchComparison comparison;
    private final Posterior posterior;
    private final MeasurementRecords words;
    private final double confidence;

    private CalibrationRecords(MeasurementFindings found, Outcome outcome, Posterior posterior) {
        this.found = found;
        this.outcome = outcome;
        this.posterior = posterior;
        comparison = found.comparison();
        words = new MeasurementRecords(
                comparison,
                outcome.responses().values().stream()
                        .map(ResponseFindings::response)
                        .toList(),
                outcome.settings());
        confidence = outcome.settings().confidence();
    }

    /** Empty without a posterior. */
    public static Optional<CalibrationResult> of(MeasurementFindings found, Outcome outcome) {
        return found.comparison()
                .posterior()
                .map(posterior -> new CalibrationRecords(found, outcome, posterior).result());
    }

    private CalibrationResult result() {
        Map<String, CalibrationResult.Unknown> inputs = unknowns(posterior, confidence);
        Map<String, List<Double>> sample = new LinkedHashMap<>();
        inputs.keySet()
                .forEach(name -> sample.put(
                        name,
                        Vectors.list(Vectors.map(
                                posterior.sample()[sample.size()], value -> Digits.rounded(value, SAMPLE_DIGITS)))));
        boolean usable = comparison.agreement().leavesPosterior();
        List<CalibrationResult.Combination> combinations = usable
                ? new Identifiability(posterior)
                        .combinations().stream().map(this::combination).toList()
                : List.of();
        Map<String, CalibrationResult.Effect> effects = new LinkedHashMap<>();
        found.effects().forEach((name, effect) -> effects.put(name, effect(name, effect)));
        List<CalibrationResult.Proposal> proposals =
                found.proposals().stream().map(this::proposal).toList();
        List<String> confirmedBy = Confirmation.of(comparison).orElseThrow().ids();
        String summary = !usable
                ? "Do not use these values: " + values(posterior, confidence)
                : Stream.of(
                                Stream.of("The measurements give " + values(posterior, confidence)),
                                undetermined(combinations),
                                Stream.of(confirmation(confirmedBy)),
                                proposals.stream().limit(1).map(this::advice))
                        .flatMap(some -> some)
                        .collect(Collectors.joining(" "));
        return new CalibrationResult(
                summary,
                usable,
                inputs,
                combinations,
                warnings(inputs),
                posterior.rHat(),
                posterior.widening(),
                confirmedBy,
                effects,
                proposals,
                sample);
    }

    private static Map<String, CalibrationResult.Unknown> unknowns(Posterior posterior, double confidence) {
        Identifiability identifiability = new Identifiability(posterior);
        Map<String, CalibrationResult.Unknown> unknowns = new LinkedHashMap<>();
        for (Input input : posterior.prior().marginals()) {
            int k = unknowns.size();
            double[] draws = posterior.sample()[k];
            Distribution prior = input.distribution();
            Distribution drawn =
                    prior.atoms().length > 0 ? Distributions.frequencies(draws) : Distributions.empirical(draws);
            double[] shares = Vectors.tabulate(input.levels().size(), level -> Coverage.probability(drawn, level));
            Map<String, Double> levels = new LinkedHashMap<>();
            input.levels().forEach(level -> levels.put(level, shares[levels.size()]));
            int bound = identifiability.bound(k);
            unknowns.put(
                    input.name(),
                    new CalibrationResult.Unknown(
                            input.categorical() ? IntArrays.descending(shares)[0] : drawn.quantile(0.5),
                            new Interval(drawn.quantile((1 - confidence) / 2), drawn.quantile((1 + confidence) / 2)),
                            posterior.best()[k],
                            Sample.sd(draws),
                            identifiability.narrowing(k),
                            bound == 0 ? null : bound < 0 ? "min" : "max",
                            Vectors.list(Vectors.tabulate(
                                    PRIOR_PARTS + 1,
                                    part -> prior.quantile(Vectors.clamp(
                                            (double) part / PRIOR_PARTS,
                                            Double.isFinite(prior.min()) ? 0 : 0.1 / PRIOR_PARTS,
                                            Double.isFinite(prior.max()) ? 1 : 1 - 0.1 / PRIOR_PARTS)))),
                            input.categorical() ? levels : null));
        }
        return unknowns;
    }

    /** Each unknown with its interval, as the end of a sentence. */
    public static String values(Posterior posterior, double confidence) {
        Map<String, CalibrationResult.Unknown> unknowns = unknowns(posterior, confidence);
        return Names.listed(posterior.prior().inputs().stream()
                        .map(input -> {
                            CalibrationResult.Unknown unknown = Objects.requireNonNull(unknowns.get(input.name()));
                            Map<String, Double> levels = unknown.levels();
                            return Wording.quoted(input.name()) + " = "
                                    + (levels == null
                                            ? Figures.estimate(unknown.value(), unknown.interval(), input.unit())
                                            : Wording.quoted(input.levels().get((int) unknown.value())) + " ("
                                                    + Digits.percent(Collections.max(levels.values())) + ")");
                        })
                        .toList())
                + ".";
    }

    /** Whether the solver bears out the best fit, in a sentence. */
    public static String confirmation(List<String> ids) {
        return ids.isEmpty()
                ? "No solver run confirms the best fit; " + MeasurementRecords.REFINE + " makes one."
                : "The solver confirms the best fit in " + (ids.size() == 1 ? "run " : "runs ") + Names.listed(ids)
                        + ".";
    }

    private CalibrationResult.Combination combination(Identifiability.Combination combination) {
        StringBuilder formula = new StringBuilder();
        for (int k = 0; k < combination.unknowns().length; k++) {
            double coefficient = combination.coefficients()[k];
            String name = Wording.quoted(
                    posterior.prior().inputs().get(combination.unknowns()[k]).name());
            String size = Digits.significant(Math.abs(coefficient), 3);
            formula.append(
                            k == 0
                                    ? ""
                                    : combination.product()
                                            ? coefficient < 0 ? " / " : " × "
                                            : coefficient < 0 ? " - " : " + ")
                    .append(
                            Math.abs(coefficient) == 1
                                    ? name
                                    : combination.product() ? name + "^" + size : size + " × " + name);
        }
        double[] draws = combination.sample();
        return new CalibrationResult.Combination(
                formula.toString(),
                Sample.quantile(draws, 0.5),
                new Interval(
                        Sample.quantile(draws, (1 - confidence) / 2), Sample.quantile(draws, (1 + confidence) / 2)));
    }

    private Stream<String> undetermined(List<CalibrationResult.Combination> combinations) {
        List<String> unchanged = IntStream.range(0, posterior.best().length)
                .filter(new Identifiability(posterior)::unchanged)
                .mapToObj(k -> posterior.prior().inputs().get(k).name())
                .filter(name -> combinations.stream()
                        .noneMatch(combination -> combination.formula().contains(Wording.quoted(name))))
                .toList();
        return Stream.concat(
                combinations.stream()
                        .map(known -> "Only " + known.formula() + " = "
                                + Figures.estimate(known.value(), known.interval(), "")
                                + " is well known, and not each of them."),
                unchanged.isEmpty()
                        ? Stream.empty()
                        : Stream.of(Names.listed(
                                        unchanged.stream().map(Wording::quoted).toList())
                                + (unchanged.size() == 1 ? " is" : " are") + " about as uncertain as before."));
    }

    private CalibrationResult.Proposal proposal(NextMeasurements.Proposal proposal) {
        Support support = words.response(proposal.response()).support();
        List<String> place = new ArrayList<>(words.worded(words.conditions(proposal.conditions())));
        if (!support.isNumber()) {
            place.add(
                    0,
                    Wording.quoted(support.axis()) + " = "
                            + MeasurementRecords.amount(proposal.position(), 4, support.unit()));
        }
        return new CalibrationResult.Proposal(
                proposal.response(), String.join(", ", place), proposal.sd(), proposal.gain());
    }

    private String advice(CalibrationResult.Proposal best) {
        List<String> limited = found.effects().keySet().stream()
                .filter(name -> words.response(name).limited())
                .toList();
        if (!limited.isEmpty()
                && limited.stream()
                        .map(name -> Objects.requireNonNull(found.effects().get(name))
                                .posterior())
                        .allMatch(figures -> figures.shares().length > 0 && figures.together() < LEAST_GAIN)) {
            return "The unknowns now cause little of the variance of " + Wording.listed(limited)
                    + ", so a further measurement would change little.";
        }
        String result = limited.isEmpty() ? "the unknowns" : "the mean of " + Wording.listed(limited);
        return best.gain() < LEAST_GAIN
                ? "No single further value of a response would narrow " + result + " much."
                : "Measuring " + Wording.quoted(best.response()) + (best.place().isEmpty() ? "" : " at " + best.place())
                        + " would help most: it would remove " + Digits.percent(best.gain()) + " of the variance of "
                        + result + ".";
    }

    private List<String> warnings(Map<String, CalibrationResult.Unknown> inputs) {
        List<String> warnings = new ArrayList<>();
        inputs.forEach(
                (name, unknown) -> Optional.ofNullable(unknown.bound())
                        .ifPresent(
                                bound -> warnings.add(
                                        Wording.quoted(name) + " rests on the "
                                                + (bound.equals("min") ? "lower" : "upper")
                                                + " end of its prior, so its true value may lie beyond. Widen the prior, or look for a fault that it makes up for.")));
        for (int k = 0; k < inputs.size(); k++) {
            Input input = posterior.prior().inputs().get(k);
            List<double[]> solutions = new Identifiability(posterior).solutions(k);
            if (solutions.size() > 1 && input.distribution().atoms().length == 0) {
                warnings.add(Wording.quoted(input.name()) + " has separate solutions, near "
                        + Names.listed(solutions.stream()
                                .map(draws -> MeasurementRecords.amount(Sample.quantile(draws, 0.5), 3, input.unit())
                                        + " (" + Digits.percent((double) draws.length / posterior.size()) + ")")
                                .toList())
                        + ". Its median is only one of them, and its interval spans the gap.");
            }
        }
        if (comparison.agreement() == Agreement.ERROR_NOT_STATED) {
            warnings.add(
                    "The posterior takes the whole misfit for an error of the measurements. If the model is at fault, the unknowns and all figures under the posterior may be off.");
        }
        if (posterior.widened() && comparison.agreement().leavesPosterior()) {
            warnings.add("The metamodel's error widens the posterior by a factor of up to "
                    + Digits.significant(posterior.widening(), 3)
                    + (comparison.noisy() && outcome.runs().refined() > 0
                            ? ", and looks like noise or a jump in the solver's results."
                            : "; " + MeasurementRecords.REFINE + " narrows it."));
        }
        Misfit misfit = comparison.misfit().orElseThrow();
        Measurements measurements = comparison.measurements();
        for (int s = 0; s < measurements.series().size(); s++) {
            Measurements.Series series = measurements.series().get(s);
            if (series.stated()
                    && misfit.series().get(s).agreement() == Agreement.MATCH
                    && drifts(misfit, measurements.of(s))) {
                warnings.add(
                        "The residuals of " + Wording.quoted(series.response()) + " in " + Wording.quoted(series.set())
                                + " drift along the curve, but a stated `sd` means independent errors, so the unknowns' intervals may be too narrow. Without `sd`, the drift is estimated.");
            }
        }
        return warnings;
    }

    /** Errors of the metamodel and the scatter are smooth too, so only the measurement's own part is asked. */
    private boolean drifts(Misfit misfit, int[] values) {
        Measurements measurements = comparison.measurements();
        IntToDoubleFunction score =
                i -> (misfit.simulated()[i] - measurements.values().get(i).value()) / misfit.uncertainty(i);
        double[] products = Arrays.stream(values)
                .filter(measurements::continues)
                .mapToDouble(i -> score.applyAsDouble(i) * score.applyAsDouble(i - 1))
                .toArray();
        double others = Arrays.stream(values)
                .mapToDouble(i -> 1 - Math.pow(misfit.measurement()[i] / misfit.uncertainty(i), 2))
                .average()
                .orElseThrow();
        return products.length > 0
                && others < CORRELATED / 2
                && Sample.mean(products) > Math.max(CORRELATED, 3 / Math.sqrt(products.length));
    }

    private CalibrationResult.Effect effect(String name, MeasurementFindings.Effect effect) {
        Optional<ReliabilityResult> before =
                Optional.ofNullable(outcome.reliability().get(name));
        return new CalibrationResult.Effect(
                figures(effect.prior(), before.flatMap(ReliabilityResult::failure)),
                figures(effect.posterior(), effect.failure()),
                effect.failure()
                        .map(failure -> new FailureText(outcome.runs(), outcome.settings())
                                .headline(failure, before.orElseThrow().designVariables()))
                        .orElse(null));
    }

    private CalibrationResult.Figures figures(PredictiveFigures figures, Optional<FailureResult> failure) {
        Map<String, Statistic> statistics = new LinkedHashMap<>();
        figures.statistics().forEach((name, estimate) -> statistics.put(name, ResponseRecords.statistic(estimate)));
        failure.flatMap(FailureResult::probability)
                .ifPresent(estimate -> statistics.put("failure", ResponseRecords.statistic(estimate)));
        Map<String, Double> indices = new LinkedHashMap<>();
        for (int j = 0; j < figures.shares().length; j++) {
            indices.put(outcome.runs().space().inputs().get(j).name(), figures.shares()[j]);
        }
        return new CalibrationResult.Figures(
                statistics, figures.error(), indices, indices.isEmpty() ? null : figures.together());
    }
}
