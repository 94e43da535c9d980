package dev.prognosis.internal.response;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeSet;

/**
 * The outputs at which a metamodel is sampled, which bounds the cost of a long curve. They are the centres of its
 * segments, and more wherever the runs are not linear between those, as on a narrow peak.
 *
 * @param outputs in rising order
 * @param weights each with its part of those of the outputs that are left out
 */
public record Quadrature(Support support, int[] outputs, double[] weights) {
    /** Each costs time and memory at every sampled point. */
    private static final int MOST_OUTPUTS = 1000;

    /** So many runs show where a curve has detail. */
    private static final int MOST_RUNS = 100;

    /** A gap that misses less of the variance than this moves no index in its third decimal. */
    private static final double LEAST_LOSS = 1e-4;

    /** The outputs between two chosen ones: the one that a straight line misses most, and the share that it misses of all. */
    private record Gap(int from, int to, int worst, double loss) {}

    /** {@code rows} has one array a run. */
    public static Quadrature of(Support support, double[][] rows) {
        double[] positions = support.positions();
        if (support.size() <= Segments.MOST || !support.ordered()) {
            return new Quadrature(support, IntArrays.upTo(support.size()), support.weights());
        }
        double[][] runs = Fields.centred(Matrices.select(
                rows, IntArrays.where(rows.length, i -> i % (1 + rows.length / MOST_RUNS) == 0)));
        double[][] byOutput = Matrices.transpose(runs);
        double whole = support.variance(runs);
        NavigableSet<Integer> chosen = new TreeSet<>();
        Arrays.stream(Axis.thinned(positions, Segments.MOST))
                .forEach(centre -> chosen.add(Arrays.binarySearch(positions, centre)));
        PriorityQueue<Gap> gaps = new PriorityQueue<>(
                Comparator.comparingDouble((Gap gap) -> -gap.loss).thenComparingInt(Gap::from));
        chosen.tailSet(0, false)
                .forEach(to -> gaps.add(gap(support, byOutput, whole, Objects.requireNonNull(chosen.lower(to)), to)));
        while (chosen.size() < MOST_OUTPUTS && gaps.element().loss > LEAST_LOSS) {
            Gap split = gaps.remove();
            chosen.add(split.worst);
            gaps.add(gap(support, byOutput, whole, split.from, split.worst));
            gaps.add(gap(support, byOutput, whole, split.worst, split.to));
        }
        int[] outputs = chosen.stream().mapToInt(Integer::intValue).toArray();
        double[] weights = Vectors.pick(support.weights(), outputs);
        for (int k = 1; k < outputs.length; k++) {
            for (int p = outputs[k - 1] + 1; p < outputs[k]; p++) {
                double share = Axis.share(positions[outputs[k - 1]], positions[p], positions[outputs[k]]);
                weights[k - 1] += (1 - share) * support.weights()[p];
                weights[k] += share * support.weights()[p];
            }
        }
        return new Quadrature(support, outputs, weights);
    }

    private static Gap gap(Support support, double[][] byOutput, double whole, int from, int to) {
        double[] positions = support.positions();
        int worst = from;
        double most = 0;
        double missed = 0;
        double variance = 0;
        for (int p = from + 1; p < to; p++) {
            double share = Axis.share(positions[from], positions[p], positions[to]);
            double[] line =
                    Matrices.combine(new double[] {1 - share, share}, new double[][] {byOutput[from], byOutput[to]});
            double square = Sample.meanSquare(Vectors.difference(byOutput[p], line));
            if (square > most) {
                most = square;
                worst = p;
            }
            missed += support.weights()[p] * square;
            variance += support.weights()[p] * Sample.meanSquare(byOutput[p]);
        }
        // The second term serves the indices along a quiet part of the axis.
        return new Gap(
                from, to, worst, missed > 0 ? missed / whole + missed / (MOST_OUTPUTS * (variance + missed)) : 0);
    }

    /** A figure at the chosen outputs, as its mean in each of the support's segments. */
    public double[] bySegment(double[] values) {
        return outputs.length == 1
                ? values
                : Segments.of(support)
                        .means(Axis.interpolate(
                                Vectors.pick(support.positions(), outputs), values, support.positions()));
    }
}
