package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.read.study.MeasurementSet;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a study's measurements, in the inputs and the units of its runs. */
final class MeasurementTables {
    /** Of numbers. Curves are averaged down to fewer. */
    private static final int MOST_NUMBERS = 2000;

    /** Each keeps 30 points or more, and the likelihood takes a time in proportion. */
    private static final int MOST_CURVES = 100;

    private final Study study;
    private final Runs runs;
    private final DataNotes findings;
    private final Map<String, Response> responses = new LinkedHashMap<>();
    private final List<Path> files = new ArrayList<>();
    private final List<Measurements.Series> series = new ArrayList<>();
    private final List<Measurements.Test> tests = new ArrayList<>();
    private final List<Measurements.Value> values = new ArrayList<>();

    MeasurementTables(Study study, Runs runs, List<Response> responses, DataNotes findings) {
        this.study = study;
        this.runs = runs;
        this.findings = findings;
        responses.forEach(response -> this.responses.put(response.name(), response));
        study.measurements().forEach(this::add);
        if (study.measurements().isEmpty() && !study.intent().unknowns().isEmpty()) {
            findings.warn("There are no `measurements` to determine "
                    + Wording.listed(study.intent().unknowns()) + ", so the priors count as scatter.");
        }
    }

    List<Path> files() {
        return files;
    }

    Optional<Measurements> measurements() {
        if (series.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = runs.space().inputs().stream().map(Input::name).toList();
        study.intent().unknowns().stream()
                .filter(name -> !names.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException(
                            study.file(),
                            "the unknown " + Wording.quoted(name)
                                    + " is the same in every run, so the runs cannot show its effect; vary it, or make it a constant");
                });
        return Optional.of(new Measurements(
                IntArrays.where(names.size(), j -> study.intent().unknowns().contains(names.get(j))),
                series,
                tests,
                values));
    }

    private void add(MeasurementSet set) {
        DataNotes notes = new DataNotes();
        TestConditions conditions = new TestConditions(study, set, runs);
        set.place()
                .find("columns")
                .ifPresent(columns -> columns.allowKeys(Stream.of(
                                conditions.names(),
                                List.copyOf(responses.keySet()),
                                List.of(MeasurementSet.POSITION, MeasurementSet.VALUE, MeasurementSet.TEST))
                        .flatMap(List::stream)
                        .toList()));
        List<Path> own = set.files().stream()
                .flatMap(pattern -> pattern.files().stream())
                .distinct()
                .toList();
        files.addAll(own);
        List<MeasuredTable.Entry> all = own.stream()
                .flatMap(file -> new MeasuredTable(study, set, file, conditions, responses, notes).entries().stream())
                .toList();
        List<MeasuredTable.Entry> read = all.stream()
                .filter(entry -> set.range()
                        .or(() -> set.curve().flatMap(StudyCurve::range))
                        .map(range -> range.contains(entry.position()))
                        .orElse(true))
                .toList();
        List<MeasuredTable.Entry> entries =
                read.stream().filter(entry -> excess(entry) == 0).toList();
        if (entries.isEmpty()) {
            throw set.place()
                    .error(
                            all.isEmpty()
                                    ? "there is no measured value in the table; fill it, or remove this set"
                                    : "no measured value lies within the simulated curve and its `range`; check the positions and their unit");
        }
        List<String> measured = responses.keySet().stream()
                .filter(name ->
                        entries.stream().anyMatch(entry -> entry.response().equals(name)))
                .toList();
        set.sd()
                .filter(Node::isMap)
                .ifPresent(sd -> sd.allowKeys(
                        set.curve().isPresent()
                                ? measured
                                : study.responses().stream()
                                        .map(StudyResponse::name)
                                        .toList()));
        if (entries.size() < read.size()) {
            notes.warn(Wording.count(read.size() - entries.size(), "value")
                    + " beyond the ends of the simulated curve cannot be compared.");
        }
        int first = series.size();
        Map<String, Double> least = new HashMap<>();
        for (String response : measured) {
            double[] sd = entries.stream()
                    .filter(entry -> entry.response().equals(response))
                    .mapToDouble(MeasuredTable.Entry::sd)
                    .toArray();
            least.put(response, leastError(set, response, sd, notes));
            series.add(new Measurements.Series(set.name(), response, !Double.isNaN(sd[0]), (int) read.stream()
                    .filter(entry -> excess(entry) > Support.OVERHANG)
                    .count()));
        }
        int firstTest = tests.size();
        entries.stream()
                .collect(Collectors.groupingBy(MeasuredTable.Entry::test, LinkedHashMap::new, Collectors.toList()))
                .forEach((test, some) -> {
                    int[] passes = Passes.of(some.stream()
                            .mapToDouble(MeasuredTable.Entry::position)
                            .toArray());
                    IntStream.range(0, some.size())
                            .boxed()
                            .sorted(Comparator.comparingInt((Integer k) ->
                                            measured.indexOf(some.get(k).response()))
                                    .thenComparingInt(k -> passes[k])
                                    .thenComparingDouble(k -> some.get(k).position()))
                            .map(some::get)
                            .forEach(entry -> values.add(Measurements.Value.of(
                                    tests.size(),
                                    first + measured.indexOf(entry.response()),
                                    entry.position(),
                                    entry.value(),
                                    Math.max(entry.sd(), Objects.requireNonNull(least.get(entry.response()))),
                                    entry.share())));
                    tests.add(new Measurements.Test(
                            ((own.size() > 1 ? test.file().getFileName() + " " : "") + test.label()).strip(),
                            test.conditions().values()));
                });
        conditions.describe(
                tests.subList(firstTest, tests.size()).stream()
                        .map(Measurements.Test::conditions)
                        .toList(),
                notes);
        requireLimits(set);
        String where = "In the measurements " + Wording.quoted(set.name()) + ": ";
        notes.assumptions.forEach(note -> findings.assume(where + note));
        notes.warnings.forEach(warning -> findings.warn(where + warning));
    }

