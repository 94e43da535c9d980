package dev.prognosis.internal.inputs.blocks;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.UnionFind;
import dev.prognosis.internal.math.Vectors;
import java.math.BigDecimal;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;

/**
 * Links runs that agree in more inputs than the frequencies of the values make likely, as in Saltelli blocks, Morris
 * paths and load cases. A factorial design agrees no more than its frequencies say, and stays apart.
 */
final class SharedValues {
    /** Runs are linked as long as such likeness is this many times as common as in shuffled tables. */
    private static final double EXCESS = 4;

    /** The chance of finding links among independent draws. */
    private static final double FALSE_ALARM = 1e-4;

    /** Neighbouring gaps between random values differ by a factor of about 3, between a hypercube's by about 1.8. */
    private static final double IRREGULAR = 1.25;

    /** Repeats this many times as common as rounding makes them were put there on purpose. */
    private static final double BEYOND_ROUNDING = 10;

    /** The surprise of a value that no independent draw would repeat: more than frequencies can add up to. */
    private static final double CERTAIN = 1e6;

    private SharedValues() {}

    /** Two runs, and the negative logarithm of the chance that they share the values which they do. */
    private record Pair(int a, int b, double surprise) {}

    /** With {@code trustDigits}, a column of many irregular values with many digits repeats none by chance. */
    static void link(double[][] designs, boolean trustDigits, UnionFind sets) {
        double[][] columns = informative(designs);
        if (columns.length == 0) {
            return;
        }
        int[] levelled = IntArrays.where(columns.length, j -> !(trustDigits && drawn(columns[j])));
        int runs = columns[0].length;
        List<Pair> links = forest(columns, IntArrays.where(columns.length, j -> IntArrays.find(levelled, j) < 0));
        Stream<Pair> byChance = levelled.length == 0
                ? Stream.of()
                : Shuffles.of(Matrices.select(columns, levelled)).stream()
                        .flatMap(shuffled -> forest(shuffled, new int[0]).stream());
        double threshold = threshold(surprises(links.stream()), surprises(byChance));
        List<Pair> kept =
                links.stream().filter(pair -> pair.surprise >= threshold).toList();
        // On a coarse grid, a few alike runs are the star of a composite design, and paths link most runs.
        boolean coarse = Arrays.stream(designs)
                .allMatch(column -> Arrays.stream(column).distinct().count() < Blocks.LEAST);
        if (!coarse || 2 * kept.size() > runs) {
            kept.forEach(pair -> sets.join(pair.a, pair.b));
        }
    }

    private static double[] surprises(Stream<Pair> pairs) {
        return pairs.mapToDouble(Pair::surprise).sorted().toArray();
    }

    /** The most surprising pairs that each join two sets of runs: a maximum spanning forest, by Kruskal's method. */
    private static List<Pair> forest(double[][] columns, int[] drawn) {
        List<Pair> pairs = neighbours(columns, drawn);
        pairs.sort(Comparator.comparingDouble(pair -> -pair.surprise));
        UnionFind sets = new UnionFind(columns[0].length);
        List<Pair> links = new ArrayList<>();
        for (Pair pair : pairs) {
            if (sets.root(pair.a) != sets.root(pair.b)) {
                sets.join(pair.a, pair.b);
                links.add(pair);
            }
        }
        return links;
    }

    /** The surprise above which the links most exceed chance; infinite where they do not clearly. */
    private static double threshold(double[] found, double[] chance) {
        double threshold = Double.POSITIVE_INFINITY;
        double best = 0;
        for (double candidate : Arrays.stream(found).distinct().toArray()) {
            int observed = found.length - Sample.countBelow(found, candidate);
            // One is added, since none in a few shuffles does not prove a chance of zero.
            double expected = (1.0 + chance.length - Sample.countBelow(chance, candidate - 1e-9)) / Shuffles.COUNT;
            // The number of links by chance is about Poisson distributed.
            if (observed - EXCESS * expected > best && Gamma.regularizedGammaP(observed, expected) < FALSE_ALARM) {
                best = observed - EXCESS * expected;
                threshold = candidate;
            }
        }
        return threshold;
    }

