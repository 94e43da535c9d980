package dev.prognosis.internal.optimize;

import dev.prognosis.internal.distribution.Distribution;
import dev.prognosis.internal.distribution.InputSpace;
import dev.prognosis.internal.model.Model;
import dev.prognosis.internal.model.ModelInput;
import dev.prognosis.internal.numeric.IntArrays;
import dev.prognosis.internal.numeric.Matrices;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.numeric.Seeds;
import dev.prognosis.internal.numeric.Vectors;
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
public final class Optimizer {
    private static final int POPULATION = 128;
    private static final int ELITE = 24;

    private final Model model;
    private final InputSpace space;
    private final Goal goal;
    private final int[] free;
    private final double[] scales;

    private record Member(double[] genes, double violation, double cost) {}

    private static final Comparator<Member> BETTER_FIRST =
            Comparator.comparingDouble(Member::violation).thenComparingDouble(Member::cost);

    private Optimizer(Model model, InputSpace space, Goal goal) {
        this.model = model;
        this.space = space;
        this.goal = goal;
        free = Stream.concat(
                        Stream.of(goal.response()), goal.constraints().stream().map(Constraint::response))
                .map(name -> model.response(name).predictor().inputs())
                .reduce(new int[0], IntArrays::union);
        scales = new double[goal.constraints().size()];
    }

    /** An input that none of the metamodels reads stays at its median. */
    public static Optimum find(Model model, InputSpace space, Goal goal, long seed) {
        return new Optimizer(model, space, goal).evolve(Seeds.stream(seed, "optimum"));
    }

    private Optimum evolve(SplittableRandom random) {
        List<double[]> start = Stream.generate(() -> random.doubles(free.length).toArray())
                .limit(16 * POPULATION)
                .toList();
        List<Member> population = new ArrayList<>(
                judge(start).stream().sorted(BETTER_FIRST).limit(POPULATION).toList());
        for (int generation = 0; free.length > 0 && generation < 300 + 20 * free.length; generation++) {
            List<Member> offspring = judge(population.stream()
                    .map(parent -> offspring(parent.genes, population, random))
                    .toList());
            for (int i = 0; i < POPULATION; i++) {
                if (BETTER_FIRST.compare(offspring.get(i), population.get(i)) <= 0) {
                    population.set(i, offspring.get(i));
                }
            }
            population.sort(BETTER_FIRST);
        }
        Member best = population.get(0);
        return new Optimum(Matrices.transpose(columns(List.of(best.genes)))[0], best.violation == 0);
    }

    private static double[] offspring(double[] parent, List<Member> population, SplittableRandom random) {
        double[] leader = population.get(random.nextInt(ELITE)).genes;
        double[] from = population.get(random.nextInt(POPULATION)).genes;
        double[] to = population.get(random.nextInt(POPULATION)).genes;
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
        double[] values = model.response(goal.response()).predictor().predict(columns);
        double[] violations = new double[values.length];
        for (int c = 0; c < scales.length; c++) {
            Constraint constraint = goal.constraints().get(c);
            double[] limited = model.response(constraint.response()).predictor().predict(columns);
            // The spread in the first, random generation puts responses of any unit on a par.
            scales[c] = scales[c] > 0 ? scales[c] : Sample.sd(limited) > 0 ? Sample.sd(limited) : 1;
            Vectors.addScaled(
                    violations,
                    1 / scales[c],
                    Vectors.map(limited, y -> Math.max(0, Math.max(constraint.min() - y, y - constraint.max()))));
        }
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Member(genes.get(i), violations[i], goal.maximize() ? -values[i] : values[i]))
                .toList();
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
