package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.reliability.FailureModel;
import dev.prognosis.internal.analysis.sensitivity.LocalEffects;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalMeasures;
import dev.prognosis.internal.surrogate.family.regime.RegimeMap;
import dev.prognosis.internal.values.CandidateScore;
import dev.prognosis.internal.values.Plan;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.values.Skipped;
import dev.prognosis.internal.values.Subspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What only a number has.
 *
 * @param statistics by their names; empty with fewer than three independent runs
 * @param correlations of each numeric input, by its position in the study, where a search ran
 * @param explanation present where the response is explained
 * @param failure present where it has limits
 */
public record NumberFindings(
        Map<String, StatisticEstimate> statistics,
        Optional<Plan> plan,
        Map<Integer, Correlation> correlations,
        ClassicalMeasures measures,
        List<CandidateScore> candidates,
        Optional<Explanation> explanation,
        Optional<FailureModel> failure,
        Optional<Plots> plots) {
    /** {@code quadratic} is the correlation of the response with its parabola in the input. */
    public record Correlation(StatisticEstimate pearson, double spearman, double quadratic) {}

    /**
     * How the metamodel behaves, and how it was found.
     *
     * @param directions of the leading inputs that are numbers, as {@code levels} is of the categorical ones
     */
    public record Explanation(
            Map<Integer, LocalEffects.Direction> directions,
            Map<Integer, LocalEffects.Level> levels,
            Optional<RegimeMap.Outline> regimes,
            List<Skipped> skipped,
            Subspace subspace) {}
}
