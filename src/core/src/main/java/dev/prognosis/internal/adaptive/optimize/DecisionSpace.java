package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.inputs.distribution.DiscreteDistribution;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.SobolPoints;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the engineer chooses, and what scatters.
 *
 * @param design whether each input is a design variable
 * @param tolerances the sd of each design variable about its chosen value
 */
public record DecisionSpace(InputSpace space, boolean[] design, double[] tolerances) {
    /** Enough that the likeliest of them lies near the likeliest scatter, in a few inputs. */
    private static final int MEDIAN_DRAWS = 4096;

    /** An input with an unbounded distribution is scatter, since its extremes are nobody's choice. */
    public static boolean designByDefault(Input input) {
        return Double.isFinite(input.distribution().max() - input.distribution().min());
    }

    /** With an input held at a value, about which it keeps its tolerance. */
    public DecisionSpace fixing(int input, double value) {
        boolean[] chosen = design.clone();
        chosen[input] = true;
        return new DecisionSpace(space.with(Map.of(space.inputs().get(input).name(), only(value))), chosen, tolerances);
    }

    private static Distribution only(double value) {
        return new DiscreteDistribution(new double[] {value}, new double[] {1});
    }

    public boolean fixed(int input) {
        return design[input] && space.inputs().get(input).distribution().sd() == 0;
    }

    /** The constraints that read a design variable, and so are for the design to keep. */
    public List<InputConstraint> rules() {
        return space.constraints().stream()
                .filter(constraint -> Arrays.stream(space.positions(constraint)).anyMatch(j -> design[j]))
                .toList();
    }

    /** The distributions of the parts that are made to one design. Constraints among the scatter alone shape them. */
    public InputSpace about(double[] chosen) {
        double[][] copula = new double[design.length][];
        Arrays.setAll(
                copula,
                a -> Vectors.tabulate(
                        design.length, b -> a == b ? 1 : design[a] || design[b] ? 0 : space.copula(a, b)));
        List<Input> inputs = IntStream.range(0, design.length)
                .mapToObj(j -> {
                    Input input = space.inputs().get(j);
                    return !design[j]
                            ? input
                            : new Input(
                                    input.name(),
                                    input.unit(),
                                    tolerances[j] > 0
                                            ? Distributions.normal(chosen[j], tolerances[j])
                                            : only(chosen[j]),
                                    input.levels(),
                                    true);
                })
                .toList();
        return InputSpace.withCopula(inputs, copula).constrained(conditions());
    }

    private List<InputConstraint> conditions() {
        List<InputConstraint> rules = rules();
        return space.constraints().stream()
                .filter(constraint -> !rules.contains(constraint))
                .toList();
    }

    /** Whether the scatter of each point can occur. */
    boolean[] possible(double[][] columns) {
        return space.constrained(conditions()).admits(columns);
    }

    /** Each input at its median; or where the scatter cannot be so, at the likeliest values that it can have. */
    public double[] medians() {
        double[] medians = space.inputs().stream()
                .mapToDouble(input -> input.distribution().quantile(0.5))
                .toArray();
        if (possible(Matrices.column(medians))[0]) {
            return medians;
        }
        double[][] z = draws(medians, MEDIAN_DRAWS, 0);
        double[] likeliest = Arrays.stream(Matrices.transpose(z))
                .min(Comparator.comparingDouble(Sample::meanSquare))
                .orElseThrow();
        double[] found = scattered(medians, likeliest);
        return Vectors.tabulate(medians.length, j -> design[j] ? medians[j] : found[j]);
    }

    /** About so many evenly spread normal scores of scatter that can occur, one array for each of {@link #random}. */
    double[][] draws(double[] chosen, int count, long seed) {
        int size = (int) (count / space.constrained(conditions()).admittedShare());
        double[][] z = Matrices.map(
                new SobolPoints(random().length, size).shifted(Seeds.stream(seed, "scatter")), Gaussian::quantile);
        boolean[] possible = possible(scattered(Matrices.column(chosen), z, size));
        return Matrices.pick(z, IntArrays.where(size, i -> possible[i]));
    }

    /** One design with one draw. */
    double[] scattered(double[] chosen, double[] z) {
        return Fields.output(scattered(Matrices.column(chosen), Matrices.column(z), 1), 0);
    }

    /** The inputs that scatter, about their distribution or about their chosen value. */
    int[] random() {
        return IntArrays.where(design.length, j -> !design[j] || tolerances[j] > 0);
    }

    /** Every design with every draw, the draws of one design together. {@code z} has one array for each of {@link #random}. */
    double[][] scattered(double[][] designs, double[][] z, int draws) {
        int[] random = random();
        int[] scatter = IntArrays.where(design.length, j -> !design[j]);
        double[][] values = scatter.length == 0
                ? new double[0][]
                : space.subspace(scatter)
                        .ofNormal(Arrays.stream(scatter)
                                .mapToObj(j -> z[IntArrays.find(random, j)])
                                .toArray(double[][]::new));
        double[][] columns = new double[design.length][];
        Arrays.setAll(columns, j -> {
            double[] own = !design[j]
                    ? values[IntArrays.find(scatter, j)]
                    : tolerances[j] > 0
                            ? Vectors.map(z[IntArrays.find(random, j)], score -> tolerances[j] * score)
                            : new double[draws];
            return Vectors.tabulate(
                    designs[j].length * draws, i -> (design[j] ? designs[j][i / draws] : 0) + own[i % draws]);
        });
        return columns;
    }

    public boolean scatters() {
        return random().length > 0;
    }
}
