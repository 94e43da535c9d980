package dev.prognosis.internal.inputs.doe;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A sample of a study's present distributions that takes over runs of an earlier one. Where the earlier runs lie denser
 * than the new sample needs, they are thinned. New runs follow what is then lacking, so the whole has no bias.
 *
 * @param reused in rising order, the positions of the earlier runs that are part of the sample
 * @param fresh the new runs, as one array an input
 */
public record Resampling(int[] reused, double[][] fresh) {
    /** The new runs are chosen among at least so many points, which resolves a change of a thousandth of a range. */
    private static final int POOL = 1 << 14;

    private static final int POOL_A_RUN = 8;

    /** The inputs whose distributions, alone or together, differ between two spaces of the same inputs. */
    public static int[] changed(InputSpace before, InputSpace now) {
        return new DensityRatio(before, now).changed();
    }

    /** {@code earlier} is a sample of {@code before}, which has the inputs of {@code now} and none but its constraints. */
    public static Resampling of(
            DesignMethod method, InputSpace before, double[][] earlier, InputSpace now, int size, long seed) {
        if (method != DesignMethod.LHS && method != DesignMethod.SOBOL && method != DesignMethod.RANDOM) {
            return Designs.completing(method, now, earlier, size);
        }
        DensityRatio ratio = new DensityRatio(before, now);
        SplittableRandom random = Seeds.stream(seed, "resampling");
        double growth = (double) size / earlier[0].length;
        double[] chances = Arrays.stream(Matrices.transpose(earlier))
                .mapToDouble(point -> ratio.exists() ? Math.min(1, growth * ratio.at(point)) : 0)
                .toArray();
        int count = Math.min(size, (int) (Sample.sum(chances) + random.nextDouble()));
        if (count == 0) {
            return new Resampling(new int[0], Designs.create(method, now, size, seed));
        }
        int[] reused = IntArrays.sorted(systematic(earlier, ratio.changed(), chances, count, random));
        if (reused.length == size) {
            return new Resampling(reused, new double[now.size()][0]);
        }
        double[][] pool = new Sampler(Scheme.SOBOL, now, Math.max(POOL, POOL_A_RUN * size)).draw(random);
        double[] lacking = Arrays.stream(Matrices.transpose(pool))
                .mapToDouble(point -> Math.max(0, 1 - 1 / (growth * ratio.at(point))))
                .toArray();
        int wanted = size - reused.length;
        // Rounding the number of reused runs may leave a run to draw where none is lacking.
        double[] weights =
                Arrays.stream(lacking).filter(weight -> weight > 1e-3).count() < (long) POOL_A_RUN * wanted
                        ? Vectors.filled(lacking.length, 1)
                        : lacking;
        double[][] fresh = Matrices.pick(pool, systematic(pool, ratio.changed(), weights, wanted, random));
        return new Resampling(
                reused, Hypercubes.stratified(now, Matrices.pick(earlier, reused), fresh, ratio.changed(), random));
    }

    /** About {@code count} points, each with a chance in proportion to its weight, evenly along the first changed input. */
    private static int[] systematic(
            double[][] columns, int[] changed, double[] weights, int count, SplittableRandom random) {
        int[] shuffled = Seeds.permutation(weights.length, random);
        int[] order = IntArrays.pick(
                shuffled, Sample.order(Vectors.pick(columns[changed.length == 0 ? 0 : changed[0]], shuffled)));
        double[] chances = scaled(weights, count);
        List<Integer> taken = new ArrayList<>();
        double sum = random.nextDouble();
        for (int point : order) {
            sum += chances[point];
            if (sum >= 1 && chances[point] > 0 && taken.size() < count) {
                taken.add(point);
                sum -= 1;
            }
        }
        return IntArrays.of(taken);
    }

    /** Chances in proportion to the weights that sum to {@code count}, as far as none exceeds one. */
    private static double[] scaled(double[] weights, int count) {
        double factor = count / Sample.sum(weights);
        return Vectors.map(weights, weight -> Math.min(1, factor * weight));
    }
}
