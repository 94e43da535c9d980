package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.polynomial.Regression;
import dev.prognosis.internal.surrogate.family.polynomial.Screening;
import dev.prognosis.internal.surrogate.family.polynomial.Term;
import dev.prognosis.internal.surrogate.family.polynomial.TermSelection;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;

/** Sparse polynomial chaos expansions of any degree. They are scored on folds that each choose their terms anew. */
public final class SparsePolynomialChaos implements Family {
    @Override
    public String name() {
        return "sparse-polynomial";
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        Screening.View view = context.screening().views().get(0);
        TrainingSet training = view.training();
        Regression regression = view.polynomial();
        // On few runs, a fold that lacks a quarter of them often fails to find the terms that all runs show.
        int folds = training.size() > 500 ? 3 : training.effort().of(3, training.size() <= 60 ? 8 : 4, 10);
        double[] heldOut = training.heldOut(
                folds,
                part -> TermSelection.select(part, Screening.rounds(part)).polynomial());
        int degree =
                regression.terms().stream().mapToInt(Term::totalDegree).max().orElse(0);
        String description = "sparse polynomial of degree " + degree + " with "
                + Digits.count(regression.terms().size(), "term");
        // Each fold lacks runs that the polynomial itself has.
        double optimism = 1 - 1.0 / folds;
        return List.of(candidate(
                training, new Fit(description, regression.polynomial(), heldOut, optimism, regression.noise())));
    }
}
