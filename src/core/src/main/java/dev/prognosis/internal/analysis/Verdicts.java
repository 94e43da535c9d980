package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.result.InputEffect;
import dev.prognosis.internal.analysis.result.Regimes;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.analysis.result.Status;
import dev.prognosis.internal.analysis.result.WildRuns;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.Digits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The findings of a response in plain sentences. */
final class Verdicts {
    private static final int MOST_NAMED = 3;
    private static final int MOST_RUNS_NAMED = 10;
    private static final double LEAST_NAMED = 0.05;
    private static final double POOR = 0.7;
    private static final double NOTABLE_INTERACTIONS = 0.15;
    private static final double NOTABLE_FAILURES = 0.05;

    private Verdicts() {}

    static String explained(
            double cop,
            Map<String, InputEffect> inputs,
            String directions,
            double interactions,
            @Nullable Regimes regimes) {
        List<String> leading = quoted(leading(inputs).keySet());
        String drivers = leading.isEmpty()
                ? "no input clearly stands out"
                : listed(leading) + (leading.size() == 1 ? " matters most" : " matter most");
        String sentence = "The metamodel predicts " + (cop < POOR ? "only " : "") + Digits.percent(cop)
                + " of the variance; " + drivers + "." + directions;
        if (cop < POOR) {
            return sentence + " This describes the predicted part alone.";
        }
        if (regimes != null) {
            return sentence + " " + regimes.rule();
        }
        return interactions < NOTABLE_INTERACTIONS
                ? sentence
                : sentence + " Interactions make up " + Digits.percent(interactions) + ".";
    }

    /** The indices of the few inputs that clearly matter, largest first. */
    static Map<String, Double> leading(Map<String, InputEffect> inputs) {
        Map<String, Double> leading = new LinkedHashMap<>();
        inputs.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().leading()))
                .takeWhile(
                        entry -> entry.getValue().distinct() && entry.getValue().leading() >= LEAST_NAMED)
                .limit(MOST_NAMED)
                .forEach(entry -> leading.put(entry.getKey(), entry.getValue().leading()));
        return leading;
    }

    /** What must be read together with the CoP; empty, or sentences with a space before them. */
    static String caveat(Blocks blocks, @Nullable WildRuns wild) {
        return (blocks.validated() ? "" : " This holds only beside these runs, which cannot show more.")
                + (wild == null ? "" : " " + without(wild));
    }

    private static String without(WildRuns wild) {
        List<String> inputs = wild.inputs().entrySet().stream()
                .map(input -> "`" + input.getKey() + "` (" + Digits.percent(input.getValue()) + ")")
                .toList();
        return "Without " + named(wild.runs()) + " the CoP is " + Digits.percent(wild.cop())
                + (inputs.isEmpty() ? "" : ", led by " + listed(inputs)) + ".";
    }

    private static String named(List<String> ids) {
        List<String> shown = new ArrayList<>(quoted(ids.subList(0, Math.min(MOST_RUNS_NAMED, ids.size()))));
        if (ids.size() > MOST_RUNS_NAMED) {
            shown.add((ids.size() - MOST_RUNS_NAMED) + " more");
        }
        return (ids.size() == 1 ? "run " : "runs ") + listed(shown);
    }

    private static List<String> quoted(Collection<String> names) {
        return names.stream().map(name -> "`" + name + "`").toList();
    }

    /** A poor metamodel may draw a boundary where the response merely bends. */
    static Regimes qualified(Regimes regimes, double cop) {
        return cop >= POOR
                ? regimes
                : new Regimes(
                        regimes.rule() + " With so low a CoP, confirm this with further runs.",
                        regimes.inputs(),
                        regimes.regimes());
    }

    static String withoutMetamodel(
            Status status, double[] y, int independentRuns, @Nullable Double replicated, @Nullable WildRuns wild) {
        return switch (status) {
            case CONSTANT -> "Every run gives " + Digits.significant(y[0], 6) + ", so there is nothing to explain.";
            case TOO_FEW_RUNS ->
                "With " + Digits.count(independentRuns, "independent run")
                        + " it cannot be analysed; it takes at least " + Analysis.LEAST_RUNS + ".";
            case UNEXPLAINED, OK ->
                "No metamodel predicts held-out runs clearly better than the mean, so no input is named. "
                        + (wild != null
                                ? without(wild)
                                : replicated != null
                                        ? "Replicates show that " + Digits.percent(replicated)
                                                + " of the variance is noise; the rest needs more designs or other inputs."
                                        : "The response is noise, or needs more runs or other inputs.");
        };
    }

    static List<String> warnings(
            ResponseResult.RunCount count, double[] y, List<String> outliers, @Nullable WildRuns wild) {
        List<String> warnings = new ArrayList<>();
        if (count.used() > 0 && count.failed() >= NOTABLE_FAILURES * (count.used() + count.failed())) {
            warnings.add(
                    count.failed() + " of " + (count.used() + count.failed())
                            + " runs failed. The statistics describe the others, and are biased if failures go with extreme values.");
        }
        int tail = Extremes.tail(y);
        if (wild != null) {
            warnings.add("Far from what the other runs predict: " + named(wild.runs()) + ". " + without(wild)
                    + " If the solver went wrong there, say so under `exclude`; until then all figures include it.");
        } else if (!outliers.isEmpty()) {
            warnings.add("No metamodel explains " + named(outliers) + ". Check the solver's output there.");
        }
        if (wild == null && tail > 0) {
            warnings.add("The variance rests on a tail that the runs barely reach: over half of it comes from "
                    + Digits.count(tail, "run") + ". The true sd may lie far above its interval, and the indices"
                    + " may differ. Add runs, or analyse the logarithm.");
        }
        return List.copyOf(warnings);
    }

    static String listed(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }
}
