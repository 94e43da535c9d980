package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.RunSample;
import dev.prognosis.internal.format.Changes.Change;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Support;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The runs of one response in a baseline and now, on the outputs that both have.
 *
 * @param resolution what the two may differ by at each output because one was interpolated
 * @param complete whether both sides tell which runs failed
 * @param cuts a figure for each part of a curve's axis or of a field that is gone
 */
record ComparedRuns(
        Support support,
        RunSample before,
        RunSample after,
        double[] resolution,
        boolean complete,
        boolean otherPositions,
        List<Change> cuts) {
    /** Runs with free steps end a little apart: by up to two steps, or by this share of the axis. */
    private static final double LOOSE_END = 0.02;

    /** Solvers change their step gradually, so one that is this many times the geometric mean of its neighbours is a loss of points. */
    private static final double GAP = 5;

    /** Empty where a side does not hold its runs, or the axes do not overlap. */
    static Optional<ComparedRuns> of(String name, Results then, Results now, SharedInputs inputs) {
        boolean inFull = then.curve(name)
                .filter(curve -> curve.all() != null
                        || now.curve(name)
                                .filter(other -> other.points() != curve.points())
                                .isPresent())
                .isPresent();
        Optional<StoredRuns> earlier = StoredRuns.of(then, name, inFull);
        Optional<StoredRuns> later = StoredRuns.of(now, name, inFull);
        if (inputs.names().isEmpty() || earlier.isEmpty() || later.isEmpty()) {
            return Optional.empty();
        }
        StoredRuns old = earlier.get();
        StoredRuns present = later.get();
        RunSample before = inputs.sample(then, old.values());
        // Refined runs that an older baseline had but does not hold would pass for new ones.
        boolean unheld =
                then.refined() == null && then.result(name).orElseThrow().runs().added() > 0;
        RunSample all = inputs.sample(now, present.values());
        RunSample after = unheld ? all.sampled() : all;
        boolean complete = old.complete() && present.complete();
        if (now.curve(name).isEmpty()) {
            return Optional.of(
                    new ComparedRuns(Support.NUMBER, before, after, new double[1], complete, false, List.of()));
        }
        double[] oldPart = old.within(present);
        double[] presentPart = present.within(old);
        double[] coarser = oldPart.length <= presentPart.length ? oldPart : presentPart;
        if (coarser.length < 2) {
            return Optional.empty();
        }
        before = before.mapped(values -> Axis.interpolate(old.positions(), values, coarser));
        after = after.mapped(values -> Axis.interpolate(present.positions(), values, coarser));
        boolean fixedSteps = Arrays.equals(oldPart, presentPart);
        double[] resolution = new double[coarser.length];
        if (!(old.hasAll(coarser) && present.hasAll(coarser))) {
            Stream.of(old, present).forEach(side -> Vectors.addScaled(resolution, 1, side.errorAt(coarser)));
        }
        ResponseCurve curve = Objects.requireNonNull(now.curves().get(name));
        List<Change> cuts = cuts(name, old, present, coarser, fixedSteps);
        CurveResult.Details details = then.curve(name).orElseThrow();
        if (details.coverage() != null) {
            // The shortest run of another sample ends elsewhere by chance.
            boolean fresh = !Objects.equals(then.design(), now.design());
            cuts = fresh || cuts.isEmpty()
                    ? ExtentChanges.of(name, details, now.curve(name).orElseThrow(), LOOSE_END, fresh)
                            .toList()
                    : cuts;
        }
        return Optional.of(new ComparedRuns(
                curve.weighting() == null
                        ? Support.linear(curve.axis(), curve.unit(), coarser)
                        : Support.logarithmic(curve.axis(), curve.unit(), coarser),
                before,
                after,
                resolution,
                complete,
                !fixedSteps,
                Stream.concat(cuts.stream(), gaps(name, old, present)).toList()));
    }

    static Optional<ComparedRuns> of(ComparedPatches patches, Results then, Results now, SharedInputs inputs) {
        return inputs.names().isEmpty()
                ? Optional.empty()
                : Optional.of(new ComparedRuns(
                        Support.unordered(patches.sizes()),
                        inputs.sample(then, patches.before()),
                        inputs.sample(now, patches.after()),
                        patches.resolution(),
                        true,
                        patches.level() == null,
                        patches.cuts()));
    }

    /** Steps that are far longer than those beside them, where the baseline had a good part of its points. */
    private static Stream<Change> gaps(String name, StoredRuns old, StoredRuns present) {
        double[] ends = present.positions();
        double[] steps = Vectors.tabulate(ends.length - 1, k -> ends[k + 1] - ends[k]);
        return IntStream.range(0, steps.length)
                .filter(k -> {
                    double before = steps[k > 0 ? k - 1 : Math.min(1, steps.length - 1)];
                    double after = k + 1 < steps.length ? steps[k + 1] : before;
                    return steps[k] > 2 * Math.max(before, after) && steps[k] > GAP * Math.sqrt(before * after);
                })
                .filter(k -> Axis.within(old.positions(), ends[k], ends[k + 1]).length - 2
                        > Math.max(GAP - 2, LOOSE_END * old.positions().length))
                .mapToObj(k -> new Change(name, Change.AXIS, "gap", ends[k], ends[k + 1], 0, true, steps[k]));
    }

    private static List<Change> cuts(
            String name, StoredRuns old, StoredRuns present, double[] shared, boolean fixedSteps) {
        int last = shared.length - 1;
        double length = old.end() - old.start();
        // On a logarithmic axis, a small share of the length can be several decades.
        double atStart = fixedSteps ? 0 : 2 * (shared[1] - shared[0]);
        double atEnd = fixedSteps ? 0 : Math.max(LOOSE_END * length, 2 * (shared[last] - shared[last - 1]));
        return Stream.of(
                        new Change(
                                name,
                                Change.AXIS,
                                "start",
                                old.start(),
                                present.start(),
                                atStart,
                                present.start() - old.start() > atStart,
                                present.start() - old.start()),
                        new Change(
                                name,
                                Change.AXIS,
                                "end",
                                old.end(),
                                present.end(),
                                atEnd,
                                old.end() - present.end() > atEnd,
                                present.end() - old.end()))
                .filter(Change::significant)
                .toList();
    }

    boolean interpolated() {
        return Sample.max(resolution) > 0;
    }
}
