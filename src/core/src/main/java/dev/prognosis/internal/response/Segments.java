package dev.prognosis.internal.response;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Thinning;
import dev.prognosis.internal.math.Vectors;
import java.util.stream.IntStream;

/**
 * A response's outputs in as many parts as a chart can show.
 *
 * @param centres the position that stands for each part
 * @param owners the part of each position of the axis
 * @param weights of the axis's positions, and {@code widths} their sum in each part
 */
public record Segments(double[] centres, int[] owners, double[] weights, double[] widths) {
    /** About one for each point of a chart's width. */
    public static final int MOST = 400;

    public static Segments of(Support support) {
        double[] positions = support.positions();
        double[] centres = Axis.thinned(positions, MOST);
        int[] owners = IntStream.range(0, positions.length)
                .map(p -> (int) Math.round((double) p * (centres.length - 1) / Math.max(1, positions.length - 1)))
                .toArray();
        double[] weights = support.weights();
        double[] widths = new double[centres.length];
        for (int p = 0; p < owners.length; p++) {
            widths[owners[p]] += weights[p];
        }
        return new Segments(centres, owners, weights, widths);
    }

    /** The mean in each part, so that nothing between two centres is lost. */
    public double[] means(double[] values) {
        double[] means = new double[centres.length];
        for (int p = 0; p < owners.length; p++) {
            means[owners[p]] += weights[p] / widths[owners[p]] * values[p];
        }
        return means;
    }

    /** The highest value in each part. */
    public double[] highest(double[] values) {
        double[] highest = Vectors.filled(centres.length, Double.NEGATIVE_INFINITY);
        for (int p = 0; p < owners.length; p++) {
            highest[owners[p]] = Math.max(highest[owners[p]], values[p]);
        }
        return highest;
    }

    /** The lowest value in each part. */
    public double[] lowest(double[] values) {
        return Vectors.map(highest(Vectors.map(values, value -> -value)), value -> -value);
    }

    /**
     * The values to draw: that at each centre, or else the peak or trough in its part that a line through the centres would
     * miss. The highest and the lowest value of all are among them.
     */
    public double[] drawn(double[] values) {
        int count = centres.length;
        if (count == values.length) {
            return values.clone();
        }
        double[] central = Axis.thinned(values, count);
        double[] highest = highest(values);
        double[] lowest = lowest(values);
        double[] drawn = Vectors.tabulate(count, k -> {
            double[] around = {central[k == 0 ? 1 : k - 1], central[k == count - 1 ? k - 1 : k + 1]};
            double above = highest[k] - Sample.max(around);
            double below = Sample.min(around) - lowest[k];
            return Math.max(above, below) <= 0 ? central[k] : above >= below ? highest[k] : lowest[k];
        });
        int[] extremes = Thinning.extremes(values).toArray();
        int trough = owners[extremes[0]];
        int peak = owners[extremes[1]];
        if (trough == peak) {
            // One part holds one value, so the trough goes to the neighbour on its side.
            trough += peak == 0 || (peak < count - 1 && extremes[0] > extremes[1]) ? 1 : -1;
        }
        drawn[trough] = values[extremes[0]];
        drawn[peak] = values[extremes[1]];
        return drawn;
    }
}
