package dev.prognosis.internal.cli;

import dev.prognosis.internal.math.Vectors;

/**
 * The kinds of response that the contract holds for. Each spreads the same terms over its outputs, on shapes that are
 * orthonormal under its weights, so all kinds have the same CoP and indices.
 */
enum ResponseKind {
    NUMBER,
    /** A curve that is constant along its axis. */
    FLAT_CURVE,
    /** A mode for each term, which is too many for a search each. */
    MANY_MODES,
    /** The same on three decades that count alike. */
    DECADES,
    /** The same on the nodes of a bar. */
    FIELD;

    private static final int STEPS = 16;

    boolean curve() {
        return this != NUMBER && this != FIELD;
    }

    double[] positions() {
        return Vectors.tabulate(
                this == NUMBER ? 1 : STEPS + 1, p -> this == DECADES ? Math.pow(10, 3.0 * p / STEPS) : p);
    }

    double[] outputs(double level, double[] terms) {
        return Vectors.tabulate(
                positions().length, p -> level + Vectors.dot(terms, Vectors.tabulate(terms.length, k -> shape(k, p))));
    }

    private double shape(int term, int output) {
        return this == NUMBER || this == FLAT_CURVE
                ? 1
                : Math.sqrt(2) * Math.cos(Math.PI * (term + 1) * output / STEPS);
    }

    /** The study's lines that declare {@code y}, with an upper limit unless that is NaN. */
    String declaration(double limit) {
        if (this == FIELD) {
            return "fields:\n  y: {from: 'y/${run}.vtk', unit: mm"
                    + (Double.isNaN(limit) ? "" : ", limits: {max: " + limit + "}") + "}\n";
        }
        if (!curve()) {
            return "responses:\n  y: {unit: mm" + (Double.isNaN(limit) ? "" : ", limits: {max: " + limit + "}") + "}\n";
        }
        return "curves:\n  y: {axis: t, valueUnit: mm, from: y.csv" + (this == DECADES ? ", weighting: log" : "")
                + (Double.isNaN(limit)
                        ? ""
                        : ", limits: {max: [[" + positions()[0] + ", " + limit + "], [" + positions()[STEPS] + ", "
                                + limit + "]]}")
                + "}\n";
    }
}
