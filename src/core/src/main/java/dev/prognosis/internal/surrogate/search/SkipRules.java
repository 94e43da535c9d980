package dev.prognosis.internal.surrogate.search;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.Classifiers;
import dev.prognosis.internal.surrogate.family.RegimeModels;
import dev.prognosis.internal.surrogate.family.kriging.KrigingPilotFit;
import dev.prognosis.internal.surrogate.family.treed.TreePosterior;
import dev.prognosis.internal.surrogate.predictor.Boundary;
import dev.prognosis.internal.surrogate.training.Candidate;
import java.util.Comparator;
import java.util.List;

/** When the default search passes a family over. Each rule sees the context and the candidates found so far. */
final class SkipRules {
    /** The folds rarely reverse a ranking by more than this factor on the error. */
    private static final double FAR_BEHIND = 2;

    /** A smooth model this good has missed no jump of consequence. */
    private static final double LEAST_ERROR = 0.002;

    /** A smooth model misses a jump by much at the few runs beside it. Normal residuals have a kurtosis of 3. */
    private static final double LEAST_KURTOSIS = 3.3;

    /** Where refined runs crowd along a jump, large residuals are the rule and no longer stand out. */
    private static final double PLAIN_MISFIT = 0.1;

    /** A boundary in more features than this cannot be found from a few hundred runs. */
    private static final int MOST_BOUNDARY_FEATURES = 8;

    /** A jump in a strongly curved response of few inputs escapes the test for regimes, but leaves such spikes. */
    private static final double SPIKED_KURTOSIS = 12;

    private static final int FEW_FEATURES = 5;

    /** A jump is beyond doubt if knowing its sides leaves only this share of the best smooth error. */
    private static final double PROVING_GAIN = 0.25;

    private SkipRules() {}

    static boolean exact(List<Candidate> found) {
        return leastError(found) <= Candidate.NEGLIGIBLE;
    }

    static boolean screeningFarBehind(SearchContext context, List<Candidate> found) {
        return context.screening().views().get(0).error() > FAR_BEHIND * leastError(found);
    }

    static boolean noHintOfRegimes(SearchContext context, List<Candidate> found) {
        double error = leastError(found.stream()
                .filter(candidate -> !jumps(candidate.metamodel()))
                .toList());
        KrigingPilotFit.Finding pilot = context.pilot().best();
        return !(error > LEAST_ERROR && Sample.kurtosis(pilot.candidate().residuals()) > LEAST_KURTOSIS)
                && !(error > PLAIN_MISFIT && pilot.hyperparameters().size() <= MOST_BOUNDARY_FEATURES);
    }

    static boolean noSignOfJump(SearchContext context, List<Candidate> found) {
        KrigingPilotFit.Finding pilot = context.pilot().best();
        boolean spiked = pilot.hyperparameters().size() <= FEW_FEATURES
                && leastError(found) > LEAST_ERROR
                && Sample.kurtosis(pilot.candidate().residuals()) > SPIKED_KURTOSIS;
        return !spiked
                && (noHintOfRegimes(context, found) || !context.discontinuity().raised());
    }

    /** Cuts parallel to the axes cannot follow a boundary that is oblique. */
    static boolean obliqueBoundary(List<Candidate> found) {
        return found.stream()
                .min(Comparator.comparingDouble(Candidate::error))
                .filter(best -> best.predictor() instanceof Boundary boundary
                        && boundary.surface().inputs().length > 1)
                .isPresent();
    }

    /** No smooth metamodel can place a sharp jump, so one that seems to has been lucky in the few runs beside it. */
    static boolean sharpJump(List<Candidate> found) {
        double smooth = leastError(found.stream()
                .filter(candidate -> !jumps(candidate.metamodel()))
                .toList());
        return found.stream().anyMatch(candidate -> candidate.errorWithinRegimes() < PROVING_GAIN * smooth);
    }

    static boolean jumps(String family) {
        return family.equals(RegimeModels.NAME)
                || family.equals(Classifiers.NAME)
                || family.equals(TreePosterior.FAMILY);
    }

    static double leastError(List<Candidate> found) {
        return found.stream().mapToDouble(Candidate::error).min().orElse(Double.POSITIVE_INFINITY);
    }
}
