package dev.prognosis.internal.format;

import dev.prognosis.internal.values.CandidateScore;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Plan;
import dev.prognosis.internal.values.PolynomialFit;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Skipped;
import dev.prognosis.internal.values.Status;
import dev.prognosis.internal.values.Subspace;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one response. Gates, tables, the API and the views see a curve in this form too. No number in it is NaN or infinite.
 *
 * @param summary the verdict in one or two plain sentences
 * @param metamodel the chosen family, {@code blend}, or {@code none}
 * @param description the chosen metamodel in words
 * @param cop of the whole search on held-out runs; 0 unless the status is {@code ok}
 * @param interactions the share of the metamodel's variance that no single input explains alone
 * @param inputs every input, in the study's order
 * @param pairs second-order indices among the leading inputs, largest first
 * @param statistics {@code mean}, {@code sd}, {@code variance}, quantiles such as {@code q0.05}, and {@code pass}, the
 *     probability of lying within declared limits; and {@code failure} where the runs support it; empty with fewer than three runs
 * @param polynomials the classical polynomials in all inputs, as far as the runs can determine them
 * @param candidates what the search tried on all runs, in order
 * @param heldOut one entry for each run that counts towards the CoP
 * @param otherRuns the results that {@code heldOut} lacks; null where it has all
 */
public record ResponseResult(
        Status status,
        String unit,
        String summary,
        RunCount runs,
        String metamodel,
        String description,
        double cop,
        Interval copInterval,
        double interactions,
        Map<String, InputEffect> inputs,
        List<PairEffect> pairs,
        Map<String, GroupEffect> groups,
        Map<String, Statistic> statistics,
        @Nullable Double lowerLimit,
        @Nullable Double upperLimit,
        @Nullable Plan plan,
        List<PolynomialFit> polynomials,
        List<CandidateScore> candidates,
        @Nullable Noise noise,
        @Nullable Regimes regimes,
        List<HeldOutRun> heldOut,
        List<String> warnings,
        @Nullable WildRuns wild,
        @Nullable List<Skipped> skipped,
        @Nullable Subspace subspace,
        @Nullable List<RunValue> otherRuns,
        @Nullable ValidationResult validation,
        @Nullable LowFidelityResult lowFidelity) {
    /** A sentence on what the cheaper runs bought, and one on what the validation runs show, where there are such. */
    public List<String> onOtherRuns() {
        return Stream.concat(
                        Stream.ofNullable(lowFidelity).map(LowFidelityResult::summary),
                        Stream.ofNullable(validation).map(ValidationResult::summary))
                .toList();
    }

    /** {@code run} is its position among all runs, from 0. */
    public record RunValue(int run, double value) {}
}
