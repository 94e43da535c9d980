package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A place as a weighted sum of nodes or cells. The weights add up to one. */
public record Stencil(int[] sources, double[] weights) {
    /** A lesser weight is the rounding of a place on a face, and must not bring in a missing value from across it. */
    private static final double NEGLIGIBLE = 1e-6;

    static Stencil of(int source) {
        return new Stencil(new int[] {source}, new double[] {1});
    }

    static Stencil mean(int[] sources) {
        return new Stencil(sources, Vectors.filled(sources.length, 1.0 / sources.length));
    }

    static Stencil sum(double[] shares, Stencil... parts) {
        return new Stencil(
                Arrays.stream(parts)
                        .flatMapToInt(part -> Arrays.stream(part.sources))
                        .toArray(),
                IntStream.range(0, parts.length)
                        .mapToObj(k -> Vectors.map(parts[k].weights, weight -> shares[k] * weight))
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }

    /** NaN where a value that counts is missing. */
    public double of(double[] values) {
        // Summed as differences, so that a constant field stays exactly constant.
        double origin = Double.NaN;
        double sum = 0;
        for (int k = 0; k < sources.length; k++) {
            double value = values[sources[k]];
            if (!Double.isNaN(value)) {
                origin = Double.isNaN(origin) ? value : origin;
                sum += weights[k] * (value - origin);
            } else if (Math.abs(weights[k]) > NEGLIGIBLE) {
                return Double.NaN;
            }
        }
        return origin + sum;
    }

    double[] place(double[] points) {
        double[] place = new double[3];
        for (int k = 0; k < sources.length; k++) {
            for (int axis = 0; axis < 3; axis++) {
                place[axis] += weights[k] * points[3 * sources[k] + axis];
            }
        }
        return place;
    }

    /** The whole weight of a source, which may occur several times. */
    public double weight(int source) {
        return IntStream.range(0, sources.length)
                .filter(k -> sources[k] == source)
                .mapToDouble(k -> weights[k])
                .sum();
    }

    /** The source that counts most. */
    public int heaviest() {
        return sources[
                IntArrays.descending(
                        Arrays.stream(sources).mapToDouble(this::weight).toArray())[0]];
    }
}
