package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.math.Matrices;
import java.util.Arrays;
import java.util.List;

/** What the nearest runs say of a design, before they are enough to show a region where the solver fails. */
final class Neighbours {
    /** Positions this near are one design. */
    private static final double SAME = 1e-16;

    private final DesignBox box;
    private final List<double[]> solved;
    private final List<double[]> failed;
    private final List<double[]> refuted;

    /** The runs with a result, the designs that have none, and those that the solver has refuted. */
    Neighbours(DesignBox box, List<double[]> solved, List<double[]> failed, List<double[]> refuted) {
        this.box = box;
        this.solved = solved.stream().map(box::position).toList();
        this.failed = failed.stream().map(box::position).toList();
        this.refuted = refuted.stream().map(box::position).toList();
    }

    /** Negative for a design that was refuted, or that lies nearer to one without a result than to any with one. */
    double[] margins(double[][] designs) {
        if (failed.isEmpty() && refuted.isEmpty()) {
            return new double[designs[0].length];
        }
        return Arrays.stream(Matrices.transpose(designs))
                .map(box::position)
                .mapToDouble(position -> nearest(position, refuted) < SAME ? -1 : success(position) - 0.5)
                .toArray();
    }

    /** From 0 at a design without a result to 1 at one with. */
    double success(double[] position) {
        if (failed.isEmpty()) {
            return 1;
        }
        double toFailed = nearest(position, failed);
        return toFailed < SAME ? 0 : toFailed / (toFailed + nearest(position, solved));
    }

    /** The squared distance from the nearest run. */
    double distance(double[] position) {
        return Math.min(nearest(position, solved), nearest(position, failed));
    }

    /** The distance within which so many runs have a result. */
    double reach(double[] position, int runs) {
        return Math.sqrt(solved.stream()
                .mapToDouble(other -> box.distance(position, other))
                .sorted()
                .limit(runs + 1L)
                .max()
                .orElse(1));
    }

    /** No two positions are further apart than the number of variables. */
    private double nearest(double[] position, List<double[]> others) {
        double least = box.dimensions() + 1;
        for (double[] other : others) {
            least = Math.min(least, box.distance(position, other));
        }
        return least;
    }
}
