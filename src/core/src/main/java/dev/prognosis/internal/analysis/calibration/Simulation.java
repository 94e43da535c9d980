package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Measurements;
import java.util.ArrayList;
import java.util.List;

/**
 * The measured values as the metamodel predicts them at one value of the unknowns, with their errors there.
 *
 * @param centred with the scatter at its medians
 * @param mean over the scatter, and {@code scatter} each value's variance from it
 * @param unscaled the tests' scatter at their anchors, which {@code spread} scales for each value
 * @param level the variance of the metamodel's error, over that in the budget
 */
record Simulation(
        UncertaintyBudget budget,
        double[] centred,
        double[] mean,
        double[] scatter,
        List<SpecimenScatter> unscaled,
        double[] spread,
        double level) {
    /** An error that is a share of the value keeps at least this much of its variance where the simulation passes through zero. */
    private static final double LEAST_RELATIVE = 0.1;

    /** {@code conditions} has what each of the bench's conditions gives. */
    static Simulation of(UncertaintyBudget budget, List<InputScatter.Scaled> conditions, double level) {
        int size = budget.bench.size();
        Simulation whole = new Simulation(
                budget,
                new double[size],
                new double[size],
                new double[size],
                new ArrayList<>(),
                new double[size],
                level);
        for (int c = 0; c < conditions.size(); c++) {
            InputScatter.Scaled part = conditions.get(c);
            int[] values = budget.bench.valuesAt(c);
            for (int k = 0; k < values.length; k++) {
                double spread = part.spread()[k];
                whole.centred[values[k]] = part.centred()[k];
                whole.mean[values[k]] =
                        part.centred()[k] + spread * part.anchor().offsets()[k];
                whole.scatter[values[k]] = spread * spread * part.anchor().variance()[k];
                whole.spread[values[k]] = spread;
            }
            whole.unscaled.addAll(part.anchor().specimens());
        }
        return whole;
    }

    /** Simulation less measurement. */
    double[] residuals() {
        return Vectors.difference(mean, budget.bench.measured);
    }

    /** Each value's variance from the metamodel. */
    double[] metamodel() {
        return budget.metamodel(level);
    }

    Simulation atLevel(double other) {
        return new Simulation(budget, centred, mean, scatter, unscaled, spread, other);
    }

    /** With errors that are a share taken of the simulated values. A share of the measured ones would favour low readings. */
    MeasurementErrors relative(MeasurementErrors errors) {
        List<Measurements.Value> values = budget.bench.measurements.values();
        return errors.plus(Vectors.tabulate(
                mean.length,
                i -> Math.max(
                        (LEAST_RELATIVE - 1) * errors.independent()[i],
                        Math.pow(values.get(i).share(), 2)
                                * (mean[i] * mean[i] - Math.pow(budget.bench.measured[i], 2)))));
    }

    private List<SpecimenScatter> specimens() {
        return unscaled.stream().map(specimen -> specimen.times(spread)).toList();
    }

    /** Of all errors together. */
    ErrorCovariance covariance(MeasurementErrors errors) {
        return covariance(errors.plus(budget.remainder), specimens(), budget.shapes(level));
    }

    /** The same, if the metamodel were as exact as the runs. */
    ErrorCovariance covarianceOfSolver(MeasurementErrors errors) {
        return covariance(errors.plus(budget.interpolation), specimens(), new double[0][]);
    }

    private ErrorCovariance covariance(MeasurementErrors errors, List<SpecimenScatter> specimens, double[][] shapes) {
        double[] independent = scatter.clone();
        List<ErrorCovariance.Shared> shared = new ArrayList<>();
        // The scatter of a test with one value is an independent error.
        specimens.stream().filter(specimen -> specimen.values().length > 1).forEach(specimen -> {
            Vectors.place(specimen.shapes().remainder(), specimen.values(), independent);
            shared.add(new ErrorCovariance.Shared(
                    specimen.values()[0], specimen.shapes().factors()));
        });
        shared.add(new ErrorCovariance.Shared(0, shapes));
        return new ErrorCovariance(errors.plus(independent), shared);
    }

    /** Up to a constant. */
    double logLikelihood(MeasurementErrors measured) {
        MeasurementErrors errors = relative(measured).plus(budget.remainder);
        List<SpecimenScatter> specimens = specimens();
        double[][] shapes = budget.shapes(level);
        double[] residuals = residuals();
        return SpecimenScatter.logCorrection(specimens, residuals, errors, shapes)
                + covariance(errors, specimens, shapes).logDensity(residuals);
    }

    /** The residuals as a normal scatter would have left them, so that a skewed one is no misfit and a bounded one hides none. */
    double[] normalised(MeasurementErrors measured) {
        MeasurementErrors errors = measured.plus(budget.remainder);
        double[][] shapes = budget.shapes(level);
        double[] residuals = residuals();
        specimens().forEach(specimen -> specimen.normalise(residuals, errors, shapes));
        return residuals;
    }
}
