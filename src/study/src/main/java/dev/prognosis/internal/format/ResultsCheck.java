package dev.prognosis.internal.format;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Patches;
import dev.prognosis.internal.values.RunCount;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses results whose lists do not fit together. As a baseline, they would pair a design with another run's result. */
final class ResultsCheck {
    /** A file without a curve's {@code all} has this many of its runs in {@code curves}, which stand in for it. */
    private static final int OLDER_FILES_RUNS = 500;

    private final Results results;
    private final int runs;
    private final Set<Integer> refined;

    private ResultsCheck(Results results) {
        this.results = results;
        runs = results.data().runs();
        refined = Set.copyOf(orEmpty(results.refined()));
    }

    static void check(Results results, Place root) {
        ResultsCheck check = new ResultsCheck(results);
        check.design(root);
        root.at("dependence")
                .at("pairs")
                .each(results.dependence().pairs(), (pair, at) -> check.pair(pair.between(), at));
        root.at("responses").each(results.responses(), check::number);
        root.at("curves").each(results.curves(), check::curve);
        root.at("fields").each(results.allFields(), check::field);
        results.failures()
                .forEach((name, failure) -> root.at("outlooks")
                        .at(name)
                        .at("failure")
                        .at("below")
                        .requireSize(failure.below().size(), failure.margins().size(), "one for each margin"));
        Optional.ofNullable(results.measurements())
                .ifPresent(found -> check.measurements(found, root.at("measurements")));
        Optional.ofNullable(results.calibration()).ifPresent(found -> check.calibration(found, root.at("calibration")));
        if (results.changes() != null) {
            check.changes(results.changes(), root.at("changes"));
        }
    }

    private void design(Place root) {
        root.at("inputs").each(results.inputs(), (input, at) -> at.at("levels").requireDistinct(input.levels()));
        Map<String, List<Double>> design = results.design();
        if (design != null) {
            allInputs(design.keySet(), root.at("design"));
            results.inputs()
                    .forEach((name, input) -> column(
                            orEmpty(design.get(name)),
                            input.levels().size(),
                            root.at("design").at(name)));
        }
        if (results.groups() != null) {
            root.at("groups").requireSize(results.groups().size(), runs, "one for each run");
        }
        runList(orEmpty(results.refined()), root.at("refined"));
    }

    private void column(List<Double> values, int levels, Place place) {
        place.requireSize(values.size(), runs, "one for each run");
        for (int run = 0; run < runs; run++) {
            double value = values.get(run);
            if (!Double.isFinite(value)) {
                throw place.at(run).error("is no finite number");
            }
            if (levels > 0 && (value < 0 || value >= levels || value != Math.rint(value))) {
                throw place.at(run).error("is not the position of one of " + Wording.count(levels, "level"));
            }
        }
    }

    private void number(ResponseResult result, Place place) {
        effects(result.inputs().keySet(), result.pairs(), place);
        count(result.runs(), place);
        validation(result.validation(), 1, place.at("validation"));
        List<Integer> held = result.heldOut().stream().map(HeldOutRun::run).toList();
        if (result.status().analysed()) {
            sampled(held, result.runs().used() - result.runs().added(), place.at("heldOut"));
        }
        if (result.otherRuns() != null) {
            List<Integer> others = result.otherRuns().stream()
                    .map(ResponseResult.RunValue::run)
                    .toList();
            Place at = place.at("otherRuns");
            at.requireSize(others.size(), result.runs().used() - held.size(), "the used runs that `heldOut` lacks");
            runList(others, at);
            solved(Stream.concat(held.stream(), others.stream()).toList(), result.runs(), at);
        }
    }

    private void curve(ResponseCurve curve, Place place) {
        place.at("points")
                .each(
                        curve.points(),
                        (point, at) -> at.require(
                                results.responses().containsKey(point.response()), "names an unknown response"));
        if (curve.limits() != null) {
            place.at("limits")
                    .each(
                            curve.limits(),
                            (corners, limit) -> limit.each(
                                    corners,
                                    (corner, at) -> at.requireSize(corner.size(), 2, "a position and a value")));
        }
        if (curve.details() != null) {
            place.require(
                    curve.cop() != null && curve.copInterval() != null, "has `details` but no CoP with its interval");
            effects(orEmpty(curve.inputs()).keySet(), orEmpty(curve.pairs()), place);
            details(curve.details(), place.at("details"));
        } else {
            place.require(curve.cop() == null, "has a CoP but no `details`");
        }
    }

