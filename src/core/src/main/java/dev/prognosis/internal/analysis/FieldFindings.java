package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A field's figures at each node, from the sampled runs that have a value there. NaN stands where those support none.
 *
 * @param error the root mean square of the held-out errors
 * @param shares of each input that has an effect, by its position in the study: its index times the CoP there
 * @param leading the input with the largest share, or -1 where the part that is not explained is larger
 * @param missing the share of the runs without a value, where any has gaps
 * @param beyondLimits the probability of a value outside the limits, where there are any
 */
public record FieldFindings(
        double[] mean,
        double[] sd,
        double[] error,
        double[] cop,
        Map<Integer, double[]> shares,
        int[] leading,
        Optional<double[]> missing,
        Optional<double[]> beyondLimits,
        List<HotSpot> hotSpots) {

    /**
     * A node where the values or their scatter peak, analysed as a number of its own.
     *
     * @param extreme whether the values peak there, as {@code scatters} is whether their scatter does
     */
    public record HotSpot(
            int output,
            boolean extreme,
            boolean scatters,
            Status status,
            double cop,
            Interval copInterval,
            Indices indices) {}
}
