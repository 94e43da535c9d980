package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.ChangeEstimate;
import dev.prognosis.internal.analysis.change.ChangeTest;
import dev.prognosis.internal.analysis.change.FailedRuns;
import dev.prognosis.internal.analysis.change.Fitter;
import dev.prognosis.internal.analysis.change.RunSample;
import dev.prognosis.internal.analysis.change.SamplingScatter;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.Changes.Change;
import dev.prognosis.internal.format.CurveChange;
import dev.prognosis.internal.format.Dependence;
import dev.prognosis.internal.format.FieldChange;
import dev.prognosis.internal.format.HeldOutRun;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.Outlook;
import dev.prognosis.internal.format.ResponseChange;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what changed since a baseline. One test on the runs says whether a response changed, and each figure's move is
 * then sized for the gates.
 */
public final class Comparison {
    /** The chances of a false alarm. For a solver whose runs all succeed, those that apply add up to 4%. */
    private static final double RESPONSES_RISK = 0.032;

    private static final double INPUTS_RISK = 0.004;
    private static final double PROBABILITIES_RISK = 0.004;
    private static final double FAILURES_RISK = 0.004;

    /** This one applies only to designs that were solved twice, where that of the inputs does not. */
    private static final double LOST_RUNS_RISK = 0.012;

    /** With fewer than this share of the baseline's runs, the figures may be worse although the model is the same. */
    private static final double KEPT_RUNS = 0.9;

    private final Results then;
    private final Results now;
    private final Map<String, ResponseResult> earlier;
    private final Map<String, ResponseResult> later;
    private final SharedInputs inputs;
    private final Fitter fitter;
    private final Map<String, ComparedPatches> patches = new HashMap<>();
    private final List<String> names;
    private final SamplingScatter scatter;

    /** Responses mostly fail together, and are then one test. */
    private final long failurePatterns;

    /** {@code tested} is empty where only the figures could be compared. */
    private record Compared(
            List<Change> figures, Optional<ChangeDescription> tested, List<String> notes, boolean changedInSameRuns) {}

    private Comparison(Results then, Results now, List<Response> runs) {
        this.then = then;
        this.now = now;
        earlier = then.all();
        later = now.all();
        inputs = SharedInputs.of(then, now);
        fitter = new Fitter(inputs.levels(), now.settings());
        now.allFields().keySet().stream()
                .filter(then.allFields()::containsKey)
                .forEach(name -> ComparedPatches.of(
                                name,
                                then,
                                now,
                                runs.stream()
                                        .filter(response -> response.name().equals(name))
                                        .findFirst())
                        .ifPresent(found -> patches.put(name, found)));
        names = later.keySet().stream()
                .filter(name -> earlier.containsKey(name)
                        && ComparisonNotes.obstacle(name, then, now, patches.keySet())
                                .isEmpty())
                .toList();
        scatter = scatter(RESPONSES_RISK
                / Math.max(
                        1,
                        names.stream()
                                .mapToInt(name -> FigureChanges.count(before(name), after(name)))
                                .sum()));
        failurePatterns = names.stream()
                .map(name -> List.of(before(name).runs(), after(name).runs()))
                .distinct()
                .count();
    }

    /** From the results alone, which cannot compare a field on another mesh. */
    public static Changes of(Baseline baseline, Results now) {
        return of(baseline, now, List.of());
    }

    /** {@code runs} are the present responses, on their meshes. */
    public static Changes of(Baseline baseline, Results now, List<Response> runs) {
        return new Comparison(baseline.results(), now, runs).changes(baseline.label());
    }

