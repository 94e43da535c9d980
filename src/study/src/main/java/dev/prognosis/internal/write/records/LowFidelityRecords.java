package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.LowFidelityFindings;
import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.LowFidelityResult;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.judge.gate.Figures;
import dev.prognosis.internal.math.Digits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The stored record of what cheaper runs have bought a response. */
record LowFidelityRecords(ResponseFindings found, LowFidelityFindings cheap, Names names) {
    LowFidelityResult result() {
        Map<String, LowFidelityResult.Source> sources = new LinkedHashMap<>();
        cheap.sources()
                .forEach(source -> sources.put(
                        source.name(),
                        new LowFidelityResult.Source(
                                summary(source),
                                source.runs(),
                                source.paired(),
                                source.used(),
                                source.difference().map(this::difference).orElse(null))));
        List<String> used = cheap.sources().stream()
                .filter(LowFidelityFindings.Source::used)
                .map(source -> Wording.quoted(source.name()))
                .toList();
        String cops =
                "CoP " + Figures.cop(found.cop()) + ", against " + Figures.cop(cheap.copAlone()) + " without them.";
        return new LowFidelityResult(
                (used.isEmpty()
                                ? "The metamodel does without the cheaper runs: "
                                : "The metamodel uses the cheaper runs of " + Names.listed(used) + ": ")
                        + cops,
                cheap.copAlone(),
                cheap.copAloneInterval(),
                sources);
    }

    private LowFidelityResult.Difference difference(LowFidelityFindings.Difference difference) {
        Map<String, LowFidelityResult.Driver> drivers = new LinkedHashMap<>();
        for (int j : difference.indices().ranking()) {
            Indices.Effect effect = difference.indices().inputs().get(j);
            if (effect.leading() > 0) {
                drivers.put(
                        names.input(j).name(),
                        new LowFidelityResult.Driver(
                                effect.leading(),
                                effect.shapley().orElse(effect.total()).interval(),
                                effect.distinct()));
            }
        }
        return new LowFidelityResult.Difference(
                difference.mean(),
                difference.rms(),
                difference.fit().cop(),
                difference.fit().copInterval(),
                drivers);
    }

    private String summary(LowFidelityFindings.Source source) {
        String name = Wording.quoted(source.name());
        return source.difference()
                .map(difference -> "The accurate result differs from that of " + name + " by "
                        + amount(difference.mean()) + " on average, and by " + amount(difference.rms())
                        + " as a root mean square. " + drivers(difference))
                .orElse("These runs cannot show the difference from " + name + ". It takes at least " + Blocks.LEAST
                        + " designs that were solved both ways"
                        + (found.response().support().isNumber()
                                ? "."
                                : found.response().support().ordered()
                                        ? ", over the whole axis."
                                        : ", over the whole part."));
    }

    private String amount(double value) {
        return Wording.difference(Digits.significant(value, 3), found.response().unit());
    }

    private String drivers(LowFidelityFindings.Difference difference) {
        return switch (difference.fit().status()) {
            case CONSTANT -> "The difference is the same for every design.";
            case TOO_FEW_RUNS, UNEXPLAINED -> "No input is shown to drive the difference.";
            case OK ->
                "A metamodel predicts " + Digits.percent(difference.fit().cop()) + " of the difference's variance; "
                        + names.drivers(difference.indices()) + ".";
        };
    }
}
