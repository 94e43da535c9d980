package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyConstraint;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.yaml.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the rows of a table that are runs of the analysis, and notes why the others are not. */
record RunSelection(
        Study study,
        Table table,
        Roles roles,
        Map<StudyInput, InputValues> inputs,
        ResponseValues responses,
        DataNotes findings) {
    /** Where more of the ids than this recur, they name groups of rows, such as load cases or replicates. */
    private static final double FEW_REPEATS = 0.25;

    int[] kept() {
        int[] complete = complete(included());
        roles.constants.require(
                complete,
                roles.id,
                study.solver().isPresent()
                        ? "solve again with `prognosis run` or `mvn prognosis:run`"
                        : "list the run under `exclude`");
        int[] kept = distinct(admitted(complete));
        roles.id.ifPresent(ids -> warnOfRepeats(ids, kept));
        return kept;
    }

    /** Each row has its own inputs and results, so both are runs. One may be left over from an earlier version, though. */
    private void warnOfRepeats(Column ids, int[] kept) {
        Map<List<Object>, Integer> seen = new HashMap<>();
        List<String> repeats = new ArrayList<>();
        for (int row : kept) {
            Table.Place place = table.places().get(row);
            Integer earlier = ids.text(row).isEmpty() || responses.allFailed(row)
                    ? null
                    : seen.putIfAbsent(List.of(place.file(), ids.text(row)), place.line());
            if (earlier != null) {
                repeats.add(ids.text(row) + " on lines " + earlier + " and " + place.line());
            }
        }
        if (!repeats.isEmpty() && repeats.size() <= FEW_REPEATS * kept.length && roles.group.isEmpty()) {
            findings.warn("Rows with one id have different values, and each counts as a run: " + Wording.listed(repeats)
                    + ". Delete any that is out of date, or give each its own id.");
        }
    }

    private String id(int row) {
        return Ids.of(roles.id, row);
    }

    /** The rows that have a value for every input. */
    private int[] complete(int[] included) {
        List<Integer> rows = new ArrayList<>();
        Map<String, Integer> lacking = new LinkedHashMap<>();
        Set<String> lackingInGoodRuns = new HashSet<>();
        for (int row : included) {
            List<String> absent = inputs.entrySet().stream()
                    .filter(entry -> Double.isNaN(entry.getValue().values()[row]))
                    .map(entry -> entry.getKey().name())
                    .toList();
            if (absent.isEmpty()) {
                rows.add(row);
                continue;
            }
            findings.dropped.add("no value for the input " + Wording.quoted(absent.get(0)), id(row));
            absent.forEach(name -> lacking.merge(name, 1, Integer::sum));
            if (responses.causes[row].isEmpty()) {
                lackingInGoodRuns.addAll(absent);
            }
        }
        if (rows.isEmpty()) {
            throw table.error(
                    0, "no row has a value for every input; fill in or leave out " + Wording.listed(lacking.keySet()));
        }
        if (!lacking.isEmpty()) {
            boolean results = study.inputs().isEmpty() && lackingInGoodRuns.isEmpty() && lacking.size() < inputs.size();
            findings.warn(
                    "Left out for want of an input's value: " + Wording.count(included.length - rows.size(), "row")
                            + " (" + Wording.listed(lacking.keySet()) + ")."
                            + (results
                                    ? " These columns are empty only in failed runs; if they are results, name them as responses or ignore them."
                                    : ""));
        }
        return rows.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The rows that meet every constraint. The others are no part of the population that the study describes. */
    private int[] admitted(int[] rows) {
        Map<String, double[]> columns = new HashMap<>();
        inputs.forEach((input, read) -> {
            columns.put(input.name(), read.values());
            if (!read.levels().isEmpty()) {
                study.constraints().forEach(constraint -> constraint.refuseLabels(input.name()));
            }
        });
        int[] left = rows;
        for (StudyConstraint constraint : study.constraints()) {
            InputConstraint condition = constraint.condition();
            List<double[]> read = condition.inputs().stream().map(columns::get).toList();
            IntPredicate holds = row -> condition.holds(
                    read.stream().mapToDouble(column -> column[row]).toArray());
            List<String> broken = Arrays.stream(left)
                    .filter(holds.negate())
                    .mapToObj(this::id)
                    .toList();
            if (broken.size() == left.length) {
                throw constraint
                        .place()
                        .error("no run in the table meets this; correct it, or check the inputs' units");
            }
            if (!broken.isEmpty()) {
                broken.forEach(
                        id -> findings.dropped.add("breaks the constraint " + Wording.quoted(condition.text()), id));
                findings.warn("Left out for breaking the constraint " + Wording.quoted(condition.text()) + ": "
                        + Wording.count(broken.size(), "run") + " (" + Wording.listed(broken) + ").");
            }
            left = Arrays.stream(left).filter(holds).toArray();
        }
        return left;
    }

    /** Leaves out the runs that the study excludes. */
    private int[] included() {
        Set<String> ids = IntStream.range(0, table.size()).mapToObj(this::id).collect(Collectors.toSet());
        Map<String, Node> excluded = study.runs().excluded();
        excluded.forEach((id, reason) -> {
            if (!ids.contains(id)) {
                throw reason.error("there is no run " + Wording.quoted(id) + " in the table; name a run by "
                        + roles.id
                                .map(column -> "its " + Wording.quoted(column.name()))
                                .orElse("the number of its row"));
            }
            findings.assume("The study excludes run " + Wording.quoted(id) + ": "
                    + reason.text().strip());
        });
        return IntStream.range(0, table.size())
                .filter(row -> {
                    boolean out = excluded.containsKey(id(row));
                    if (out) {
                        findings.dropped.add("excluded by the study", id(row));
                    }
                    return !out;
                })
                .toArray();
    }

    private int[] distinct(int[] rows) {
        Copies copies =
                new Copies(inputs.values().stream().map(InputValues::values).toList(), List.of(responses.values), rows);
        int[] kept = copies.kept(row -> roles.id.map(column -> column.text(row)).orElse(""));
        Set<Integer> stay = Arrays.stream(kept).boxed().collect(Collectors.toSet());
        Arrays.stream(rows)
                .filter(row -> !stay.contains(row))
                .forEach(row -> findings.dropped.add("an exact repeat of an earlier row", id(row)));
        if (copies.designs() < kept.length) {
            findings.assume("Runs with the inputs of an earlier run (" + (kept.length - copies.designs())
                    + ") are kept as replicates, and held out together with it.");
        }
        return kept;
    }
}
