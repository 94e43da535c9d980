package dev.prognosis.internal.analysis;

import dev.prognosis.internal.numeric.Digits;
import dev.prognosis.internal.result.HeldOutRun;
import dev.prognosis.internal.result.InputEffect;
import dev.prognosis.internal.result.Regimes;
import dev.prognosis.internal.result.ResponseResult;
import dev.prognosis.internal.result.Status;
import dev.prognosis.internal.sampling.Scheme;
import dev.prognosis.internal.statistics.Evidence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The findings of a response in plain sentences. */
final class Verdicts {
    private static final int MOST_NAMED = 3;
    private static final double LEAST_NAMED = 0.05;
    private static final double POOR = 0.7;
    private static final double NOTABLE_INTERACTIONS = 0.15;
    private static final double NOTABLE_FAILURES = 0.05;

    private Verdicts() {}

    static String explained(
            double cop, Map<String, InputEffect> inputs, double interactions, @Nullable Regimes regimes) {
        List<String> leading = inputs.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().leading()))
                .takeWhile(
                        entry -> entry.getValue().distinct() && entry.getValue().leading() >= LEAST_NAMED)
                .limit(MOST_NAMED)
                .map(entry -> "`" + entry.getKey() + "`")
                .toList();
        String drivers = leading.isEmpty()
                ? "no input clearly stands out"
                : listed(leading) + (leading.size() == 1 ? " matters most" : " matter most");
        String sentence = "The metamodel predicts " + (cop < POOR ? "only " : "") + Digits.percent(cop)
                + " of the variance; " + drivers + ".";
        if (cop < POOR) {
            return sentence + " The indices describe that part alone.";
        }
        if (regimes != null) {
            return sentence + " " + regimes.rule();
        }
        return interactions < NOTABLE_INTERACTIONS
                ? sentence
                : sentence + " Interactions make up " + Digits.percent(interactions) + ".";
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

    static String withoutMetamodel(Status status, double[] y, int independentRuns) {
        return switch (status) {
            case CONSTANT -> "Every run gives " + Digits.significant(y[0], 6) + ", so there is nothing to explain.";
            case TOO_FEW_RUNS ->
                "With " + Digits.count(independentRuns, "independent run")
                        + " it cannot be analysed; it takes at least " + Analysis.LEAST_RUNS + ".";
            case UNEXPLAINED, OK ->
                "No metamodel predicts held-out runs clearly better than the mean, so no input is named. The response is noise, or needs more runs or other inputs.";
        };
    }

    static List<String> warnings(
            ResponseResult.RunCount count, Evidence evidence, List<String> unsupported, List<HeldOutRun> heldOut) {
        List<String> warnings = new ArrayList<>();
        if (count.used() > 0 && count.failed() >= NOTABLE_FAILURES * (count.used() + count.failed())) {
            warnings.add(
                    count.failed() + " of " + (count.used() + count.failed())
                            + " runs failed. The statistics describe the others, and are biased if failures go with extreme values.");
        }
        if (!unsupported.isEmpty() && evidence.scheme() != Scheme.DETERMINISTIC) {
            warnings.add("The tail of " + listed(unsupported) + " is beyond what "
                    + Digits.count(evidence.groups().length, "run") + " can support.");
        }
        int outliers = (int) heldOut.stream().filter(HeldOutRun::outlier).count();
        if (outliers > 0) {
            warnings.add(
                    "No metamodel explains " + Digits.count(outliers, "run") + ". Check the solver's output there.");
        }
        return List.copyOf(warnings);
    }

    private static String listed(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }
}
