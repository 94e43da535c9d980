package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Measurements;
import java.util.Arrays;

/**
 * The noise of a series without a stated error, as far as it shows apart from any misfit: between replicates of a number, and
 * from point to point of a curve. An error that was estimated from the misfit itself would explain every misfit.
 *
 * @param freedom its degrees of freedom; zero where nothing shows it
 */
record PureError(double variance, double freedom) {
    /** The median of fewer steps says little. */
    private static final int LEAST_STEPS = 8;

    /** The median size of the difference of two standard normal numbers. */
    private static final double MEDIAN_STEP = 0.9539;

    /** The median of overlapping steps has about this many degrees of freedom for each. */
    private static final double FREEDOM_PER_STEP = 0.3;

    static PureError of(Simulation simulation, int[] values) {
        TestBench bench = simulation.budget().bench;
        Measurements measurements = bench.measurements;
        double[] residuals = simulation.residuals();
        double[] steps = Arrays.stream(values)
                .filter(measurements::continues)
                .mapToDouble(i -> Math.abs(residuals[i] - residuals[i - 1]))
                .toArray();
        if (steps.length > 0) {
            // A mean would take a misplaced jump or peak for noise.
            return steps.length < LEAST_STEPS
                    ? new PureError(0, 0)
                    : new PureError(
                            Math.pow(Sample.quantile(steps, 0.5) / MEDIAN_STEP, 2), FREEDOM_PER_STEP * steps.length);
        }
        double[] scatter = simulation.scatter();
        double squares = 0;
        int freedom = 0;
        for (int[] places :
                IntArrays.members(Arrays.stream(values).map(bench::conditionOf).toArray())) {
            int[] replicates = IntArrays.pick(values, places);
            squares += replicates.length * Sample.centralMoment(Vectors.pick(residuals, replicates), 2)
                    - (replicates.length - 1) * scatter[replicates[0]];
            freedom += replicates.length - 1;
        }
        return squares > 0 ? new PureError(squares / freedom, freedom) : new PureError(0, 0);
    }
}
