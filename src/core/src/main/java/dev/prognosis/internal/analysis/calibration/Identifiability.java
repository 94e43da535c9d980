package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.SymmetricEigen;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** What a posterior has determined of the unknowns, singly and in combination. */
public final class Identifiability {
    /** An unknown that keeps more of its prior's sd than this is not determined by itself. */
    private static final double LOOSE = 0.25;

    /** A combination counts where its sd is less than this share of what its terms would give if they were independent. */
    private static final double TIGHT = 0.25;

    /** More terms than this tell an engineer nothing, and take long to search. */
    private static final int MOST_TERMS = 4;

    private static final int MOST_CANDIDATES = 12;

    /** A simpler form is preferred while its sd is at most so many times the least. */
    private static final double SIMPLER = 1.5;

    /** An unknown is as it was while it keeps this share of its sd, and no probability has moved by more than the second. */
    private static final double UNCHANGED = 0.85;

    private static final double UNMOVED = 0.2;

    /** A solution holds at least this share of the draws, and a tenth as many span the second share of their width beside it. */
    private static final double LEAST_SOLUTION = 0.05;

    private static final double APART = 0.2;

    /** An unknown beyond this share of an unbounded prior contradicts it. */
    private static final double FAR_TAIL = 0.002;

    /**
     * A product of powers of some unknowns, or else a weighted sum of them.
     *
     * @param coefficients the powers or the weights, of which the first is one
     * @param sample its value in each draw
     */
    public record Combination(int[] unknowns, double[] coefficients, boolean product, double[] sample) {}

    private record Scored(Combination combination, double ratio) {}

    private final Posterior posterior;

    public Identifiability(Posterior posterior) {
        this.posterior = posterior;
    }

    /** An unknown's sd over that of its prior. */
    public double narrowing(int unknown) {
        return Sample.sd(posterior.sample()[unknown])
                / posterior.prior().marginals().get(unknown).distribution().sd();
    }

    /** Whether an unknown's posterior is much like its prior. */
    public boolean unchanged(int unknown) {
        Distribution prior = posterior.prior().marginals().get(unknown).distribution();
        double[] sorted = Sample.sorted(posterior.sample()[unknown]);
        return narrowing(unknown) > UNCHANGED
                && Arrays.stream(sorted)
                        .allMatch(value -> Math.abs(prior.cdf(value)
                                        - (double) Sample.countBelow(sorted, Math.nextUp(value)) / sorted.length)
                                < UNMOVED);
    }

    /** An unknown's draws in each of the separate ranges that hold them, in rising order; one range for most. */
    public List<double[]> solutions(int unknown) {
        double[] sorted = Sample.sorted(posterior.sample()[unknown]);
        int least = (int) (LEAST_SOLUTION * sorted.length);
        double width = sorted[sorted.length - least] - sorted[least];
        int bridge = least / 10;
        List<double[]> ranges = new ArrayList<>();
        int from = 0;
        for (int i = least; i + least < sorted.length; i++) {
            if (i - from >= least && sorted[i + bridge] - sorted[i] > APART * width) {
                ranges.add(Arrays.copyOfRange(sorted, from, i + bridge));
                from = i + bridge;
            }
        }
        ranges.add(Arrays.copyOfRange(sorted, from, sorted.length));
        return ranges;
    }

    /** -1 or 1 where the draws pile up against the lower or the upper end of the prior, or lie far in that tail; else 0. */
    public int bound(int unknown) {
        Distribution prior = posterior.prior().inputs().get(unknown).distribution();
        // In the prior's probabilities, so that its own skew does not count.
        double[] places = Vectors.map(posterior.sample()[unknown], prior::cdf);
        for (int side : prior.atoms().length > 0 ? new int[0] : new int[] {-1, 1}) {
            double[] distances = Vectors.map(places, place -> side < 0 ? place : 1 - place);
            double outer = Sample.quantile(distances, 0.025);
            double middle = Sample.quantile(distances, 0.5);
            double inner = Sample.quantile(distances, 0.975);
            // Half of a normal distribution has 0.05 and 2.4 for these ratios, and a prior that was not narrowed 0.05
            // and 1.
            boolean piled = outer < 0.1 * (middle - outer) && inner - middle > 1.6 * (middle - outer) && middle < 0.3;
            if (Double.isFinite(side < 0 ? prior.min() : prior.max()) ? piled : middle < FAR_TAIL) {
                return side;
            }
        }
        return 0;
    }

