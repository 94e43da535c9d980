package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** How likely the measurements are at points of independent standard normal variables: the unknowns', and then the errors'. */
final class Likelihood {
    /** Points that are predicted at once, on one thread. */
    private static final int BATCH = 128;

    final UncertaintyBudget budget;
    private final InputSpace prior;

    private final Function<double[], MeasurementErrors> errors;

    Likelihood(UncertaintyBudget budget, InputSpace prior) {
        this.budget = budget;
        this.prior = prior;

        errors = MeasurementErrors.family(budget.bench.measurements, budget.bench.scales);
    }

    int dimensions() {
        return prior.size() + MeasurementErrors.parameters(budget.bench.measurements);
    }

    /** One array an unknown. */
    double[][] unknowns(double[][] points) {
        return prior.ofNormal(Arrays.copyOf(Matrices.transpose(points), prior.size()));
    }

    MeasurementErrors errors(double[] point) {
        return errors.apply(Arrays.copyOfRange(point, prior.size(), point.length));
    }

    /** Whether the prior's constraints hold. */
    boolean admits(double[] point) {
        return prior.constraints().isEmpty() || prior.admits(unknowns(new double[][] {point}))[0];
    }

    /** The logarithm, at each point. */
    double[] at(double[][] points) {
        return Parallel.map((points.length + BATCH - 1) / BATCH, b -> {
                    double[][] some = Arrays.copyOfRange(points, b * BATCH, Math.min(points.length, (b + 1) * BATCH));
                    return at(unknowns(some), some);
                })
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** At these values of the unknowns, with the errors of the points. */
    double[] at(double[][] unknowns, double[][] points) {
        boolean[] admitted = prior.admits(unknowns);
        List<Simulation> simulations = budget.simulate(unknowns, points.length);
        return Vectors.tabulate(points.length, i -> {
            double value = admitted[i] ? simulations.get(i).logLikelihood(errors(points[i])) : Double.NaN;
            return Double.isFinite(value) ? value : SequentialMonteCarlo.IMPOSSIBLE;
        });
    }
}
