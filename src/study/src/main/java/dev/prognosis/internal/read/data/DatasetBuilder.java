package dev.prognosis.internal.read.data;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.field.FieldRuns;
import dev.prognosis.internal.read.study.Spaces;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Conversion;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.response.CurveMargins;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Gaps;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Reuse;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a table into runs: gives its columns their roles, leaves out what cannot be used, and says so. */
final class DatasetBuilder {
    private final Study study;
    private final Table table;
    private final DataNotes findings = new DataNotes();
    private final StudyCurves curves;
    private final StudyFields fields;
    private final List<RowValues> many;
    private final Roles roles;
    private final ResponseValues responses;
    private final Map<StudyInput, InputValues> inputs = new LinkedHashMap<>();

    DatasetBuilder(Study study, Table runs) {
        this(study, runs, Map.of());
    }

    /** For other runs, whose fields go to the meshes of the {@code known} ones. */
    DatasetBuilder(Study study, Table runs, Map<String, FieldRuns> known) {
        this.study = study;
        IntPredicate unused = StudyCurves.unused(study, runs);
        this.curves = new StudyCurves(study, runs, unused, findings);
        this.fields = new StudyFields(study, curves.table(), unused, known, findings);
        this.many = Stream.concat(
                        curves.all().stream()
                                .map(curve -> new RowValues(curve.curve().values(), curve.causes())),
                        fields.rows().stream())
                .toList();
        this.table = inDeclaredUnits(fields.table());

        table.notes().forEach(findings::assume);
        table.warnings().forEach(findings::warn);
        table.skipped().forEach(row -> findings.dropped.add(row.reason(), row.label()));
        this.roles = new Roles(study, study.responses(), table, findings);
        this.responses = new ResponseValues(table, roles, many, study.runs().failed(), findings);
        roles.inputs.forEach((input, column) -> inputs.put(
                input,
                InputValues.read(
                        table,
                        column,
                        input.levels(),
                        input.distribution() != null,
                        row -> responses.values.length > 0 && responses.allFailed(row))));
    }

    private Table inDeclaredUnits(Table read) {
        Map<String, String> units = new LinkedHashMap<>();
        study.inputs().forEach(input -> units.put(input.column(), input.unit()));
        study.responses().forEach(response -> units.put(response.column(), response.unit()));
        Map<String, Column> found = read.find(units.keySet());
        Map<Column, Column> converted = new HashMap<>();
        units.forEach((name, unit) -> Optional.ofNullable(found.get(name))
                .ifPresent(column -> converted.put(
                        column,
                        Conversion.toDeclared(read, column, unit, "the study", findings::assume, findings::warn))));
        return read.withColumns(read.columns().stream()
                .map(column -> converted.getOrDefault(column, column))
                .toList());
    }

    UsableRows rows() {
        InapplicableInputs.fill(roles, inputs, findings);
        int[] kept = new RunSelection(study, table, roles, inputs, responses, findings).kept();
        List<Response> outputs = responses(kept);
        checkMagnitudes(outputs, kept);
        Placements placements = new Placements(study, table, roles, inputs);
        Map<String, List<Trace>> traces = new HashMap<>();
        curves.all()
                .forEach(curve -> traces.put(
                        curve.declared().name(),
                        Arrays.stream(kept).mapToObj(curve.traces()::get).toList()));
        return new UsableRows(
                Arrays.stream(kept).mapToObj(this::id).toList(),
                inputs.values().stream()
                        .map(read -> Vectors.pick(read.values(), kept))
                        .toArray(double[][]::new),
                groups(kept),
                Arrays.stream(kept)
                        .mapToObj(row -> placements.stated(row).orElse(Placement.SAMPLED))
                        .toList(),
                outputs,
                traces,
                table.size() + table.skipped().size(),
                files(),
                List.copyOf(findings.warnings));
    }

    /** A failed run that is no part of the present sample trains nothing, and would bias the share of failed runs. */
    private int[] withoutFailedKept(int[] rows, Placements placements) {
        return Arrays.stream(rows)
                .filter(row -> {
                    boolean out = !responses.causes[row].isEmpty() && placements.of(row) == Placement.KEPT;
                    if (out) {
                        findings.dropped.add("failed in an earlier sample", id(row));
                    }
                    return !out;
                })
                .toArray();
    }

    private Reuse reuse(List<Placement> placed) {
        Reuse reuse = new Reuse(
                IntArrays.where(placed.size(), i -> placed.get(i) == Placement.KEPT),
                placed.contains(Placement.REUSED));
        if (reuse.kept().length > 0) {
            findings.assume("The runs that are kept from before the study changed (" + reuse.kept().length
                    + ") may train the metamodels, but count in no statistic and no CoP.");
        }
        return reuse;
    }

    private List<Path> files() {
        return Stream.concat(
                        Stream.concat(
                                        table.sources().stream(),
                                        curves.all().stream().flatMap(curve -> curve.sources().stream()))
                                .map(Table.Source::file),
                        fields.read().values().stream().flatMap(field -> field.files().stream()))
                .distinct()
                .toList();
    }

