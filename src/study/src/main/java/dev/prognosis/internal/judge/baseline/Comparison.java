package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.Settings;
import dev.prognosis.internal.analysis.change.ChangeEstimate;
import dev.prognosis.internal.analysis.change.ChangeTest;
import dev.prognosis.internal.analysis.change.Fitter;
import dev.prognosis.internal.analysis.change.RunSample;
import dev.prognosis.internal.analysis.change.SamplingScatter;
import dev.prognosis.internal.analysis.result.Dependence;
import dev.prognosis.internal.analysis.result.HeldOutRun;
import dev.prognosis.internal.analysis.result.InputEffect;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.Changes.Change;
import dev.prognosis.internal.format.CurveChange;
import dev.prognosis.internal.format.ResponseChange;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.surrogate.search.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds what changed since a baseline. One test on the runs says whether a response changed, and each figure's move is
 * then sized for the gates.
 */
public final class Comparison {
    /** The chances of a false alarm add up to 4%, which leaves a margin below the 5% that the manual promises. */
    private static final double RESPONSES_RISK = 0.032;

    private static final double INPUTS_RISK = 0.004;
    private static final double FAILURES_RISK = 0.004;

    /** With fewer than this share of the baseline's runs, the figures may be worse although the model is the same. */
    private static final double KEPT_RUNS = 0.9;

    private final Results then;
    private final Results now;
    private final SharedInputs inputs;
    private final Fitter fitter;
    private final List<String> names;

    /** The responses and curves that share the risk of a false alarm. */
    private final int tested;

    private record Compared(List<Change> figures, @Nullable ResponseChange runs) {}

    private Comparison(Results then, Results now) {
        this.then = then;
        this.now = now;
        inputs = SharedInputs.of(then, now);
        Settings settings = now.settings();
        fitter = new Fitter(
                inputs.levels(),
                new Search(settings.metamodels(), settings.tolerance()),
                settings.effort(),
                settings.seed());
        names = now.responses().keySet().stream()
                .filter(name -> then.responses().containsKey(name)
                        && before(name).status().analysed()
                        && after(name).status().analysed()
                        && !unitChanged(before(name), after(name)))
                .toList();
        tested = names.size() + now.wholeCurves().size();
    }

