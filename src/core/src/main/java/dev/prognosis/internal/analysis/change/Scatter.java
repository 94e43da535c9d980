package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The sizes against which a response's change counts.
 *
 * @param whole the sd of the runs, summed over the outputs with their weights
 * @param local that at each output, or more where its last digits could pass for a change
 */
record Scatter(double whole, double[] local) {
    /** A change counts from a hundredth of the scatter, so one in the sixth digit of a steady value never does. */
    static final double OF_VALUE = 1e-3;

    /** Nor does one of a single printed digit. */
    private static final double PRINTED_STEPS = 100;

    /** Nor does the rounding of sums whose terms are as large as the curve's peak. */
    private static final double OF_PEAK = 1e-10;

    /** So many values show how many digits a solver prints, although some end in zeros. */
    private static final int DIGITS_SEEN = 8;

    /** Without far-off runs, since one diverged run would hide any change in the others. */
    static Scatter of(Support support, double[][] all) {
        int[] far = support.farApart(all);
        double[][] values = Matrices.select(all, IntArrays.where(all.length, i -> Arrays.binarySearch(far, i) < 0));
        double whole = support.sd(values);
        double[] mean = Vectors.map(Fields.mean(values), Math::abs);
        double peak = Sample.max(mean);
        return new Scatter(whole, Vectors.tabulate(mean.length, p -> {
            double[] output = Fields.output(values, p);
            double step = Arrays.stream(output)
                    .filter(value -> value != 0)
                    .limit(DIGITS_SEEN)
                    .map(value ->
                            BigDecimal.valueOf(value).stripTrailingZeros().ulp().doubleValue())
                    .min()
                    .orElse(whole);
            double floor = Math.max(Math.max(OF_VALUE * mean[p], PRINTED_STEPS * step), OF_PEAK * peak);
            return Math.max(Sample.sd(output), Math.min(whole, floor));
        }));
    }

    /** Weights under which a metamodel fits the quiet parts of a response as well as the whole. */
    Support balanced(Support support) {
        return whole > 0
                ? support.weighted(Vectors.tabulate(
                        local.length, p -> support.weights()[p] + Math.pow(whole / local[p], 2) / local.length))
                : support;
    }
}
