package dev.prognosis.internal.surrogate.model;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Predictor;

/**
 * The metamodel of one response. A new run is expected within {@code multiplier} × √(the predictor's variance +
 * {@code floor}) of the predicted value.
 */
public record ResponseModel(
        String unit, String metamodel, double cop, Predictor predictor, double floor, double multiplier) {
    /** Without it, a metamodel that is sure of itself and wrong would set the multiplier for all points. */
    private static final double FLOOR_SHARE = 0.1;

    /** Sets the multiplier so that the wanted share of the held-out runs lay within their intervals. */
    public static ResponseModel calibrated(
            String unit,
            String metamodel,
            double cop,
            Predictor predictor,
            double[] residuals,
            double[] variances,
            double confidence) {
        int count = residuals.length;
        double squaredError = Vectors.dot(residuals, residuals) / count;
        double floor = Math.max(FLOOR_SHARE * squaredError, squaredError - Sample.mean(variances));
        if (floor == 0) {
            return new ResponseModel(unit, metamodel, cop, predictor, 0, 0);
        }
        double[] scores =
                Sample.sorted(Vectors.tabulate(count, i -> Math.abs(residuals[i]) / Math.sqrt(variances[i] + floor)));
        int rank = (int) Math.ceil(confidence * (count + 1));
        double multiplier =
                rank <= count ? scores[rank - 1] : Math.max(scores[count - 1], Student.factor(confidence, count - 1));
        return new ResponseModel(unit, metamodel, cop, predictor, floor, multiplier);
    }

    public Prediction predict(double[][] columns) {
        double[] value = predictor.predict(columns);
        double[] reach = Vectors.map(predictor.variance(columns), variance -> multiplier * Math.sqrt(variance + floor));
        double[] high = value.clone();
        Vectors.addScaled(high, 1, reach);
        return new Prediction(value, Vectors.difference(value, reach), high);
    }
}
