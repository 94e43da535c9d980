package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The joint distribution of the inputs: their own distributions, tied by a Gaussian copula. */
public final class InputSpace {
    private final List<Input> inputs;
    private final double[][] copula;
    private final double[][] factor;
    private final boolean dependent;
    private final List<InputConstraint> constraints;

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
        this.dependent = IntStream.range(0, inputs.size()).anyMatch(this::dependent);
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
        int[] read = positions(constraint);
        return Vectors.tabulate(
                columns[0].length,
                i -> constraint.margin().applyAsDouble(Vectors.tabulate(read.length, k -> columns[read[k]][i])));
    }

    /** These inputs and all that constraints tie to them, in rising order. */
    public int[] linked(int[] some) {
        int[] more = constraints.stream()
                .map(this::positions)
                .filter(read -> Arrays.stream(read).anyMatch(j -> IntArrays.find(some, j) >= 0))
                .reduce(some, IntArrays::union);
        return more.length == some.length ? IntArrays.sorted(some) : linked(more);
    }

    public List<Input> inputs() {
        return inputs;
    }

    public int size() {
        return inputs.size();
    }

    /** The correlation of two inputs' normal scores. */
    public double copula(int i, int j) {
        return copula[i][j];
    }

    public boolean dependent() {
        return dependent;
    }

    public boolean dependent(int input) {
        return IntStream.range(0, copula.length).anyMatch(j -> j != input && copula[input][j] != 0);
    }

    /** The joint distribution of some of the inputs. */
    public InputSpace subspace(int[] kept) {
        return new InputSpace(Arrays.stream(kept).mapToObj(inputs::get).toList(), Matrices.submatrix(copula, kept));
    }

    /** Maps independent uniform numbers, one array an input, to uniform numbers with this space's dependence. */
    public double[][] couple(double[][] unit) {
        if (!dependent) {
            return unit;
        }
        double[][] scores = Matrices.map(unit, Gaussian::quantile);
        return Matrices.map(Matrices.product(factor, scores), Gaussian::cdf);
    }

    /** Maps independent standard normal numbers, one array an input, to the inputs' values. */
    public double[][] ofNormal(double[][] normal) {
        return values(Matrices.map(dependent ? Matrices.product(factor, normal) : normal, Gaussian::cdf));
    }

    /** The same copula, with other distributions for the inputs that are named. */
    public InputSpace with(Map<String, Distribution> others) {
        double[][] scores = new double[size()][];
        Arrays.setAll(scores, i -> Vectors.tabulate(size(), j -> copula(i, j)));
        return withCopula(
                inputs.stream()
                        .map(input -> others.containsKey(input.name())
                                ? new Input(input.name(), input.unit(), others.get(input.name()), input.levels(), true)
                                : input)
                        .toList(),
                scores);
    }

    /** Maps probabilities, one array an input, to the inputs' values. */
    public double[][] values(double[][] unit) {
        double[][] values = new double[unit.length][];
        for (int j = 0; j < unit.length; j++) {
            values[j] = Vectors.map(unit[j], inputs.get(j).distribution()::quantile);
        }
        return values;
    }
}
