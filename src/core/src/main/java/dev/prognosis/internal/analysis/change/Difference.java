package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Optional;

/**
 * The estimated change of a response, at some runs of the later sample. Each matrix has one array a run.
 *
 * @param before the earlier result of each run, or else what the earlier model predicts there
 * @param change the change at each run, without the solver's noise
 * @param addedVariance by how much the variance of the noise rose; negative where it fell
 * @param square the mean square of the change, with that of the noise
 * @param squares the same at each output, less what chance gives the largest of so many
 */
record Difference(
        RunSample after,
        double[][] before,
        double[][] change,
        double addedVariance,
        double square,
        double[] squares,
        Optional<ChangeShape> shape) {
    /**
     * From a change that was fitted to noisy values.
     *
     * @param errors the variance of a mean of those values, at each output
     * @param added what the noise's variance gained at each output, with its standard error {@code addedErrors}
     */
    static double[] beyondChance(double[][] change, double[] errors, double[] added, double[] addedErrors) {
        // The largest of n normal values seldom passes 2 √(ln n).
        double reach = 2 * Math.sqrt(Math.log(errors.length));
        double[] squares = Fields.meanSquares(change);
        return Vectors.tabulate(
                squares.length,
                p -> Math.max(0, squares[p] - reach * reach * errors[p])
                        + (Math.abs(added[p]) > (2 + reach) * addedErrors[p] ? Math.abs(added[p]) : 0));
    }

    /** The standard error of the mean of the runs, at each output. */
    static double[] standardErrors(double[][] rows) {
        return Vectors.map(Fields.variance(rows), variance -> Math.sqrt(variance / Math.max(1, rows.length - 1)));
    }
}
