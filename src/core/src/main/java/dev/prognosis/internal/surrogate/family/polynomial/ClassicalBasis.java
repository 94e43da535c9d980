package dev.prognosis.internal.surrogate.family.polynomial;

import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.List;

/** The four polynomial bases of Most and Will (2011). */
public enum ClassicalBasis {
    LINEAR("linear", false, false),
    QUADRATIC("quadratic", true, false),
    LINEAR_COUPLED("linear with coupling", false, true),
    QUADRATIC_COUPLED("quadratic with coupling", true, true);

    private final String label;
    private final boolean squares;
    private final boolean coupled;

    ClassicalBasis(String label, boolean squares, boolean coupled) {
        this.label = label;
        this.squares = squares;
        this.coupled = coupled;
    }

    public String label() {
        return label;
    }

    /** The number of terms in this many features, with the constant. */
    public int size(int features) {
        return 1 + (squares ? 2 : 1) * features + (coupled ? features * (features - 1) / 2 : 0);
    }

    /** The terms that the feature at a position adds to those of the features before it. */
    public List<Term> added(TrainingSet training, int[] features, int position) {
        int feature = features[position];
        List<Term> terms = new ArrayList<>(List.of(Term.of(feature, 1)));
        if (squares && training.bases().get(feature).degree() > 1) {
            terms.add(Term.of(feature, 2));
        }
        for (int k = 0; coupled && k < position; k++) {
            terms.add(Term.of(feature, 1).with(features[k], 1));
        }
        return terms;
    }

    public Regression fit(TrainingSet training, int[] features) {
        Regression regression = new Regression(training, List.of());
        for (int position = 0; position < features.length; position++) {
            added(training, features, position).forEach(regression::add);
        }
        return regression;
    }
}
