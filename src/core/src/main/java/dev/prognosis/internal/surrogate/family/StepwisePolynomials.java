package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.family.polynomial.Regression;
import dev.prognosis.internal.surrogate.family.polynomial.StepwiseSelection;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;

/** A full quadratic cut down by stepwise regression, for comparison with the textbook. */
public final class StepwisePolynomials implements Family {
    @Override
    public String name() {
        return "stepwise";
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        TrainingSet training = context.training();
        Regression regression = StepwiseSelection.select(training, ClassicalBasis.QUADRATIC_COUPLED);
        double[] heldOut = training.heldOut(
                5,
                part -> StepwiseSelection.select(part, ClassicalBasis.QUADRATIC_COUPLED)
                        .polynomial());
        String description =
                "stepwise quadratic with " + Digits.count(regression.terms().size(), "term");
        return List.of(
                candidate(training, new Fit(description, regression.polynomial(), heldOut, 1, regression.noise())));
    }
}
