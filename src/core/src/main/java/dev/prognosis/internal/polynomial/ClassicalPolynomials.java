package dev.prognosis.internal.polynomial;

import dev.prognosis.internal.metamodel.Family;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.TrainingSet;
import dev.prognosis.internal.numeric.IntArrays;
import dev.prognosis.internal.numeric.Vectors;
import java.util.List;
import java.util.Optional;

/** Linear and quadratic polynomials, each in the best of the nested subspaces that the screening suggests. */
public final class ClassicalPolynomials implements Family {
    private static final int MOST_TERMS = 250;

    @Override
    public String name() {
        return "polynomial";
    }

    @Override
    public void propose(Shortlist shortlist) {
        Screening.View view = Screening.of(shortlist).plain();
        int[] ranking = view.ranking();
        int supported = view.polynomial().features().length;
        for (ClassicalBasis basis : ClassicalBasis.values()) {
            best(view.training(), basis, ranking, supported)
                    .ifPresent(fit -> shortlist.add(this, view.training(), fit));
        }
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
                    * optimism(training, count, supported);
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
                optimism(training, bestCount, supported),
                chosen.noise()));
    }

    /** A feature that the screening found no effect of owes its rank to chance, and flatters the fit the more. */
    static double optimism(TrainingSet training, int count, int supported) {
        if (count == training.x().length) {
            return 1;
        }
        int idle = training.x().length - supported;
        double luck = 0;
        for (int k = 0; k < count - supported; k++) {
            luck += 3 * Math.log((idle + 1.0) / (k + 1));
        }
        return Fit.optimism(training, Math.min(count, supported), luck);
    }
}