    Dataset build() {
        InapplicableInputs.fill(roles, inputs, findings);
        Placements placements = new Placements(study, table, roles, inputs);
        int[] kept = withoutFailedKept(
                new RunSelection(study, table, roles, inputs, responses, findings).kept(), placements);
        if (kept.length == 0) {
            throw new BadInputException(
                    table.file(), "every run failed in an earlier sample; add the runs of the present one");
        }
        List<Placement> placed = Arrays.stream(kept).mapToObj(placements::of).toList();
        Map<String, CurveResult.Coverage> coverage = curves.coverage(kept, roles);
        List<Response> outputs = responses(kept);
        checkMagnitudes(outputs, kept);
        boolean[] added = new boolean[kept.length];
        for (int i = 0; i < kept.length; i++) {
            int row = kept[i];
            added[i] = !placed.get(i).inSample();
            if (!responses.causes[row].isEmpty()) {
                findings.failures.add(responses.causes[row], id(row));
            }
        }
        int[] sampled = IntStream.range(0, kept.length)
                .filter(i -> !added[i])
                .map(i -> kept[i])
                .toArray();
        List<Input> varied = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        inputs.forEach((input, read) -> describe(input, read, kept, sampled.length > 1 ? sampled : kept)
                .ifPresent(described -> {
                    varied.add(described);
                    columns.add(Vectors.pick(read.values(), kept));
                }));
        if (varied.isEmpty()) {
            throw new BadInputException(
                    table.file(),
                    kept.length == 1
                            ? "there is only one run; an analysis needs at least 8"
                            : "no input varies from run to run; the table needs a column for each input beside the responses");
        }
        if (kept.length < Analysis.LEAST_RUNS) {
            findings.warn(kept.length + " runs are too few to analyse; a response needs at least " + Analysis.LEAST_RUNS
                    + ".");
        }
        List<String> ids = Arrays.stream(kept).mapToObj(this::id).toList();
        Map<String, Double> held = new HashMap<>();
        inputs.forEach((input, read) -> held.put(input.name(), read.values()[kept[0]]));
        varied.forEach(input -> held.remove(input.name()));
        roles.constants.describe(findings);
        Runs declared = Runs.of(
                Spaces.of(study, varied, held),
                columns.toArray(double[][]::new),
                groups(kept),
                added,
                study.sampling().map(sampling -> sampling.method().scheme()).orElse(Scheme.UNKNOWN),
                ids,
                reuse(placed));
        Runs runs = new InputChecks(declared, findings)
                .check(study.correlations())
                .holding(inputs.keySet().stream()
                        .filter(input -> input.distribution() != null
                                && input.distribution().sd() > 0)
                        .map(StudyInput::name)
                        .filter(name ->
                                varied.stream().noneMatch(input -> input.name().equals(name)))
                        .toList());
        // Only inputs that a study file lists are trusted not to be results.
        if (study.inputs().isEmpty() || study.bare()) {
            SecondOutputs.warn(runs, roles.uses(), findings);
        }
        DesignFindings.describe(runs, findings);
        FailureClusters.describe(
                        runs, IntArrays.where(kept.length, i -> !responses.causes[kept[i]].isEmpty()), study.settings())
                .ifPresent(findings::warn);
        OtherTables others = new OtherTables(study, runs, outputs, files(), fields.read(), findings);
        Map<String, FieldResult.Meshes> meshes =
                fields.meshes(outputs.subList(outputs.size() - study.fields().size(), outputs.size()), kept);
        MeasurementTables measured = new MeasurementTables(study, runs, outputs, findings);
        return new Dataset(
                runs,
                others.responses(),
                curves.all().stream()
                        .filter(CurveValues::interpolated)
                        .map(curve -> curve.curve().name())
                        .collect(Collectors.toSet()),
                coverage,
                fields.read(),
                meshes,
                files(),
                summary(kept, runs.blocks()),
                new RunFates(
                        Arrays.stream(kept)
                                .mapToObj(row -> responses.causes[row])
                                .toList(),
                        findings.dropped.all()),
                others.validation(),
                others.files(),
                measured.measurements(),
                measured.files());
    }

    /** Curves and fields come before the numbers that are taken from them. */
    private void checkMagnitudes(List<Response> outputs, int[] kept) {
        inputs.forEach(
                (input, read) -> Magnitudes.fault(Wording.quoted(input.name()), Vectors.pick(read.values(), kept))
                        .ifPresent(fault -> refuse(fault, kept, "empty the cell")));
        for (Response curve : outputs.subList(roles.responses.size(), outputs.size())) {
            (curve.support().ordered()
                            ? Magnitudes.fault("the curve " + Wording.quoted(curve.name()), curve.values())
                            : Magnitudes.ofField("the field " + Wording.quoted(curve.name()), curve.values()))
                    .ifPresent(fault -> refuse(fault, kept, "list it under `exclude`"));
        }
        for (Response number : outputs.subList(0, roles.responses.size())) {
            Magnitudes.fault(Wording.quoted(number.name()), number.values())
                    .ifPresent(fault -> refuse(fault, kept, "list the value under `table: {failed: [...]}`"));
        }
    }

