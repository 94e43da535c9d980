package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.PivotedCholesky;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Measurements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The predictions of the measured values, and what the inputs' scatter and the metamodel add to their errors. The shapes of
 * both are taken over one sample of the unknowns. Only the size of the metamodel's error follows each single draw.
 */
final class UncertaintyBudget {
    /** The likelihood's time grows with the square of this. What it leaves counts as independent errors. */
    private static final int METAMODEL_RANK = 24;

    /** As a sum over the values, in units of their errors' variance: so little may count as independent whatever it is. */
    static final double NEGLIGIBLE = 0.02;

    /** The draws that say where the sample lies, and how the errors at different conditions are correlated there. */
    private static final int PLACES = 64;

    private static final int CORRELATION_DRAWS = 8;

    final TestBench bench;

    /** Each value's variance from the scatter of the inputs. */
    final double[] scatter;

    /** Its variance from reading a curve between its points, which is part of the metamodel's. */
    final double[] interpolation;

    /** The process's mean variance over the sample. */
    private final double typical;

    private final List<UnaryOperator<double[][]>> predictors;
    private final int[][] valuesAt;
    private final double[] offsets;
    private final List<SpecimenScatter> specimens;
    private final List<ErrorCovariance.Shared> scatterShapes = new ArrayList<>();
    private final double[] scatterRemainder;
    private final double[][] shapes;
    private final double[] metamodelRemainder;

    /** {@code sample} has {@link TestCondition#DRAWS} values of each unknown, and is {@code local} unless it spans the priors. */
    UncertaintyBudget(TestBench bench, double[][] sample, boolean local) {
        this.bench = bench;
        int size = bench.size();
        ProbeMetamodel.Local errors =
                local ? bench.metamodel.near(bench.points(sample, PLACES)) : bench.metamodel.everywhere();
        predictors = IntStream.range(0, bench.conditions.size())
                .mapToObj(c -> bench.predictor(c, errors))
                .toList();
        valuesAt =
                IntStream.range(0, predictors.size()).mapToObj(bench::valuesAt).toArray(int[][]::new);
        typical = Sample.mean(bench.variance(sample, TestCondition.DRAWS));

        double[][] moves = scatterMoves(sample);
        offsets = Vectors.tabulate(size, i -> Sample.mean(moves[i]));
        scatter = Vectors.tabulate(size, i -> Sample.centralMoment(moves[i], 2));
        scatterRemainder = new double[size];
        int[] tests = bench.measurements.values().stream()
                .mapToInt(Measurements.Value::test)
                .toArray();
        specimens = Arrays.stream(IntArrays.members(tests))
                .map(own -> SpecimenScatter.of(own, Matrices.select(moves, own), Vectors.pick(bench.scales, own)))
                .filter(specimen -> specimen.scores().length > 0)
                .toList();
        System.arraycopy(scatter, 0, scatterRemainder, 0, size);
        // The scatter of a test with one value is an independent error.
        specimens.stream().filter(specimen -> specimen.values().length > 1).forEach(specimen -> {
            Vectors.place(specimen.shapes().remainder(), specimen.values(), scatterRemainder);
            scatterShapes.add(new ErrorCovariance.Shared(
                    specimen.values()[0], specimen.shapes().factors()));
        });

        double[][] between = conditionCovariance(sample);
        IntFunction<double[]> column = j -> {
            double[] byProbe = Matrices.dots(errors.errors(), errors.errors()[bench.probes.of(j)]);
            return Vectors.tabulate(
                    size,
                    i -> between[bench.conditionOf(i)][bench.conditionOf(j)]
                            * byProbe[bench.probes.of(i)]
                            / (bench.scales[i] * bench.scales[j]));
        };
        double[] own = Vectors.tabulate(size, i -> between[bench.conditionOf(i)][bench.conditionOf(i)]);
        double[] diagonal = Vectors.tabulate(size, i -> {
            double[] error = errors.errors()[bench.probes.of(i)];
            return own[i] * Vectors.dot(error, error) / (bench.scales[i] * bench.scales[i]);
        });
        PivotedCholesky factored = PivotedCholesky.of(
                        diagonal, column, METAMODEL_RANK, Math.min(NEGLIGIBLE, NEGLIGIBLE * Sample.sum(diagonal)))
                .scaled(bench.scales);
        shapes = factored.factors();
        interpolation = Vectors.tabulate(size, i -> errors.interpolation()[bench.probes.of(i)]);
        // These do not follow each draw: overstated, they would draw the posterior onto the runs, where they are least.
        metamodelRemainder = Vectors.tabulate(
                size, i -> factored.remainder()[i] + own[i] * errors.unseen()[bench.probes.of(i)] + interpolation[i]);
    }

