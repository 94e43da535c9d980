package dev.prognosis.internal.surrogate.model;

import dev.prognosis.internal.surrogate.curve.CurveModel;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The metamodels of a study, as model.json stores them. It reads and writes with Jackson as it is.
 *
 * @param responses only those with a metamodel or a constant value
 * @param omitted the study's other responses; null where there are none
 * @param curves null where there are none
 */
public record Model(
        List<ModelInput> inputs,
        Map<String, ResponseModel> responses,
        @Nullable List<String> omitted,
        @Nullable Map<String, CurveModel> curves) {
    public Map<String, CurveModel> curveModels() {
        return Objects.requireNonNullElse(curves, Map.of());
    }

    public ResponseModel response(String name) {
        return Objects.requireNonNull(responses.get(name), name);
    }

    /** Predicts at points given as one array an input, in the order of {@link #inputs}. */
    public Prediction predict(String response, double[][] columns) {
        return response(response).predict(columns);
    }

    /** Whether each point lies outside the range of the runs in an input that a response's or a curve's metamodel uses. */
    public boolean[] extrapolates(String response, double[][] columns) {
        CurveModel curve =
                responses.containsKey(response) ? null : curveModels().get(response);
        boolean[] outside = new boolean[columns[0].length];
        for (int j : curve == null ? response(response).predictor().inputs() : curve.inputs()) {
            for (int i = 0; i < outside.length; i++) {
                outside[i] |= columns[j][i] < inputs.get(j).min()
                        || columns[j][i] > inputs.get(j).max();
            }
        }
        return outside;
    }
}
