package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.RunSample;
import dev.prognosis.internal.format.Changes.Change;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The runs of one response in a baseline and now, on the outputs that both have.
 *
 * @param resolution what the two may differ by at each output because one was interpolated
 * @param complete whether both sides tell which runs failed
 * @param cuts a figure for each end of a curve's axis that has moved inwards
 */
record ComparedRuns(
        Support support, RunSample before, RunSample after, double[] resolution, boolean complete, List<Change> cuts) {
    /** Runs with free steps end a little apart: by up to two steps, or by this share of the axis. */
    private static final double LOOSE_END = 0.02;

    /** Empty where a side does not hold its runs, or the axes do not overlap. */
    static Optional<ComparedRuns> of(String name, Results then, Results now, SharedInputs inputs) {
        boolean inFull = then.curve(name).map(CurveResult.Details::all).isPresent();
        Optional<StoredRuns> earlier = StoredRuns.of(then, name, inFull);
        Optional<StoredRuns> later = StoredRuns.of(now, name, inFull);
        if (inputs.names().isEmpty() || earlier.isEmpty() || later.isEmpty()) {
            return Optional.empty();
        }
        StoredRuns old = earlier.get();
        StoredRuns present = later.get();
        RunSample before = inputs.sample(then, old.values());
        RunSample after = inputs.sample(now, present.values());
        boolean complete = old.complete() && present.complete();
        if (now.curve(name).isEmpty()) {
            return Optional.of(new ComparedRuns(Support.NUMBER, before, after, new double[1], complete, List.of()));
        }
        double[] coarser =
                old.within(present).length <= present.within(old).length ? old.within(present) : present.within(old);
        if (coarser.length < 2) {
            return Optional.empty();
        }
        before = before.mapped(values -> Axis.interpolate(old.positions(), values, coarser));
        after = after.mapped(values -> Axis.interpolate(present.positions(), values, coarser));
        boolean sameSteps = old.hasAll(coarser) && present.hasAll(coarser);
        ResponseCurve curve = Objects.requireNonNull(now.curves().get(name));
        return Optional.of(new ComparedRuns(
                curve.weighting() == null
                        ? Support.linear(curve.axis(), curve.unit(), coarser)
                        : Support.logarithmic(curve.axis(), curve.unit(), coarser),
                before,
                after,
                sameSteps
                        ? new double[coarser.length]
                        : Axis.roughness(
                                coarser,
                                Fields.concat(
                                        before.solved().values(), after.solved().values())),
                complete,
                cuts(name, old, present, coarser, Arrays.equals(old.within(present), present.within(old)))));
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
