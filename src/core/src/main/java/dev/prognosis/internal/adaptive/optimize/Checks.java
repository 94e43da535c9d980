package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.adaptive.optimize.Contender.Standing;
import dev.prognosis.internal.adaptive.optimize.DesignModels.Result;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.LimitInfill;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.values.FailedRunPolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Judges the designs that the solver has checked. */
final class Checks {
    private final DesignModels models;
    private final List<Trial> trials;

    /** The position of the first trial among all runs. */
    private final int offset;

    Checks(DesignModels models, List<Trial> trials) {
        this.models = models;
        this.trials = trials;
        offset = models.runs.count() - trials.size();
    }

    Trial trial(int run) {
        return trials.get(run - offset);
    }

    /** Those that have been made for this goal. */
    int batches() {
        return trials.stream().mapToInt(Trial::batch).max().orElse(0);
    }

    /** The positions of the runs that were made for this goal. */
    int[] own() {
        return IntArrays.where(
                models.runs.count(), run -> run >= offset && trial(run).batch() > 0);
    }

    /** How many of them follow the last check; as many as may be before the first. */
    int sinceLast() {
        int[] own = own();
        return IntStream.range(0, own.length)
                .filter(since -> trial(own[own.length - 1 - since]).purpose() == Trial.Purpose.CHECK)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    /** In the order of their checks. Without scatter to check, every run of a nominal design is one. */
    List<Contender> contenders() {
        DesignBox box = models.box;
        boolean nominal = models.goal.failure() == null;
        Map<ValuesKey, List<Integer>> checks = new LinkedHashMap<>();
        for (int run = offset; run < models.runs.count(); run++) {
            Trial trial = trial(run);
            if (nominal
                    ? box.admits(trial.point()) && box.nominal(trial.point())
                    : trial.purpose() == Trial.Purpose.CHECK && trial.batch() > 0) {
                checks.computeIfAbsent(
                                new ValuesKey(nominal ? trial.point() : trial.design()), any -> new ArrayList<>())
                        .add(run);
            }
        }
        List<int[]> all = checks.values().stream().map(IntArrays::of).toList();
        return Parallel.map(all.size(), k -> judged(all.get(k)));
    }

    private Contender judged(int[] runs) {
        double[] design = trial(runs[0]).point();
        int first = trial(runs[0]).batch();
        int failed = IntArrays.where(runs.length, k -> models.result(runs[k]) == Result.FAILED).length;
        int repeated = IntArrays.where(runs.length, k -> trial(runs[k]).batch() > first).length;
        Standing standing = Arrays.stream(runs).anyMatch(this::refutes)
                ? Standing.REFUTED
                : failed > repeated ? Standing.INTERRUPTED : Standing.VERIFIED;
        Contender checked = new Contender(design, models.costs(design, runs[0]), standing, runs, Map.of());
        return standing == Standing.VERIFIED ? estimated(checked) : checked;
    }

    /** A run without a result may be an accident, unless it is the nominal one or a repeat. */
    boolean refutes(int run) {
        Trial trial = trial(run);
        boolean repeat = trials.stream()
                .anyMatch(other -> other.purpose() == Trial.Purpose.CHECK
                        && other.batch() > 0
                        && other.batch() < trial.batch()
                        && Arrays.equals(other.design(), trial.design()));
        return models.result(run) == Result.VIOLATES
                || (models.result(run) == Result.FAILED
                        && (models.goal.failure() == null || trial.nominal() || repeat));
    }

    /** With its probabilities, which a verified design must bear out. */
    Contender estimated(Contender contender) {
        Double allowed = models.goal.failure();
        if (allowed == null || !contender.estimates().isEmpty()) {
            return contender;
        }
        Map<String, FailureEstimate> estimates = new LinkedHashMap<>();
        models.limits.forEach(
                limit -> estimates.put(limit.response().name(), models.estimate(limit.model(), contender.design())));
        boolean settled = estimates.values().stream()
                .allMatch(estimate -> estimate.obstacle().isEmpty()
                        && estimate.interval().high() <= allowed
                        && LimitInfill.unconfirmed(estimate.model()).length == 0);
        return new Contender(
                contender.design(),
                contender.costs(),
                contender.verified() && !settled ? Standing.UNSETTLED : contender.standing(),
                contender.runs(),
                estimates);
    }

    /** The runs that tell whether those of a check that have no result were accidents. */
    List<Trial> repeats(Contender contender) {
        return Arrays.stream(contender.runs())
                .filter(run -> models.result(run) == Result.FAILED)
                .mapToObj(run -> TailCheck.repeat(models, trial(run), batches() + 1))
                .toList();
    }

    /** Without a solver, a single failed run cannot be told from an accident, and only regions count. */
    Neighbours neighbours(List<Contender> contenders, boolean solver) {
        List<double[]> points = List.of(Matrices.transpose(models.runs.columns()));
        IntPredicate standsForDesign = run ->
                run < offset ? !models.box.decisions().scatters() : trial(run).nominal();
        boolean counts = solver && models.settings.failedRuns() != FailedRunPolicy.IGNORE;
        return new Neighbours(
                models.box,
                IntStream.range(0, points.size())
                        .filter(run -> models.result(run) != Result.FAILED)
                        .mapToObj(points::get)
                        .toList(),
                IntStream.range(0, points.size())
                        .filter(run -> counts && models.result(run) == Result.FAILED && standsForDesign.test(run))
                        .mapToObj(points::get)
                        .toList(),
                contenders.stream()
                        .filter(each -> each.standing() == Standing.REFUTED)
                        .map(Contender::design)
                        .toList());
    }
}