    private Changes changes(String label) {
        List<Compared> compared = Parallel.map(names.size(), k -> compare(names.get(k)));
        Map<String, ResponseChange> responses = new LinkedHashMap<>();
        Map<String, CurveChange> curves = new LinkedHashMap<>();
        Map<String, FieldChange> fields = new LinkedHashMap<>();
        List<Change> figures = new ArrayList<>();
        Map<String, List<String>> concerned = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            Compared each = compared.get(k);
            each.tested.ifPresent(found -> {
                if (now.curve(name).isPresent()) {
                    curves.put(name, found.ofCurve());
                } else if (now.field(name).isPresent()) {
                    fields.put(name, found.ofField(Objects.requireNonNull(patches.get(name))));
                } else {
                    responses.put(name, found.ofNumber());
                }
            });
            figures.addAll(each.figures);
            probability(name, each.changedInSameRuns).ifPresent(figures::add);
            each.notes.forEach(note ->
                    concerned.computeIfAbsent(note, unseen -> new ArrayList<>()).add(name));
        }
        if (!later.containsKey(Outlook.ALL_LIMITS)) {
            probability(Outlook.ALL_LIMITS, compared.stream().anyMatch(Compared::changedInSameRuns))
                    .ifPresent(figures::add);
        }
        List<String> notes = new ArrayList<>(ComparisonNotes.of(
                then, now, patches.keySet(), responses.size() + curves.size() + fields.size() < names.size()));
        concerned.forEach((note, which) -> notes.add(Wording.listed(which) + ": " + note));
        List<String> lost = earlier.keySet().stream()
                .filter(name -> before(name).status().comparable() && !names.contains(name))
                .toList();
        return new Changes(
                label,
                then.provenance(),
                figures,
                notes,
                responses,
                curves.isEmpty() ? null : curves,
                fields.isEmpty() ? null : fields,
                lost.isEmpty() ? null : lost);
    }

    public static boolean unitChanged(ResponseResult before, ResponseResult after) {
        return unitChanged(before.unit(), after.unit());
    }

    /** A unit that only one side states is no change. */
    static boolean unitChanged(String before, String after) {
        return !before.isEmpty() && !after.isEmpty() && !before.equals(after);
    }

    private Compared compare(String name) {
        boolean sameTerms = sameTerms(name);
        Optional<ComparedRuns> held = patches.containsKey(name)
                ? ComparedRuns.of(patches.get(name), then, now, inputs)
                : ComparedRuns.of(name, then, now, inputs);
        if (held.isEmpty()) {
            boolean sameRuns = sameResults(before(name), after(name));
            List<Change> figures = new ArrayList<>(List.of(failedShare(name, new FailedRuns(new int[0], false))));
            figures.addAll(figureChanges(name, null, sameRuns, !(sameRuns && sameTerms)));
            return new Compared(figures, Optional.empty(), List.of(), false);
        }
        ComparedRuns runs = held.get();
        RunSample old = runs.before().solved();
        RunSample present = runs.after().solved();
        boolean sameInputs = ComparisonNotes.declaredAlike(then, now)
                && !ChangeTest.inputsDiffer(old.sampled(), present.sampled(), fitter, INPUTS_RISK / names.size());
        ChangeTest test = ChangeTest.of(
                runs.support(), old, present, runs.resolution(), fitter, RESPONSES_RISK / names.size(), sameInputs);
        // What interpolation explains in full is no change, and moves no figure.
        ChangeEstimate estimate = Optional.ofNullable(test.estimate())
                .filter(found -> !runs.interpolated() || found.shift() > ChangeDescription.LEAST_SHIFT)
                .orElse(null);
        boolean sameRuns = test.matched() == old.size()
                && test.matched() == present.size()
                && before(name).runs().added() == after(name).runs().added();
        // The permutations cannot test refined runs that the baseline has no like of, but the figures show what they
        // did.
        boolean newlyRefined =
                after(name).runs().added() > old.size() - old.sampled().size();
        boolean byIntervals = newlyRefined
                || !sameTerms
                || !sameInputs
                || present.sampled().size() < KEPT_RUNS * old.sampled().size()
                || (estimate != null && !estimate.paired());
        FailedRuns failed = runs.complete()
                ? FailedRuns.of(runs.before(), runs.after(), fitter, LOST_RUNS_RISK / failurePatterns)
                : new FailedRuns(new int[0], false);
        ChangeDescription description = new ChangeDescription(
                name,
                before(name),
                after(name),
                inputs,
                test,
                present.size() - test.matched(),
                runs.cuts(),
                runs.interpolated());
        List<Change> figures = new ArrayList<>(runs.cuts());
        figures.add(new Change(
                name,
                Change.RESPONSE_SHIFT,
                null,
                0,
                description.shift(),
                ChangeDescription.LEAST_SHIFT,
                description.changed(),
                estimate == null ? null : description.shift()));
        figures.add(failedShare(name, failed));
        figures.addAll(figureChanges(name, estimate, sameRuns, byIntervals));
        return new Compared(
                figures,
                Optional.of(description),
                Stream.concat(
                                ComparisonNotes.onRuns(runs, failed, newlyRefined).stream(),
                                Stream.ofNullable(patches.get(name)).flatMap(own -> own.note().stream()))
                        .toList(),
                sameRuns && description.changed());
    }

    private List<Change> figureChanges(
            String name, @Nullable ChangeEstimate estimate, boolean sameRuns, boolean byIntervals) {
        return new FigureChanges(name, before(name), after(name), estimate, sameRuns ? null : scatter, byIntervals)
                .all(now.settings().quantiles());
    }

    private SamplingScatter scatter(double level) {
        return new SamplingScatter(then.settings().confidence(), now.settings().confidence(), level);
    }

    private Optional<Change> probability(String name, boolean changedInSameRuns) {
        return then.probability(name)
                .flatMap(from -> now.probability(name)
                        .map(to -> FigureChanges.probability(
                                name,
                                from,
                                to,
                                scatter(PROBABILITIES_RISK / now.failures().size()),
                                changedInSameRuns)));
    }

    /** Whether the same runs must give the same figures, apart from the seed and the version of the search. */
    private boolean sameTerms(String name) {
        ResponseResult before = before(name);
        ResponseResult after = after(name);
        Settings old = then.settings();
        Settings present = now.settings();
        return old.metamodels().equals(present.metamodels())
                && old.effort() == present.effort()
                && Objects.equals(old.tolerance(), present.tolerance())
                && old.failedRuns() == present.failedRuns()
                && Objects.equals(before.lowerLimit(), after.lowerLimit())
                && Objects.equals(before.upperLimit(), after.upperLimit())
                && weighting(then, name).equals(weighting(now, name))
                && then.inputs().keySet().equals(now.inputs().keySet())
                && declaredCorrelations(then).equals(declaredCorrelations(now))
                && (then.design() == null || (then.groups() == null) == (now.groups() == null))
                && ComparisonNotes.declaredAlike(then, now);
    }

    private static Optional<String> weighting(Results results, String name) {
        return Optional.ofNullable(results.curves().get(name)).map(ResponseCurve::weighting);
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

    private Change failedShare(String name, FailedRuns paired) {
        RunCount before = before(name).runs();
        RunCount after = after(name).runs();
        int runs = after.tried();
        int mostByChance = FailedRuns.mostByChance(before, runs, FAILURES_RISK / failurePatterns);
        double share = before.failedShare();
        boolean rose = paired.rose() || after.failed() > mostByChance;
        double rise = Math.max(after.failedShare() - share, paired.rose() ? paired.lost().length / (double) runs : 0);
        return new Change(
                name,
                Change.FAILED_SHARE,
                null,
                share,
                after.failedShare(),
                paired.rose() ? 0 : Math.max(0, mostByChance / (double) runs - share),
                rose,
                rose ? rise : null);
    }

    private ResponseResult before(String name) {
        return Objects.requireNonNull(earlier.get(name));
    }

    private ResponseResult after(String name) {
        return Objects.requireNonNull(later.get(name));
    }
}
