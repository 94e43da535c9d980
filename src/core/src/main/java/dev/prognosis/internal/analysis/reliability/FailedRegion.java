package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A region in which the solver tends to give no result: where a weighted sum of covariates exceeds a threshold.
 *
 * @param planes those that the runs leave possible, the best first
 * @param runs the positions of the runs within the best one, and {@code failures} those of them that failed
 * @param rate the least plausible share of the designs within it that fail
 * @param violates whether a design without a result is known to violate the limits
 */
public record FailedRegion(
        List<Covariate> covariates, List<Plane> planes, int[] runs, int[] failures, double rate, boolean violates)
        implements FailureMode {
    /**
     * A boundary in discrete inputs has no distance to speak of. This is about a limit's, so that neither hides the other
     * from the simulation.
     */
    private static final double DISCRETE_MARGIN = 3;

    /** With the likeliest threshold, and the least and the greatest that are plausible. The weights have length 1. */
    public record Plane(double[] weights, double threshold, double least, double greatest) {}

    /** The covariates of the best plane that have over a third of the greatest weight, by their positions, the weightiest first. */
    public int[] leading() {
        double[] weights = Vectors.map(planes.get(0).weights, Math::abs);
        return Arrays.stream(IntArrays.descending(weights))
                .filter(c -> 3 * weights[c] > Sample.max(weights))
                .toArray();
    }

    FailedRegion violating() {
        return new FailedRegion(covariates, planes, runs, failures, rate, true);
    }

    @Override
    public int[] inputs() {
        return IntArrays.sorted(covariates.stream().map(Covariate::inputs).reduce(new int[0], IntArrays::union));
    }

    /** Unless it {@code violates}, it counts in the unfavourable reading alone. */
    @Override
    public double[] margins(double[][] columns, double[] draws, Reading reading) {
        boolean unfavourable = reading == Reading.UNFAVOURABLE || reading == Reading.LASTING;
        if (!violates && !unfavourable) {
            return Vectors.filled(draws.length, Double.MAX_VALUE);
        }
        double[][] values =
                covariates.stream().map(covariate -> covariate.values(columns)).toArray(double[][]::new);
        if (unfavourable) {
            return extreme(values, Plane::least, Math::min);
        }
        boolean favourable = reading == Reading.FAVOURABLE;
        double[] margins = favourable
                ? extreme(values, Plane::greatest, Math::max)
                : margins(values, planes.get(0), planes.get(0).threshold);
        double failing = Gaussian.quantile(favourable ? rate : (double) failures.length / runs.length);
        return Vectors.tabulate(margins.length, i -> Math.max(margins[i], draws[i] - failing));
    }

    private double[] extreme(double[][] values, ToDoubleFunction<Plane> threshold, DoubleBinaryOperator choice) {
        return planes.stream()
                .map(plane -> margins(values, plane, threshold.applyAsDouble(plane)))
                .reduce((a, b) -> Vectors.tabulate(a.length, i -> choice.applyAsDouble(a[i], b[i])))
                .orElseThrow();
    }

    private double[] margins(double[][] values, Plane plane, double threshold) {
        boolean discrete = IntStream.range(0, values.length)
                .allMatch(c -> plane.weights[c] == 0 || covariates.get(c).discrete());
        return Vectors.map(
                Matrices.combine(plane.weights, values),
                sum -> discrete ? (sum > threshold ? -DISCRETE_MARGIN : DISCRETE_MARGIN) : threshold - sum);
    }
}
