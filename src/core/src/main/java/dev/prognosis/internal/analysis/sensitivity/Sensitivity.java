package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Quadrature;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The indices of one response, each with an interval for the index of the solver's true response. */
public final class Sensitivity {
    /** Their ten pairs are as many as a report shows. */
    private static final int LEADING_PAIRED = 5;

    /** The outputs of one sample's points fill at most 16 MB. */
    private static final int MOST_VALUES = 1 << 21;

    private static final int PAIRS = LEADING_PAIRED * (LEADING_PAIRED - 1) / 2;

    /** Indices are printed with two decimals. */
    private static final double FINE_ENOUGH = 0.01;

    /** Points times exchanges times runs: about a tenth of a second for a blend of processes. */
    private static final long KERNEL_VALUES = 15_000_000;

    /** A curve's metamodel has about so many times the kernels of a number's. */
    private static final int KERNELS_OF_A_CURVE = 8;

    /** Batches of a Sobol' sequence err by more than the whole does, so their few degrees of freedom need no allowance. */
    private static final double INTEGRATION_FACTOR = 2;

    /** One input's indices in each segment; {@code shapley} is empty where the inputs are independent. */
    public record Along(double[] first, double[] total, double[] shapley) {}

    private final Ensemble ensemble;
    private final Quadrature quadrature;
    private final double[] weights;
    private final EstimatedDistributions distributions;
    private final double missed;
    private final double unexplained;
    private final double runsFactor;
    private final double drawFactor;
    private final double distributionFactor;

    private final Decomposition fine;
    private final List<Decomposition> coarse;
    private final List<Decomposition> underOtherDistributions;
    private final double[][][] shapley;
    private final double rejectionError;

    /** The ensemble has the outputs of the {@code quadrature}. {@code unexplained} is 1 - CoP, and {@code missed} the part of it that is no noise. */
    public Sensitivity(
            EstimatedDistributions distributions,
            Ensemble ensemble,
            Quadrature quadrature,
            double unexplained,
            double missed,
            double confidence,
            Effort effort,
            long seed) {
        InputSpace space = distributions.space();
        this.distributions = distributions;
        this.ensemble = ensemble;
        this.quadrature = quadrature;
        weights = quadrature.weights();
        this.missed = missed;
        this.unexplained = unexplained;
        runsFactor = Student.factor(confidence, distributions.runs() - 1);
        drawFactor = Student.factor(confidence, ensemble.draws().size() - 1);
        // Integrating a poor metamodel finely would add digits, but no truth.
        boolean wide = ensemble.best().inputs().length > 12;
        int points = Math.min(
                effort.of(512, missed < 0.01 ? 2048 : 1024, 16384) / (wide ? 2 : 1),
                Integer.highestOneBit(MOST_VALUES / weights.length));
        int many = wide || weights.length > 1 ? 2 : 1;
        int few = effort.of(64, many > 1 ? 64 : 256, 1024);

        Integrator integrator = new Integrator(space, ensemble.inputs(), points, seed);
        List<Surrogate> all = ensemble.all();
        long work = (long) distributions.runs()
                * (ensemble.best().inputs().length + PAIRS)
                * (weights.length > 1 ? KERNELS_OF_A_CURVE : 1);
        fine = refined(
                integrator,
                points,
                Math.min(MOST_VALUES / weights.length, effort.of(1, 4, 16) * KERNEL_VALUES / work),
                seed);
        coarse = Parallel.map(all.size(), m -> integrator.of(all.get(m), few));
        List<InputSpace> others = distributions.repeated(ensemble.best().inputs(), effort.of(12, 32 / many, 64), seed);
        distributionFactor = Student.factor(confidence, others.isEmpty() ? distributions.runs() : others.size());
        underOtherDistributions = Parallel.map(
                others.size(),
                k -> new Integrator(others.get(k), ensemble.inputs(), few, seed).of(ensemble.best(), few));
        rejectionError = Shapley.rejectionError(space, all);
        shapley = space.dependent() ? Shapley.parts(space, all, seed) : new double[0][][];
    }

