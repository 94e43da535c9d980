package dev.prognosis.internal.model;

import java.util.List;
import java.util.Map;

/**
 * The metamodels of a study, as model.json stores them. It reads and writes with Jackson as it is.
 *
 * @param responses only those with a metamodel or a constant value
 */
public record Model(List<ModelInput> inputs, Map<String, ResponseModel> responses) {
    /** Predicts at points given as one array an input, in the order of {@link #inputs}. */
    public Prediction predict(String response, double[][] columns) {
        throw new UnsupportedOperationException();
    }

    /** Whether each point lies outside the range of the runs in an input that the response's metamodel uses. */
    public boolean[] extrapolates(String response, double[][] columns) {
        throw new UnsupportedOperationException();
    }
}