    private void details(CurveResult.Details details, Place place) {
        int size = details.along().positions().size();
        int sampled = details.runs().used() - details.runs().added();
        count(details.runs(), place);
        validation(details.validation(), size, place.at("validation"));
        along(details.along(), place.at("along"));
        place.at("reference")
                .requireSize(details.reference().size(), results.inputs().size(), "one for each input");
        place.at("examples").each(details.examples(), (example, at) -> {
            at.at("run").requireIndex(example.run(), runs, "run");
            perPosition(example.actual(), size, at.at("actual"));
            perPosition(example.predicted(), size, at.at("predicted"));
        });
        List<Integer> drawn = curveRuns(details.curves(), size, place.at("curves"));
        runList(drawn, place.at("curves"));
        if (details.heldOut() != null && details.status().analysed()) {
            sampled(details.heldOut().stream().map(HeldOutRun::run).toList(), sampled, place.at("heldOut"));
        }
        if (details.coverage() != null) {
            coverage(details.coverage(), place.at("coverage"));
        }
        CurveResult.Table all = details.all();
        if (all == null) {
            sampled(drawn, Math.min(OLDER_FILES_RUNS, sampled), place.at("curves"));
        } else {
            Place at = place.at("all");
            at.at("positions").requireSize(all.positions().size(), details.points(), "the curve's `points`");
            at.at("positions").requireAxis(Vectors.of(all.positions()));
            solved(curveRuns(all.runs(), details.points(), at.at("runs")), details.runs(), at.at("runs"));
        }
    }

    private void field(FieldResult field, Place place) {
        FieldResult.Details details = field.details();
        effects(field.inputs().keySet(), field.pairs(), place);
        count(details.runs(), place.at("details"));
        if (details.status().analysed()) {
            sampled(
                    details.heldOut().stream().map(HeldOutRun::run).toList(),
                    details.runs().used() - details.runs().added(),
                    place.at("details").at("heldOut"));
        }
        place.at("details").at("hotSpots").each(details.hotSpots(), (spot, at) -> {
            at.at("output").requireIndex(spot.output(), details.points(), "node");
            at.at("place").requireSize(spot.place().size(), 3, "x, y and z");
            knownInputs(spot.drivers().keySet(), at.at("drivers"));
        });
        FieldResult.Table all = details.all();
        Place at = place.at("details").at("all");
        at.require(all != null || details.runs().used() == 0, "is missing");
        if (all != null) {
            at.at("level")
                    .require(
                            details.points() > 1
                                    && all.level() > 0
                                    && all.level() <= Patches.level(details.points(), details.points()),
                            "does not suit the field's `points`");
            int patches = (int) Math.min(details.points(), 1L << all.level());
            solved(all.runs(), details.runs(), at.at("runs"));
            at.at("missing").requireSize(all.missing().size(), all.runs().size(), "one for each run");
            finite(all.sizes(), patches, at.at("sizes"));
            finite(all.places(), 3 * patches, at.at("places"));
            at.at("samples").require(all.samples() != null || patches == details.points(), "is missing");
            Optional.ofNullable(all.samples())
                    .ifPresent(samples -> finite(samples, all.runs().size() * patches, at.at("samples")));
            finite(all.values(), all.runs().size() * patches, at.at("values"));
            Optional.ofNullable(all.gaps()).ifPresent(gaps -> finite(gaps, patches, at.at("gaps")));
        }
    }

    private static void finite(byte[] packed, int count, Place place) {
        place.requireSize(Packed.count(packed), count, "by the number of patches");
        place.require(
                Arrays.stream(Packed.values(packed)).allMatch(Double::isFinite), "holds a number that is not finite");
    }

    private static void validation(@Nullable ValidationResult validation, int size, Place place) {
        place.at("predictions").each(validation == null ? List.of() : validation.predictions(), (run, at) -> {
            perPosition(run.actual(), size, at.at("actual"));
            perPosition(run.predicted(), size, at.at("predicted"));
            perPosition(run.low(), size, at.at("low"));
            perPosition(run.high(), size, at.at("high"));
        });
    }

    private void coverage(CurveResult.Coverage coverage, Place place) {
        place.at("runs")
                .requireSize(coverage.runs().size(), coverage.positions().size(), "one for each position");
        place.at("curves").each(coverage.curves(), (curve, at) -> {
            at.at("run").requireIndex(curve.run(), runs, "run");
            perPosition(curve.values(), curve.positions().size(), at.at("values"));
        });
    }

