package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.reliability.Coverage;
import dev.prognosis.internal.analysis.reliability.Gap;
import dev.prognosis.internal.analysis.statistics.Estimands;
import dev.prognosis.internal.analysis.statistics.ModelStatistics;
import dev.prognosis.internal.analysis.statistics.ResponseSample;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Bias;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Allows in a response's statistics for runs that are no sample of what the study declares. */
record SampleBias(
        Runs runs,
        DesignDiagnostics diagnostics,
        ResponseSample sample,
        Optional<ResponseSample.Validated> surrogate,
        Settings settings) {
    /** Each interval takes in the one that the metamodel gives under the declared distributions, where the runs contradict those. */
    Map<String, StatisticEstimate> allowedFor(Map<String, StatisticEstimate> statistics, Estimands estimands) {
        int[] effective = surrogate
                .map(known -> known.ensemble().best().inputs())
                .orElse(IntArrays.upTo(runs.space().size()));
        boolean contradicted = !statistics.isEmpty()
                && Arrays.stream(diagnostics.contradicted()).anyMatch(j -> IntArrays.find(effective, j) >= 0);
        Optional<Map<String, StatisticEstimate>> declared = surrogate
                .filter(any -> contradicted && runs.blocks().validated())
                .map(known -> ModelStatistics.of(
                        runs.space(), sample.y(), known, estimands, settings.confidence(), settings.seed()));
        List<Gap.Kind> gaps = Coverage.gaps(runs, IntArrays.upTo(runs.count()), runs.space()).stream()
                .map(Gap::kind)
                .toList();
        boolean unknown = gaps.contains(Gap.Kind.CONSTANT)
                || gaps.contains(Gap.Kind.RANGE)
                || (contradicted && (declared.isEmpty() || gaps.contains(Gap.Kind.TIED)));
        // Two levels give a fair mean and sd of a smooth response, but not what happens between them.
        boolean passUnknown =
                gaps.contains(Gap.Kind.TWO_LEVELS) && (contradicted || runs.scheme() == Scheme.DETERMINISTIC);
        Map<String, StatisticEstimate> allowed = new LinkedHashMap<>();
        statistics.forEach((name, found) -> allowed.put(
                name,
                found.adjusted(
                        found.value(),
                        declared.map(other -> other.get(name))
                                .map(other -> found.interval().spanning(other.interval()))
                                .orElse(found.interval()),
                        unknown || (passUnknown && name.equals(Estimands.PASS))
                                ? Bias.NOT_COVERED
                                : contradicted ? Bias.OTHER_DISTRIBUTION : null)));
        return allowed;
    }
}
