package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Differential evolution in the unit cube (Storn and Price, 1997). It needs no gradient, so jumps and discrete inputs do
 * it no harm, and it asks for a whole generation at once, as the metamodels evaluate fastest.
 */
final class Evolution {
    /** The first, random generation is so many times as large, which finds the right basin. */
    private static final int FIRST_GENERATION = 16;

    /** Each step leads towards one of the best members, out of so many. */
    private static final int ELITE = 5;

    /** Of two members the one with less violation is better, and then the one with less cost. */
    record Member(double[] position, double violation, double cost) {}

    static final Comparator<Member> BETTER_FIRST =
            Comparator.comparingDouble(Member::violation).thenComparingDouble(Member::cost);

    private Evolution() {}

    /**
     * @param known positions to start from, beside random ones
     * @param precision the share of the first generation's spread to which the members must agree
     */
    static Member minimize(
            int dimensions,
            Function<List<double[]>, List<Member>> judge,
            List<double[]> known,
            double precision,
            SplittableRandom random) {
        // About eight members a variable are usual.
        int size = Math.min(96, 12 + 8 * dimensions);
        List<Member> first = judge.apply(Stream.concat(
                        known.stream(),
                        Stream.generate(() -> random.doubles(dimensions).toArray())
                                .limit((long) FIRST_GENERATION * size))
                .toList());
        List<Member> population =
                new ArrayList<>(first.stream().sorted(BETTER_FIRST).limit(size).toList());
        double spread = Sample.sd(first.stream().mapToDouble(Member::cost).toArray());
        for (int generation = 0;
                generation < 200 + 30 * dimensions && !agree(population, precision, spread);
                generation++) {
            List<Member> offspring = judge.apply(population.stream()
                    .map(parent -> offspring(parent.position, population, random))
                    .toList());
            for (int i = 0; i < size; i++) {
                if (BETTER_FIRST.compare(offspring.get(i), population.get(i)) <= 0) {
                    population.set(i, offspring.get(i));
                }
            }
            population.sort(BETTER_FIRST);
        }
        return population.get(0);
    }

    /** By the better half, since a member may stay behind in another basin. */
    private static boolean agree(List<Member> population, double precision, double spread) {
        Member best = population.get(0);
        Member middle = population.get(population.size() / 2);
        return middle.violation - best.violation <= precision * best.violation
                && (best.violation > 0 || middle.cost - best.cost <= precision * spread);
    }

    private static double[] offspring(double[] parent, List<Member> population, SplittableRandom random) {
        double[] leader = population.get(random.nextInt(population.size() / ELITE)).position;
        double[] from = population.get(random.nextInt(population.size())).position;
        double[] to = population.get(random.nextInt(population.size())).position;
        double step = random.nextDouble(0.4, 1);
        double crossover = random.nextDouble(0.5, 1);
        return Vectors.tabulate(
                parent.length,
                k -> random.nextDouble() > crossover
                        ? parent[k]
                        : Vectors.clamp(parent[k] + step * (leader[k] - parent[k] + to[k] - from[k]), 0, 1));
    }
}
