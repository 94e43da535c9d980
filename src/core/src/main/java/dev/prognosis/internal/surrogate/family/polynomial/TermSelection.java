package dev.prognosis.internal.surrogate.family.polynomial;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Grows a sparse polynomial by forward selection and prunes it by backward elimination. A term must earn its price, as
 * in an extended Bayesian information criterion: the more terms of its kind were on offer, the higher. Each accepted
 * term brings its neighbours on offer, so high degrees and interactions are reached without enumerating them.
 */
public final class TermSelection {
    private static final int LEAST_PRICE = 5;

    private static final int MOST_RUNS = 1500;
    private static final int MOST_ORDER = 4;
    private static final int DEGREE_CLASSES = 7;
    /** With more features than this, a pair is on offer only once one of the two has an effect. */
    private static final int ALL_PAIRS = 24;

    private static final int PATIENCE = 6;

    private final TrainingSet training;
    private final TermPool pool;
    private final int mostTerms;
    private final double leastError;
    private final int[] offered = new int[(MOST_ORDER + 1) * DEGREE_CLASSES * 2];
    private final Map<Term, Double> prices = new HashMap<>();
    private final Set<Term> expanded = new HashSet<>();
    private int[] kinds = new int[0];
    private boolean[] active;
    private Regression regression;

    private TermSelection(TrainingSet training) {
        this.training = training;
        this.regression = new Regression(training, List.of());
        this.pool = new TermPool(training, regression.squares());
        this.mostTerms = Math.min(training.effort().of(60, 130, 250), (int) (0.6 * training.groups().length));
        this.leastError = 1e-13 * regression.squares().squaredError();
        this.active = new boolean[training.x().length];
    }

