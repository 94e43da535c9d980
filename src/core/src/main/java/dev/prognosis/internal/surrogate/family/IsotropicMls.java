package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.mls.RadiusSearch;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.family.polynomial.Screening;
import dev.prognosis.internal.surrogate.family.polynomial.Subspaces;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.List;

/** The Moving Least Squares of Most and Will (2011): one radius, and a linear or a quadratic basis. */
public final class IsotropicMls implements Family {
    private static final List<ClassicalBasis> BASES =
            List.of(ClassicalBasis.LINEAR, ClassicalBasis.QUADRATIC, ClassicalBasis.QUADRATIC_COUPLED);

    @Override
    public String name() {
        return "mls";
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        Screening.View view = context.screening().plain();
        TrainingSet all = view.training();
        List<Candidate> candidates = new ArrayList<>();
        TrainingSet sample = all.head(200);
        for (ClassicalBasis basis : BASES) {
            int[] features = Subspaces.best(
                    view,
                    subspace -> RadiusSearch.determined(sample, subspace.length, basis)
                            ? Candidate.of("", sample, fit(sample, subspace, basis))
                                    .error()
                            : Double.POSITIVE_INFINITY);
            if (RadiusSearch.determined(sample, features.length, basis)) {
                candidates.add(candidate(
                        all,
                        fit(all.head(RadiusSearch.MOST_RUNS), features, basis).extendedTo(all)));
            }
        }
        return candidates;
    }

    /** In the given subspace, with no search but for the radius. */
    public static Fit fit(TrainingSet training, int[] features, ClassicalBasis basis) {
        return new RadiusSearch(training, features, Vectors.filled(features.length, 1), basis)
                .fit("moving least squares, " + basis.label(), 1);
    }
}