    private void refuse(Magnitudes.Fault fault, int[] kept, String ifFailed) {
        throw fault.run() < 0
                ? new BadInputException(table.file(), fault.advice(ifFailed))
                : table.error(
                        kept[fault.run()],
                        "in run " + Wording.quoted(id(kept[fault.run()])) + ", " + fault.advice(ifFailed));
    }

    private String id(int row) {
        return Ids.of(roles.id, row);
    }

    /** Empty for an input that does not vary. */
    private Optional<Input> describe(StudyInput input, InputValues read, int[] kept, int[] sampled) {
        Column column = Objects.requireNonNull(roles.inputs.get(input));
        if (Arrays.stream(kept).allMatch(row -> read.values()[row] == read.values()[kept[0]])) {
            roles.use(column, DataSummary.Role.CONSTANT, "always " + column.text(kept[0]));
            if (!study.inputs().isEmpty()) {
                findings.warn("The input " + Wording.quoted(input.name()) + " is " + column.text(kept[0])
                        + " in every run, so its effect cannot be found; it is left out.");
            }
            return Optional.empty();
        }
        String unit = input.unit().isEmpty() ? column.heading().unit() : input.unit();
        Distribution declared = input.distribution();
        if (declared != null) {
            return Optional.of(new Input(input.name(), unit, declared, input.levels(), true));
        }
        findings.assume(
                "Inputs without a declared distribution are taken to follow that of their values in the table.");
        // A run without results changes no figure, whether the table keeps its row or not.
        int[] solved =
                Arrays.stream(sampled).filter(row -> !responses.allFailed(row)).toArray();
        boolean varies = Arrays.stream(solved).anyMatch(row -> read.values()[row] != read.values()[solved[0]]);
        double[] sample = Vectors.pick(read.values(), varies ? solved : sampled);
        Distribution marginal =
                read.levels().isEmpty() ? Distributions.empirical(sample) : Distributions.frequencies(sample);
        return Optional.of(new Input(input.name(), unit, marginal, read.levels(), false));
    }

    private int[] groups(int[] kept) {
        Map<String, Integer> numbers = new HashMap<>();
        return IntStream.range(0, kept.length)
                .map(i -> {
                    String label =
                            roles.group.map(column -> column.text(kept[i])).orElse("");
                    return label.isEmpty() ? i : numbers.computeIfAbsent(label, key -> i);
                })
                .toArray();
    }

    private List<Response> responses(int[] kept) {
        List<Response> all = new ArrayList<>();
        roles.responses.forEach((response, column) -> all.add(new Response(
                response.name(),
                response.unit().isEmpty() ? column.heading().unit() : response.unit(),
                Support.NUMBER,
                Fields.ofNumbers(Vectors.pick(responses.values[all.size()], kept)),
                response.lowerLimit(),
                response.upperLimit(),
                margins(response, responses.values[all.size()], kept),
                List.of(),
                Gaps.NONE)));
        IntStream.range(0, curves.all().size())
                .forEach(k -> all.add(curves.all().get(k).curve().withValues(values(k, kept))));
        IntStream.range(0, study.fields().size())
                .forEach(k -> all.add(fields.response(k, values(curves.all().size() + k, kept))));
        return List.copyOf(all);
    }

    private CurveMargins margins(StudyResponse response, double[] values, int[] kept) {
        return response.derived()
                .filter(any -> response.lowerLimit() != null || response.upperLimit() != null)
                .map(number -> curves.all()
                        .get(study.curves().indexOf(number.curve()))
                        .margins(response, number, kept, row -> !Double.isNaN(values[row])))
                .or(() -> response.ofField().map(number -> fields.margins(response, number, kept)))
                .orElse(CurveMargins.NONE);
    }

    /** Those of a curve or a field. */
    private double[][] values(int number, int[] kept) {
        double[] digests = responses.values[roles.responses.size() + number];
        return Arrays.stream(kept)
                .mapToObj(row -> Double.isNaN(digests[row])
                        ? new double[0]
                        : many.get(number).values()[row])
                .toArray(double[][]::new);
    }

    private DataSummary summary(int[] kept, Blocks blocks) {
        Path folder = study.file().toAbsolutePath().normalize().resolveSibling("");
        List<DataSummary.Source> files = table.sources().stream()
                .map(source -> {
                    Path file = source.file().toAbsolutePath().normalize();
                    Path shown = Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
                    return new DataSummary.Source(shown.toString().replace('\\', '/'), source.format(), source.rows());
                })
                .toList();
        return new DataSummary(
                files,
                table.size() + table.skipped().size(),
                kept.length,
                (int) Arrays.stream(kept)
                        .filter(row -> !responses.causes[row].isEmpty())
                        .count(),
                roles.uses(),
                findings.dropped.rows(),
                findings.failures.rows(),
                List.copyOf(findings.assumptions),
                List.copyOf(findings.warnings),
                new DataSummary.Structure(
                        blocks.count(), blocks.validated(), blocks.kind() == Blocks.Kind.ONE_AT_A_TIME));
    }
}
