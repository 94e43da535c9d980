package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.PivotedCholesky;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The predictions of the measured values, and what the inputs' scatter and the metamodel add to their errors. The shapes of
 * the metamodel's error are taken over one sample of the unknowns, and its size follows each single draw.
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

    /** The part of each value's variance from the metamodel that counts as independent. */
    final double[] remainder;

    /** The part of that which comes of reading a curve between its points. */
    final double[] interpolation;

    /** The process's mean variance over the sample. */
    private final double typical;

    private final List<UnaryOperator<double[][]>> predictors;
    private final List<InputScatter> scatter;
    private final double[][] shapes;
    private final double[][] sample;
    private final double[][] prior;

    /** Over a sample of the priors, with {@link TestCondition#DRAWS} values of each unknown. */
    UncertaintyBudget(TestBench bench, double[][] prior) {
        this(bench, prior, prior.length == 0, prior);
    }

    private UncertaintyBudget(TestBench bench, double[][] sample, boolean local, double[][] prior) {
        this.bench = bench;
        this.sample = sample;
        this.prior = prior;
        int size = bench.size();
        typical = Sample.mean(bench.variance(sample, TestCondition.DRAWS));
        ProbeMetamodel.Local errors = local
                ? bench.metamodel.near(bench.points(sample, PLACES), typical)
                : bench.metamodel.everywhere(typical);
        predictors = IntStream.range(0, bench.conditions.size())
                .mapToObj(c -> bench.predictor(c, errors))
                .toList();

        scatter = Parallel.map(
                predictors.size(), c -> new InputScatter(bench, c, predictors.get(c), List.of(sample, prior)));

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
        remainder = Vectors.tabulate(
                size, i -> factored.remainder()[i] + own[i] * errors.unseen()[bench.probes.of(i)] + interpolation[i]);
    }

    /** Over as large a sample of the posterior. */
    UncertaintyBudget over(double[][] posterior) {
        return new UncertaintyBudget(bench, posterior, true, prior);
    }

    /** That of the process between the conditions, scaled so that it has the {@link #typical} variance. */
    private double[][] conditionCovariance(double[][] sample) {
        int count = predictors.size();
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

    /** At each value of the unknowns. */
    List<Simulation> simulate(double[][] unknowns, int count) {
        List<List<InputScatter.Scaled>> conditions =
                scatter.stream().map(one -> one.at(unknowns, count)).toList();
        double[] levels = errorLevels(unknowns, count);
        return IntStream.range(0, count)
                .mapToObj(i -> Simulation.of(
                        this, conditions.stream().map(all -> all.get(i)).toList(), levels[i]))
                .toList();
    }

    Simulation simulate(double[] unknowns) {
        return simulate(Matrices.column(unknowns), 1).get(0);
    }

    /** For each value of the unknowns, every measured value with one draw of the scatter. */
    double[][] specimens(double[][] unknowns, int count) {
        double[][] rows = new double[count][bench.size()];
        for (int c = 0; c < predictors.size(); c++) {
            int[] values = bench.valuesAt(c);
            double[][] found = predictors.get(c).apply(bench.conditions.get(c).scattered(unknowns, count));
            for (int k = 0; k < values.length; k++) {
                for (int i = 0; i < count; i++) {
                    rows[i][values[k]] = found[k][i];
                }
            }
        }
        return rows;
    }

    /** For each value of the unknowns, the variance of the metamodel's error over that in the sample. */
    double[] errorLevels(double[][] unknowns, int count) {
        return Vectors.map(bench.variance(unknowns, count), variance -> variance / typical);
    }

    /** The errors of the metamodel that the values share, each at one sd, at one of the {@link #errorLevels}. */
    double[][] shapes(double level) {
        double root = Math.sqrt(level);
        return Matrices.map(shapes, entry -> root * entry);
    }

    /** Each value's variance from the metamodel, at one of the {@link #errorLevels}. */
    double[] metamodel(double level) {
        double[] variance = remainder.clone();
        Arrays.stream(shapes).forEach(shape -> Vectors.addScaled(variance, level, Vectors.product(shape, shape)));
        return variance;
    }

    /** Whether the process takes most of its error over the sample for noise of the solver. */
    boolean noisy() {
        return typical < 2 * bench.metamodel.process().nugget();
    }

    /** Whether the unknowns change more of the scatter than its size. */
    boolean scatterChangesForm() {
        return scatter.stream().anyMatch(InputScatter::changesForm);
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
        simulate(Matrices.slice(sample, 0, PLACES), PLACES)
                .forEach(one -> Vectors.addScaled(variance, 1.0 / PLACES, one.scatter()));
        Vectors.addProducts(variance, bench.scales, bench.scales, variance.length);
        return variance;
    }
}
