package dev.prognosis.internal.surrogate.model;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * The metamodel of one response. At each output, a new run is expected within its multiplier × √(the surrogate's
 * variance + {@code floor}) of the predicted value.
 *
 * @param floor the noise, and what else the surrogate's variance leaves out; empty for a curve that was stored without,
 *     and NaN at a node that has no prediction
 */
public record ResponseModel(
        String unit,
        Support support,
        String metamodel,
        double cop,
        Surrogate surrogate,
        double[] floor,
        double[] multipliers) {

    /** Without it, a metamodel that is sure of itself and wrong would set the multiplier for all points. */
    private static final double FLOOR_SHARE = 0.1;

    /** So many outputs show the shape of the tail; sorting the errors of a whole mesh would fill the heap. */
    private static final int MOST_POOLED = 20_000;

    public static ResponseModel constant(Response response, double[] values) {
        return new ResponseModel(
                response.unit(),
                response.support(),
                "none",
                0,
                Trainers.constant(response.support(), values),
                new double[values.length],
                new double[values.length]);
    }

    /** Sets the multipliers so that the wanted share of the held-out values lay within their intervals. */
    public static ResponseModel calibrated(
            Response response,
            String metamodel,
            Surrogate surrogate,
            double cop,
            double[][] residuals,
            double[][] variances,
            double confidence) {
        double[] errors = Fields.meanSquares(residuals);
        double[] known = Fields.mean(variances);
        double[] floor = Vectors.tabulate(errors.length, p -> Math.max(FLOOR_SHARE * errors[p], errors[p] - known[p]));
        int count = residuals.length;
        IntFunction<double[]> misses = p -> Vectors.tabulate(
                count, i -> floor[p] > 0 ? Math.abs(residuals[i][p]) / Math.sqrt(variances[i][p] + floor[p]) : 0);
        // Each output has its own scale, and all share the shape of the tail.
        double[] scales = Vectors.tabulate(floor.length, p -> Math.sqrt(Sample.meanSquare(misses.apply(p))));
        double[] scores = Arrays.stream(IntArrays.spread(floor.length, MOST_POOLED))
                .filter(p -> scales[p] > 0)
                .mapToObj(p -> Vectors.map(misses.apply(p), miss -> miss / scales[p]))
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        // The outputs of one run are not independent, so the conformal rank counts runs.
        int rank = (int) Math.ceil(confidence * (count + 1));
        double tail = scores.length == 0 ? 0 : scores[(int) ((Math.min(rank, count) - 0.5) / count * scores.length)];
        double least = rank <= count ? 0 : Student.factor(confidence, count - 1);
        return new ResponseModel(
                response.unit(),
                response.support(),
                metamodel,
                cop,
                surrogate,
                floor,
                Vectors.map(scales, scale -> scale > 0 ? Math.max(tail * scale, least) : 0));
    }

    /** With intervals of at least {@code factor} times the sd of the runs, whose {@code variance} is given at each output. */
    public ResponseModel widened(double[] variance, double factor) {
        return new ResponseModel(
                unit,
                support,
                metamodel,
                cop,
                surrogate,
                Vectors.tabulate(floor.length, p -> Math.max(floor[p], variance[p])),
                Vectors.filled(floor.length, factor));
    }

    /** The same, with no prediction at the other outputs. */
    public ResponseModel only(IntPredicate known) {
        return new ResponseModel(
                unit,
                support,
                metamodel,
                cop,
                surrogate,
                Vectors.tabulate(floor.length, p -> known.test(p) ? floor[p] : Double.NaN),
                multipliers);
    }

    /** The predicted values at one point, with NaN at a node that has none. */
    public double[] known(double[] values) {
        return hasIntervals()
                ? Vectors.tabulate(values.length, p -> Double.isNaN(floor[p]) ? Double.NaN : values[p])
                : values;
    }

    /** The surrogate of a number, in the form that is stored and exported. */
    public Predictor predictor() {
        return (Predictor) surrogate;
    }

    /** The same of a curve or a field. */
    public ModalModel modal() {
        return (ModalModel) surrogate;
    }

    public boolean hasIntervals() {
        return floor.length > 0;
    }

    /** At each output, the mean variance over some points that its intervals stand for. They are at this {@code confidence}. */
    public double[] errorVariance(double[][] columns, double confidence) {
        Prediction ranges = predict(columns);
        double factor = Gaussian.quantile(0.5 + confidence / 2);
        return Fields.meanSquares(Fields.split(
                Vectors.map(Vectors.difference(ranges.high(), ranges.value()), reach -> reach / factor),
                support.size()));
    }

    /** Only where it {@link #hasIntervals}. */
    public Prediction predict(double[][] columns) {
        double[] value = Parallel.byStretch(columns, surrogate::predict);
        double[] variance = Parallel.byStretch(columns, surrogate::variance);
        double[] halfWidth = Vectors.tabulate(
                value.length, k -> multipliers[k % floor.length] * Math.sqrt(variance[k] + floor[k % floor.length]));
        return new Prediction(
                value,
                Vectors.difference(value, halfWidth),
                Vectors.tabulate(value.length, k -> value[k] + halfWidth[k]));
    }
}
