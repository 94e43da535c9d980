package dev.prognosis.internal.write.export;

import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.reduction.FieldModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A model with known values: σ = α + 10 β, plus 100 for the second alloy and 200 for the third. τ is 7, 应力 is 8, and the
 * curve ε has the values σ and 2 σ.
 */
final class GreekModel {
    static final Model MODEL = model();

    private GreekModel() {}

    private static Model model() {
        Polynomial sigma = new Polynomial(
                Stream.of(
                                new Feature(0, Feature.Form.LINEAR, 0, 0, 1),
                                new Feature(1, Feature.Form.LINEAR, 0, 0, 1),
                                new Feature(2, Feature.Form.LEVEL, 1, 0, 1),
                                new Feature(2, Feature.Form.LEVEL, 2, 0, 1))
                        .map(feature -> new Basis(feature, new double[] {0}, new double[] {1}, 0, 1))
                        .toList(),
                new int[][] {{0, 1}, {1, 1}, {2, 1}, {3, 1}},
                new double[] {1, 10, 100, 200});
        double[] positions = {0, 1};
        Map<String, ResponseModel> responses = new LinkedHashMap<>();
        responses.put("σ", response("N/mm²", Support.NUMBER, sigma));
        responses.put("τ", response("widgets <&>", Support.NUMBER, Polynomial.constant(7)));
        responses.put("应力", response("", Support.NUMBER, Polynomial.constant(8)));
        responses.put(
                "ε",
                response(
                        "mm",
                        Support.linear("t", "s", positions),
                        ModalModel.of(
                                positions,
                                new FieldModel(new double[2], new double[][] {{1, 2}}, List.of(), List.of(sigma)))));
        return new Model(
                List.of(
                        new ModelInput("α", "mm", List.of(), 0, 2),
                        new ModelInput("β", "", List.of(), 0, 4),
                        new ModelInput("alloy", "", List.of("true", "γ \"Fe\"\\\n%s 🔩", "0"), 0, 2)),
                responses,
                List.of());
    }

    private static ResponseModel response(String unit, Support support, Surrogate surrogate) {
        return new ResponseModel(
                unit, support, "", 1, surrogate, new double[support.size()], new double[support.size()]);
    }
}