    /** For each value, how far each draw of the scatter moves it. */
    private double[][] scatterMoves(double[][] sample) {
        double[][] moves = new double[bench.size()][1];
        for (int c = 0; c < valuesAt.length; c++) {
            TestCondition condition = bench.conditions.get(c);
            if (condition.scattering().length > 0) {
                double[][] found = Fields.differences(
                        predictors.get(c).apply(condition.scattered(sample, TestCondition.DRAWS)),
                        predictors.get(c).apply(condition.centred(sample, TestCondition.DRAWS)));
                for (int k = 0; k < found.length; k++) {
                    moves[valuesAt[c][k]] = found[k];
                }
            }
        }
        return moves;
    }

    /** That of the process between the conditions, scaled so that it has the {@link #typical} variance. */
    private double[][] conditionCovariance(double[][] sample) {
        int count = valuesAt.length;
        double[][] sum = new double[count][count];
        for (int k = 0; k < CORRELATION_DRAWS; k++) {
            int draw = k;
            double[][] one = bench.metamodel
                    .process()
                    .covariance(Matrices.columns(IntStream.range(0, count)
                            .mapToObj(c -> bench.point(c, sample, draw))
                            .toList()));
            IntStream.range(0, count).forEach(c -> Vectors.addScaled(sum[c], 1, one[c]));
        }
        double mean = Sample.mean(Vectors.tabulate(count, c -> sum[c][c]));
        return Matrices.map(sum, entry -> entry * typical / mean);
    }

    /** For each value of the unknowns, the mean of every measured value over the scatter. */
    double[][] predict(double[][] unknowns, int count) {
        return Fields.plus(
                predict(condition -> condition.centred(unknowns, count), count),
                i -> 1,
                Collections.nCopies(count, offsets).toArray(double[][]::new));
    }

    /** The same with one draw of the scatter each. */
    double[][] specimens(double[][] unknowns, int count) {
        return predict(condition -> condition.scattered(unknowns, count), count);
    }

    private double[][] predict(Function<TestCondition, double[][]> points, int count) {
        double[][] rows = new double[count][bench.size()];
        for (int c = 0; c < valuesAt.length; c++) {
            double[][] found = predictors.get(c).apply(points.apply(bench.conditions.get(c)));
            for (int k = 0; k < found.length; k++) {
                for (int i = 0; i < count; i++) {
                    rows[i][valuesAt[c][k]] = found[k][i];
                }
            }
        }
        return rows;
    }

    /** What the scatter adds to the mean of a value. */
    double offset(int value) {
        return offsets[value];
    }

    /** For each value of the unknowns, the variance of the metamodel's error over that in the sample. */
    double[] errorLevels(double[][] unknowns, int count) {
        return Vectors.map(bench.variance(unknowns, count), variance -> variance / typical);
    }

    /** Each value's variance from the metamodel, at one of the {@link #errorLevels}. */
    double[] metamodel(double level) {
        double[] variance = metamodelRemainder.clone();
        Arrays.stream(shapes).forEach(shape -> Vectors.addScaled(variance, level, Vectors.product(shape, shape)));
        return variance;
    }

    /** Whether the process takes most of its error over the sample for noise of the solver. */
    boolean noisy() {
        return typical < 2 * bench.metamodel.process().nugget();
    }

    /** The residuals as a normal scatter would have left them. {@code variance} is that of the measurements. */
    double[] normalised(double[] residuals, double[] variance, double level) {
        double[] others = metamodel(level);
        Vectors.addScaled(others, 1, variance);
        double[] normalised = residuals.clone();
        specimens.forEach(specimen -> specimen.normalise(normalised, others));
        return normalised;
    }

    /** Of all errors together. */
    ErrorCovariance covariance(MeasurementErrors errors, double level) {
        double root = Math.sqrt(level);
        List<ErrorCovariance.Shared> all = new ArrayList<>(scatterShapes);
        all.add(new ErrorCovariance.Shared(0, Matrices.map(shapes, entry -> root * entry)));
        return new ErrorCovariance(errors.plus(scatterRemainder).plus(metamodelRemainder), all);
    }

    /** The same, if the metamodel were as exact as the runs. */
    ErrorCovariance covarianceOfSolver(MeasurementErrors errors) {
        return new ErrorCovariance(errors.plus(scatterRemainder).plus(interpolation), scatterShapes);
    }

    /** Whether another budget differs so little that it would give the same posterior. */
    boolean near(UncertaintyBudget other, double ratio) {
        double[] mine = total();
        double[] theirs = other.total();
        return Sample.meanSquare(Vectors.tabulate(mine.length, i -> Math.log(mine[i] / theirs[i])))
                < Math.pow(Math.log(ratio), 2);
    }

    private double[] total() {
        double[] variance = metamodel(1);
        Vectors.addScaled(variance, 1, scatter);
        Vectors.addProducts(variance, bench.scales, bench.scales, variance.length);
        return variance;
    }
}