    /** The polynomial, fitted to all the runs. */
    public static Regression select(TrainingSet training, int rounds) {
        TrainingSet sample = training.head(MOST_RUNS);
        TermSelection selection = new TermSelection(sample);
        selection.offerFirstTerms();
        List<Term> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds; round++) {
            selection.grow();
            selection.prune();
            double criterion = selection.criterion();
            if (criterion > least - 1) {
                break;
            }
            least = criterion;
            best = List.copyOf(selection.regression.terms());
        }
        return new Regression(training, best);
    }

    private void offerFirstTerms() {
        int count = active.length;
        for (int degree = 1; degree <= 4; degree++) {
            for (int f = 0; f < count; f++) {
                offer(Term.CONSTANT, f, degree);
            }
        }
        for (int f = 0; count <= ALL_PAIRS && f < count; f++) {
            for (int g = 0; g < f; g++) {
                offer(Term.of(f, 1), g, 1);
            }
        }
    }

    private void offer(Term base, int feature, int degree) {
        if (degree <= training.bases().get(feature).degree()) {
            Term term = base.with(feature, degree);
            if (term.order() <= MOST_ORDER && term.order() > 0) {
                pool.offer(term);
            }
        }
    }

    private void offerNeighbours(Term term) {
        for (int f = 0; f < active.length; f++) {
            int degree = term.degreeOf(f);
            // Two degrees at once, since a symmetric effect has no odd terms.
            if (active[f] || (term.order() == 1 && term.degree(0) <= 2)) {
                offer(term, f, degree + 1);
            }
            if (active[f] || (term.totalDegree() == 1 && active.length <= Math.max(ALL_PAIRS, training.size() / 6))) {
                offer(term, f, degree + 2);
            }
            if (degree > 0) {
                offer(term, f, degree - 1);
                offer(term, f, 0);
            }
        }
    }

    private void grow() {
        pool.restart(regression.squares());
        activate();
        double least = criterion();
        int bestSize = regression.terms().size();
        while (regression.terms().size() < Math.min(mostTerms, bestSize + PATIENCE + bestSize / 4)
                && regression.squares().squaredError() > leastError
                && addBest()) {
            double criterion = criterion();
            if (criterion < least) {
                least = criterion;
                bestSize = regression.terms().size();
            }
        }
    }

    /** Notes the features in use and offers the neighbours of the terms that are new. */
    private void activate() {
        boolean[] before = active;
        active = new boolean[before.length];
        for (Term term : regression.terms()) {
            for (int k = 0; k < term.order(); k++) {
                active[term.feature(k)] = true;
            }
        }
        int size = pool.size();
        for (Term term : regression.terms()) {
            if (term.order() > 0 && expanded.add(term)) {
                offerNeighbours(term);
            }
        }
        pool.measureFrom(size);
        int classified = Arrays.equals(before, active) ? kinds.length : 0;
        kinds = Arrays.copyOf(kinds, pool.size());
        if (classified == 0) {
            Arrays.fill(offered, 0);
        }
        for (int c = classified; c < kinds.length; c++) {
            kinds[c] = kind(pool.term(c));
            offered[kinds[c]]++;
        }
    }

    /** Terms compete in classes of equal order and degree, apart from those that bring in a new feature. */
    private int kind(Term term) {
        boolean foreign = false;
        for (int k = 0; k < term.order(); k++) {
            foreign |= !active[term.feature(k)];
        }
        int degree = Math.min(DEGREE_CLASSES - 1, term.totalDegree() - term.order());
        return 2 * (term.order() * DEGREE_CLASSES + degree) + (foreign && term.totalDegree() > 1 ? 1 : 0);
    }

    private boolean addBest() {
        int[] leaders = new int[offered.length];
        double[] gains = new double[offered.length];
        for (int c = 0; c < kinds.length; c++) {
            double gain = pool.gain(c);
            if (gain > gains[kinds[c]]) {
                gains[kinds[c]] = gain;
                leaders[kinds[c]] = c;
            }
        }
        int[] taken = new int[offered.length];
        regression.terms().forEach(term -> taken[kind(term)]++);
        double error = regression.squares().squaredError();
        int best = -1;
        double bestProfit = Double.NEGATIVE_INFINITY;
        for (int kind = 0; kind < offered.length; kind++) {
            if (gains[kind] > 0) {
                double profit = evidence(Math.max(error - gains[kind], leastError), error) - price(kind, taken[kind]);
                if (profit > bestProfit) {
                    bestProfit = profit;
                    best = kind;
                }
            }
        }
        if (best < 0 || !regression.add(pool.term(leaders[best]))) {
            return false;
        }
        prices.put(pool.term(leaders[best]), price(best, taken[best]));
        pool.followNewest();
        activate();
        return true;
    }

    /** Twice the log odds against the term: those of its class's remaining members, and of the class itself. */
    private double price(int kind, int taken) {
        int order = kind / 2 / DEGREE_CLASSES;
        int degree = kind / 2 % DEGREE_CLASSES;
        double odds = Math.max(1, (offered[kind] - taken) / (taken + 1.0));
        return LEAST_PRICE + 2 * Math.log(odds) + order - 1 + 0.5 * degree + kind % 2;
    }

    /** Twice the log likelihood ratio, on the degrees of freedom that are left. */
    private double evidence(double smaller, double larger) {
        return (training.groups().length - regression.terms().size()) * Math.log(larger / smaller);
    }

    /** With few runs to spare, chance alone removes much of what is left. */
    private double scarcity(int terms) {
        return Math.pow(1 - (double) terms / training.groups().length, -2);
    }

    private double criterion() {
        int runs = training.groups().length;
        double criterion = runs * Math.log(Math.max(regression.squares().squaredError(), leastError));
        for (int t = 1; t < regression.terms().size(); t++) {
            criterion += prices.getOrDefault(regression.terms().get(t), 0.0) * scarcity(t);
        }
        return criterion;
    }

    /** Drops the least deserving term while it does not earn its price, sweeping it out of the covariance. */
    private void prune() {
        List<Term> terms = regression.terms();
        double[][] covariance = regression.squares().covariance();
        double[] coefficients = regression.squares().coefficients();
        double error = Math.max(regression.squares().squaredError(), leastError);
        boolean[] dropped = new boolean[terms.size()];
        for (int size = terms.size(); size > 1; size--) {
            int worst = 0;
            double leastProfit = 0;
            for (int t = 1; t < terms.size(); t++) {
                double loss = coefficients[t] * coefficients[t] / covariance[t][t];
                double profit = (training.groups().length - size) * Math.log1p(loss / error)
                        - prices.getOrDefault(terms.get(t), 0.0)
                                * scarcity(size)
                                * (1 - (double) size / training.groups().length);
                if (!dropped[t] && profit < leastProfit) {
                    leastProfit = profit;
                    worst = t;
                }
            }
            if (worst == 0) {
                break;
            }
            dropped[worst] = true;
            double[] pivot = covariance[worst].clone();
            error += coefficients[worst] * coefficients[worst] / pivot[worst];
            Vectors.addScaled(coefficients, -coefficients[worst] / pivot[worst], pivot);
            for (int t = 0; t < terms.size(); t++) {
                Vectors.addScaled(covariance[t], -pivot[t] / pivot[worst], pivot);
            }
        }
        regression = new Regression(
                training,
                Arrays.stream(IntArrays.where(terms.size(), t -> !dropped[t]))
                        .mapToObj(terms::get)
                        .toList());
    }
}
