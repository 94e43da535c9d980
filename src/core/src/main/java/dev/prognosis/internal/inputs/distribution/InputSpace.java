package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.UnionFind;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The joint distribution of the inputs: their own distributions, tied by a Gaussian copula, on condition that all constraints hold. */
public final class InputSpace {
    /** Points are drawn by rejection, which takes minutes for an analysis where the constraints admit less than this. */
    public static final double LEAST_SHARE = 1e-3;

    /** The end of a bounded input has an infinite normal score, and counts as a value with this much beyond it. */
    private static final double LEAST_TAIL = 1e-3;

    private final List<Input> inputs;
    private final double[][] copula;
    private final double[][] factor;
    private final boolean correlated;
    private final List<InputConstraint> constraints;

    /** For each input, the others that constraints tie it to and itself; empty where they leave its distribution as declared. */
    private final int[][] links;

    /** The {@link #positions} of each constraint. */
    private final int[][] read;

    private final Conditioning conditioning;

    private InputSpace(List<Input> inputs, double[][] copula) {
        this(inputs, copula, List.of());
    }

    private InputSpace(List<Input> inputs, double[][] copula, List<InputConstraint> constraints) {
        this.constraints = List.copyOf(constraints);
        this.inputs = List.copyOf(inputs);
        this.copula = copula;
        this.factor = Cholesky.of(copula)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "the correlations contradict each other (their matrix is not positive definite); weaken or remove some"))
                .lower();
        this.correlated = IntStream.range(0, inputs.size()).anyMatch(this::correlated);
        this.read = constraints.stream().map(this::positions).toArray(int[][]::new);
        this.links = links();
        this.conditioning = new Conditioning(this, conditioned());
    }

    /** A constraint also changes the distribution of whatever is correlated with its inputs. */
    private int[][] links() {
        int[][] found = new int[size()][0];
        if (constraints.isEmpty()) {
            return found;
        }
        UnionFind sets = new UnionFind(size());
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < i; j++) {
                if (copula[i][j] != 0) {
                    sets.join(i, j);
                }
            }
        }
        Arrays.stream(read).forEach(some -> Arrays.stream(some).forEach(j -> sets.join(some[0], j)));
        for (int[] some : read) {
            int[] set = IntArrays.where(size(), j -> sets.root(j) == sets.root(some[0]));
            Arrays.stream(set).forEach(j -> found[j] = set);
        }
        return found;
    }

    public static InputSpace independent(List<Input> inputs) {
        return new InputSpace(inputs, Matrices.identity(inputs.size()));
    }

    /**
     * Inputs whose values have the given matrix of Pearson correlations (the Nataf model).
     *
     * @throws IllegalArgumentException with a message for the user, where no such inputs exist
     */
    public static InputSpace correlated(List<Input> inputs, double[][] pearson) {
        double[][] copula = Matrices.identity(inputs.size());
        for (int i = 0; i < copula.length; i++) {
            for (int j = 0; j < i; j++) {
                copula[i][j] =
                        pearson[i][j] == 0 ? 0 : Nataf.scoreCorrelation(inputs.get(j), inputs.get(i), pearson[i][j]);
                copula[j][i] = copula[i][j];
            }
        }
        return new InputSpace(inputs, copula);
    }

    /** Inputs whose normal scores have the given correlations. */
    public static InputSpace withCopula(List<Input> inputs, double[][] copula) {
        return new InputSpace(inputs, copula);
    }

    /** The same distributions, on condition that these constraints hold, in place of any earlier ones. */
    public InputSpace constrained(List<InputConstraint> conditions) {
        return new InputSpace(inputs, copula, conditions);
    }

    public List<InputConstraint> constraints() {
        return constraints;
    }

    /** The positions of the inputs that a constraint reads, in its own order. */
    public int[] positions(InputConstraint constraint) {
        List<String> names = inputs.stream().map(Input::name).toList();
        return constraint.inputs().stream().mapToInt(names::indexOf).toArray();
    }

    /** A constraint's margin at each point, given as one array an input. */
    public double[] margins(InputConstraint constraint, double[][] columns) {
        double[][] own = Matrices.select(columns, positions(constraint));
        return Vectors.tabulate(
                columns[0].length,
                i -> constraint.margin().applyAsDouble(Vectors.tabulate(own.length, k -> own[k][i])));
    }

    /** Whether each point, given as one array an input, meets every constraint. */
    public boolean[] admits(double[][] columns) {
        boolean[] admitted = new boolean[columns[0].length];
        Arrays.fill(admitted, true);
        for (InputConstraint constraint : constraints) {
            double[] margins = margins(constraint, columns);
            for (int i = 0; i < admitted.length; i++) {
                admitted[i] &= margins[i] >= 0;
            }
        }
        return admitted;
    }

    /** Whether one point meets every constraint. */
    public boolean admitsPoint(double[] point) {
        for (int c = 0; c < read.length; c++) {
            if (!constraints.get(c).holds(Vectors.pick(point, read[c]))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a point meets every constraint, and no input lies in a tail of less than this probability. */
    public boolean reaches(double[] point, double tail) {
        return admitsPoint(point)
                && IntStream.range(0, size())
                        .allMatch(j -> inputs.get(j).distribution().reaches(point[j], tail));
    }

    /** The probability that the declared distribution meets every constraint, to about 1% of itself. */
    public double admittedShare() {
        return constraints.isEmpty() ? 1 : conditioning.sample().share();
    }

    /** Whether the constraints leave enough to draw from. */
    public boolean canBeDrawn() {
        return admittedShare() >= LEAST_SHARE;
    }

    /** The inputs whose distribution the constraints change, in rising order. */
    public int[] conditioned() {
        return IntArrays.where(size(), j -> links[j].length > 0);
    }

    /** These inputs and all that constraints tie to them, also by way of correlations, in rising order. */
    public int[] linked(int[] some) {
        return IntArrays.sorted(withLinked(some));
    }

    /** As {@link #linked}, but these inputs come first and keep their order. */
    public int[] withLinked(int[] some) {
        return Arrays.stream(some).mapToObj(j -> links[j]).reduce(some, IntArrays::union);
    }

    /** Whether constraints tie two different inputs to each other. */
    public boolean areLinked(int i, int j) {
        return i != j && IntArrays.find(links[i], j) >= 0;
    }

    /** The inputs, each with the distribution that it has under the constraints. That is an estimate, with no far tails. */
    public List<Input> marginals() {
        return constraints.isEmpty() ? inputs : conditioning.marginals();
    }

    /** The correlation of two inputs' normal scores under the constraints. */
    public double scoreCorrelation(int i, int j) {
        return areLinked(i, j) ? conditioning.scoreCorrelation(i, j) : copula[i][j];
    }

    public List<Input> inputs() {
        return inputs;
    }

    public int size() {
        return inputs.size();
    }

    /** The correlation of two inputs' normal scores, before any constraint. */
    public double copula(int i, int j) {
        return copula[i][j];
    }

    /** Whether the copula ties any inputs. */
    public boolean correlated() {
        return correlated;
    }

    /** Whether the copula or a constraint ties any inputs. */
    public boolean dependent() {
        return correlated || Arrays.stream(links).anyMatch(set -> set.length > 1);
    }

    public boolean dependent(int input) {
        return correlated(input) || links[input].length > 1;
    }

    private boolean correlated(int input) {
        return IntStream.range(0, copula.length).anyMatch(j -> j != input && copula[input][j] != 0);
    }

    /** Some of the inputs, with the constraints that read no others. It is their joint distribution if they include all that are {@link #linked}. */
    public InputSpace subspace(int[] kept) {
        List<Input> some = Arrays.stream(kept).mapToObj(inputs::get).toList();
        List<String> names = some.stream().map(Input::name).toList();
        return new InputSpace(
                some,
                Matrices.submatrix(copula, kept),
                constraints.stream()
                        .filter(constraint -> names.containsAll(constraint.inputs()))
                        .toList());
    }

    /** Maps independent uniform numbers, one array an input, to uniform numbers with this space's copula. */
    public double[][] couple(double[][] unit) {
        if (!correlated) {
            return unit;
        }
        double[][] scores = Matrices.map(unit, Gaussian::quantile);
        return Matrices.map(Matrices.product(factor, scores), Gaussian::cdf);
    }

    /** Maps independent standard normal numbers, one array an input, to the inputs' values, whether admitted or not. */
    public double[][] ofNormal(double[][] normal) {
        return values(Matrices.map(correlated ? Matrices.product(factor, normal) : normal, Gaussian::cdf));
    }

    /** The inverse of {@link #ofNormal} at one point. A level gets the middle of its probability. */
    public double[] normalOf(double[] point) {
        double[] normal = new double[point.length];
        for (int j = 0; j < point.length; j++) {
            Distribution marginal = inputs.get(j).distribution();
            double middle = 0.5 * (marginal.cdf(point[j]) + marginal.cdf(Math.nextDown(point[j])));
            double score = Gaussian.quantile(Vectors.clamp(middle, LEAST_TAIL, 1 - LEAST_TAIL));
            normal[j] = (score - Vectors.dot(factor[j], normal, j)) / factor[j][j];
        }
        return normal;
    }

    /** The same copula and constraints, with other distributions for the inputs that are named. */
    public InputSpace with(Map<String, Distribution> others) {

        return withInputs(inputs.stream()
                .map(input -> others.containsKey(input.name())
                        ? new Input(input.name(), input.unit(), others.get(input.name()), input.levels(), true)
                        : input)
                .toList());
    }

    InputSpace withInputs(List<Input> others) {
        return new InputSpace(others, copula, constraints);
    }

    /** Maps probabilities, one array an input, to the inputs' values. */
    public double[][] values(double[][] unit) {
        double[][] values = new double[unit.length][];
        for (int j = 0; j < unit.length; j++) {
            values[j] = Vectors.map(unit[j], inputs.get(j).distribution()::quantile);
        }
        return values;
    }

    /** As {@link #values}, but only of the points that meet every constraint. */
    public double[][] admittedValues(double[][] unit) {
        // Most points may be rejected, so the other inputs' values are computed only afterwards.
        double[][] tested = unit.clone();
        Arrays.stream(conditioned())
                .forEach(j -> tested[j] = Vectors.map(unit[j], inputs.get(j).distribution()::quantile));
        boolean[] admitted = admits(tested);
        return values(Matrices.pick(unit, IntArrays.where(admitted.length, i -> admitted[i])));
    }
}
