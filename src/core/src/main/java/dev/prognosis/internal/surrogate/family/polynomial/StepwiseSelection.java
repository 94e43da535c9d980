package dev.prognosis.internal.surrogate.family.polynomial;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;

/** The textbook method: terms enter at p < 0.05 and leave at p > 0.10 by F-test. */
public final class StepwiseSelection {
    private static final double ENTER = 0.05;
    private static final double LEAVE = 0.10;
    private static final int MOST_TERMS = 150;

    private StepwiseSelection() {}

    public static Regression select(TrainingSet all, ClassicalBasis basis) {
        TrainingSet training = all.head(700);
        Regression regression = new Regression(training, List.of());
        double negligible = 1e-13 * regression.squares().squaredError();
        TermPool pool = new TermPool(training, regression.squares());
        int[] features = IntArrays.upTo(training.x().length);
        IntStream.of(features).forEach(f -> pool.offer(Term.of(f, 1)));
        IntStream.of(features).forEach(f -> basis.added(training, features, f).forEach(pool::offer));
        pool.measureFrom(0);
        int mostTerms = Math.min(MOST_TERMS, training.groups().length - 2);
        for (int step = 0; step < 2 * mostTerms && regression.terms().size() < mostTerms; step++) {
            int best = IntArrays.descending(Vectors.tabulate(pool.size(), pool::gain))[0];
            double error = regression.squares().squaredError();
            int freedom = training.size() - regression.terms().size() - 1;
            if (error < negligible
                    || pValue(pool.gain(best), error - pool.gain(best), freedom) >= ENTER
                    || !regression.add(pool.term(best))) {
                break;
            }
            pool.followNewest();
            int weakest = insignificantTerm(regression, freedom);
            if (weakest > 0) {
                List<Term> kept = new ArrayList<>(regression.terms());
                kept.remove(weakest);
                regression = new Regression(training, kept);
                pool.restart(regression.squares());
            }
        }
        return new Regression(all, regression.terms());
    }

    /** 0, the constant's position, where every term is significant. */
    private static int insignificantTerm(Regression regression, int freedom) {
        double[] b = regression.squares().coefficients();
        double[][] covariance = regression.squares().covariance();
        double[] losses = Vectors.tabulate(b.length - 1, t -> b[t + 1] * b[t + 1] / covariance[t + 1][t + 1]);
        int weakest = Sample.order(losses)[0];
        return pValue(losses[weakest], regression.squares().squaredError(), freedom) > LEAVE ? weakest + 1 : 0;
    }

    private static double pValue(double gain, double error, int freedom) {
        return error <= 0 ? 0 : 1 - new FDistribution(null, 1, freedom).cumulativeProbability(gain * freedom / error);
    }
}
