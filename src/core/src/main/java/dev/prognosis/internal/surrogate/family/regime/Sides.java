package dev.prognosis.internal.surrogate.family.regime;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * What a model of each regime predicts for every run, a run of its own regime being held out.
 *
 * @param above each run's regime
 */
record Sides(double[] y, boolean[] above, double[] lower, double[] upper) {
    /** The fewest runs that make a regime. */
    static final int LEAST_RUNS = 6;

    /** Student's t with few degrees of freedom, since a model errs most where the regimes meet. */
    private static final double FREEDOM = 4;

    static boolean[] labels(int count, IntPredicate above) {
        boolean[] labels = new boolean[count];
        for (int i = 0; i < count; i++) {
            labels[i] = above.test(i);
        }
        return labels;
    }

    static int[] rows(boolean[] above, boolean side) {
        return IntArrays.where(above.length, i -> above[i] == side);
    }

    static boolean viable(boolean[] above) {
        return Math.min(rows(above, true).length, rows(above, false).length) >= LEAST_RUNS;
    }

    static List<Fit> fits(TrainingSet training, boolean[] above, Function<TrainingSet, Fit> model) {
        return Stream.of(false, true)
                .map(side -> model.apply(training.rows(rows(above, side))))
                .toList();
    }

    /** The training may go on beyond the labelled runs. */
    static Sides of(TrainingSet training, boolean[] above, List<Fit> fits) {
        double[][] predicted = new double[2][];
        for (int side = 0; side < 2; side++) {
            predicted[side] = fits.get(side).predictor().predict(training.columns());
            Vectors.place(fits.get(side).heldOut(), rows(above, side == 1), predicted[side]);
        }
        return new Sides(training.y(), above, predicted[0], predicted[1]);
    }

    /** A robust standard deviation of one regime's held-out errors. */
    double scatter(boolean side) {
        double[] residuals = Arrays.stream(rows(above, side))
                .mapToDouble(i -> Math.abs(y[i] - (side ? upper : lower)[i]))
                .toArray();
        return Math.max(Sample.quantile(residuals, 0.7), 1e-6 * Sample.sd(y));
    }

    /** The logarithm of each run's density in one regime, times the chance that it lies there. */
    private double[] support(boolean side, double[] chanceAbove) {
        double scatter = scatter(side);
        double[] predicted = side ? upper : lower;
        return Vectors.tabulate(y.length, i -> {
            double z = (y[i] - predicted[i]) / scatter;
            return Math.log(1e-3 + (side ? chanceAbove[i] : 1 - chanceAbove[i]))
                    - Math.log(scatter)
                    - 0.5 * (FREEDOM + 1) * Math.log1p(z * z / FREEDOM);
        });
    }

    boolean[] relabelled(double[] chanceAbove) {
        double[] low = support(false, chanceAbove);
        double[] high = support(true, chanceAbove);
        return labels(y.length, i -> high[i] > low[i]);
    }

    /** The held-out log density of all runs under their present labels. */
    double fitness(double[] chanceAbove) {
        return Sample.sum(Vectors.pick(support(false, chanceAbove), rows(above, false)))
                + Sample.sum(Vectors.pick(support(true, chanceAbove), rows(above, true)));
    }

    double[] mixed(double[] chanceAbove) {
        return Vectors.tabulate(y.length, i -> lower[i] + chanceAbove[i] * (upper[i] - lower[i]));
    }

    /** The share of the variance that the mixed predictions miss. */
    double error(double[] chanceAbove) {
        return Vectors.squaredDistance(y, mixed(chanceAbove)) / y.length / Sample.variance(y);
    }

    /** The same where each run's regime is known. */
    double errorWithin() {
        return error(Vectors.tabulate(y.length, i -> above[i] ? 1 : 0));
    }

    /** The typical gap between the two models at the runs nearest the boundary, over their own scatter. */
    double contrast(double[] distances) {
        int[] nearest = IntArrays.first(Sample.order(Vectors.map(distances, Math::abs)), Math.max(8, y.length / 10));
        double gap = Sample.quantile(
                Arrays.stream(nearest)
                        .mapToDouble(i -> Math.abs(upper[i] - lower[i]))
                        .toArray(),
                0.5);
        return gap / Math.hypot(scatter(false), scatter(true));
    }
}
