package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.regime.RegimeFits;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;

/** For a response that is pass or fail: the probability of the greater value, by Bayesian probit regression. */
public final class Classifiers implements Family {
    public static final String NAME = "probit";

    private static final int MOST_RUNS = 4000;

    /** Each run gives one bit, so ten are needed for each coefficient. */
    private static final int RUNS_PER_FEATURE = 10;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        TrainingSet all = context.training();
        if (!all.twoValued()) {
            return List.of();
        }
        int[] features = IntArrays.first(
                context.screening().plain().ranking(), Math.max(2, Math.min(30, all.size() / RUNS_PER_FEATURE)));
        return List.of(candidate(
                all,
                RegimeFits.classifier(all.head(MOST_RUNS), features, Sample.min(all.y()), Sample.max(all.y()))
                        .extendedTo(all)));
    }
}
