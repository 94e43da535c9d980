package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.analysis.change.PermutationTest.Combination;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The places in which a change is sought, as weights on the runs. None depends on the sample that a run is from. */
final class Contrasts {
    private static final int WINDOWS = 4;

    /** Enough that every part of a space of a few inputs lies under one. */
    private static final int BUMPS = 64;

    /** About the finest ripple that a hundred runs resolve beside other effects. */
    private static final int HALF_WAVES = 10;

    /** Their 190 pairs are about as many statistics as the other families have. */
    private static final int MOST_PAIRED = 20;

    private final double[][] columns;
    private final double[][] ranks;
    private final Fitter fitter;
    private final int runs;

    Contrasts(double[][] columns, Fitter fitter) {
        this.columns = columns;
        this.fitter = fitter;
        runs = columns[0].length;
        ranks = Arrays.stream(columns).map(Contrasts::centredRanks).toArray(double[][]::new);
    }

    /** From -0.5 to 0.5. */
    static double[] centredRanks(double[] values) {
        return Vectors.map(Sample.ranks(values), rank -> rank / (values.length + 1) - 0.5);
    }

    /** Adds the families that see a change of the mean: overall, along the prediction or an input, and locally. */
    void addTo(PermutationTest test, double[][] modes, double[][] predicted, int[] used) {
        test.add(
                Combination.LARGEST,
                IntStream.range(0, modes.length)
                        .boxed()
                        .flatMap(k -> Stream.of(modes[k], Vectors.product(modes[k], centredRanks(predicted[k])))));
        test.add(Combination.LARGEST, products(modes, Stream.concat(Arrays.stream(ranks), windows())));
        test.add(Combination.LARGEST, products(modes, Stream.concat(waves(), pairs(used))));
        test.add(Combination.SQUARES, products(modes, bumps(used)));
    }

    private static Stream<double[]> products(double[][] modes, Stream<double[]> weights) {
        return weights.flatMap(each -> Arrays.stream(modes).map(mode -> Vectors.product(mode, each)));
    }

    /** Each input's position and its distance from the middle, and the parts of its range. */
    Stream<double[]> ofInputs() {
        return Stream.concat(
                Arrays.stream(ranks).flatMap(each -> Stream.of(each, Vectors.map(each, Math::abs))), windows());
    }

    /** The quarters of each input, or its levels. */
    private Stream<double[]> windows() {
        return IntStream.range(0, columns.length).boxed().flatMap(j -> {
            double[] part = fitter.categorical(j)
                    ? columns[j]
                    : Vectors.map(ranks[j], rank -> Math.floor((rank + 0.5) * WINDOWS));
            return Arrays.stream(part)
                    .distinct()
                    .sorted()
                    .mapToObj(one -> Vectors.map(part, own -> own == one ? 1 : 0));
        });
    }

    /** Cosines along each input, for a change that rises and falls within a quarter of its range. */
    private Stream<double[]> waves() {
        return Arrays.stream(ranks)
                .flatMap(each -> IntStream.rangeClosed(2, HALF_WAVES)
                        .mapToObj(k -> Vectors.map(each, rank -> Math.cos(k * Math.PI * (rank + 0.5)))));
    }

    /** The products of two inputs, for a changed interaction. */
    private Stream<double[]> pairs(int[] used) {
        int[] inputs = used.length > 1 && columns.length > MOST_PAIRED ? used : IntArrays.upTo(columns.length);
        return IntStream.range(0, Math.min(MOST_PAIRED, inputs.length))
                .boxed()
                .flatMap(a -> IntStream.range(0, a)
                        .mapToObj(b -> Vectors.tabulate(runs, i -> ranks[inputs[a]][i] * ranks[inputs[b]][i])));
    }

    /** Gaussian kernels around random points, in the inputs that the response depends on. */
    private Stream<double[]> bumps(int[] used) {
        int[] inputs = used.length > 0 ? used : IntArrays.upTo(columns.length);
        // Two uniform values lie 1/6 apart in the mean square, so a typical run has the weight exp(-3).
        double rate = 18.0 / inputs.length;
        return IntStream.range(0, BUMPS).mapToObj(k -> {
            SplittableRandom random = Seeds.stream(fitter.seed(), "bump", k);
            double[] distances = new double[runs];
            for (int j : inputs) {
                Vectors.addSquaredGaps(distances, ranks[j], random.nextDouble() - 0.5);
            }
            return Vectors.map(distances, distance -> Math.exp(-rate * distance));
        });
    }
}
