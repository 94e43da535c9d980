package dev.prognosis.internal.surrogate.family.polynomial;

import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product of features' polynomials, as pairs (feature, degree) in rising order of feature. */
public final class Term {
    public static final Term CONSTANT = new Term(new int[0]);

    private final int[] pairs;

    private Term(int[] pairs) {
        this.pairs = pairs;
    }

    public static Term of(int feature, int degree) {
        return new Term(new int[] {feature, degree});
    }

    /** The same term with one feature at another degree, where 0 removes it. */
    public Term with(int feature, int degree) {
        int at = 0;
        while (at < pairs.length && pairs[at] < feature) {
            at += 2;
        }
        int rest = at < pairs.length && pairs[at] == feature ? at + 2 : at;
        int inserted = degree > 0 ? 2 : 0;
        int[] changed = Arrays.copyOf(pairs, at + inserted + pairs.length - rest);
        System.arraycopy(pairs, rest, changed, at + inserted, pairs.length - rest);
        if (degree > 0) {
            changed[at] = feature;
            changed[at + 1] = degree;
        }
        return new Term(changed);
    }

    /** The number of features in it. */
    public int order() {
        return pairs.length / 2;
    }

    public int feature(int position) {
        return pairs[2 * position];
    }

    public int degree(int position) {
        return pairs[2 * position + 1];
    }

    public int degreeOf(int feature) {
        for (int k = 0; k < pairs.length; k += 2) {
            if (pairs[k] == feature) {
                return pairs[k + 1];
            }
        }
        return 0;
    }

    public int totalDegree() {
        int total = 0;
        for (int k = 1; k < pairs.length; k += 2) {
            total += pairs[k];
        }
        return total;
    }

    public double[] values(TrainingSet training) {
        double[] values = new double[training.size()];
        Polynomial.multiplyOut(pairs, training.powers(), values);
        return values;
    }

    public static Polynomial sum(TrainingSet training, List<Term> terms, double[] coefficients) {
        int[][] pairs = new int[terms.size()][];
        Arrays.setAll(pairs, t -> terms.get(t).pairs);
        return Polynomial.of(training.bases(), pairs, coefficients);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term term && Arrays.equals(pairs, term.pairs);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int value : pairs) {
            hash = hash * 1009 + value;
        }
        return hash;
    }
}