    /** How far a value lies beyond the simulated curve, as a share of its length. Rounding of the last position is none. */
    private double excess(MeasuredTable.Entry entry) {
        Support support =
                Objects.requireNonNull(responses.get(entry.response())).support();
        double start = support.positions()[0];
        double end = support.positions()[support.size() - 1];
        double excess =
                support.isNumber() ? 0 : Math.max(start - entry.position(), entry.position() - end) / (end - start);
        return excess > 1e-6 ? excess : 0;
    }

    /** A share of a value of zero is no error at all, and that one value would then decide everything. */
    private static double leastError(MeasurementSet set, String response, double[] sd, DataNotes notes) {
        long unstated = Arrays.stream(sd).filter(Double::isNaN).count();
        if (unstated == sd.length) {
            return Double.NaN;
        }
        OptionalDouble least = Arrays.stream(sd).filter(one -> one > 0).min();
        if (unstated > 0 || least.isEmpty()) {
            throw set.place()
                    .error("some values of " + Wording.quoted(response)
                            + " have no error; state it for all, as with `sd: 0.05`");
        }
        if (Sample.min(sd) == 0) {
            notes.assume("A value of " + Wording.quoted(response)
                    + " whose error would be 0 gets the least error of the others.");
        }
        return least.getAsDouble();
    }

    private void requireLimits(MeasurementSet set) {
        long conditions = tests.stream()
                .map(test -> new ValuesKey(test.conditions()))
                .distinct()
                .count();
        Measurements all = new Measurements(new int[0], series, tests, values);
        IntPredicate number = i -> Objects.requireNonNull(
                        responses.get(series.get(values.get(i).series()).response()))
                .support()
                .isNumber();
        if (conditions > Measurements.MOST_CONDITIONS
                || IntArrays.where(values.size(), number).length > MOST_NUMBERS
                || IntArrays.where(values.size(), i -> !number.test(i) && !all.continues(i)).length > MOST_CURVES) {
            throw set.place()
                    .error("the measurements may have " + Measurements.MOST_CONDITIONS + " different conditions, "
                            + MOST_NUMBERS + " numbers and " + MOST_CURVES
                            + " curves or passes along one in all; keep fewer tests, or make a sweep a curve");
        }
    }
}