    /** The columns with repeated values. Few levels that always go together, as a material's properties, are one. */
    private static double[][] informative(double[][] designs) {
        Set<IntBuffer> partitions = new HashSet<>();
        List<double[]> columns = new ArrayList<>();
        for (double[] column : designs) {
            Map<Double, Integer> levels = new HashMap<>();
            int[] partition = Arrays.stream(column)
                    .mapToInt(value -> levels.computeIfAbsent(value + 0.0, unseen -> levels.size()))
                    .toArray();
            if (levels.size() < column.length
                    && (levels.size() >= Blocks.LEAST || partitions.add(IntBuffer.wrap(partition)))) {
                columns.add(Vectors.map(column, value -> value + 0.0));
            }
        }
        return columns.toArray(double[][]::new);
    }

    /** Whether the values look like draws of a continuous input, which would not repeat. */
    private static boolean drawn(double[] column) {
        double[] counts = counts(column);
        double[] levels = Arrays.stream(column).distinct().sorted().toArray();
        // A single repeated value is a bound or a default, and no mark of a design.
        if (levels.length < Blocks.LEAST
                || 2 * IntArrays.where(column.length, i -> counts[i] == 1).length > levels.length) {
            return false;
        }
        double[] ratios = Vectors.tabulate(
                levels.length - 2,
                k -> Math.abs(Math.log((levels[k + 2] - levels[k + 1]) / (levels[k + 1] - levels[k]))));
        // The median number of decimals, since a table may be written to so many significant digits.
        double step = Sample.quantile(
                Vectors.map(
                        levels,
                        value -> Math.pow(
                                10,
                                -BigDecimal.valueOf(value).stripTrailingZeros().scale())),
                0.5);
        double spread = 2 * (Sample.quantile(levels, 0.75) - Sample.quantile(levels, 0.25));
        return Sample.quantile(ratios, 0.5) > Math.log(IRREGULAR)
                && repeatChance(column) > BEYOND_ROUNDING * step / spread;
    }

    /** The chance that two different runs have the same value. */
    private static double repeatChance(double[] column) {
        return (Sample.mean(counts(column)) - 1) / (column.length - 1);
    }

    /** For each run, how many have its value. */
    static double[] counts(double[] column) {
        double[] sorted = Sample.sorted(column);
        return Vectors.map(
                column, value -> Sample.countBelow(sorted, Math.nextUp(value)) - Sample.countBelow(sorted, value));
    }

    /** Sorting by the columns in turn, from each one, brings together the runs that differ in few of them. */
    private static List<Pair> neighbours(double[][] columns, int[] drawn) {
        int runs = columns[0].length;
        double[] surprises = Vectors.tabulate(
                columns.length, j -> IntArrays.find(drawn, j) >= 0 ? CERTAIN : -Math.log(repeatChance(columns[j])));
        List<Pair> pairs = new ArrayList<>();
        for (int start = 0; start < columns.length; start++) {
            Integer[] order = IntStream.range(0, runs).boxed().toArray(Integer[]::new);
            Arrays.sort(order, from(columns, start));
            for (int k = 1; k < runs; k++) {
                double surprise = 0;
                for (int j = 0; j < columns.length; j++) {
                    surprise += columns[j][order[k]] == columns[j][order[k - 1]] ? surprises[j] : 0;
                }
                if (surprise > 0) {
                    pairs.add(new Pair(order[k - 1], order[k], surprise));
                }
            }
        }
        return pairs;
    }

    private static Comparator<Integer> from(double[][] columns, int start) {
        return (a, b) -> {
            int order = 0;
            for (int k = 0; order == 0 && k < columns.length; k++) {
                double[] column = columns[(start + k) % columns.length];
                order = Double.compare(column[a], column[b]);
            }
            return order;
        };
    }
}
