package dev.prognosis.internal.validation;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Quadrature;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Status;
import java.util.Optional;

/**
 * One response's metamodel and how well it predicts, before any index or statistic.
 *
 * @param validation present where a search ran
 * @param model present where the response is explained or constant
 */
public record ResponseFit(
        Response response,
        Observations observations,
        Status status,
        double cop,
        Interval copInterval,
        Optional<Validation> validation,
        Optional<ResponseModel> model) {

    ResponseFit with(ResponseModel fitted) {
        return new ResponseFit(response, observations, status, cop, copInterval, validation, Optional.of(fitted));
    }

    public RunCount runs() {
        int used = observations.size();
        int kept = observations.kept().length;
        return new RunCount(
                used, response.values().length - used, used - observations.sampled().length, kept == 0 ? null : kept);
    }

    /** The positions, among all runs, of those that count towards the CoP. */
    public int[] sampledRuns() {
        return IntArrays.pick(observations.runs(), observations.sampled());
    }

    /** The search on all runs, where one ran. */
    public Optional<Fitting.Whole> whole() {
        return validation.map(
                found -> new Fitting.Whole(found.whole(), IntArrays.pick(observations.runs(), found.trained())));
    }

    /** Each sampled run's values less their held-out prediction; none where no search ran. */
    public double[][] residuals() {
        return validation
                .map(found -> Fields.differences(observations.sampledValues(), found.predicted()))
                .orElse(new double[0][]);
    }

    /** Where to sample the metamodel. Predictions have no noise, which would pass for detail. */
    public Quadrature quadrature() {
        return Quadrature.of(
                response.support(), validation.map(Validation::predicted).orElseGet(observations::sampledValues));
    }
}
