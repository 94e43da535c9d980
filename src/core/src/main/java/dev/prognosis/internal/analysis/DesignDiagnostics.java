package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.statistics.VirtualDesigns;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.GoodnessOfFit;
import dev.prognosis.internal.inputs.sampling.ImanConover;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.UnionFind;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.special.Gamma;

/**
 * What the inputs' values show beyond what the study declares.
 *
 * @param space with the dependence that was found in the runs
 * @param scheme with correlation control, where the runs show it
 * @param dependent the pairs of inputs that depend on each other, strongest first
 * @param contradicted the declared inputs whose sampled values contradict their distribution or their correlations
 */
public record DesignDiagnostics(
        InputSpace space, Scheme scheme, List<Pair> dependent, int[] contradicted, VirtualDesigns designs) {
    /** Two inputs by their positions. The correlation is that of their normal scores, and is {@code declared} or found in the runs. */
    public record Pair(int first, int second, double correlation, boolean declared) {}

    /** The chance of finding a dependence in a study that has none. */
    private static final double FALSE_ALARM = 0.001;

    private static final double LEAST_CORRELATION = 0.2;
    private static final double CONTROL_BY_CHANCE = 0.003;

    public static DesignDiagnostics of(Runs runs) {
        int[] independent = Arrays.stream(IntArrays.members(runs.blocks().labels()))
                .mapToInt(members -> members[0])
                .filter(i -> !runs.added()[i])
                .toArray();
        double[][] columns = Matrices.pick(runs.columns(), independent);
        boolean random = runs.scheme() != Scheme.DETERMINISTIC
                && runs.blocks().validated()
                && independent.length >= Analysis.LEAST_RUNS;
        InputSpace space = random ? withFoundDependence(runs.space(), columns) : runs.space();
        boolean controlled = random && runs.scheme() == Scheme.LHS && controlled(runs.space(), columns);
        Scheme scheme = controlled ? Scheme.LHS_CONTROLLED : runs.scheme();
        List<Pair> dependent = dependent(runs.space(), space);
        return new DesignDiagnostics(
                space, scheme, dependent, contradicted(runs, dependent), new VirtualDesigns(space, scheme));
    }

    private static int[] contradicted(Runs runs, List<Pair> dependent) {
        int[] sampled = runs.sampled();
        if (runs.scheme() == Scheme.DETERMINISTIC || sampled.length < Analysis.LEAST_RUNS) {
            return new int[0];
        }
        GoodnessOfFit fit =
                new GoodnessOfFit(runs.space(), Matrices.pick(runs.columns(), sampled), runs.independent(sampled));
        List<Input> inputs = runs.space().inputs();
        return dependent.stream()
                .filter(pair -> inputs.get(pair.first).declared()
                        && inputs.get(pair.second).declared())
                .filter(pair -> !pair.declared || fit.contradictsCorrelation(pair.first, pair.second))
                .map(pair -> new int[] {pair.first, pair.second})
                .reduce(fit.marginals(), IntArrays::union);
    }

    /** Where a pair's normal scores correlate beyond chance, all inputs linked to it take the runs' correlations. */
    private static InputSpace withFoundDependence(InputSpace declared, double[][] columns) {
        int count = columns.length;
        int runs = columns[0].length;
        double[][] found =
                correlations(Arrays.stream(columns).map(Sample::normalScores).toList());
        double chance =
                Math.tanh(-Gaussian.quantile(FALSE_ALARM / Math.max(2, count * (count - 1))) / Math.sqrt(runs - 3.0));
        UnionFind sets = new UnionFind(count);
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                boolean ordered = declared.inputs().get(a).levels().size() <= 2
                        && declared.inputs().get(b).levels().size() <= 2;
                if (ordered
                        && !isDeclared(declared, a, b)
                        && Math.abs(found[a][b]) > Math.max(chance, LEAST_CORRELATION)) {
                    sets.join(a, b);
                }
            }
        }
        for (double trust = 0.999;
                trust > 0.01 && !Arrays.equals(sets.labels(), IntArrays.upTo(count));
                trust *= 0.97) {
            double[][] copula = Matrices.identity(count);
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < count; b++) {
                    boolean linked = !isDeclared(declared, a, b) && sets.root(a) == sets.root(b);
                    copula[a][b] = linked ? trust * found[a][b] : declared.copula(a, b);
                }
            }
            if (Cholesky.of(copula).isPresent()) {
                InputSpace space =
                        InputSpace.withCopula(declared.inputs(), copula).constrained(declared.constraints());
                if (space.canBeDrawn()) {
                    return space;
                }
            }
        }
        return declared;
    }

    /** Whether the study gives the dependence of two inputs, by a correlation or by constraints. */
    private static boolean isDeclared(InputSpace declared, int a, int b) {
        return declared.copula(a, b) != 0 || declared.areLinked(a, b);
    }

    private static double[][] correlations(List<double[]> columns) {
        return Matrices.gram(columns.stream()
                .map(column -> {
                    double mean = Sample.mean(column);
                    double length = Math.sqrt(column.length * Sample.centralMoment(column, 2));
                    return Vectors.map(column, value -> length > 1e-9 ? (value - mean) / length : 0);
                })
                .toArray(double[][]::new));
    }

    /** Whether the rank correlations lie closer to their targets than chance would put them. */
    private static boolean controlled(InputSpace space, double[][] columns) {
        int[] continuous = IntArrays.where(
                columns.length, j -> space.inputs().get(j).distribution().atoms().length == 0);
        double[][] found =
                correlations(Arrays.stream(columns).map(Sample::ranks).toList());
        double[][] targets = ImanConover.targets(space);
        double squares = 0;
        for (int a : continuous) {
            for (int b : continuous) {
                squares += a < b ? Math.pow((found[a][b] - targets[a][b]) / (1 - targets[a][b] * targets[a][b]), 2) : 0;
            }
        }
        double pairs = continuous.length * (continuous.length - 1) / 2.0;
        return pairs > 0
                && Gamma.regularizedGammaP(pairs / 2, squares * (columns[0].length - 1) / 2) < CONTROL_BY_CHANCE;
    }

    private static List<Pair> dependent(InputSpace declared, InputSpace space) {
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < space.size(); a++) {
            for (int b = a + 1; b < space.size(); b++) {
                boolean isDeclared = isDeclared(declared, a, b);
                if (isDeclared || Math.abs(space.copula(a, b)) >= 0.9 * LEAST_CORRELATION) {
                    pairs.add(new Pair(a, b, space.scoreCorrelation(a, b), isDeclared));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> -Math.abs(pair.correlation())));
        return List.copyOf(pairs);
    }
}