    public static Changes of(Baseline baseline, Results now) {
        Comparison comparison = new Comparison(baseline.results(), now);
        List<String> names = comparison.names;
        List<Compared> compared = Parallel.map(names.size(), k -> comparison.compare(names.get(k)));
        Map<String, ResponseChange> responses = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            ResponseChange runs = compared.get(k).runs();
            if (runs != null) {
                responses.put(names.get(k), runs);
            }
        }
        List<Change> figures = new ArrayList<>();
        compared.forEach(each -> figures.addAll(each.figures()));
        List<String> notes =
                new ArrayList<>(ComparisonNotes.of(baseline.results(), now, responses.size() < names.size()));
        Map<String, CurveChange> curves = comparison.curves(figures, notes);
        return new Changes(
                baseline.label(),
                baseline.results().provenance(),
                figures,
                notes,
                responses,
                curves.isEmpty() ? null : curves);
    }

    /** Also adds the curves' figures, and a note on each that cannot be compared. */
    private Map<String, CurveChange> curves(List<Change> figures, List<String> notes) {
        Map<String, CurveChange> curves = new LinkedHashMap<>();
        now.wholeCurves()
                .forEach(
                        (name, after) -> CurveComparison.of(name, then, now, inputs, fitter, RESPONSES_RISK / tested)
                                .ifPresentOrElse(
                                        found -> {
                                            curves.put(name, found.change());
                                            figures.addAll(found.figures());
                                            figures.add(failedShare(
                                                    name,
                                                    Objects.requireNonNull(then.wholeCurves()
                                                                    .get(name))
                                                            .details()
                                                            .runs(),
                                                    after.details().runs()));
                                        },
                                        () -> notes.add(
                                                "The curve " + name
                                                        + " is not compared. Both sides must have it analysed, in the same units and on the same part of the axis.")));
        return curves;
    }

    public static boolean unitChanged(ResponseResult before, ResponseResult after) {
        return unitChanged(before.unit(), after.unit());
    }

    /** A unit that only one side states is no change. */
    static boolean unitChanged(String before, String after) {
        return !before.isEmpty() && !after.isEmpty() && !before.equals(after);
    }

    private Compared compare(String name) {
        ResponseResult before = before(name);
        ResponseResult after = after(name);
        boolean sameTerms = sameTerms(before, after);
        List<Change> figures = new ArrayList<>(List.of(failedShare(name, before.runs(), after.runs())));
        if (inputs.names().isEmpty()) {
            boolean sameRuns = sameResults(before, after);
            figures.addAll(figureChanges(name, null, sameRuns, !(sameRuns && sameTerms)));
            return new Compared(figures, null);
        }
        RunSample earlier = inputs.sample(then, before);
        RunSample later = inputs.sample(now, after);
        boolean sameInputs = ComparisonNotes.redeclared(then, now).isEmpty()
                && !ChangeTest.inputsDiffer(earlier, later, fitter, INPUTS_RISK / names.size());
        ChangeTest test = ChangeTest.of(earlier, later, fitter, RESPONSES_RISK / tested, sameInputs);
        ChangeEstimate estimate = test.estimate();
        boolean sameRuns = test.matched() == earlier.size() && test.matched() == later.size();
        boolean byIntervals = !sameTerms
                || !sameInputs
                || later.size() < KEPT_RUNS * earlier.size()
                || (estimate != null && !estimate.paired());
        ResponseChange runs = new ChangeDescription(name, before, after, inputs).of(test);
        figures.add(
                0,
                new Change(
                        name,
                        Change.RESPONSE_SHIFT,
                        null,
                        0,
                        runs.shift(),
                        ChangeDescription.LEAST_SHIFT,
                        runs.changed(),
                        estimate == null ? null : runs.shift()));
        figures.addAll(figureChanges(name, estimate, sameRuns, byIntervals));
        return new Compared(figures, runs);
    }

    private List<Change> figureChanges(
            String name, @Nullable ChangeEstimate estimate, boolean sameRuns, boolean byIntervals) {
        int count = names.stream()
                .mapToInt(each -> FigureChanges.count(before(each), after(each)))
                .sum();
        SamplingScatter scatter =
                new SamplingScatter(then.settings().confidence(), now.settings().confidence(), RESPONSES_RISK / count);
        return new FigureChanges(name, before(name), after(name), estimate, sameRuns ? null : scatter, byIntervals)
                .all(now.settings().quantiles());
    }

    /** Whether the same runs must give the same figures, apart from the seed and the version of the search. */
    private boolean sameTerms(ResponseResult before, ResponseResult after) {
        Settings old = then.settings();
        Settings present = now.settings();
        return old.metamodels().equals(present.metamodels())
                && old.effort() == present.effort()
                && Objects.equals(old.tolerance(), present.tolerance())
                && Objects.equals(before.lowerLimit(), after.lowerLimit())
                && Objects.equals(before.upperLimit(), after.upperLimit())
                && then.inputs().keySet().equals(now.inputs().keySet())
                && declaredCorrelations(then).equals(declaredCorrelations(now))
                && (then.design() == null || (then.groups() == null) == (now.groups() == null))
                && ComparisonNotes.redeclared(then, now).isEmpty();
    }

    private static Set<Dependence.Pair> declaredCorrelations(Results results) {
        return results.dependence().pairs().stream()
                .filter(Dependence.Pair::declared)
                .collect(Collectors.toSet());
    }

    /** Without a design, equal results with equal correlations to the inputs stand for the same runs. */
    private static boolean sameResults(ResponseResult before, ResponseResult after) {
        return Arrays.equals(sortedResults(before), sortedResults(after))
                && after.inputs().entrySet().stream().allMatch(input -> {
                    InputEffect old = before.inputs().get(input.getKey());
                    return old != null && Math.abs(spearman(old) - spearman(input.getValue())) < 1e-9;
                });
    }

    private static double spearman(InputEffect effect) {
        return Objects.requireNonNullElse(effect.spearman(), 0.0);
    }

    private static double[] sortedResults(ResponseResult response) {
        return response.heldOut().stream()
                .mapToDouble(HeldOutRun::actual)
                .sorted()
                .toArray();
    }

    private Change failedShare(String name, ResponseResult.RunCount before, ResponseResult.RunCount after) {
        // Responses mostly fail together, and are then one test.
        long tests = names.stream()
                .map(each -> List.of(before(each).runs(), after(each).runs()))
                .distinct()
                .count();
        int runs = after.used() + after.failed();
        int mostByChance =
                ChangeTest.mostFailuresByChance(before, runs, FAILURES_RISK / (tests + tested - names.size()));
        double share = before.failedShare();
        boolean rose = after.failed() > mostByChance;
        return new Change(
                name,
                Change.FAILED_SHARE,
                null,
                share,
                after.failedShare(),
                Math.max(0, mostByChance / (double) runs - share),
                rose,
                rose ? after.failedShare() - share : null);
    }

    private ResponseResult before(String name) {
        return Objects.requireNonNull(then.responses().get(name));
    }

    private ResponseResult after(String name) {
        return Objects.requireNonNull(now.responses().get(name));
    }
}
