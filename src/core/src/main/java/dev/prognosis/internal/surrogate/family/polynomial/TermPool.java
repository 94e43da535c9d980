package dev.prognosis.internal.surrogate.family.polynomial;

import dev.prognosis.internal.math.LeastSquares;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The terms on offer to a growing regression, each with the squared error that it would remove. An added term costs one
 * dot product for each on offer.
 */
final class TermPool {
    /** Bounds the memory, and with it the work, at 32 MB. */
    private static final int MOST_VALUES = 4_000_000;

    private final TrainingSet training;
    private final List<Term> terms = new ArrayList<>();
    private final Set<Term> known = new HashSet<>();
    private double[][] columns = new double[64][];
    private double[] wholeNorms = new double[64];
    private double[] norms = new double[64];
    private double[] alignments = new double[64];
    private LeastSquares squares;

    TermPool(TrainingSet training, LeastSquares squares) {
        this.training = training;
        this.squares = squares;
    }

    int size() {
        return terms.size();
    }

    Term term(int index) {
        return terms.get(index);
    }

    void offer(Term term) {
        int index = terms.size();
        if ((long) index * training.size() > MOST_VALUES || !known.add(term)) {
            return;
        }
        if (index == columns.length) {
            columns = Arrays.copyOf(columns, 2 * index);
            wholeNorms = Arrays.copyOf(wholeNorms, 2 * index);
            norms = Arrays.copyOf(norms, 2 * index);
            alignments = Arrays.copyOf(alignments, 2 * index);
        }
        terms.add(term);
        columns[index] = term.values(training);
        wholeNorms[index] = Vectors.dot(columns[index], columns[index]);
    }

    /** Follows another regression from now on. */
    void restart(LeastSquares other) {
        squares = other;
        measureFrom(0);
    }

    /** Brings the terms offered since the pool had this size up to date. */
    void measureFrom(int first) {
        double[][] fresh = Arrays.copyOfRange(columns, first, size());
        double[][] directions = new double[squares.size() + 1][];
        Arrays.setAll(directions, k -> k < squares.size() ? squares.direction(k) : squares.residual());
        double[][] dots = Matrices.dots(fresh, directions);
        System.arraycopy(wholeNorms, first, norms, first, fresh.length);
        System.arraycopy(dots[squares.size()], 0, alignments, first, fresh.length);
        for (int k = 0; k < squares.size(); k++) {
            subtractSquares(dots[k], first);
        }
    }

    /** To be called after the regression took one more term. */
    void followNewest() {
        double[][] newest = {squares.direction(squares.size() - 1), squares.residual()};
        double[][] dots = Matrices.dots(Arrays.copyOf(columns, size()), newest);
        subtractSquares(dots[0], 0);
        System.arraycopy(dots[1], 0, alignments, 0, size());
    }

    private void subtractSquares(double[] dots, int first) {
        for (int c = 0; c < dots.length; c++) {
            norms[first + c] -= dots[c] * dots[c];
        }
    }

    /** Zero for a term that the regression all but spans, whose coefficient would be wild. */
    double gain(int index) {
        return norms[index] > 1e-4 * wholeNorms[index] ? alignments[index] * alignments[index] / norms[index] : 0;
    }
}
