package dev.prognosis.internal.surrogate.family.polynomial;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.LeastSquares;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.List;

/** A least-squares polynomial that grows term by term, from the constant. */
public final class Regression {
    private final TrainingSet training;
    private final LeastSquares squares;
    private final List<Term> terms = new ArrayList<>();

    public Regression(TrainingSet training, List<Term> initial) {
        this.training = training;
        this.squares = new LeastSquares(training.y());
        add(Term.CONSTANT);
        initial.stream().filter(term -> term.order() > 0).forEach(this::add);
    }

    /** False where the runs cannot tell the term from those before it. */
    public boolean add(Term term) {
        return squares.add(term.values(training)) && terms.add(term);
    }

    /** The terms, of which the first is the constant. */
    public List<Term> terms() {
        return terms;
    }

    public LeastSquares squares() {
        return squares;
    }

    public Polynomial polynomial() {
        return Term.sum(training, terms, squares.coefficients());
    }

    /** Leave-one-out predictions, which are too good where the same runs chose the terms. */
    public double[] heldOut() {
        return squares.heldOut(training.groups());
    }

    public double noise() {
        return squares.squaredError() / Math.max(1, training.size() - terms.size());
    }

    /** The coefficient of determination. */
    public double cod() {
        return Math.max(0, 1 - squares.squaredError() / (training.size() * Sample.centralMoment(training.y(), 2)));
    }

    /** The features in use, the one with the largest share of the variance first. */
    public int[] features() {
        double[] coefficients = squares.coefficients();
        double[] shares = new double[training.x().length];
        for (int t = 1; t < terms.size(); t++) {
            for (int k = 0; k < terms.get(t).order(); k++) {
                shares[terms.get(t).feature(k)] += coefficients[t] * coefficients[t];
            }
        }
        return IntArrays.first(IntArrays.descending(shares), IntArrays.where(shares.length, f -> shares[f] > 0).length);
    }
}
