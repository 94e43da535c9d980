package dev.prognosis.internal.read.data;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.List;

/** The linear combinations of some columns and a constant, kept orthonormal by Gram and Schmidt's method. */
final class Span {
    /** The share of a column's variance that rounding in a table may leave unexplained. */
    static final double ROUNDING = 1e-7;

    private final List<double[]> basis = new ArrayList<>();

    int size() {
        return basis.size();
    }

    /** Adds a column, and returns the share of its variance that the earlier ones do not explain. */
    double add(double[] values) {
        double mean = Sample.mean(values);
        double[] rest = Vectors.map(values, x -> x - mean);
        double before = Vectors.dot(rest, rest);
        basis.forEach(direction -> Vectors.addScaled(rest, -Vectors.dot(rest, direction), direction));
        double after = Vectors.dot(rest, rest);
        if (after > ROUNDING * before) {
            basis.add(Vectors.map(rest, x -> x / Math.sqrt(after)));
        }
        return before > 0 ? after / before : 0;
    }
}