    /** Takes four times the points while the integration of an index errs by more than the runs do, and more than is printed. */
    private Decomposition refined(Integrator integrator, int first, long most, long seed) {
        Decomposition found = integrator.of(ensemble.best(), first);
        double allowed = Math.max(FINE_ENOUGH, Math.sqrt(unexplained / distributions.runs()));
        for (int points = 4 * first; points <= most && largestError(found) > allowed; points *= 4) {
            found = new Integrator(distributions.space(), ensemble.inputs(), points, seed).of(ensemble.best(), points);
        }
        return found;
    }

    private double largestError(Decomposition found) {
        return Arrays.stream(ensemble.best().inputs())
                .mapToDouble(j -> found.error(model -> total(model, j)))
                .max()
                .orElse(0);
    }

    /** The arguments are those of {@link #indices}. */
    public SensitivityResult result(double[] bounds, Map<String, int[]> groups) {
        Indices indices = indices(bounds, groups);
        Map<Integer, Along> along = new LinkedHashMap<>();
        boolean curve = !quadrature.support().isNumber() && quadrature.support().ordered();
        for (int j : IntArrays.where(
                bounds.length, k -> curve && indices.inputs().get(k).leading() > 0)) {
            along.put(j, along(j));
        }
        return new SensitivityResult(indices, rankings(), along);
    }

    /** {@code bounds} is what the runs alone prove of each input's indices, and {@code groups} has the inputs of each. */
    public Indices indices(double[] bounds, Map<String, int[]> groups) {
        List<Indices.Effect> inputs = IntStream.range(0, bounds.length)
                .mapToObj(j -> effect(bounds, shapley(j), j))
                .toList();
        Map<String, Indices.Effect> grouped = new LinkedHashMap<>();
        groups.forEach((name, members) -> grouped.put(name, effect(bounds, Optional.empty(), members)));
        double alone =
                inputs.stream().mapToDouble(effect -> effect.first().value()).sum();
        return new Indices(inputs, Vectors.clamp(1 - alone, 0, 1), pairs(), grouped);
    }

    private Indices.Effect effect(double[] bounds, Optional<Index> shared, int... inputs) {
        double bound = Arrays.stream(inputs).mapToDouble(j -> bounds[j]).max().orElse(0);
        int[] used = ensemble.best().inputs();
        return Indices.Effect.of(
                Arrays.stream(inputs).anyMatch(j -> IntArrays.find(used, j) >= 0),
                index(model -> Math.min(first(model, inputs), total(model, inputs)))
                        .atLeast(bound),
                index(model -> total(model, inputs)).atLeast(bound),
                shared);
    }

    private Along along(int input) {
        double[] whole = quadrature.bySegment(fine.variance());
        double[] total = quadrature.bySegment(fine.total(input));
        double[] first = quadrature.bySegment(fine.first(input));
        double[][] effects = shapley.length == 0
                ? new double[0][]
                : Arrays.stream(shapley[0]).map(quadrature::bySegment).toArray(double[][]::new);
        return new Along(
                Vectors.tabulate(whole.length, p -> share(Math.min(first[p], total[p]), whole[p])),
                Vectors.tabulate(whole.length, p -> share(total[p], whole[p])),
                Vectors.tabulate(
                        effects.length == 0 ? 0 : whole.length,
                        p -> Shapley.asShares(Fields.output(effects, p))[input]));
    }

    static double share(double part, double whole) {
        return whole > 0 ? Vectors.clamp(part / whole, 0, 1) : 0;
    }

    private double first(Decomposition model, int... inputs) {
        return model.share(model.first(inputs), weights);
    }

    private double total(Decomposition model, int... inputs) {
        return model.share(model.total(inputs), weights);
    }

    private Optional<Index> shapley(int input) {
        if (shapley.length == 0) {
            return Optional.empty();
        }
        double[] values =
                Vectors.tabulate(shapley.length, m -> Shapley.asShares(Matrices.dots(shapley[m], weights))[input]);
        // The sampling error of a Shapley effect, which the models share, is about 0.01 at its largest.
        double value = values[0];
        return Optional.of(index(
                value,
                values,
                Math.max(
                        value > 0 ? 0.002 + 0.015 * Math.sqrt(value * (1 - value)) : 0,
                        value > 0 || distributions.space().dependent(input) ? rejectionError : 0),
                Math.hypot(distributionError(model -> total(model, input)), distributions.dependenceError(value))));
    }

