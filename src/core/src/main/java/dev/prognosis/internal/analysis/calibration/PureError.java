package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Measurements;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The noise of a series without a stated error, as far as it shows apart from any misfit: between replicates of a number, and
 * from point to point of a curve. An error that was estimated from the misfit itself would explain every misfit.
 *
 * @param freedom its degrees of freedom; zero where nothing shows it
 */
record PureError(double variance, double freedom) {
    private static final PureError NONE = new PureError(0, 0);

    /** The median of fewer steps says little. */
    private static final int LEAST_STEPS = 8;

    /** The median size of the difference of two standard normal numbers. */
    private static final double MEDIAN_STEP = 0.9539;

    /** The median of overlapping steps has about this many degrees of freedom for each. */
    private static final double FREEDOM_PER_STEP = 0.3;

    /**
     * A noise is held to be known at least this well. One repeat says so little of it that no misfit would be significant, and
     * a misfit that is found only withholds the verdict.
     */
    private static final double LEAST_FREEDOM = 10;

    /** A replicate that is off by more than so many usual differences is a blunder, such as a logger's mark for no value. */
    private static final double BLUNDER = 8;

    static PureError of(Simulation simulation, int[] values) {
        Measurements measurements = simulation.budget().bench.measurements;
        double[] residuals = simulation.residuals();
        double[] steps = Arrays.stream(values)
                .filter(measurements::continues)
                .mapToDouble(i -> Math.abs(residuals[i] - residuals[i - 1]))
                .toArray();
        return steps.length > 0 ? ofSteps(steps) : ofReplicates(simulation, residuals, values);
    }

    private static PureError ofSteps(double[] steps) {
        // A mean would take a misplaced jump or peak for noise.
        return steps.length < LEAST_STEPS
                ? NONE
                : new PureError(
                        Math.pow(Sample.quantile(steps, 0.5) / MEDIAN_STEP, 2),
                        Math.max(LEAST_FREEDOM, FREEDOM_PER_STEP * steps.length));
    }

    private static PureError ofReplicates(Simulation simulation, double[] residuals, int[] values) {
        TestBench bench = simulation.budget().bench;
        List<int[]> replicates = Arrays.stream(IntArrays.members(
                        Arrays.stream(values).map(bench::conditionOf).toArray()))
                .map(places -> IntArrays.pick(values, places))
                .filter(some -> some.length > 1)
                .toList();
        double[] differences = replicates.stream()
                .flatMapToDouble(some -> IntStream.range(1, some.length)
                        .mapToDouble(k -> Math.abs(residuals[some[k]] - residuals[some[k - 1]])))
                .filter(difference -> difference > 0)
                .toArray();
        // A single pair is its own median, so the response's sd over the runs bounds it too.
        double usual = differences.length == 0
                ? 0
                : Math.min(Sample.quantile(differences, 0.5), bench.scales[values[0]] / TestBench.NOTABLE);
        double squares = 0;
        int freedom = 0;
        for (int[] some : replicates) {
            double[] all = Vectors.pick(residuals, some);
            double median = Sample.quantile(all, 0.5);
            double[] own = Arrays.stream(all)
                    .filter(residual -> Math.abs(residual - median) <= BLUNDER * usual)
                    .toArray();
            if (own.length > 1) {
                squares += own.length * Sample.centralMoment(own, 2)
                        - (own.length - 1) * simulation.scatter()[some[0]];
                freedom += own.length - 1;
            }
        }
        return squares > 0 ? new PureError(squares / freedom, Math.max(LEAST_FREEDOM, freedom)) : NONE;
    }
}
