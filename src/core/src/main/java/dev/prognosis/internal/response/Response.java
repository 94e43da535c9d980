package dev.prognosis.internal.response;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.values.Interval;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One response of a study, as runs by outputs. A number has one output, a curve one for each position of its axis, and a
 * field one for each node or cell.
 *
 * @param unit of the values; empty where there is none
 * @param values one array a run; empty where the run failed
 * @param lowerLimit the least passing value of a number or a field, where one is declared
 * @param upperLimit the greatest one
 * @param lowFidelity cheaper runs that may help its metamodel
 * @param gaps where the values of a field are filled in
 */
public record Response(
        String name,
        String unit,
        Support support,
        double[][] values,
        @Nullable Double lowerLimit,
        @Nullable Double upperLimit,
        CurveMargins curve,
        List<OtherRuns> lowFidelity,
        Gaps gaps) {
    public Response(
            String name,
            String unit,
            Support support,
            double[][] values,
            @Nullable Double lowerLimit,
            @Nullable Double upperLimit) {
        this(name, unit, support, values, lowerLimit, upperLimit, CurveMargins.NONE, List.of(), Gaps.NONE);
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

    /** The share of a field's part on which a run has no values. */
    public double missingShare(int run) {
        return gaps.in(run).length == 0
                ? 0
                : Sample.sum(Vectors.pick(support.bySize().weights(), gaps.in(run)));
    }

    /** Each run's value, or the mean of its outputs; NaN where it failed. */
    public double[] numbers() {
        return Vectors.tabulate(values.length, run -> failed(run) ? Double.NaN : support.mean(values[run]));
    }

    /** A field whose values are NaN where a run has none. Each node weighs by its size, and by the share of the runs that have it. */
    public static Response ofField(String name, String unit, Domain domain, double[][] values) {
        int[] solved = IntArrays.where(values.length, run -> values[run].length > 0);
        Gaps gaps = Gaps.of(values);
        double[][] rows = gaps.among(solved).filled(Matrices.select(values, solved), domain.sizes());
        double[][] filled = values.clone();
        IntStream.range(0, solved.length).forEach(k -> filled[solved[k]] = rows[k]);
        int[] lacking = gaps.counts(domain.size());
        double[] weights = Vectors.tabulate(lacking.length, p -> domain.sizes()[p] * (solved.length - lacking[p]));
        Support support = Support.on(domain, Sample.sum(weights) > 0 ? weights : domain.sizes());
        return new Response(name, unit, support, filled, null, null, CurveMargins.NONE, List.of(), gaps);
    }

    public Response withValues(double[][] others) {
        return withSupport(support, others);
    }

    Response withSupport(Support other, double[][] others) {
        return new Response(name, unit, other, others, lowerLimit, upperLimit, curve, lowFidelity, gaps);
    }

    public Response withLowFidelity(List<OtherRuns> cheaper) {
        return new Response(name, unit, support, values, lowerLimit, upperLimit, curve, cheaper, gaps);
    }

    public Response withMargins(CurveMargins margins) {
        return new Response(name, unit, support, values, lowerLimit, upperLimit, margins, lowFidelity, gaps);
    }

    public Response withLimits(@Nullable Double lower, @Nullable Double upper) {
        boolean same = Objects.equals(lower, lowerLimit) && Objects.equals(upper, upperLimit);
        return new Response(
                name, unit, support, values, lower, upper, same ? curve : CurveMargins.NONE, lowFidelity, gaps);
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