    private List<int[]> rankings() {
        return IntStream.rangeClosed(0, ensemble.folds().size())
                .mapToObj(m -> {
                    int[] inputs = ensemble.all().get(m).inputs();
                    Decomposition own = m == 0 ? fine : coarse.get(m);
                    return IntArrays.pick(
                            inputs, IntArrays.descending(Vectors.tabulate(inputs.length, k -> total(own, inputs[k]))));
                })
                .toList();
    }

    private List<Indices.Pair> pairs() {
        int[] inputs = ensemble.best().inputs();
        double[] shared = Vectors.tabulate(inputs.length, k -> total(fine, inputs[k]) - 0.999 * first(fine, inputs[k]));
        int[] leading =
                IntArrays.sorted(IntArrays.pick(inputs, IntArrays.first(IntArrays.descending(shared), LEADING_PAIRED)));
        List<int[]> couples = Arrays.stream(leading)
                .boxed()
                .flatMap(a -> Arrays.stream(leading).filter(b -> a < b).mapToObj(b -> new int[] {a, b}))
                .toList();
        return Parallel.map(couples.size(), k -> pair(couples.get(k)[0], couples.get(k)[1])).stream()
                .sorted(Comparator.comparingDouble(pair -> -pair.index().value()))
                .toList();
    }

    private Indices.Pair pair(int a, int b) {
        return new Indices.Pair(
                a,
                b,
                index(model ->
                        Math.min(model.share(model.pair(a, b), weights), Math.min(total(model, a), total(model, b)))));
    }

    private Index index(ToDoubleFunction<Decomposition> figure) {
        double value = Vectors.clamp(figure.applyAsDouble(fine), 0, 1);
        double[] values = coarse.stream().mapToDouble(figure).toArray();
        return index(value, values, INTEGRATION_FACTOR * fine.error(figure), distributionError(figure));
    }

    /** The standard error that distributions estimated from the runs give a figure. */
    private double distributionError(ToDoubleFunction<Decomposition> figure) {
        double found = figure.applyAsDouble(coarse.get(0));
        return Math.sqrt(underOtherDistributions.stream()
                .mapToDouble(other -> Math.pow(figure.applyAsDouble(other) - found, 2))
                .average()
                .orElse(0));
    }

    /**
     * The square root of an index is estimated like a regression coefficient, with the standard error
     * sqrt((1 - S) (1 - CoP) / n). The unexplained share u widens the interval towards [S (1 - u), S + u (1 - S)].
     * Errors that scale an effect without removing it, as that of an estimated distribution, lower it by a factor.
     */
    private Index index(double value, double[] values, double integration, double distributionError) {
        double rootReach = runsFactor * Math.sqrt((1 - value) * unexplained / distributions.runs());
        // An effect that most folds do not find may have been chosen by chance.
        double confirmed = Vectors.clamp(value + ensemble.foldMedian(values) - values[0], 0, value);
        double least = missed < 1 ? Math.pow(Math.max(0, Math.sqrt(confirmed) - rootReach), 2) : 0;
        double most = Math.pow(Math.sqrt(value) + rootReach, 2);
        double other = Math.hypot(
                Math.hypot(ensemble.posteriorReach(values, drawFactor), integration),
                distributionFactor * distributionError);
        // The formula takes the error to be spread evenly. In a corner or at a jump, few runs see it,
        // but the folds differ. Their standard error needs no factor, since each fold lacks runs
        // and may choose another family, which inflates it.
        double folds = ensemble.error(values);
        double down = Math.hypot(Math.hypot(Math.max(value - least, folds), missed * value), other);
        double up = Math.hypot(Math.hypot(Math.max(most - value, folds), missed * (1 - value)), other);
        double low = least > 0 ? least * Math.exp((value - least - down) / least) : 0;
        return new Index(
                value,
                new Interval(low, value + up).clampedTo(0, 1),
                Math.hypot(ensemble.error(values), distributionError),
                value >= Index.LEAST_DISTINCT && low > 0);
    }
}
