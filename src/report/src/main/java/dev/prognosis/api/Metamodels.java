package dev.prognosis.api;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.model.Prediction;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The metamodels of a study's responses. They are immutable. A point maps the name of every input to a finite {@link
 * Number}, or for a categorical input to the {@link String} of a level. Any other point, and a response without a
 * metamodel, is refused with a {@link PrognosisException}.
 */
public final class Metamodels {
    private final Model model;

    Metamodels(Model model) {
        this.model = model;
    }

    /** {@return the names of the inputs that a point needs} */
    public List<String> inputs() {
        return model.inputs().stream().map(ModelInput::name).toList();
    }

    /**
     * {@return the predicted value, with the range in which a solver run is expected}
     *
     * @param response its name
     * @param point the inputs' values
     */
    public Estimate predict(String response, Map<String, ?> point) {
        return predictAll(response, List.of(point)).get(0);
    }

    /**
     * {@return the predictions at many points, in their order} This is much faster than a call for each.
     *
     * @param response its name
     * @param points the inputs' values at each
     */
    public List<Estimate> predictAll(String response, List<? extends Map<String, ?>> points) {
        return estimates(
                Prognosis.named(model.numbers(), response, "metamodel of").predict(columns(response, points)));
    }

    private static List<Estimate> estimates(Prediction prediction) {
        return IntStream.range(0, prediction.value().length)
                .mapToObj(i -> new Estimate(
                        prediction.value()[i], prediction.low()[i], prediction.high()[i]))
                .toList();
    }

    /**
     * {@return a predicted curve, as its value at each position}
     *
     * @param curve its name
     * @param point the inputs' values
     */
    public SortedMap<Double, Double> predictCurve(String curve, Map<String, ?> point) {
        ResponseModel metamodel = Prognosis.named(model.curves(), curve, "metamodel of the curve");
        return byPosition(metamodel, Vectors.list(metamodel.surrogate().predict(columns(curve, List.of(point)))));
    }

    /**
     * {@return a predicted curve, with the range in which a solver run is expected at each position}
     *
     * @param curve its name
     * @param point the inputs' values
     * @throws PrognosisException if the curve was stored without its intervals
     */
    public SortedMap<Double, Estimate> predictCurveWithIntervals(String curve, Map<String, ?> point) {
        ResponseModel metamodel = Prognosis.named(model.curves(), curve, "metamodel of the curve");
        if (!metamodel.hasIntervals()) {
            throw new PrognosisException(
                    Wording.quoted(curve) + " was stored without its intervals; analyse the study again");
        }
        return byPosition(metamodel, estimates(metamodel.predict(columns(curve, List.of(point)))));
    }

    /**
     * {@return a predicted field, with a value for each of its {@linkplain #fieldPoints points}} It is NaN where too few runs had one.
     *
     * @param field its name
     * @param point the inputs' values
     */
    public double[] predictField(String field, Map<String, ?> point) {
        ResponseModel metamodel = field(field);
        return metamodel.known(metamodel.surrogate().predict(columns(List.of(point))));
    }

    /**
     * {@return a predicted field, with the range in which a solver run is expected at each of its points}
     *
     * @param field its name
     * @param point the inputs' values
     */
    public List<Estimate> predictFieldWithIntervals(String field, Map<String, ?> point) {
        ResponseModel metamodel = field(field);
        Prediction found = metamodel.predict(columns(List.of(point)));
        return estimates(new Prediction(metamodel.known(found.value()), found.low(), found.high()));
    }

    /**
     * {@return x, y and z of each node of a field's reference mesh, or of each cell's centre}
     *
     * @param field its name
     */
    public double[][] fieldPoints(String field) {
        return Fields.split(field(field).support().domain().orElseThrow().sites(), 3);
    }

    private ResponseModel field(String name) {
        return Prognosis.named(model.fields(), name, "metamodel of the field");
    }

    private static <T> SortedMap<Double, T> byPosition(ResponseModel curve, List<T> values) {
        SortedMap<Double, T> sorted = new TreeMap<>();
        IntStream.range(0, values.size())
                .forEach(p -> sorted.put(curve.support().positions()[p], values.get(p)));
        return Collections.unmodifiableSortedMap(sorted);
    }

    /**
     * {@return whether the point lies outside the runs, where a prediction cannot be trusted}
     *
     * @param response its name
     * @param point the inputs' values
     */
    public boolean extrapolates(String response, Map<String, ?> point) {
        return model.extrapolates(response, columns(response, List.of(point)))[0];
    }

    /**
     * {@return whether the point lies in a region where the study's runs tended to fail}
     *
     * @param point the inputs' values
     */
    public boolean solverMayFail(Map<String, ?> point) {
        return model.mayFail(columns(List.of(point)))[0];
    }

    private double[][] columns(String response, List<? extends Map<String, ?>> points) {
        Prognosis.named(model.responses(), response, "metamodel of");
        return columns(points);
    }

    private double[][] columns(List<? extends Map<String, ?>> points) {
        return model.inputs().stream()
                .map(input -> points.stream()
                        .mapToDouble(point -> value(input, point.get(input.name())))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double value(ModelInput input, @Nullable Object given) {
        if (input.levels().isEmpty() && given instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        if (given instanceof String level && input.levels().contains(level)) {
            return input.levels().indexOf(level);
        }
        throw new PrognosisException("the point has " + (given == null ? "no value" : Wording.quoted(given.toString()))
                + " for " + Wording.quoted(input.name()) + "; give "
                + (input.levels().isEmpty() ? "a finite number" : "one of " + Wording.listed(input.levels())));
    }
}
