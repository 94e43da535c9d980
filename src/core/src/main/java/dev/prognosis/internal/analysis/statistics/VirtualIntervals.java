package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import java.util.function.DoubleUnaryOperator;

/**
 * Places an interval around a real estimate by how far the virtual estimates fall from the virtual truth.
 *
 * @param runs of the real study
 * @param shrinkage how much less the real study scatters, where it is larger than the virtual ones
 */
record VirtualIntervals(int runs, double shrinkage, double confidence, double caution) {
    /** With fewer failures or passes than this, the metamodel's tail has not been checked by any run. */
    private static final int LEAST_EVENTS = 5;

    static VirtualIntervals of(int runs, int virtualRuns, double confidence) {
        // The virtual scatter is itself estimated from the runs, as a standard deviation is.
        double caution = Student.factor(confidence, runs - 1) / Gaussian.quantile(0.5 + 0.5 * confidence);
        return new VirtualIntervals(runs, Math.sqrt((double) virtualRuns / runs), confidence, caution);
    }

    Interval of(Estimands.Kind kind, double value, VirtualStudies.Scatter scatter) {
        return switch (kind) {
            case MEAN, QUANTILE -> onScale(value, scatter, x -> x, x -> x);
            case SD, VARIANCE ->
                scatter.truth() > 0 && Sample.min(scatter.estimates()) > 0
                        ? onScale(value, scatter, Math::log, Math::exp)
                        : onScale(value, scatter, x -> x, x -> Math.max(0, x));
            case PASS -> AnalyticIntervals.proportion(value, effectiveRuns(value, scatter), confidence);
        };
    }

    Interval correlation(double value, VirtualStudies.Scatter scatter) {
        return onScale(value, scatter, AnalyticIntervals::fisher, Math::tanh);
    }

    /** The number of independent runs whose share would scatter as the virtual studies' does. */
    private double effectiveRuns(double value, VirtualStudies.Scatter scatter) {
        double variance = Math.pow(shrinkage * caution, 2) * Sample.variance(scatter.estimates());
        return Math.min(value, 1 - value) * runs < LEAST_EVENTS || variance == 0
                ? runs
                : Vectors.clamp(scatter.truth() * (1 - scatter.truth()) / variance, runs, runs * (double) runs);
    }

    private Interval onScale(
            double value, VirtualStudies.Scatter scatter, DoubleUnaryOperator to, DoubleUnaryOperator back) {
        double truth = to.applyAsDouble(scatter.truth());
        double[] errors =
                Vectors.map(scatter.estimates(), estimate -> shrinkage * (to.applyAsDouble(estimate) - truth));
        Interval central = Bootstrap.central(errors, confidence);
        double widening = 0.5 * (caution - 1) * central.width();
        double here = to.applyAsDouble(value);
        return new Interval(
                back.applyAsDouble(here - central.high() - widening),
                back.applyAsDouble(here - central.low() + widening));
    }
}