    /** Those that are known much better than their terms, the shortest first. Each has an unknown that no earlier one has. */
    public List<Combination> combinations() {
        int[] loose = IntArrays.first(
                IntArrays.where(
                        posterior.best().length,
                        k -> narrowing(k) > LOOSE
                                && posterior
                                                .prior()
                                                .inputs()
                                                .get(k)
                                                .distribution()
                                                .atoms()
                                                .length
                                        == 0),
                MOST_CANDIDATES);
        List<Combination> found = new ArrayList<>();
        for (int size = 2; size <= Math.min(MOST_TERMS, loose.length); size++) {
            List<Scored> scored = new ArrayList<>();
            CombinatoricsUtils.combinationsIterator(loose.length, size)
                    .forEachRemaining(some -> scored.add(tightest(IntArrays.pick(loose, some))));
            scored.sort(Comparator.comparingDouble(Scored::ratio));
            for (Scored next : scored) {
                int[] terms = next.combination.unknowns;
                int[] known = found.stream().map(Combination::unknowns).reduce(new int[0], IntArrays::union);
                if (next.ratio < TIGHT
                        && IntArrays.union(known, terms).length > known.length
                        && found.stream()
                                .noneMatch(
                                        shorter -> IntArrays.union(terms, shorter.unknowns).length == terms.length)) {
                    found.add(next.combination);
                }
            }
        }
        return found;
    }

    private Scored tightest(int[] unknowns) {
        double[][] values = Matrices.select(posterior.sample(), unknowns);
        Scored sum = scored(unknowns, values, direction(values), false);
        if (Arrays.stream(values).anyMatch(draws -> Sample.min(draws) <= 0)) {
            return sum;
        }
        double[][] logs = Matrices.map(values, Math::log);
        double[] powers = direction(logs);
        Scored product = scored(unknowns, logs, powers, true);
        double least = Math.min(sum.ratio, product.ratio);
        return Stream.of(1, 2, 3, 10)
                .map(parts -> Vectors.map(powers, power -> Math.rint(power * parts) / parts))
                .filter(rounded -> Arrays.stream(rounded).noneMatch(power -> power == 0))
                .map(rounded -> scored(unknowns, logs, rounded, true))
                .filter(simple -> simple.ratio <= SIMPLER * least)
                .findFirst()
                .orElse(product.ratio < sum.ratio ? product : sum);
    }

    /** The weights of the sum that varies least, to as many digits as are shown. */
    private static double[] direction(double[][] values) {
        double[][] correlations = new double[values.length][];
        Arrays.setAll(
                correlations, a -> Vectors.tabulate(values.length, b -> Sample.correlation(values[a], values[b])));
        double[] least = SymmetricEigen.of(correlations).vectors()[values.length - 1];
        double[] weights = Vectors.tabulate(values.length, k -> least[k] / Sample.sd(values[k]));
        return Vectors.map(weights, weight -> weights[0] == 0 ? 1 : Digits.rounded(weight / weights[0], 3));
    }

    private static Scored scored(int[] unknowns, double[][] values, double[] weights, boolean product) {
        double[] sum = Matrices.combine(weights, values);
        double independent =
                Sample.sum(Vectors.tabulate(weights.length, k -> weights[k] * weights[k] * Sample.variance(values[k])));
        return new Scored(
                new Combination(unknowns, weights, product, product ? Vectors.map(sum, Math::exp) : sum),
                Math.sqrt(Sample.variance(sum) / independent));
    }
}
