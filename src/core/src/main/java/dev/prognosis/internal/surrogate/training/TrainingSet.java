package dev.prognosis.internal.surrogate.training;

import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.BoxCoxTransform;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.values.Effort;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The runs that one search may see, in random order, and in one view: on plain or logarithmic axes, with the response
 * as it is or transformed. It belongs to one thread.
 */
public final class TrainingSet {
    private final InputBases axes;
    private final double[][] columns;
    private final double[] actual;
    private final int[] groupOf;
    private final Effort effort;
    private final long seed;
    private final boolean logAxes;
    private final @Nullable BoxCoxTransform power;
    private final int[][] groups;
    private final double[][] x;
    private final double[] y;
    private double[][][] powers = new double[0][][];

    public TrainingSet(InputBases axes, double[][] columns, double[] actual, int[] groupOf, Effort effort, long seed) {
        this(axes, columns, actual, groupOf, effort, seed, false, null);
    }

    private TrainingSet(
            InputBases axes,
            double[][] columns,
            double[] actual,
            int[] groupOf,
            Effort effort,
            long seed,
            boolean logAxes,
            @Nullable BoxCoxTransform power) {
        this.axes = axes;
        this.columns = columns;
        this.actual = actual;
        this.groupOf = groupOf;
        this.effort = effort;
        this.seed = seed;
        this.logAxes = logAxes;
        this.power = power;
        this.groups = IntArrays.members(groupOf);
        List<Basis> bases = logAxes ? axes.logarithmic() : axes.linear();
        this.x = new double[bases.size()][];
        Arrays.setAll(x, f -> bases.get(f).feature().values(columns));
        this.y = power == null ? actual : Vectors.map(actual, power::forward);
    }

    /** Some of the runs, in the same view. */
    public TrainingSet rows(int[] rows) {
        return new TrainingSet(
                axes,
                Matrices.pick(columns, rows),
                Vectors.pick(actual, rows),
                IntArrays.pick(groupOf, rows),
                effort,
                seed,
                logAxes,
                power);
    }

    /** A random sample of at most this many runs. */
    public TrainingSet head(int most) {
        return size() <= most ? this : rows(IntArrays.upTo(most));
    }

    public TrainingSet view(boolean onLogAxes, @Nullable BoxCoxTransform transformation) {
        return new TrainingSet(axes, columns, actual, groupOf, effort, seed, onLogAxes, transformation);
    }

    /** The same runs with another response, as it is and on plain axes. */
    public TrainingSet with(double[] response) {
        return new TrainingSet(axes, columns, response, groupOf, effort, seed);
    }

    /** The same runs with a further input, as they are and on plain axes. */
    public TrainingSet plus(Input input, double[] column) {
        return new TrainingSet(
                axes.plus(input, column),
                Fields.concat(columns, new double[][] {column}),
                actual,
                groupOf,
                effort,
                seed);
    }

    /** Whether the response takes just two values, as pass and fail. */
    public boolean twoValued() {
        return Sample.twoValued(actual);
    }

    public int size() {
        return y.length;
    }

    public InputBases axes() {
        return axes;
    }

    public boolean logAxes() {
        return logAxes;
    }

    public @Nullable BoxCoxTransform power() {
        return power;
    }

    public List<Basis> bases() {
        return logAxes ? axes.logarithmic() : axes.linear();
    }

    /** The inputs' own values, one array an input. */
    public double[][] columns() {
        return columns;
    }

    /** The features, one array for each of {@link #bases}. */
    public double[][] x() {
        return x;
    }

    /** The response in this view. */
    public double[] y() {
        return y;
    }

    /** The response as the solver gave it. */
    public double[] actual() {
        return actual;
    }

    /** The values of each feature's polynomials, by degree. */
    public double[][][] powers() {
        if (powers.length == 0) {
            powers = new double[x.length][][];
            Arrays.setAll(powers, f -> bases().get(f).values(x[f]));
        }
        return powers;
    }

    /** The sets of runs that must be held out together. */
    public int[][] groups() {
        return groups;
    }

    public Effort effort() {
        return effort;
    }

    public SplittableRandom random(String purpose) {
        return Seeds.stream(seed, purpose);
    }

    /** The features that belong to these inputs. */
    public int[] featuresOf(int[] inputs) {
        return IntArrays.where(
                x.length, f -> IntArrays.find(inputs, bases().get(f).feature().input()) >= 0);
    }

    /** The fold of each run, where the groups are dealt out in turn. */
    public int[] folds(int count) {
        int[] folds = new int[size()];
        for (int g = 0; g < groups.length; g++) {
            for (int row : groups[g]) {
                folds[row] = g % count;
            }
        }
        return folds;
    }

    /** Cross-validates a procedure that fits the response of this view. */
    public double[] heldOut(int foldCount, Function<TrainingSet, Predictor> procedure) {
        int count = Math.min(foldCount, groups.length);
        int[] folds = folds(count);
        double[] predicted = Vectors.filled(size(), Sample.mean(y));
        for (int k = 0; count > 1 && k < count; k++) {
            int fold = k;
            int[] left = IntArrays.where(size(), i -> folds[i] == fold);
            Predictor fitted = procedure.apply(rows(IntArrays.where(size(), i -> folds[i] != fold)));
            Vectors.place(fitted.predict(Matrices.pick(columns, left)), left, predicted);
        }
        return predicted;
    }
}
