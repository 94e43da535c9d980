package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.result.GroupEffect;
import dev.prognosis.internal.analysis.result.InputEffect;
import dev.prognosis.internal.analysis.result.Interval;
import dev.prognosis.internal.analysis.result.Statistic;
import dev.prognosis.internal.analysis.sensitivity.CorrelationBounds;
import dev.prognosis.internal.analysis.sensitivity.Sensitivity;
import dev.prognosis.internal.analysis.statistics.ResponseSample;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalMeasures;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Gathers what is known of each input's effect on a response.
 *
 * @param correlations Pearson's, one an input; empty where the runs give none
 * @param importance the Coefficients of Importance; empty where there are none
 * @param bounds what the runs alone prove of each input's indices
 */
record Effects(ResponseSample evidence, List<Statistic> correlations, double[] importance, double[] bounds) {
    Effects(ResponseSample evidence, List<Statistic> correlations, double[] importance) {
        this(
                evidence,
                correlations,
                importance,
                correlations.isEmpty()
                        ? new double[evidence.space().size()]
                        : CorrelationBounds.bounds(
                                evidence.space(), evidence.columns(), evidence.y(), evidence.groups().length));
    }

    Map<String, InputEffect> of(Sensitivity sensitivity, int[] selected, double cop) {
        return byName(j -> effect(
                j,
                IntArrays.find(selected, j) >= 0,
                sensitivity.first(j).atLeast(bounds[j]),
                sensitivity.total(j).atLeast(bounds[j]),
                sensitivity.shapley(j),
                cop));
    }

    /** Without a metamodel, an index may be anything up to {@code most}. */
    Map<String, InputEffect> unknown(double most) {
        Sensitivity.Index none = new Sensitivity.Index(0, new Interval(0, most), 0, false);
        return byName(j -> effect(j, false, none, none, Optional.empty(), 0));
    }

    Map<String, GroupEffect> groups(Sensitivity sensitivity, Map<String, List<String>> groups) {
        List<Input> inputs = evidence.space().inputs();
        Map<String, GroupEffect> effects = new LinkedHashMap<>();
        groups.forEach((name, members) -> {
            int[] set = IntArrays.where(
                    inputs.size(), j -> members.contains(inputs.get(j).name()));
            double bound = Arrays.stream(set).mapToDouble(j -> bounds[j]).max().orElse(0);
            Sensitivity.Index first = sensitivity.first(set).atLeast(bound);
            Sensitivity.Index total = sensitivity.total(set).atLeast(bound);
            effects.put(
                    name,
                    new GroupEffect(
                            members,
                            first.value(),
                            below(first, total),
                            total.value(),
                            above(total, first),
                            total.distinct() || first.distinct()));
        });
        return effects;
    }

    private Map<String, InputEffect> byName(IntFunction<InputEffect> effect) {
        Map<String, InputEffect> effects = new LinkedHashMap<>();
        evidence.space().inputs().forEach(input -> effects.put(input.name(), effect.apply(effects.size())));
        return effects;
    }

    /** A total index is at least the first-order one, so each interval may borrow the other's bound. */
    private static Interval below(Sensitivity.Index first, Sensitivity.Index total) {
        return first.interval().clampedTo(0, total.interval().high());
    }

    private static Interval above(Sensitivity.Index total, Sensitivity.Index first) {
        return total.interval().clampedTo(first.interval().low(), 1);
    }

    private InputEffect effect(
            int input,
            boolean selected,
            Sensitivity.Index first,
            Sensitivity.Index total,
            Optional<Sensitivity.Index> shapley,
            double cop) {
        boolean numeric =
                !correlations.isEmpty() && !evidence.space().inputs().get(input).categorical();
        double[] x = evidence.columns()[input];
        return new InputEffect(
                selected,
                first.value(),
                below(first, total),
                total.value(),
                above(total, first),
                total.error(),
                cop * total.value(),
                shapley.map(Sensitivity.Index::distinct).orElse(total.distinct() || first.distinct()),
                shapley.map(Sensitivity.Index::value).orElse(null),
                shapley.map(Sensitivity.Index::interval).orElse(null),
                numeric ? correlations.get(input) : null,
                numeric ? Double.valueOf(Sample.rankCorrelation(x, evidence.y())) : null,
                numeric ? Double.valueOf(ClassicalMeasures.quadraticCorrelation(x, evidence.y())) : null,
                importance.length > 0 ? Double.valueOf(importance[input]) : null);
    }
}
