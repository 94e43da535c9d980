package dev.prognosis.api;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.surrogate.curve.CurveModel;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.model.Prediction;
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
        Prognosis.named(model.responses(), response, "metamodel of");
        Prediction prediction = model.predict(response, columns(response, points));
        return IntStream.range(0, points.size())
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
        CurveModel metamodel = Prognosis.named(model.curveModels(), curve, "metamodel of the curve");
        double[] values = metamodel.predict(columns(curve, List.of(point)))[0];
        SortedMap<Double, Double> predicted = new TreeMap<>();
        IntStream.range(0, values.length).forEach(p -> predicted.put(metamodel.positions()[p], values[p]));
        return Collections.unmodifiableSortedMap(predicted);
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

    private double[][] columns(String response, List<? extends Map<String, ?>> points) {
        if (!model.curveModels().containsKey(response)) {
            Prognosis.named(model.responses(), response, "metamodel of");
        }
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
