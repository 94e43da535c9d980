package dev.prognosis.internal.inputs.sampling;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** Estimates what some runs are a sample of, where nothing records it. What the runs do not contradict stays as declared. */
public final class EstimatedSpace {
    /** Neighbouring gaps between sorted values differ by 0.5 of their sum in a random sample, and by 0.3 in a Latin hypercube. */
    private static final double EVEN_GAPS = 0.38;

    /** The gaps of fewer values do not tell the two apart. */
    private static final int FEWEST_GAPS = 30;

    /** In strata. A Latin hypercube is within one of its distribution, and an extended one or a Sobol' sample within about three. */
    private static final double MOST_STRATA = 3;

    /** In standard errors of Fisher's z: a chance of 1 in 10,000 for a pair. */
    private static final double CONTRADICTING = 3.9;

    private EstimatedSpace() {}

    /** Empty where the runs contradict distributions that constraints shape, which cannot be estimated one by one. */
    public static Optional<InputSpace> of(InputSpace declared, double[][] columns) {
        int runs = columns[0].length;
        boolean admitted = Arrays.stream(Matrices.transpose(columns)).allMatch(declared::admitsPoint);
        InputSpace space = admitted ? declared : declared.constrained(List.of());
        int[] contradicted = runs > 3 ? new GoodnessOfFit(space, columns, runs).marginals() : new int[0];
        boolean stratified = space.constraints().isEmpty() && stratified(space, columns);
        Map<String, Distribution> others = new HashMap<>();
        for (int j = 0; j < columns.length; j++) {
            Distribution marginal = space.inputs().get(j).distribution();
            if (IntArrays.find(contradicted, j) >= 0
                    || (runs > 3 && Sample.min(columns[j]) == Sample.max(columns[j]) && marginal.atoms().length == 0)
                    || !Arrays.stream(columns[j]).allMatch(value -> marginal.reaches(value, 0))
                    || (stratified
                            && isFine(marginal, columns[j])
                            && GoodnessOfFit.distance(marginal, columns[j]) > MOST_STRATA / runs)) {
                if (IntArrays.find(space.conditioned(), j) >= 0) {
                    return Optional.empty();
                }
                others.put(space.inputs().get(j).name(), estimated(marginal, columns[j]));
            }
        }
        return Optional.of(withFoundCorrelations(space.with(others), columns));
    }

    /** Whether an input is continuous, and its values not rounded to a few. */
    private static boolean isFine(Distribution marginal, double[] values) {
        return marginal.atoms().length == 0 && Arrays.stream(values).distinct().count() == values.length;
    }

    private static boolean stratified(InputSpace space, double[][] columns) {
        double[] contrasts = IntStream.range(0, columns.length)
                .filter(j -> isFine(space.inputs().get(j).distribution(), columns[j]))
                .mapToObj(j -> Sample.sorted(columns[j]))
                .flatMapToDouble(x -> IntStream.range(2, x.length)
                        .mapToDouble(i -> Math.abs(x[i] - 2 * x[i - 1] + x[i - 2]) / (x[i] - x[i - 2])))
                .toArray();
        return contrasts.length >= FEWEST_GAPS && Sample.mean(contrasts) < EVEN_GAPS;
    }

    /** A histogram of √n equally filled bins, which reaches half a gap beyond the extreme runs. */
    private static Distribution estimated(Distribution declared, double[] values) {
        if (declared.atoms().length > 0
                || 2 * Arrays.stream(values).distinct().count() <= Math.max(2, values.length / 4)) {
            return Distributions.frequencies(values);
        }
        int bins = (int) Math.sqrt(values.length);
        double[] edges = Vectors.tabulate(bins + 1, k -> Sample.quantile(values, (double) k / bins));
        double half = 0.5 * bins / values.length;
        edges[0] -= half * (edges[1] - edges[0]);
        edges[bins] += half * (edges[bins] - edges[bins - 1]);
        return Distributions.empirical(edges);
    }

    private static InputSpace withFoundCorrelations(InputSpace space, double[][] columns) {
        int runs = columns[0].length;
        double[][] scores = Arrays.stream(columns).map(Sample::normalScores).toArray(double[][]::new);
        double[][] copula = new double[columns.length][];
        Arrays.setAll(
                copula,
                a -> Vectors.tabulate(columns.length, b -> {
                    double found = Sample.correlation(scores[a], scores[b]);
                    boolean continuous = IntStream.of(a, b)
                            .allMatch(j -> space.inputs().get(j).distribution().atoms().length == 0);
                    return a != b
                                    && continuous
                                    && !space.areLinked(a, b)
                                    && runs >= Blocks.LEAST
                                    && Math.abs(FastMath.atanh(found) - FastMath.atanh(space.copula(a, b)))
                                                    * Math.sqrt(runs - 3.0)
                                            > CONTRADICTING
                            ? found
                            : space.copula(a, b);
                }));
        return Cholesky.of(copula).isPresent()
                ? InputSpace.withCopula(space.inputs(), copula).constrained(space.constraints())
                : space;
    }
}
