package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.SobolPoints;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Differential evolution on the metamodels, within the range of the runs. It needs no gradient, so jumps and discrete
 * inputs do it no harm, and it asks for a whole generation at once, as the metamodels evaluate fastest.
 */
final class Optimizer {
    private static final int POPULATION = 128;
    private static final int ELITE = 24;

    /** Sobol' points for a mean or a quantile. Every design gets the same, so that the objective is smooth. */
    private static final int DRAWS = 256;

    /** With so many draws a design, the search is this much smaller both in its population and in its generations. */
    private static final int SAMPLED_DIVISOR = 4;

    /** A constraint that must hold at the given normal scores of the scatter. */
    record Check(Constraint constraint, double[] scores) {}

    /** The objective of a Pareto front that is held at or below a cost. */
    record Cap(Objective objective, double cost) {}

    private final Model model;
    private final DecisionSpace designs;
    private final InputSpace space;
    private final Objective objective;
    private final List<Check> checks;
    private final List<Cap> caps;
    private final int[] free;
    private final double[] scales;
    private final double[][] draws;
    private final int divisor;

    private record Member(double[] genes, double violation, double cost) {}

    private static final Comparator<Member> BETTER_FIRST =
            Comparator.comparingDouble(Member::violation).thenComparingDouble(Member::cost);

    Optimizer(Model model, DecisionSpace designs, Objective objective, List<Check> checks, List<Cap> caps, long seed) {
        this.model = model;
        this.designs = designs;
        this.space = designs.space();
        this.objective = objective;
        this.checks = checks;
        this.caps = caps;
        List<Objective> objectives = Stream.concat(
                        Stream.of(objective), caps.stream().map(Cap::objective))
                .toList();
        free = Stream.concat(
                        objectives.stream().map(Objective::response),
                        checks.stream().map(check -> check.constraint.response()))
                .flatMapToInt(
                        name -> Arrays.stream(model.response(name).surrogate().inputs()))
                .filter(j -> designs.design()[j])
                .distinct()
                .toArray();
        scales = new double[checks.size() + caps.size()];
        draws = designs.scatters()
                ? Matrices.map(
                        new SobolPoints(designs.random().length, DRAWS).shifted(Seeds.stream(seed, "scatter")),
                        Gaussian::quantile)
                : new double[0][];
        divisor =
                objectives.stream().allMatch(each -> each.measure() == Objective.Measure.NOMINAL) ? 1 : SAMPLED_DIVISOR;
    }

    /** The objective's value at each design. */
    double[] values(Objective wanted, double[][] columns) {
        Surrogate surrogate = model.response(wanted.response()).surrogate();
        if (wanted.measure() == Objective.Measure.NOMINAL) {
            return surrogate.predict(columns);
        }
        double[] all = surrogate.predict(designs.scattered(columns, draws, DRAWS));
        return Vectors.tabulate(columns[0].length, i -> {
            double[] own = Arrays.copyOfRange(all, i * DRAWS, (i + 1) * DRAWS);
            return wanted.measure() == Objective.Measure.MEAN
                    ? Sample.mean(own)
                    : Sample.quantile(own, wanted.quantile());
        });
    }

    /** An input that none of the metamodels reads stays at its median. */
    Optimum evolve(SplittableRandom random) {
        int size = POPULATION / divisor;
        List<double[]> start = Stream.generate(() -> random.doubles(free.length).toArray())
                .limit(16L * size)
                .toList();
        List<Member> population = new ArrayList<>(
                judge(start).stream().sorted(BETTER_FIRST).limit(size).toList());
        for (int generation = 0; free.length > 0 && generation < (300 + 20 * free.length) / divisor; generation++) {
            List<Member> offspring = judge(population.stream()
                    .map(parent -> offspring(parent.genes, population, random))
                    .toList());
            for (int i = 0; i < size; i++) {
                if (BETTER_FIRST.compare(offspring.get(i), population.get(i)) <= 0) {
                    population.set(i, offspring.get(i));
                }
            }
            population.sort(BETTER_FIRST);
        }
        Member best = population.get(0);
        return new Optimum(
                Matrices.transpose(columns(List.of(best.genes)))[0],
                objective.cost(best.cost),
                best.violation == 0,
                List.of());
    }

    private static double[] offspring(double[] parent, List<Member> population, SplittableRandom random) {
        double[] leader = population.get(random.nextInt(ELITE * population.size() / POPULATION)).genes;
        double[] from = population.get(random.nextInt(population.size())).genes;
        double[] to = population.get(random.nextInt(population.size())).genes;
        double step = random.nextDouble(0.4, 1);
        double crossover = random.nextDouble(0.5, 1);
        return Vectors.tabulate(
                parent.length,
                k -> random.nextDouble() > crossover
                        ? parent[k]
                        : Vectors.clamp(parent[k] + step * (leader[k] - parent[k] + to[k] - from[k]), 0, 1));
    }

    private List<Member> judge(List<double[]> genes) {
        double[][] columns = columns(genes);
        double[] values = values(objective, columns);
        double[] violations = new double[values.length];
        for (int c = 0; c < scales.length; c++) {
            double[] excess =
                    c < checks.size() ? excess(checks.get(c), columns) : excess(caps.get(c - checks.size()), columns);
            // The spread in the first, random generation puts responses of any unit on a par.
            scales[c] = scales[c] > 0 ? scales[c] : Sample.sd(excess) > 0 ? Sample.sd(excess) : 1;
            Vectors.addScaled(violations, 1 / scales[c], Vectors.map(excess, value -> Math.max(0, value)));
        }
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Member(genes.get(i), violations[i], objective.cost(values[i])))
                .toList();
    }

    private double[] excess(Check check, double[][] columns) {
        double[][] z = Arrays.stream(check.scores)
                .mapToObj(score -> new double[] {score})
                .toArray(double[][]::new);
        return Vectors.map(
                model.response(check.constraint.response()).surrogate().predict(designs.scattered(columns, z, 1)),
                value -> -check.constraint.margin(value));
    }

    private double[] excess(Cap cap, double[][] columns) {
        return Vectors.map(values(cap.objective, columns), value -> cap.objective.cost(value) - cap.cost);
    }

    private double[][] columns(List<double[]> genes) {
        double[][] columns = new double[space.size()][];
        for (int j = 0; j < columns.length; j++) {
            Distribution marginal = space.inputs().get(j).distribution();
            ModelInput range = model.inputs().get(j);
            double[] atoms = Arrays.stream(marginal.atoms())
                    .filter(atom -> atom >= range.min() && atom <= range.max())
                    .toArray();
            int k = IntArrays.find(free, j);
            columns[j] = k < 0
                    ? Vectors.filled(genes.size(), marginal.quantile(0.5))
                    : genes.stream()
                            .mapToDouble(own -> atoms.length > 0
                                    ? atoms[Math.min(atoms.length - 1, (int) (own[k] * atoms.length))]
                                    : Math.min(range.max(), range.min() + own[k] * (range.max() - range.min())))
                            .toArray();
        }
        return columns;
    }
}
