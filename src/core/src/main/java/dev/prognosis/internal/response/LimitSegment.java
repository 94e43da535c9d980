package dev.prognosis.internal.response;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A piece of a limit curve, which is straight in the scales in which the curve is drawn.
 *
 * @param start the limit at the position {@code from}, as {@code end} is at {@code to}
 * @param upper whether the curve must stay below it
 */
public record LimitSegment(
        double from, double to, double start, double end, boolean upper, boolean logAxis, boolean logValue) {
    /**
     * Between corners that are each a position and a value. Two at one position are a step, and make no segment. A scale
     * is logarithmic only where both corners are positive.
     */
    public static List<LimitSegment> between(
            List<List<Double>> corners, boolean upper, boolean logAxis, boolean logValue) {
        return IntStream.range(1, corners.size())
                .mapToObj(k -> {
                    List<Double> first = corners.get(k - 1);
                    List<Double> second = corners.get(k);
                    return new LimitSegment(
                            first.get(0),
                            second.get(0),
                            first.get(1),
                            second.get(1),
                            upper,
                            logAxis && first.get(0) > 0,
                            logValue && first.get(1) > 0 && second.get(1) > 0);
                })
                .filter(segment -> segment.from < segment.to)
                .toList();
    }

    /** The limit at a position. */
    public double at(double position) {
        return straight(from, to, start, end, position);
    }

    /** The same between two of its positions, which may be equal. */
    public LimitSegment part(double low, double high) {
        return new LimitSegment(low, high, at(low), at(high), upper, logAxis, logValue);
    }

    /** How far a value at a position lies within the limit; as a {@code ratio}, in logarithms. */
    public double gap(double position, double value, boolean ratio) {
        double limit = at(position);
        return (upper ? 1 : -1) * (ratio ? Math.log(limit / value) : limit - value);
    }

    /** The least gap of a curve at rising positions, as far as it reaches; infinite where that is nowhere. */
    public double margin(double[] positions, double[] values, boolean ratio) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 1; k < positions.length; k++) {
            double low = Math.max(from, positions[k - 1]);
            double high = Math.min(to, positions[k]);
            for (double x : low <= high ? new double[] {low, high} : new double[0]) {
                least = Math.min(
                        least, gap(x, straight(positions[k - 1], positions[k], values[k - 1], values[k], x), ratio));
            }
        }
        return least;
    }

    /** Exact at both ends and for a level line, so that a curve that touches its limit does not cross it by rounding. */
    private double straight(double x0, double x1, double y0, double y1, double x) {
        if (x == x0 || x == x1 || y0 == y1) {
            return x == x1 ? y1 : y0;
        }
        double share = logAxis && x0 > 0 ? Math.log(x / x0) / Math.log(x1 / x0) : (x - x0) / (x1 - x0);
        return logValue && y0 > 0 && y1 > 0 ? y0 * Math.pow(y1 / y0, share) : y0 + share * (y1 - y0);
    }
}
