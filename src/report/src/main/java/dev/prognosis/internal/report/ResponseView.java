package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One response's section, as the templates see it.
 *
 * @param cop empty where no search ran
 * @param texts {@code bars}, {@code rule}, {@code onlyRegime}, {@code advice}, {@code noise}, {@code plan},
 *     {@code limits} and {@code interactions}, where they apply
 * @param tables only those that have rows
 */
public record ResponseView(
        String id,
        String name,
        String unit,
        String status,
        String summary,
        String cop,
        String copInterval,
        String metamodel,
        int inputsUsed,
        RunCount runs,

        List<String> warnings,
        Map<String, String> texts,
        Map<String, Figure> figures,
        Map<String, ReportTable> tables,
        OtherRunsView others) {
    private static final int MOST_INPUTS = 10;

    static ResponseView of(Source source, String name) {
        ResponseResult result = source.result(name);
        boolean analysed = result.status().analysed();
        return new ResponseView(
                source.id(name),
                name,
                result.unit(),
                Phrases.status(result.status()),
                result.summary(),
                analysed ? NumberText.cop(result.cop()) : "",
                analysed ? Phrases.copRange(result.copInterval()) : "",
                result.status() == Status.OK ? SearchTables.metamodel(result) : "None",
                (int) result.inputs().values().stream()
                        .filter(InputEffect::selected)
                        .count(),
                result.runs(),
                result.warnings(),
                texts(source, name),
                ResponseFigures.of(source, name),
                tables(source, name),
                OtherRunsView.of(result));
    }

    private static Map<String, String> texts(Source source, String name) {
        ResponseResult result = source.result(name);
        List<Map.Entry<String, InputEffect>> ranked = source.ranked(name);
        Map<String, String> texts = new HashMap<>();
        List<String> bars = new ArrayList<>();
        if (ranked.size() > ResponseFigures.MOST_BARS) {
            bars.add("These are the " + ResponseFigures.MOST_BARS + " largest of " + ranked.size() + ".");
        }
        if (ranked.stream()
                .limit(ResponseFigures.MOST_BARS)
                .anyMatch(entry -> !entry.getValue().distinct())) {
            bars.add("A grey bar (" + Phrases.INDISTINCT + ") cannot be told from zero.");
        }
        texts.put("bars", String.join(" ", bars));
        if (result.status() == Status.OK) {
            DataSummary.Structure structure = source.results().data().structure();
            boolean unknown = structure != null && structure.oneAtATime();
            texts.put("interactions", unknown ? "unknown" : NumberText.percent(result.interactions()));
        }
        Optional.ofNullable(result.subspace()).ifPresent(subspace -> {
            texts.put("subspaceSize", String.valueOf(subspace.inputs().size()));
            texts.put("subspace", Wording.listed(subspace.inputs()));
        });
        Optional.ofNullable(result.regimes()).ifPresent(regimes -> texts.put("rule", regimes.rule()));
        source.plots(name).map(Plots::boundary).ifPresent(boundary -> {
            long[] shown = Arrays.stream(boundary.z())
                    .flatMapToDouble(Arrays::stream)
                    .mapToLong(Math::round)
                    .distinct()
                    .toArray();
            if (shown.length == 1) {
                texts.put("onlyRegime", String.valueOf((char) ('A' + shown[0])));
            }
        });
        Optional.ofNullable(result.noise()).ifPresent(noise -> {
            texts.put("advice", noise.advice());
            texts.put("noise", NumberText.percent(noise.share()));
        });
        int sampled = result.runs().used() - result.runs().added();
        Optional.ofNullable(result.plan()).ifPresent(plan -> texts.put("plan", StatisticTables.plan(plan, sampled)));
        List<String> limits = new ArrayList<>();
        Optional.ofNullable(result.lowerLimit())
                .ifPresent(limit -> limits.add("at least " + NumberText.significant(limit, 10)));
        Optional.ofNullable(result.upperLimit())
                .ifPresent(limit -> limits.add("at most " + NumberText.significant(limit, 10)));
        if (!limits.isEmpty()) {
            texts.put("limits", Phrases.withUnit(String.join(" and ", limits), result.unit()));
        }
        return texts;
    }

    private static Map<String, ReportTable> tables(Source source, String name) {
        ResponseResult result = source.result(name);
        List<Map.Entry<String, InputEffect>> ranked = source.ranked(name);
        Map<String, ReportTable> tables = new HashMap<>();
        tables.put("inputs", EffectTables.inputs(ranked, source.dependent(), MOST_INPUTS));
        if (result.status() != Status.CONSTANT) {
            tables.put("statistics", StatisticTables.of(result.statistics(), result.unit(), ranked));
        }
        tables.put("pairs", EffectTables.pairs(result.pairs()));
        tables.put("groups", EffectTables.groups(result.groups()));
        tables.put(
                "candidates",
                SearchTables.candidates(result.candidates(), result.inputs().size())
                        .noting(SearchTables.skipped(result.skipped())));
        tables.put("polynomials", SearchTables.polynomials(result.polynomials()));
        tables.put("outliers", SearchTables.outliers(source, result));
        Optional.ofNullable(result.regimes())
                .ifPresent(regimes -> tables.put("regimes", EffectTables.regimes(regimes, result.unit())));
        tables.values().removeIf(table -> table.rows().isEmpty());
        return tables;
    }
}
