package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.FieldFindings;
import dev.prognosis.internal.analysis.NumberFindings;
import dev.prognosis.internal.analysis.Profile;
import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.analysis.sensitivity.LocalEffects;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.surrogate.family.regime.RegimeMap;
import dev.prognosis.internal.values.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The findings of a response in plain sentences. */
record Summaries(ResponseFindings found, Names names) {
    /** Below this CoP, the indices and regimes describe too little of the response to stand alone. */
    private static final double POOR = 0.7;

    private static final double NOTABLE_INTERACTIONS = 0.15;

    /** A CoP below this along part of an axis is worth a sentence, if that part has this share of the variance. */
    private static final double POOR_PART = 0.5;

    private static final double NOTABLE_PART = 0.05;

    String summary() {
        return switch (found.status()) {
            case OK ->
                explained()
                        + found.profile().map(this::poorPart).orElse("")
                        + found.field().map(this::hotSpot).orElse("")
                        + (names.runs().blocks().validated()
                                ? ""
                                : " This holds only beside these runs, which cannot show more.")
                        + found.wild().map(wild -> " " + without(wild)).orElse("");
            case CONSTANT ->
                (found.number().isEmpty()
                                ? "The " + (found.field().isEmpty() ? "curve" : "field") + " is the same in every run"
                                : "Every run gives "
                                        + Digits.significant(found.response().numbers()[found.sampled()[0]], 6))
                        + ", so there is nothing to explain.";
            case TOO_FEW_RUNS ->
                "With " + Digits.count(found.blocks(), "independent run") + " it cannot be analysed; it takes at least "
                        + Blocks.LEAST + "."
                        + (found.response().lowFidelity().isEmpty() ? "" : " Cheaper runs cannot stand in for those.");
            case UNEXPLAINED ->
                "No metamodel predicts held-out runs clearly better than the mean, so no input is named. "
                        + found.wild()
                                .map(this::without)
                                .or(
                                        () -> found.residuals()
                                                .replicated()
                                                .map(
                                                        share -> "Replicates show that " + Digits.percent(share)
                                                                + " of the variance is noise; the rest needs more designs or other inputs."))
                                .orElse(
                                        "The response is noise, or needs more runs or other inputs."
                                                + (found.field().isEmpty()
                                                        ? ""
                                                        : " If its sign is arbitrary, as a mode shape's is, take its `magnitude`."));
        };
    }

    private String explained() {
        Optional<NumberFindings.Explanation> explanation = found.number().flatMap(NumberFindings::explanation);
        String sentence = "The metamodel predicts " + (found.cop() < POOR ? "only " : "") + Digits.percent(found.cop())
                + " of the variance; " + names.drivers(found.indices()) + "."
                + explanation.map(this::directions).orElse("");
        if (found.cop() < POOR) {
            return sentence + " This describes the predicted part alone.";
        }
        double interactions = found.indices().interactions();
        return sentence
                + explanation
                        .flatMap(NumberFindings.Explanation::regimes)
                        .map(regimes -> " " + rule(regimes))
                        .orElse(
                                interactions < NOTABLE_INTERACTIONS
                                        ? ""
                                        : " Interactions make up " + Digits.percent(interactions) + ".");
    }

    /** Empty, or a sentence with a space before it. What drives the whole part often does not drive its peak. */
    private String hotSpot(FieldFindings field) {
        Domain domain = found.response().support().domain().orElseThrow();
        return field.hotSpots().stream()
                .findFirst()
                .map(spot -> " At the first hot spot, "
                        + Wording.point(domain.site(spot.output()), Geometry.extent(domain.sites())) + ", "
                        + names.drivers(spot.indices())
                        + (spot.status() == Status.OK && spot.cop() < POOR
                                ? ", but only " + Digits.percent(spot.cop()) + " is predicted there."
                                : "."))
                .orElse("");
    }

    /** Empty, or sentences with a space before them. */
    private String directions(NumberFindings.Explanation explanation) {
        Map<LocalEffects.Direction, List<String>> inputs = new LinkedHashMap<>();
        explanation
                .directions()
                .forEach((j, direction) -> inputs.computeIfAbsent(direction, unseen -> new ArrayList<>())
                        .add(names.quoted(j)));
        List<String> clauses = inputs.entrySet().stream()
                .map(entry -> verb(entry.getKey()) + " " + Names.listed(entry.getValue()))
                .toList();
        StringBuilder text = new StringBuilder(clauses.isEmpty() ? "" : " The response " + Names.listed(clauses) + ".");
        explanation
                .levels()
                .forEach((j, level) -> text.append(
                        " The response is " + (level.highest() ? "highest" : "lowest") + " where " + names.quoted(j)
                                + " is `" + names.input(j).levels().get(level.index()) + "`."));
        return text.toString();
    }

    private static String verb(LocalEffects.Direction direction) {
        return switch (direction) {
            case RISES -> "rises with";
            case MOSTLY_RISES -> "mostly rises with";
            case FALLS -> "falls with";
            case MOSTLY_FALLS -> "mostly falls with";
            case PEAKS -> "peaks inside the range of";
            case DIPS -> "dips inside the range of";
            case BOTH_WAYS -> "goes both ways with";
        };
    }

    String rule(RegimeMap.Outline outline) {
        List<String> sides = outline.exceptions();
        String further = sides.size() == 1
                ? ""
                : sides.size() == 2
                        ? ", and changes again where " + sides.get(1)
                        : ", and has " + outline.regimes().size() + " regimes in all";
        // An inequality in one input carries its unit itself.
        List<String> units = Arrays.stream(outline.combined())
                .mapToObj(names::input)
                .filter(input -> !input.unit().isEmpty())
                .map(input -> input.name() + " in " + input.unit())
                .toList();
        // A poor metamodel may draw a boundary where the response merely bends.
        return "The response " + (outline.jumps() ? "jumps" : "changes its behaviour") + " where " + sides.get(0)
                + further + (units.isEmpty() ? "" : " (" + String.join(", ", units) + ")") + "."
                + (found.cop() < POOR ? " With so low a CoP, confirm this with further runs." : "");
    }

    String without(ResponseFindings.Wild wild) {
        List<String> inputs = Arrays.stream(wild.indices().leading())
                .mapToObj(j -> names.quoted(j) + " ("
                        + Digits.percent(wild.indices().inputs().get(j).leading()) + ")")
                .toList();
        return "Without " + names.ofRuns(wild.runs()) + " the CoP is " + Digits.percent(wild.cop())
                + (inputs.isEmpty() ? "" : ", led by " + Names.listed(inputs)) + ".";
    }

    /** The unbroken stretch of poor prediction with the most variance. */
    private String poorPart(Profile profile) {
        double[] variance =
                Vectors.product(profile.variance(), profile.segments().widths());
        double[] centres = profile.segments().centres();
        double[] cop = profile.cop();
        double most = NOTABLE_PART * Sample.sum(variance);
        String sentence = "";
        double sum = 0;
        for (int p = 0, from = 0; p < variance.length; p++) {
            sum += variance[p];
            if (cop[p] >= POOR_PART) {
                from = p + 1;
                sum = 0;
            } else if (sum > most) {
                most = sum;
                sentence = (from == p ? " At " : " From " + Digits.significant(centres[from], 3) + " to ")
                        + (Digits.significant(centres[p], 3) + " "
                                        + found.response().support().unit())
                                .strip() + ", less than half of it is predicted.";
            }
        }
        return sentence;
    }
}
