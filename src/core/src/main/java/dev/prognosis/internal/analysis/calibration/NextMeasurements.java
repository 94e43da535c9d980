package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which one further measurement would narrow the result most. It would remove the variance that a regression on it explains
 * over the posterior, given its own error, the scatter and the metamodel's error (a linear preposterior analysis).
 */
public final class NextMeasurements {
    private static final int DRAWS = 256;

    /** The conditions that are tried beside those of the tests, and the positions of a curve. */
    private static final int CONDITIONS = 16;

    private static final int POSITIONS = 40;

    /** The draws of the scatter for its variance, and the points for the metamodel's. */
    private static final int SCATTER_DRAWS = 32;

    private static final int ERROR_DRAWS = 4;

    /**
     * The best place to measure one response.
     *
     * @param conditions each input's value, or NaN where it scatters or is unknown
     * @param sd the error that the measurement is taken to have
     * @param gain the share of the result's variance that it would remove
     */
    public record Proposal(String response, double[] conditions, double position, double sd, double gain) {}

    private final BenchComparison comparison;
    private final InputSpace space;
    private final int[] unknowns;
    private final double[][] draws;
    private final double[][] targets;
    private final Settings settings;
    private final List<Optional<BenchComparison.EstimatedError>> estimated;

    /** The result is the mean of each of the {@code limited} responses, or without any, the unknowns themselves. */
    public NextMeasurements(BenchComparison comparison, List<Surrogate> limited, Settings settings) {
        this.comparison = comparison;
        this.settings = settings;
        space = comparison.runs().space();
        unknowns = comparison.measurements().unknowns();
        estimated = IntStream.range(0, comparison.measurements().series().size())
                .mapToObj(comparison::estimatedError)
                .toList();
        draws = comparison.draws(DRAWS);
        targets = limited.isEmpty()
                ? IntStream.range(0, unknowns.length)
                        .mapToObj(k -> centred(
                                draws[k],
                                space.inputs().get(unknowns[k]).distribution().sd()))
                        .toArray(double[][]::new)
                : limited.stream()
                        .map(surrogate -> Fields.joined(
                                PredictiveFigures.conditionalMeans(space, unknowns, draws, surrogate, settings.seed())))
                        .map(means -> centred(means, Sample.sd(means)))
                        .toArray(double[][]::new);
    }

    private static double[] centred(double[] values, double scale) {
        double mean = Sample.mean(values);
        return Vectors.map(values, value -> scale > 0 ? (value - mean) / scale : 0);
    }

    public Proposal best(String response, ResponseModel model) {
        Support support = model.support();
        int[] outputs = IntArrays.union(IntArrays.spread(support.size(), POSITIONS), support.size() - 1);
        Surrogate surrogate = model.surrogate().at(outputs);
        double whole = Arrays.stream(targets).mapToDouble(Sample::meanSquare).sum();

        List<Proposal> all = new ArrayList<>();
        for (double[] stated : conditions()) {
            TestCondition condition = TestCondition.of(space, unknowns, stated, settings.seed());
            double[][] values = Matrices.transpose(
                    Fields.split(surrogate.predict(condition.centred(draws, DRAWS)), outputs.length));
            double[][] best = Matrices.pick(Matrices.column(comparison.best()), new int[SCATTER_DRAWS]);
            double[] scatter = Fields.variance(
                    Fields.split(surrogate.predict(condition.scattered(best, SCATTER_DRAWS)), outputs.length));
            double[] errors = model.errorVariance(
                    condition.centred(Matrices.slice(draws, 0, ERROR_DRAWS), ERROR_DRAWS), settings.confidence());
            DoubleUnaryOperator error = error(response, Math.sqrt(Sample.meanSquare(Fields.joined(values))));
            for (int p = 0; p < outputs.length; p++) {
                double sd = error.applyAsDouble(Sample.mean(values[p]));
                double[] covariances = Matrices.dots(targets, centred(values[p], DRAWS));
                double variance = Sample.variance(values[p]) + sd * sd + scatter[p] + errors[outputs[p]];
                double explained = Vectors.dot(covariances, covariances);
                all.add(new Proposal(
                        response,
                        stated,
                        support.positions()[outputs[p]],
                        sd,
                        explained > 0 ? explained / variance / whole : 0));
            }
        }
        return Collections.max(all, Comparator.comparingDouble(Proposal::gain));
    }

    /** Some of the tests' own, and others that vary the inputs which the tests state. */
    private List<double[]> conditions() {
        List<Measurements.Test> tests = comparison.measurements().tests();
        Stream<double[]> own = Arrays.stream(IntArrays.spread(tests.size(), CONDITIONS / 2))
                .mapToObj(k -> tests.get(k).conditions());
        Stream<double[]> others = Arrays.stream(Matrices.transpose(
                        new Sampler(Scheme.LHS, space, CONDITIONS).draw(Seeds.stream(settings.seed(), "next"))))
                .map(point -> Vectors.tabulate(
                        point.length,
                        j -> tests.stream().allMatch(test -> Double.isNaN(test.conditions()[j]))
                                ? Double.NaN
                                : point[j]));
        return Stream.concat(own, others)
                .map(ValuesKey::new)
                .distinct()
                .map(ValuesKey::values)
                .toList();
    }

    /**
     * The sd of a value, as for the response's measured ones. A response that was not measured is taken to be measured as well as
     * the others, for its {@code size}.
     */
    private DoubleUnaryOperator error(String response, double size) {
        Measurements measurements = comparison.measurements();
        List<Measurements.Value> own = measurements.values().stream()
                .filter(value ->
                        measurements.series().get(value.series()).response().equals(response))
                .toList();
        if (own.isEmpty()) {
            double share =
                    median(measurements.values(), value -> sd(value) / Math.max(sd(value), Math.abs(value.value())));
            return any -> share * size;
        }
        double share = median(own, Measurements.Value::share);
        double absolute = median(
                own,
                value -> Math.sqrt(Math.max(0, Math.pow(sd(value), 2) - Math.pow(value.share() * value.value(), 2))));
        double least = own.stream().mapToDouble(this::sd).min().orElseThrow();
        return value -> Math.max(least, Math.hypot(absolute, share * value));
    }

    private double sd(Measurements.Value value) {
        return estimated
                .get(value.series())
                .map(BenchComparison.EstimatedError::sd)
                .orElse(value.sd());
    }

    private static double median(List<Measurements.Value> values, ToDoubleFunction<Measurements.Value> figure) {
        return Sample.quantile(values.stream().mapToDouble(figure).toArray(), 0.5);
    }
}
