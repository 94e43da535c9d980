package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.result.CurveResult;
import dev.prognosis.internal.analysis.result.Interval;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.surrogate.curve.CurveModel;
import dev.prognosis.internal.surrogate.reduction.FieldIndices;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The inputs' effects on a curve, over the whole axis and along it. */
record CurveEffects(Map<String, CurveResult.Effect> inputs, Map<String, double[]> first, Map<String, double[]> total) {
    /** The folds are compared on the same points, so few of them show how the folds differ. */
    private static final int FOLD_POINTS = 64;

    /** Below this, an index is within the error of its sampling. */
    private static final double LEAST_DISTINCT = 0.002;

    static CurveEffects unknown(InputSpace space) {
        Map<String, CurveResult.Effect> inputs = new LinkedHashMap<>();
        space.inputs()
                .forEach(input -> inputs.put(input.name(), new CurveResult.Effect(0, 0, new Interval(0, 1), false)));
        return new CurveEffects(inputs, Map.of(), Map.of());
    }

    static CurveEffects of(
            CurveValidation validation, InputSpace space, double[] widths, double cop, Settings settings) {
        CurveModel model = validation.whole().model();
        FieldIndices indices = indices(model, space, settings.effort().of(512, 1024, 4096), settings);
        List<FieldIndices> folds = validation.folds().stream()
                .map(fold -> indices(fold, space, FOLD_POINTS, settings))
                .toList();
        double factor = Student.factor(settings.confidence(), folds.size() - 1);
        CurveEffects effects = new CurveEffects(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        for (int j = 0; j < space.size(); j++) {
            int input = j;
            String name = space.inputs().get(j).name();
            double first = indices.share(indices.first()[j], widths);
            double total = indices.share(indices.total()[j], widths);
            double leading = Math.max(first, total);
            double[] byFold = folds.stream()
                    .mapToDouble(fold -> fold.share(
                            space.dependent(input) && first > total ? fold.first()[input] : fold.total()[input],
                            widths))
                    .toArray();
            // The grouped jackknife's standard error.
            double reach = factor * Math.sqrt((byFold.length - 1) * Sample.centralMoment(byFold, 2)) + LEAST_DISTINCT;
            // What the metamodel misses may be all due to this input, or not at all.
            Interval interval = new Interval(
                            cop * (leading - reach), Math.max(leading, cop * (leading + reach) + 1 - cop))
                    .clampedTo(0, 1);
            effects.inputs.put(name, new CurveResult.Effect(first, total, interval, interval.low() > 0));
            if (leading > 0) {
                effects.first.put(name, indices.shares(indices.first()[j]));
                effects.total.put(name, indices.shares(indices.total()[j]));
            }
        }
        return effects;
    }

    private static FieldIndices indices(CurveModel model, InputSpace space, int points, Settings settings) {
        return FieldIndices.of(model.coarse()::predict, model.inputs(), space, points, settings.seed());
    }
}
