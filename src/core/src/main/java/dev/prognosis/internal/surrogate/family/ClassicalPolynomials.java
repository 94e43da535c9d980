package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.family.polynomial.Regression;
import dev.prognosis.internal.surrogate.family.polynomial.Screening;
import dev.prognosis.internal.surrogate.family.polynomial.Subspaces;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Linear and quadratic polynomials, each in the best of the nested subspaces that the screening suggests. */
public final class ClassicalPolynomials implements Family {
    private static final int MOST_TERMS = 250;

    @Override
    public String name() {
        return "polynomial";
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        Screening.View view = context.screening().plain();
        int[] ranking = view.ranking();
        int supported = view.polynomial().features().length;
        return Stream.of(ClassicalBasis.values())
                .flatMap(basis -> best(view.training(), basis, ranking, supported).stream())
                .map(fit -> candidate(view.training(), fit))
                .toList();
    }

    private static Optional<Fit> best(TrainingSet training, ClassicalBasis basis, int[] ranking, int supported) {
        int mostTerms = Math.min(MOST_TERMS, (int) (0.8 * training.groups().length));
        Regression regression = new Regression(training, List.of());
        double leastError = 1e-13 * regression.squares().squaredError();
        int bestCount = 0;
        boolean exact = false;
        double least = Double.POSITIVE_INFINITY;
        for (int count = 1; count <= ranking.length && !exact && basis.size(count) <= mostTerms; count++) {
            basis.added(training, ranking, count - 1).forEach(regression::add);
            double error = Math.max(leastError, Vectors.squaredDistance(training.y(), regression.heldOut()))
                    * Subspaces.optimism(training, count, supported);
            exact = regression.squares().squaredError() < leastError;
            if (error < least) {
                least = error;
                bestCount = count;
            } else if (count > bestCount + 5 && basis != ClassicalBasis.LINEAR) {
                break;
            }
        }
        if (bestCount == 0) {
            return Optional.empty();
        }
        Regression chosen = basis.fit(training, IntArrays.first(ranking, bestCount));
        return Optional.of(new Fit(
                "polynomial, " + basis.label(),
                chosen.polynomial(),
                chosen.heldOut(),
                Subspaces.optimism(training, bestCount, supported),
                chosen.noise()));
    }
}
