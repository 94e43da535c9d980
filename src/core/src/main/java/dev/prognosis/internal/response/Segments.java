package dev.prognosis.internal.response;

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
}
