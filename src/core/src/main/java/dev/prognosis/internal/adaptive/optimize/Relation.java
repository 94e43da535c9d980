package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.LeastSquares;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An input that follows from others in every run, as the last share of a mixture does. The metamodels know nothing of
 * designs that break such a relation.
 *
 * @param value of a point that has a value for every input
 */
public record Relation(int input, int[] sources, ToDoubleFunction<double[]> value) {
    /** As a share of the input's sd: more than a table's rounding leaves, and far less than chance does. */
    private static final double EXACT = 0.02;

    /** With so many runs beyond the coefficients, chance gives such a fit less than once in 100,000 times. */
    private static final int LEAST_FREEDOM = 5;

    /** As many runs in the same order, or repeating a level's value, are no chance either. */
    private static final int LEAST_AGREEING = 12;

    /** A relation shows in so many runs as well as in all. */
    private static final int MOST_RUNS = 500;

    /** A scale on which a relation may be linear. */
    private record Scale(DoubleUnaryOperator to, DoubleUnaryOperator from) {}

    /** Sums, products of powers, and sums of squares. */
    private static final List<Scale> SCALES = List.of(
            new Scale(x -> x, x -> x),
            new Scale(Math::log, Math::exp),
            new Scale(x -> x < 0 ? Double.NaN : x * x, Math::sqrt));

    /** Each is solved for a design variable that is free to follow, where there is one.  They are to be evaluated in this order. */
    public static List<Relation> among(Runs runs, DecisionSpace decisions) {
        double[][] columns = Matrices.pick(runs.columns(), IntArrays.spread(runs.count(), MOST_RUNS));
        List<Input> inputs = runs.space().inputs();
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, columns.length).boxed().toList());
        List<Relation> found = new ArrayList<>();
        // A continuous input can take any value that the others ask of it, and the widest does so most often.
        Comparator<Integer> preferred = Comparator.<Integer, Boolean>comparing(j -> decisions.fixed(j))
                .thenComparing(j -> inputs.get(j).distribution().atoms().length > 0)
                .thenComparing(j -> -Sample.sd(columns[j]));
        for (int j : open.stream()
                .filter(j -> decisions.design()[j])
                .sorted(preferred)
                .toList()) {
            int[] others = open.stream().mapToInt(k -> k).filter(k -> k != j).toArray();
            int[] numeric = Arrays.stream(others)
                    .filter(k -> !inputs.get(k).categorical())
                    .toArray();
            Stream.concat(
                            SCALES.stream()
                                    .filter(any -> !inputs.get(j).categorical())
                                    .map(scale -> linear(columns, j, numeric, scale)),
                            Arrays.stream(others).mapToObj(k -> tabulated(columns, j, k)))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(relation -> {
                        found.add(relation);
                        open.remove(Integer.valueOf(j));
                    });
        }
        // One that was found later may give a source of an earlier one.
        Collections.reverse(found);
        return found;
    }

    private static Optional<Relation> linear(double[][] columns, int input, int[] offered, Scale scale) {
        double[][] x = Matrices.map(columns, scale.to);
        IntPredicate finite = j -> Arrays.stream(x[j]).allMatch(Double::isFinite);
        if (!finite.test(input) || x[input].length - 1 - offered.length < LEAST_FREEDOM) {
            return Optional.empty();
        }
        int[] all = Arrays.stream(offered).filter(finite).toArray();
        return regression(x, input, all, scale).map(whole -> {
            Relation least = whole;
            for (int source : whole.sources) {
                least = regression(
                                x,
                                input,
                                Arrays.stream(least.sources)
                                        .filter(j -> j != source)
                                        .toArray(),
                                scale)
                        .orElse(least);
            }
            return least;
        });
    }

    private static Optional<Relation> regression(double[][] x, int input, int[] offered, Scale scale) {
        int runs = x[input].length;
        double[] means = Vectors.tabulate(x.length, j -> Sample.mean(x[j]));
        LeastSquares fit = new LeastSquares(Vectors.map(x[input], value -> value - means[input]));
        int[] sources = Arrays.stream(offered)
                .filter(j -> fit.add(Vectors.map(x[j], value -> value - means[j])))
                .toArray();
        int freedom = runs - 1 - sources.length;
        if (sources.length == 0
                || freedom < LEAST_FREEDOM
                || !(fit.squaredError() / freedom < EXACT * EXACT * Sample.variance(x[input]))) {
            return Optional.empty();
        }
        double[] slopes = fit.coefficients();
        return Optional.of(new Relation(
                input,
                sources,
                point -> scale.from.applyAsDouble(means[input]
                        + Vectors.dot(
                                slopes,
                                Vectors.tabulate(
                                        sources.length,
                                        k -> scale.to.applyAsDouble(point[sources[k]]) - means[sources[k]])))));
    }

    /** An input with one value at each level of another, as an alloy's density; or one that rises or falls with it without exception. */
    private static Optional<Relation> tabulated(double[][] columns, int input, int source) {
        TreeMap<Double, Double> table = new TreeMap<>();
        for (int run = 0; run < columns[input].length; run++) {
            Double earlier = table.put(columns[source][run], columns[input][run]);
            if (earlier != null && earlier != columns[input][run]) {
                return Optional.empty();
            }
        }
        double[] at = Vectors.of(List.copyOf(table.keySet()));
        double[] values = Vectors.of(List.copyOf(table.values()));
        boolean levels = columns[input].length - at.length >= Math.max(LEAST_AGREEING, at.length);
        boolean monotone = at.length >= LEAST_AGREEING && Math.abs(Sample.rankCorrelation(at, values)) > 1 - 1e-12;
        return Optional.of(new Relation(
                        input,
                        new int[] {source},
                        point -> Axis.interpolate(at, values, new double[] {point[source]})[0]))
                .filter(any -> at.length > 1 && (levels || monotone));
    }

    /** Whether a design can be made to keep it: its input is free, and nothing in it scatters. */
    public boolean keptBy(DecisionSpace decisions) {
        return !decisions.fixed(input)
                && Arrays.stream(IntArrays.union(sources, input))
                        .allMatch(j -> decisions.design()[j] && decisions.tolerances()[j] == 0);
    }
}
