package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.Gaussian;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** A quantile function without a closed form, solved once on a grid of normal scores and then interpolated. */
final class TabulatedQuantile implements DoubleUnaryOperator {
    /** Beyond this score, one in 10^10, a distribution function is too close to one to invert. */
    private static final double REACH = 6.4;

    private static final int KNOTS = 257;
    private final PolynomialSplineFunction spline;
    private final DoubleUnaryOperator fromLine;

    /** {@code fromLine} maps the real line onto the support, such that the quantile is smooth on the line. */
    TabulatedQuantile(DoubleUnaryOperator cdf, DoubleUnaryOperator fromLine) {
        double[] scores = new double[KNOTS];
        double[] positions = new double[KNOTS];
        for (int k = 0; k < KNOTS; k++) {
            scores[k] = REACH * (2.0 * k / (KNOTS - 1) - 1);
            double p = Gaussian.cdf(scores[k]);
            double low = -700;
            double high = 700;
            while (high - low > 1e-12) {
                double middle = 0.5 * (low + high);
                if (cdf.applyAsDouble(fromLine.applyAsDouble(middle)) < p) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            positions[k] = low;
        }
        this.spline = new SplineInterpolator().interpolate(scores, positions);
        this.fromLine = fromLine;
    }

    @Override
    public double applyAsDouble(double p) {
        return fromLine.applyAsDouble(spline.value(Math.max(-REACH, Math.min(REACH, Gaussian.quantile(p)))));
    }
}
