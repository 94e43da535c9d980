package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.FailedRuns;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.InputSummary;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.read.formula.Inequality;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what a comparison with a baseline could not cover. */
final class ComparisonNotes {
    private ComparisonNotes() {}

    /** {@code fields} are those that can be compared. */
    static List<String> of(Results then, Results now, Set<String> fields, boolean withoutRuns) {
        List<String> notes = new ArrayList<>();
        members("response", then.all().keySet(), now.all().keySet(), notes);
        members("input", then.inputs().keySet(), now.inputs().keySet(), notes);
        for (String name : redeclared(then, now)) {
            notes.add("The declared distribution of " + name
                    + " differs from the baseline's, which moves indices and statistics by itself.");
        }
        if (!constraints(then).equals(constraints(now))) {
            notes.add(
                    "The constraints between the inputs differ from the baseline's, which moves indices and statistics by itself.");
        }
        Set<String> shared = new LinkedHashSet<>(now.all().keySet());
        shared.retainAll(then.all().keySet());
        for (String name : shared) {
            obstacle(name, then, now, fields).ifPresent(notes::add);
            if (then.curve(name).filter(curve -> curve.all() == null).isPresent()) {
                notes.add("The baseline holds at most 500 runs and 400 points of " + name
                        + ", so only those are compared. A new baseline holds all.");
            }
            if (now.curve(name).filter(curve -> curve.coverage() != null).isPresent()) {
                notes.add(
                        "The runs cover different parts of " + name
                                + ", so its values are compared only where all have one. A number from the curve compares the rest.");
            }
            if (then.probability(name).isPresent() && now.probability(name).isEmpty()) {
                notes.add("The baseline has a probability of failure for " + name
                        + ", and the present results have none.");
            }
        }
        if (withoutRuns) {
            notes.add("The baseline does not hold the values of these inputs, so only the figures are compared, and a"
                    + " change that leaves them alone is not seen. A new baseline holds the values.");
        }
        return notes;
    }

    /** Why a response that both sides have is not compared, if it is not. */
    static Optional<String> obstacle(String name, Results then, Results now, Set<String> fields) {
        ResponseResult before = then.result(name).orElseThrow();
        ResponseResult after = now.result(name).orElseThrow();
        if (!(before.status().comparable() && after.status().comparable())) {
            return Optional.of("The response " + name + " is not compared, since it could not be analysed "
                    + (after.status().comparable() ? "in the baseline." : "now."));
        }
        if (Comparison.unitChanged(before, after)) {
            return Optional.of("The unit of " + name + " was \"" + before.unit() + "\" and is now \"" + after.unit()
                    + "\", so it is not compared.");
        }
        if (then.field(name).isPresent() || now.field(name).isPresent()) {
            return fields.contains(name)
                    ? Optional.empty()
                    : Optional.of(
                            "The field " + name
                                    + " is not compared. Both sides must have it on the same part, in the same coordinates, and other runs must all have values on some of it.");
        }
        if (then.curve(name).isEmpty() && now.curve(name).isEmpty()) {
            return Optional.empty();
        }
        ResponseCurve old = then.curves().get(name);
        ResponseCurve present = now.curves().get(name);
        boolean alike = old != null
                && present != null
                && !Comparison.unitChanged(old.unit(), present.unit())
                && overlap(old, present);
        return alike
                ? Optional.empty()
                : Optional.of("The curve " + name
                        + " is not compared. Both sides must have it on the same part of the axis, in the same unit.");
    }

    private static boolean overlap(ResponseCurve one, ResponseCurve other) {
        if (one.details() == null
                || other.details() == null
                || other.details().along().positions().isEmpty()) {
            return false;
        }
        List<Double> positions = other.details().along().positions();
        return one.details().along().within(positions.get(0), positions.get(positions.size() - 1)).length > 1;
    }

    static List<String> onRuns(ComparedRuns runs, FailedRuns failed, boolean newlyRefined) {
        List<String> notes = new ArrayList<>();
        if (failed.lost().length > 0) {
            notes.add("There is no result in " + Wording.count(failed.lost().length, "run")
                    + " whose design has one in the baseline.");
        }
        if (newlyRefined) {
            notes.add(
                    "The baseline lacks the results of some refined runs, so only a gross change in those is seen. A new baseline holds them.");
        }
        if (runs.otherPositions()) {
            notes.add((runs.support().ordered()
                            ? "The baseline has other positions, so the curves are compared at the coarser ones"
                            : "The baseline has another mesh, so the field is read at the baseline's nodes")
                    + (runs.interpolated() ? ", and a change within the error of interpolation is not counted." : "."));
        }
        return notes;
    }

    /** Whether both sides declare the same distributions and constraints. */
    static boolean declaredAlike(Results then, Results now) {
        return redeclared(then, now).isEmpty() && constraints(then).equals(constraints(now));
    }

    private static Set<String> constraints(Results results) {
        return Stream.ofNullable(results.dependence().constraints())
                .flatMap(List::stream)
                .map(Inequality::withoutBlanks)
                .collect(Collectors.toSet());
    }

    /** The inputs whose declared distribution is another one now. */
    private static List<String> redeclared(Results then, Results now) {
        return now.inputs().entrySet().stream()
                .filter(input -> {
                    InputSummary before = then.inputs().get(input.getKey());
                    InputSummary after = input.getValue();
                    return before != null
                            && before.declared()
                            && after.declared()
                            && !(before.distribution().equals(after.distribution())
                                    && before.parameters().equals(after.parameters()));
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void members(String kind, Set<String> before, Set<String> after, List<String> notes) {
        before.stream()
                .filter(name -> !after.contains(name))
                .forEach(name -> notes.add("The " + kind + " " + name + " is only in the baseline."));
        after.stream()
                .filter(name -> !before.contains(name))
                .forEach(name -> notes.add("The " + kind + " " + name + " is new since the baseline."));
    }
}
