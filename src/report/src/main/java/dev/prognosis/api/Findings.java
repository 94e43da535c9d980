package dev.prognosis.api;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.CalibrationResult;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.MeasurementResult;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.format.ValidationResult;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Interval;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What an analysis found. It is immutable. A method that is given an unknown name throws a {@link PrognosisException},
 * and so does one that is asked for the CoP or an index of a response that was not {@linkplain #analyzed analysed}.
 */
public final class Findings {
    private final Map<String, ResponseResult> responses;
    private final Set<String> curves;
    private final Set<String> fields;
    private final List<GateResult> gates;
    private final Metamodels metamodels;
    private final Optional<CalibrationResult> calibration;
    private final Optional<MeasurementResult> measurements;

    static Findings of(Results results, Model model) {
        return new Findings(
                results.all(),
                results.wholeCurves().keySet(),
                results.allFields().keySet(),
                results.gates(),
                model,
                Optional.ofNullable(results.measurements()),
                Optional.ofNullable(results.calibration()));
    }

    Findings(
            Map<String, ResponseResult> responses,
            Set<String> curves,
            Set<String> fields,
            List<GateResult> gates,
            Model model,
            Optional<MeasurementResult> measurements,
            Optional<CalibrationResult> calibration) {
        this.measurements = measurements;
        this.calibration = calibration;
        this.curves = curves;
        this.fields = fields;
        this.responses = responses;
        this.gates = gates;
        this.metamodels = new Metamodels(model);
    }

    /** {@return the names of the responses that are numbers} */
    public List<String> responses() {
        return responses.keySet().stream()
                .filter(name -> !curves.contains(name) && !fields.contains(name))
                .toList();
    }

    /** {@return the names of the responses that are curves} Every method but {@link #statistic} takes them too. */
    public List<String> curves() {
        return List.copyOf(curves);
    }

    /** {@return the names of the responses that are fields, and of their regions} Every method but {@link #statistic} takes them too. */
    public List<String> fields() {
        return List.copyOf(fields);
    }

    /**
     * {@return false where the response is constant or has too few runs}
     *
     * @param response its name
     */
    public boolean analyzed(String response) {
        return result(response).status().analysed();
    }

    /**
     * {@return the verdict on a response, in a sentence or two whose wording may change}
     *
     * @param response its name
     */
    public String summary(String response) {
        return result(response).summary();
    }

    /**
     * {@return the Coefficient of Prognosis: the share of the variance that is predicted for held-out runs}
     *
     * @param response its name
     */
    public Estimate cop(String response) {
        ResponseResult result = searched(response);
        return estimate(result.cop(), result.copInterval());
    }

    /**
     * {@return the CoP on the validation runs, which is present where the study has enough of them for this response}
     *
     * @param response its name
     */
    public Optional<Estimate> validationCop(String response) {
        ValidationResult found = result(response).validation();
        return found == null || found.cop() == null || found.copInterval() == null
                ? Optional.empty()
                : Optional.of(estimate(found.cop(), found.copInterval()));
    }

    /**
     * {@return the CoP of the accurate runs alone, which is present where the response also has cheaper runs}
     *
     * @param response its name
     */
    public Optional<Estimate> copWithoutLowFidelity(String response) {
        return Optional.ofNullable(result(response).lowFidelity())
                .map(found -> estimate(found.copAlone(), found.copAloneInterval()));
    }

    /**
     * {@return the first-order Sobol index on the metamodel}
     *
     * @param response its name
     * @param input its name
     */
    public Estimate firstIndex(String response, String input) {
        InputEffect effect = effect(response, input);
        return estimate(effect.first(), effect.firstInterval());
    }

    /**
     * {@return the total Sobol index on the metamodel, which is 0 for an input that it does not use}
     *
     * @param response its name
     * @param input its name
     */
    public Estimate totalIndex(String response, String input) {
        InputEffect effect = effect(response, input);
        return estimate(effect.total(), effect.totalInterval());
    }

    /**
     * {@return the Shapley effect, which is present where inputs depend on each other and Sobol indices mislead}
     *
     * @param response its name
     * @param input its name
     */
    public Optional<Estimate> shapleyEffect(String response, String input) {
        InputEffect effect = effect(response, input);
        return effect.shapley() == null || effect.shapleyInterval() == null
                ? Optional.empty()
                : Optional.of(estimate(effect.shapley(), effect.shapleyInterval()));
    }

    /**
     * {@return a statistic of a response}
     *
     * @param response its name
     * @param statistic its name in results.json, such as {@code mean}, {@code sd} or {@code q0.95}
     */
    public Estimate statistic(String response, String statistic) {
        Statistic found = Prognosis.named(result(response).statistics(), statistic, "statistic");
        return estimate(found.value(), found.interval());
    }

    /** {@return true only where the study has measurements, and the simulation is shown to match them all} */
    public boolean matchesMeasurements() {
        return measurements
                .filter(found -> found.verdict() == MeasurementResult.Verdict.MATCH)
                .isPresent();
    }

    /** {@return the verdict on the measurements, whose wording may change; empty where the study has none} */
    public Optional<String> measurementSummary() {
        return measurements.map(MeasurementResult::summary);
    }

    /**
     * {@return the posterior median of an input with {@code role: unknown}, with its credible interval} For a categorical input,
     * these are positions among its labels. Like the other methods on the posterior, it throws where there is none to rely on.
     *
     * @param input its name
     */
    public Estimate calibrated(String input) {
        CalibrationResult.Unknown unknown = Prognosis.named(posterior().inputs(), input, "unknown");
        return estimate(unknown.value(), unknown.interval());
    }

    /**
     * {@return an unknown's value in the best fit}
     *
     * @param input its name
     */
    public double bestFit(String input) {
        return Prognosis.named(posterior().inputs(), input, "unknown").best();
    }

    /**
     * {@return an unknown's value in each draw of the posterior} The draws of all unknowns are in the same order.
     *
     * @param input its name
     */
    public double[] posteriorSample(String input) {
        return Vectors.of(Prognosis.named(posterior().sample(), input, "unknown"));
    }

    /**
     * {@return a statistic of a response, where the unknowns follow their posterior}
     *
     * @param response its name
     * @param statistic {@code mean}, {@code sd}, a quantile such as {@code q0.95}, or {@code failure}
     */
    public Estimate posteriorStatistic(String response, String statistic) {
        Statistic found = Prognosis.named(
                Prognosis.named(posterior().responses(), response, "response with a metamodel")
                        .posterior()
                        .statistics(),
                statistic,
                "statistic");
        return estimate(found.value(), found.interval());
    }

    private CalibrationResult posterior() {
        return calibration
                .filter(CalibrationResult::usable)
                .orElseThrow(() -> new PrognosisException("There is no posterior to rely on. "
                        + measurementSummary()
                                .filter(any -> !matchesMeasurements())
                                .orElse("It takes `measurements` and an input with `role: unknown`.")));
    }

    /** {@return whether no gate failed} */
    public boolean passed() {
        return failedGates().isEmpty();
    }

    /** {@return a line for each failed gate, whose wording may change} */
    public List<String> failedGates() {
        return gates.stream()
                .filter(gate -> !gate.passed())
                .map(GateResult::describe)
                .toList();
    }

    /** {@return the chosen metamodels} */
    public Metamodels metamodels() {
        return metamodels;
    }

    private ResponseResult result(String response) {
        return Prognosis.named(responses, response, "response");
    }

    private ResponseResult searched(String response) {
        if (!analyzed(response)) {
            throw new PrognosisException(Wording.quoted(response) + " was not analysed. " + summary(response));
        }
        return result(response);
    }

    private InputEffect effect(String response, String input) {
        return Prognosis.named(searched(response).inputs(), input, "input");
    }

    private static Estimate estimate(double value, Interval interval) {
        return new Estimate(value, interval.low(), interval.high());
    }
}
