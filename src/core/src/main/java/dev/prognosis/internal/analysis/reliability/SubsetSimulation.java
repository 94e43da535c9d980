package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The probability that a margin is negative, for independent standard normal variables (Au and Beck, 2001). Each level
 * samples the worst part of the one before, by the adaptive conditional sampling of Papaioannou et al. (2015).
 *
 * @param probability 0 where it lies below {@link #LEAST}
 * @param error the standard error of its logarithm
 * @param failing points with a negative margin, one array a variable; where there are none, the worst that were found
 * @param thresholds falling margins, and {@code below} the probability of lying under each
 */
public record SubsetSimulation(
        double probability, double error, double[][] failing, double[] thresholds, double[] below) {
    /** Two decades below the least probability that is reported. */
    static final double LEAST = 1e-9;

    /** A fifth, and not the usual tenth, starts twice as many chains, which lose a separate region less often. */
    private static final int CHAIN = 5;

    /** By how much the correlation within a chain raises the variance of a level's share, at the least. */
    private static final double CHAIN_INFLATION = 2.5;

    /** As a share of a margin: far above its rounding error, and far below any difference that matters. */
    private static final double TIE_BREAK = 1e-9;

    private static final double BEST_ACCEPTANCE = 0.44;

    /** {@code tied} is the margin. It maps one array a variable to one value a point. */
    public static SubsetSimulation of(Function<double[][], double[]> tied, int variables, int size, long seed) {
        Function<double[][], double[]> margin = points -> untied(tied.apply(points), points);
        SplittableRandom random = Seeds.stream(seed, "subsets");
        int chains = size / CHAIN;
        int count = chains * CHAIN;
        double[][] z = new double[variables][];
        Arrays.setAll(z, j -> Vectors.tabulate(count, i -> Gaussian.draw(random)));
        double[] values = margin.apply(z);
        int[] ancestors = IntArrays.upTo(count);
        DoubleStream.Builder thresholds = DoubleStream.builder();
        DoubleStream.Builder below = DoubleStream.builder();
        double step = 0.6;
        double level = 1;
        for (double variance = 0;
                ;
                variance += (level == 1 ? 1 : CHAIN_INFLATION) * (CHAIN - 1.0) / count, level /= CHAIN) {
            int[] order = Sample.order(values);
            int failed = Sample.countBelow(Vectors.pick(values, order), 0);
            int kept = (int) Math.min(count, Math.max(chains, Math.ceil(count * LEAST / level)));
            boolean last = failed >= chains || level / CHAIN <= LEAST;
            if (failed < kept) {
                thresholds.add(values[order[kept - 1]]);
                below.add(level * kept / count);
            }
            if (last) {
                double own = (level == 1 ? 1 : CHAIN_INFLATION) * (count - failed) / (count * Math.max(1.0, failed));
                return new SubsetSimulation(
                        level * failed / count,
                        Math.sqrt(Math.max(
                                variance + own,
                                ancestralVariance(IntArrays.pick(ancestors, IntArrays.first(order, failed)), count))),
                        Matrices.pick(z, IntArrays.first(order, failed > 0 ? failed : kept)),
                        thresholds.build().toArray(),
                        below.build().toArray());
            }
            double threshold = values[order[chains - 1]];
            double[][] state = Matrices.pick(z, IntArrays.first(order, chains));
            double[] current = Vectors.pick(values, IntArrays.first(order, chains));
            int[] roots = IntArrays.pick(ancestors, IntArrays.first(order, chains));
            for (int link = 0; link < CHAIN; link++) {
                System.arraycopy(roots, 0, ancestors, link * chains, chains);
                step = Math.min(
                        1, step * Math.exp(advance(state, current, margin, threshold, step, random) - BEST_ACCEPTANCE));
                for (int j = 0; j < variables; j++) {
                    System.arraycopy(state[j], 0, z[j], link * chains, chains);
                }
                System.arraycopy(current, 0, values, link * chains, chains);
            }
        }
    }

    /**
     * The relative variance by how few points of the first level the failing ones descend from (Chan and Lai, 2013). It sees
     * chains that stay in a small separate region, which the levels' shares do not.
     */
    private static double ancestralVariance(int[] ancestors, int count) {
        return Arrays.stream(IntArrays.members(ancestors))
                        .mapToDouble(family -> Math.pow((double) family.length / ancestors.length, 2))
                        .sum()
                - 1.0 / count;
    }

    /** On a plateau no threshold has the wanted share below it. Of equal margins, that of the point further out counts as less. */
    private static double[] untied(double[] margins, double[][] z) {
        double[] squares = new double[margins.length];
        Arrays.stream(z).forEach(scores -> Vectors.addProducts(squares, scores, scores, squares.length));
        return Vectors.tabulate(
                margins.length,
                i -> margins[i] < 0
                        ? margins[i]
                        : Math.max(margins[i], Double.MIN_NORMAL) * (1 - TIE_BREAK * squares[i]));
    }

    /** Moves every chain by a step that keeps the normal distribution, and returns the share that stayed below the threshold. */
    private static double advance(
            double[][] state,
            double[] values,
            Function<double[][], double[]> margin,
            double threshold,
            double step,
            SplittableRandom random) {
        double kept = Math.sqrt(1 - step * step);
        double[][] proposed = Matrices.map(state, z -> kept * z + step * Gaussian.draw(random));
        double[] found = margin.apply(proposed);
        int[] accepted = IntArrays.where(found.length, i -> found[i] <= threshold);
        for (int i : accepted) {
            values[i] = found[i];
            for (int j = 0; j < state.length; j++) {
                state[j][i] = proposed[j][i];
            }
        }
        return (double) accepted.length / found.length;
    }

    /** On condition of an event that has this probability, and outside which the margin is the greatest number. */
    SubsetSimulation given(double condition) {
        int[] inside = IntArrays.where(thresholds.length, k -> condition == 1 || thresholds[k] < Double.MAX_VALUE / 2);
        return new SubsetSimulation(
                Math.min(1, probability / condition),
                error,
                failing,
                Vectors.pick(thresholds, inside),
                Vectors.map(Vectors.pick(below, inside), share -> Math.min(1, share / condition)));
    }

    /** The probability with its sampling error on top. */
    double upperBound(double confidence) {
        return Math.min(1, probability * Math.exp(Gaussian.quantile(0.5 + confidence / 2) * error));
    }

    /** At least the probability of a margin below this one. */
    double probabilityBelow(double margin) {
        int[] above = IntArrays.where(thresholds.length, k -> thresholds[k] >= margin);
        if (above.length == 0) {
            return 1;
        }
        int k = above.length - 1;
        double next = k + 1 < thresholds.length ? thresholds[k + 1] : 0;
        double beyond = k + 1 < thresholds.length ? below[k + 1] : Math.max(probability, LEAST);
        return thresholds[k] > next
                ? below[k] * Math.pow(beyond / below[k], Math.min(1, (thresholds[k] - margin) / (thresholds[k] - next)))
                : below[k];
    }
}
