package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.SampleRecord;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.data.Trace;
import dev.prognosis.internal.read.data.UsableRows;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.table.TableReader;
import dev.prognosis.internal.run.solver.DeckRecord;
import dev.prognosis.internal.run.solver.RunRecord;
import dev.prognosis.internal.run.solver.Solver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The runs in the table that {@code run} wrote last, which may be all that is left of them.
 *
 * @param rows those that are designs of the present inputs
 * @param changes why their results may not be the present deck's
 * @param added the inputs that the table lacks, and whose value in its runs the study gives
 * @param lacking the other inputs, responses, curves and fields that it lacks
 * @param objections why its results do not hold, whatever a repeated run gives
 * @param size how many runs it has
 */
record TabledRuns(
        List<Row> rows,
        Optional<SampleRecord> sample,
        List<String> changes,
        List<String> added,
        List<String> lacking,
        List<String> objections,
        int size) {
    static final TabledRuns NONE =
            new TabledRuns(List.of(), Optional.empty(), List.of(), List.of(), List.of(), List.of(), 0);

    /** As a share of a value, or of 1: a deck rounds at most to whole numbers or to one digit. */
    private static final double MOST_ROUNDING = 0.5;

    /** {@code result} is empty for a run that was interrupted. */
    record Row(RunPlan.Entry entry, Optional<RunRecord> result) {}

    static TabledRuns read(Study study, Solver solver) {
        Path file = RunsFile.path(study);
        if (!Files.exists(file)) {
            return NONE;
        }
        List<String> names = Stream.concat(
                        study.inputs().stream().map(StudyInput::column),
                        study.tabled().stream().map(StudyResponse::column))
                .toList();
        Table table = new TableReader()
                .read(
                        List.of(file),
                        TableOptions.DETECT.expecting(names),
                        study.runs().previously());
        Map<String, Column> found = table.find(names);
        Optional<SampleRecord> record = SampleRecord.read(file);
        Optional<SampleRecord> sample = record.filter(known -> RunsFile.describes(known, file));
        List<String> objections = new ArrayList<>();
        if (record.isPresent() && sample.isEmpty()) {
            objections.add(SampleRecord.beside(file).getFileName() + " belongs to another version of the table");
        }
        study.constants().stream()
                .filter(constant -> table.columns().stream()
                        .anyMatch(column -> column.heading().text().equals(constant.column())
                                && column.texts().anyMatch(text -> !text.equals(constant.cell()))))
                .forEach(constant -> objections.add(Wording.quoted("inputs." + constant.name()) + " changed"));
        Optional<DeckRecord> deck = DeckRecord.read(file);
        List<StudyCurve> curves = CurveTables.written(study);
        FieldArchives archives = FieldArchives.of(study);
        Map<String, Map<String, String>> fields = archives.keys();
        List<String> lacking = Stream.of(
                        names.stream().filter(name -> !found.containsKey(name)),
                        curves.stream()
                                .filter(curve -> !Files.exists(curve.from().path()))
                                .map(StudyCurve::name),
                        archives.sources().stream()
                                .map(StudyField.Source::name)
                                .filter(name -> !fields.containsKey(name)))
                .flatMap(absent -> absent)
                .toList();
        List<String> header = RunsFile.headings(file);
        List<Row> rows = study.inputs().stream().allMatch(input -> found.containsKey(input.column()))
                ? new Reader(
                                study,
                                solver,
                                table,
                                found,
                                curves.stream()
                                        .filter(curve -> !lacking.contains(curve.name()))
                                        .toList(),
                                fields,
                                sample.map(SampleRecord::interrupted).orElse(List.of()),
                                deck.map(DeckRecord::units).orElse(null))
                        .rows()
                : List.of();
        return new TabledRuns(
                rows,
                sample,
                deck.map(known -> known.differences(study, solver.place())).orElse(List.of()),
                study.inputs().stream()
                        .filter(input -> study.runs().previously().containsKey(input.column())
                                && !header.contains(input.column()))
                        .map(StudyInput::name)
                        .toList(),
                lacking,
                objections,
                table.size());
    }

    private record Reader(
            Study study,
            Solver solver,
            Table table,
            Map<String, Column> found,
            List<StudyCurve> curves,
            Map<String, Map<String, String>> fields,
            List<String> interrupted,
            @Nullable Map<String, String> units) {
        List<Row> rows() {
            Map<Long, List<RunPlan.Entry>> planned = RunPlans.stored(study.workFolder(), "plan-").stream()
                    .flatMap(plan -> plan.runs().stream())
                    .collect(Collectors.groupingBy(RunPlan.Entry::id));
            Optional<Column> placement = column(Placement.COLUMN);
            Optional<Column> reason = column(RunsFile.REASON);
            Map<String, List<Trace>> traces = new LinkedHashMap<>();
            if (reason.filter(column -> column.texts().noneMatch(String::isEmpty))
                    .isEmpty()) {
                curves.forEach(curve -> traces.put(curve.name(), UsableRows.traces(study, curve, table)));
            }
            List<Row> rows = new ArrayList<>();
            for (int k = 0; k < table.size(); k++) {
                int row = k;
                String id = table.columns().get(0).text(row);
                double[] values = study.inputs().stream()
                        .mapToDouble(input -> value(input, row))
                        .toArray();
                if (id.matches("\\d{1,15}") && Arrays.stream(values).allMatch(Double::isFinite)) {
                    rows.add(new Row(
                            new RunPlan.Entry(
                                    Long.parseLong(id),
                                    placement
                                            .flatMap(column -> Placement.of(column.text(row)))
                                            .orElse(Placement.SAMPLED),
                                    unrounded(values, planned.getOrDefault(Long.parseLong(id), List.of()))),
                            Optional.of(result(
                                            id,
                                            row,
                                            reason.map(column -> column.text(row))
                                                    .orElse(""),
                                            traces))
                                    .filter(any -> !interrupted.contains(id))));
                }
            }
            return rows;
        }

        private Optional<Column> column(String name) {
            return table.columns().stream()
                    .filter(column -> column.heading().text().equals(RunsFile.unused(name, study)))
                    .findFirst();
        }

        /** NaN for a label that the study no longer has. */
        private double value(StudyInput input, int row) {
            Column column = Objects.requireNonNull(found.get(input.column()));
            int level = input.levels().indexOf(column.text(row));
            return input.levels().isEmpty() ? column.number(row) : level < 0 ? Double.NaN : level;
        }

        /** The table has a design as the deck rounded it, and the work folder knows it as it was planned. */
        private double[] unrounded(double[] values, List<RunPlan.Entry> planned) {
            return planned.stream()
                    .filter(entry -> entry.values().length == values.length
                            && IntStream.range(0, values.length)
                                    .allMatch(j -> Math.abs(entry.values()[j] - values[j])
                                            <= (study.inputs().get(j).levels().isEmpty()
                                                    ? MOST_ROUNDING * Math.max(Math.abs(values[j]), 1)
                                                    : 0)))
                    .filter(entry -> Arrays.equals(entry.values(), values)
                            || Arrays.equals(solver.written(entry.design()), values))
                    .map(RunPlan.Entry::values)
                    .findFirst()
                    .orElse(values);
        }

        private RunRecord result(String id, int row, String reason, Map<String, List<Trace>> traces) {
            Map<String, Double> responses = new LinkedHashMap<>();
            study.tabled()
                    .forEach(response -> Optional.ofNullable(found.get(response.column()))
                            .map(column -> column.number(row))
                            .filter(Double::isFinite)
                            .ifPresent(value -> responses.put(response.name(), value)));
            Map<String, RunRecord.Series> series = new LinkedHashMap<>();
            traces.forEach((name, all) -> Optional.of(all.get(row))
                    .filter(Trace::good)
                    .ifPresent(trace -> series.put(name, new RunRecord.Series(trace.positions(), trace.values()))));
            Map<String, String> keys = new LinkedHashMap<>();
            fields.forEach((name, all) -> Optional.ofNullable(all.get(id)).ifPresent(key -> keys.put(name, key)));
            return RunRecord.ofRow(id, reason, responses, series, keys, units);
        }
    }
}
