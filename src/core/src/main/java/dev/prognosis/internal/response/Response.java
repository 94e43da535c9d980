package dev.prognosis.internal.response;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One response of a study, as runs by outputs. A number has one output, and a curve one for each position of its axis.
 *
 * @param unit of the values; empty where there is none
 * @param values one array a run; empty where the run failed
 * @param lowerLimit the least passing value of a number, where one is declared
 * @param upperLimit the greatest one
 * @param lowFidelity cheaper runs that may help its metamodel
 */
public record Response(
        String name,
        String unit,
        Support support,
        double[][] values,
        @Nullable Double lowerLimit,
        @Nullable Double upperLimit,
        CurveMargins curve,
        List<OtherRuns> lowFidelity) {
    public Response(
            String name,
            String unit,
            Support support,
            double[][] values,
            @Nullable Double lowerLimit,
            @Nullable Double upperLimit) {
        this(name, unit, support, values, lowerLimit, upperLimit, CurveMargins.NONE, List.of());
    }

    /** A number without a unit or limits, which is NaN where a run failed. */
    public static Response of(String name, double[] values) {
        return new Response(name, "", Support.NUMBER, Fields.ofNumbers(values), null, null);
    }

    public boolean limited() {
        return lowerLimit != null || upperLimit != null;
    }

    /** Infinite where there is none. */
    public Interval limits() {
        return new Interval(
                Objects.requireNonNullElse(lowerLimit, Double.NEGATIVE_INFINITY),
                Objects.requireNonNullElse(upperLimit, Double.POSITIVE_INFINITY));
    }

    /** Whether a value lies outside the limits. */
    public boolean violates(double value) {
        return (lowerLimit != null && value < lowerLimit) || (upperLimit != null && value > upperLimit);
    }

    public boolean failed(int run) {
        return values[run].length == 0;
    }

    /** Each run's value, or the mean of its outputs; NaN where it failed. */
    public double[] numbers() {
        return Vectors.tabulate(values.length, run -> failed(run) ? Double.NaN : support.mean(values[run]));
    }

    public Response withValues(double[][] others) {
        return new Response(name, unit, support, others, lowerLimit, upperLimit, curve, lowFidelity);
    }

    public Response withLowFidelity(List<OtherRuns> cheaper) {
        return new Response(name, unit, support, values, lowerLimit, upperLimit, curve, cheaper);
    }

    public Response withMargins(CurveMargins margins) {
        return new Response(name, unit, support, values, lowerLimit, upperLimit, margins, lowFidelity);
    }

    public Response withLimits(@Nullable Double lower, @Nullable Double upper) {
        boolean same = Objects.equals(lower, lowerLimit) && Objects.equals(upper, upperLimit);
        return new Response(name, unit, support, values, lower, upper, same ? curve : CurveMargins.NONE, lowFidelity);
    }

    /** The same, as if these runs had failed. */
    public Response without(int[] runs) {
        double[][] kept = values.clone();
        for (int run : runs) {
            kept[run] = new double[0];
        }
        return withValues(kept);
    }
}