    private static void along(CurveResult.Along along, Place place) {
        int size = along.positions().size();
        place.at("positions").requireAxis(Vectors.of(along.positions()));
        perPosition(along.widths(), size, place.at("widths"));
        perPosition(along.mean(), size, place.at("mean"));
        perPosition(along.low(), size, place.at("low"));
        perPosition(along.high(), size, place.at("high"));
        perPosition(along.sd(), size, place.at("sd"));
        perPosition(along.error(), size, place.at("error"));
        perPosition(along.cop(), size, place.at("cop"));
        place.at("first").each(along.first(), (values, at) -> perPosition(values, size, at));
        place.at("total").each(along.total(), (values, at) -> perPosition(values, size, at));
        place.at("shapley").each(orEmpty(along.shapley()), (values, at) -> perPosition(values, size, at));
    }

    private void measurements(MeasurementResult found, Place place) {
        place.at("series").each(found.series(), (series, at) -> {
            at.require(results.result(series.response()).isPresent(), "names an unknown response");
            at.at("tests")
                    .each(
                            series.tests(),
                            (test, there) -> knownInputs(test.conditions().keySet(), there.at("conditions")));
        });
    }

    private void calibration(CalibrationResult found, Place place) {
        knownInputs(found.inputs().keySet(), place.at("inputs"));
        place.at("sample")
                .require(
                        found.sample().keySet().equals(found.inputs().keySet()),
                        "does not have the unknowns of `inputs`");
        place.at("sample")
                .each(
                        found.sample(),
                        (draws, at) -> at.requireSize(
                                draws.size(),
                                found.sample().values().iterator().next().size(),
                                "one for each draw"));
    }

    private void changes(Changes changes, Place place) {
        place.at("responses").each(orEmpty(changes.responses()), (change, response) -> {
            runList(change.runs().stream().map(ResponseChange.Run::run).toList(), response.at("runs"));
            response.at("mainEffects").each(change.mainEffects(), (effect, at) -> {
                perPosition(effect.before(), effect.x().size(), at.at("before"));
                perPosition(effect.after(), effect.x().size(), at.at("after"));
            });
        });
        place.at("curves").each(changes.curveChanges(), (change, at) -> {
            perPosition(change.size(), change.positions().size(), at.at("size"));
            if (change.shifts() != null) {
                perPosition(change.shifts(), change.positions().size(), at.at("shifts"));
            }
        });
    }

    private void effects(Set<String> inputs, List<PairEffect> pairs, Place place) {
        allInputs(inputs, place.at("inputs"));
        place.at("pairs").each(pairs, (pair, at) -> pair(pair.between(), at));
    }

    private void pair(List<String> between, Place place) {
        place.at("between").requireSize(between.size(), 2, "a pair of inputs");
        knownInputs(between, place.at("between"));
    }

    private void allInputs(Set<String> names, Place place) {
        knownInputs(names, place);
        place.requireSize(names.size(), results.inputs().size(), "one for each input");
    }

    private void knownInputs(Collection<String> names, Place place) {
        names.forEach(name -> place.require(
                results.inputs().containsKey(name), "has " + Wording.quoted(name) + ", which is not among the inputs"));
    }

    private void count(RunCount count, Place place) {
        place.at("runs")
                .require(count.used() + count.failed() == runs, "does not add up to the " + runs + " runs of `data`");
    }

    /** Gives the runs' positions among all runs. */
    private static List<Integer> curveRuns(List<CurveResult.Run> curves, int size, Place place) {
        place.each(curves, (run, at) -> perPosition(run.values(), size, at.at("values")));
        return curves.stream().map(CurveResult.Run::run).toList();
    }

    /** Runs of the sample itself, which {@code refine} did not place. */
    private void sampled(List<Integer> listed, int wanted, Place place) {
        place.requireSize(listed.size(), wanted, "by the count in `runs`");
        runList(listed, place);
        place.require(listed.stream().noneMatch(refined::contains), "has a run that `refined` has too");
    }

    /** All runs with a result. A file that holds these also says which were refined. */
    private void solved(List<Integer> listed, RunCount count, Place place) {
        place.requireSize(listed.size(), count.used(), "one for each used run");
        runList(listed, place);
        long added = listed.stream().filter(refined::contains).count();
        place.require(added == count.added(), "has " + added + " of the runs in `refined`, and needs " + count.added());
    }

    private void runList(List<Integer> listed, Place place) {
        place.each(listed, (run, at) -> at.requireIndex(run, runs, "run"));
        place.requireDistinct(listed);
    }

    private static void perPosition(List<Double> values, int positions, Place place) {
        place.requireSize(values.size(), positions, "one for each position");
    }

    private static <T> List<T> orEmpty(@Nullable List<T> list) {
        return Objects.requireNonNullElse(list, List.of());
    }

    private static <T> Map<String, T> orEmpty(@Nullable Map<String, T> map) {
        return Objects.requireNonNullElse(map, Map.of());
    }
}
