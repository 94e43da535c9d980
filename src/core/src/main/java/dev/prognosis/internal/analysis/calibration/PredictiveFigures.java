package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.analysis.sensitivity.Decomposition;
import dev.prognosis.internal.analysis.sensitivity.Integrator;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.distribution.JointSample;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Quadrature;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.Map;

/**
 * One response on its metamodel, where the unknowns follow their prior or their posterior and all other inputs the study.
 *
 * @param statistics by their names in the results; a curve has only its sd
 * @param error the root mean square error of the metamodel there, which the intervals include
 * @param shares each input's share of the variance: the total index of one that is known, and the first-order index of an
 *     unknown, since those depend on each other; empty where the metamodel errs by more than the response varies
 * @param together the total index of all unknowns as one
 */
public record PredictiveFigures(
        Map<String, StatisticEstimate> statistics, double error, double[] shares, double together) {
    /** Points for the statistics, which give an sd to about 1%, and for the indices. */
    private static final int POINTS = 4096;

    private static final int INDEX_POINTS = 1024;

    /** Each takes n² steps for the metamodel's variance. */
    private static final int ERROR_POINTS = 64;

    /** The draws of the scatter that give a mean for one value of the unknowns. */
    private static final int SCATTER_POINTS = 8;

    /** The bins of an unknown's draws within which its conditional mean is taken. */
    private static final int BINS = 12;

    /** The unknowns as one input, in the place of the first of them, which is the normal score that picks a draw. */
    private record Joined(Surrogate surrogate, JointSample joint, int[] unknowns) implements Surrogate {
        @Override
        public double[] predict(double[][] columns) {
            return surrogate.predict(joint.into(columns, columns[unknowns[0]]));
        }

        @Override
        public int[] inputs() {
            return IntArrays.sorted(IntArrays.union(
                    Arrays.stream(surrogate.inputs())
                            .filter(j -> IntArrays.find(unknowns, j) < 0)
                            .toArray(),
                    unknowns[0]));
        }

        @Override
        public int outputs() {
            return surrogate.outputs();
        }
    }

    /** {@code draws} has one array for each of the {@code unknowns}, and {@code quadrature} the outputs to sample. */
    public static PredictiveFigures of(
            InputSpace space,
            int[] unknowns,
            double[][] draws,
            ResponseModel model,
            Quadrature quadrature,
            Settings settings) {
        Surrogate surrogate = model.surrogate().at(quadrature.outputs());
        double[] weights = quadrature.weights();
        double[][] means = conditionalMeans(space, unknowns, draws, surrogate, settings.seed());
        JointSample joint = new JointSample(space, unknowns, draws, Matrices.dots(means, weights));
        InputSpace joined =
                joint.marginals().with(Map.of(space.inputs().get(unknowns[0]).name(), Distributions.normal(0, 1)));
        double[][] drawn = new Sampler(Scheme.SOBOL, joined, POINTS).draw(Seeds.stream(settings.seed(), "predictive"));
        double[][] points = joint.into(drawn, drawn[unknowns[0]]);
        double[][] values = Fields.split(surrogate.predict(points), weights.length);

        double error = Math.sqrt(model.support()
                .mean(model.errorVariance(Matrices.slice(points, 0, ERROR_POINTS), settings.confidence())));

        PredictiveStatistics sampled = new PredictiveStatistics(values, weights, draws[0].length, error, settings);
        Map<String, StatisticEstimate> statistics =
                model.support().isNumber() ? sampled.ofNumber(Fields.joined(means)) : Map.of("sd", sampled.sd());
        if (error >= sampled.sd().value()) {
            return new PredictiveFigures(statistics, error, new double[0], 0);
        }
        Joined one = new Joined(surrogate, joint, unknowns);
        Decomposition parts = new Integrator(joined, one.inputs(), INDEX_POINTS, settings.seed()).of(one, INDEX_POINTS);
        double together = Vectors.clamp(parts.share(parts.total(unknowns[0]), weights), 0, 1);
        double alone = Vectors.clamp(parts.share(parts.first(unknowns[0]), weights), 0, together);
        return new PredictiveFigures(
                statistics,
                error,
                Vectors.tabulate(
                        space.size(),
                        j -> IntArrays.find(unknowns, j) < 0
                                ? Vectors.clamp(parts.share(parts.total(j), weights), 0, 1)
                                : alone
                                        * (unknowns.length == 1
                                                ? 1
                                                : correlationRatio(
                                                        draws[IntArrays.find(unknowns, j)], means, weights))),
                together);
    }

    /** For each draw of the unknowns, the outputs' mean over the same few draws of the other inputs. */
    static double[][] conditionalMeans(
            InputSpace space, int[] unknowns, double[][] draws, Surrogate surrogate, long seed) {
        boolean scatters = Arrays.stream(surrogate.inputs()).anyMatch(j -> IntArrays.find(unknowns, j) < 0);
        double[][] others = Matrices.transpose(new Sampler(Scheme.SOBOL, space, scatters ? SCATTER_POINTS : 1)
                .draw(Seeds.stream(seed, "conditional")));
        int count = draws[0].length;
        double[] sum = new double[count * surrogate.outputs()];
        for (double[] point : others) {
            double[][] columns = new double[point.length][];
            Arrays.setAll(
                    columns,
                    j -> IntArrays.find(unknowns, j) < 0
                            ? Vectors.filled(count, point[j])
                            : draws[IntArrays.find(unknowns, j)]);
            Vectors.addScaled(sum, 1.0 / others.length, surrogate.predict(columns));
        }
        return Fields.split(sum, surrogate.outputs());
    }

    /** The draws in the order of a number's mean, in which its tails are the ends. */
    public static JointSample ordered(InputSpace space, int[] unknowns, double[][] draws, Surrogate number, long seed) {
        return new JointSample(
                space, unknowns, draws, Fields.joined(conditionalMeans(space, unknowns, draws, number, seed)));
    }

    /** The share of the rows' variance that lies between the bins of one variable, less what chance puts there. */
    private static double correlationRatio(double[] variable, double[][] rows, double[] weights) {
        int[][] bins = IntArrays.members(Arrays.stream(Sample.ranks(variable))
                .mapToInt(rank -> (int) (rank * BINS / (rows.length + 1)))
                .toArray());
        double within = Arrays.stream(bins)
                .mapToDouble(bin -> bin.length * Vectors.dot(Fields.variance(Matrices.select(rows, bin)), weights))
                .sum();
        double whole = Vectors.dot(Fields.variance(rows), weights);
        return whole > 0 ? Math.max(0, 1 - within / (rows.length - bins.length) / whole) : 0;
    }
}
