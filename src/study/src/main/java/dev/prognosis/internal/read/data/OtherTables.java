package dev.prognosis.internal.read.data;

import dev.prognosis.internal.analysis.change.RunSample;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.field.FieldRuns;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.CurveNumber;
import dev.prognosis.internal.read.study.OtherStudy;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.response.CurveMargins;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Reuse;
import dev.prognosis.internal.response.Runs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the validation runs and the cheaper ones, in the inputs, the units and the labels of the study's own runs. */
final class OtherTables {
    /** Validation runs may lack somewhat more of a field than the study's own, by the chance of their erosion or their shapes. */
    private static final double LEAST_COVERAGE = 0.85;

    private final Runs runs;
    private final Map<String, FieldRuns> fields;
    private final DataNotes findings;
    private final Map<String, Response> responses = new LinkedHashMap<>();
    private final Map<String, OtherRuns> validation = new HashMap<>();
    private final Map<OtherStudy, List<Path>> files = new LinkedHashMap<>();

    /** {@code read} are the files of the study's own runs. */
    OtherTables(
            Study study,
            Runs runs,
            List<Response> own,
            List<Path> read,
            Map<String, FieldRuns> fields,
            DataNotes findings) {
        this.fields = fields;
        this.runs = runs;
        this.findings = findings;
        own.forEach(response -> responses.put(response.name(), response));
        study.others().forEach(other -> add(other, read));
    }

    /** The study's, each with its cheaper runs. */
    List<Response> responses() {
        return List.copyOf(responses.values());
    }

    Map<String, OtherRuns> validation() {
        return validation;
    }

    Map<OtherStudy, List<Path>> files() {
        return files;
    }

    private void add(OtherStudy other, List<Path> read) {
        Table table = Dataset.table(other.study());
        Study study = restricted(other, table);
        UsableRows rows = new DatasetBuilder(study, table, fields).rows();
        rows.files().stream()
                .filter(file -> read.stream().anyMatch(own -> FilePaths.same(own, file)))
                .findFirst()
                .ifPresent(file -> {
                    throw other.place()
                            .error(
                                    file.getFileName()
                                            + " is also among the study's own runs; narrow the pattern there, or move the file");
                });
        files.put(other, rows.files());
        rows.warnings().forEach(warning -> findings.warn("In " + other.label() + ": " + warning));
        List<String> names = study.inputs().stream().map(StudyInput::name).toList();
        double[][] columns = runs.space().inputs().stream()
                .map(input -> names.contains(input.name())
                        ? rows.columns()[names.indexOf(input.name())]
                        : new double[rows.ids().size()])
                .toArray(double[][]::new);
        int[] foreign = IntArrays.where(rows.ids().size(), row -> isForeign(columns, row));
        if (foreign.length > 0) {
            findings.warn("In " + other.label() + ": left out for a label that no run of the study has: "
                    + Wording.count(foreign.length, "run") + ".");
            // Nothing reads these runs, but their values must be labels.
            Arrays.stream(foreign)
                    .forEach(row ->
                            IntStream.range(0, columns.length).forEach(j -> columns[j][row] = runs.columns()[j][0]));
        }
        Runs others = Runs.of(
                runs.space(),
                columns,
                rows.groups(),
                RunSample.flags(
                        rows.ids().size(), row -> !rows.stated().get(row).inSample()),
                other.validates() ? Scheme.DETERMINISTIC : Scheme.UNKNOWN,
                rows.ids(),
                new Reuse(
                        IntArrays.where(rows.ids().size(), row -> rows.stated().get(row) == Placement.KEPT), false));
        for (Response response : rows.responses()) {
            OtherRuns found = new OtherRuns(
                    other.name(), others, withMargins(response, study, rows).without(foreign));
            if (other.validates()) {
                addValidation(found);
            } else {
                addCheaper(found, other);
            }
        }
    }

    private boolean isForeign(double[][] columns, int row) {
        return IntStream.range(0, columns.length)
                .anyMatch(j -> runs.space().inputs().get(j).categorical()
                        && columns[j][row]
                                >= runs.space().inputs().get(j).levels().size());
    }

    private Response own(String name) {
        return Objects.requireNonNull(responses.get(name));
    }

    private void addValidation(OtherRuns found) {
        String name = found.response().name();
        if (!found.response().support().ordered()
                && coverage(found.response()) < LEAST_COVERAGE * coverage(own(name))) {
            findings.warn("The validation runs have values on only " + Digits.percent(coverage(found.response()))
                    + " of " + Wording.quoted(name) + ", so they do not check it. Declare a region that they cover.");
        } else if (found.response().support().covers(own(name).support())) {
            validation.put(name, found);
        } else {
            findings.warn("The validation runs cover only a part of the curve " + Wording.quoted(name)
                    + ", so they do not check it. Give the curve a `range` that they cover.");
        }
    }

    /** The share of a field's part on which its runs have values, on average. */
    private static double coverage(Response field) {
        return 1
                - IntStream.range(0, field.values().length)
                        .filter(run -> !field.failed(run))
                        .mapToDouble(field::missingShare)
                        .average()
                        .orElse(0);
    }

    private void addCheaper(OtherRuns found, OtherStudy other) {
        Response own = own(found.response().name());
        if (found.runs().independent(found.solved()) < Blocks.LEAST) {
            findings.warn(Wording.quoted(own.name()) + " does without " + other.label() + ", since fewer than "
                    + Blocks.LEAST + " independent ones have a result.");
        } else {
            responses.put(
                    own.name(),
                    own.withLowFidelity(Stream.concat(own.lowFidelity().stream(), Stream.of(found))
                            .toList()));
        }
    }

    /** The margins of a limit curve in the same parts as those of the study's own runs. */
    private Response withMargins(Response response, Study study, UsableRows rows) {
        List<CurveMargins.Part> parts = own(response.name()).curve().parts();
        return study.responses().stream()
                .filter(declared -> declared.name().equals(response.name()))
                .flatMap(declared -> declared.derived().stream())
                .map(number -> rows.traces().getOrDefault(number.curve().name(), List.of()))
                .map(traces -> response.withMargins(new CurveMargins(
                        parts,
                        parts.stream()
                                .map(part -> Vectors.tabulate(
                                        traces.size(),
                                        row -> response.failed(row)
                                                ? Double.NaN
                                                : part.segment()
                                                        .margin(
                                                                traces.get(row).positions(),
                                                                traces.get(row).values(),
                                                                part.ratio())))
                                .toList(),
                        new int[0])))
                .findFirst()
                .orElse(response);
    }

    /** Cheaper runs may lack inputs, and either kind may lack responses. */
    private Study restricted(OtherStudy other, Table table) {
        Study study = other.study();
        List<StudyInput> wanted = study.inputs().isEmpty()
                ? runs.space().inputs().stream()
                        .map(input -> StudyInput.named(input.name()))
                        .toList()
                : study.inputs();
        Map<String, Column> found = table.find(Stream.concat(
                        wanted.stream().map(StudyInput::column),
                        study.tabled().stream().map(StudyResponse::column))
                .toList());
        List<StudyInput> inputs = wanted.stream()
                .filter(input -> other.validates() || found.containsKey(input.column()))
                .map(input -> resolved(input, found.get(input.column())))
                .toList();
        List<StudyCurve> curves = study.curves().stream()
                .filter(curve -> other.filed().contains(curve.name()))
                .map(this::resolved)
                .toList();
        List<StudyField> ownFields = study.fields().stream()
                .filter(field -> other.filed().contains(field.source().name()))
                .toList();
        List<StudyResponse> present = study.responses().stream()
                .filter(response -> response.derived()
                        .map(number -> other.filed().contains(number.curve().name()))
                        .or(() -> response.ofField().map(number -> ownFields.contains(number.field())))
                        .orElseGet(() -> found.containsKey(response.column())))
                .map(response -> resolved(response, curves))
                .toList();
        if (inputs.isEmpty() || (present.isEmpty() && curves.isEmpty() && ownFields.isEmpty())) {
            throw new BadInputException(
                    table.file(),
                    "there is no column for any of the study's "
                            + (inputs.isEmpty()
                                    ? "inputs; head its columns as in the table of runs"
                                    : "responses; head its columns as in the table of runs, and name the table of each curve under `curves`"));
        }
        List<String> absent = wanted.stream()
                .filter(input -> !found.containsKey(input.column()))
                .map(StudyInput::name)
                .toList();
        if (!absent.isEmpty()) {
            findings.assume("In " + other.label() + " there is no " + Wording.listed(absent)
                    + ", whose effect comes from the accurate runs alone.");
        }
        Set<String> lacking = new LinkedHashSet<>(responses.keySet());
        present.forEach(response -> lacking.remove(response.name()));
        lacking.removeAll(other.filed());
        ownFields.forEach(field -> lacking.remove(field.name()));
        if (!lacking.isEmpty()) {
            findings.warn("In " + other.label() + " there is no " + Wording.listed(lacking) + "."
                    + (curves.size() < study.curves().size()
                            ? " Name the table of each of their curves under `curves`."
                            : "")
                    + (ownFields.size() < study.fields().size()
                            ? " Name the files of each of their fields under `fields`."
                            : ""));
        }
        return study.restricted(
                inputs,
                present,
                curves,
                ownFields,
                study.runs().keeping(name -> table.column(name).isPresent()),
                other.validates());
    }

    /** The column's further labels follow the study's. */
    private StudyInput resolved(StudyInput declared, @Nullable Column column) {
        return runs.space().inputs().stream()
                .filter(input -> input.name().equals(declared.name()))
                .findFirst()
                .map(input -> {
                    List<String> levels = new ArrayList<>(input.levels());
                    if (column != null && input.categorical() && !input.declared()) {
                        column.texts()
                                .filter(text -> !text.isEmpty()
                                        && levels.stream()
                                                .noneMatch(level ->
                                                        Names.loose(level).equals(Names.loose(text))))
                                .forEach(levels::add);
                    }
                    return new StudyInput(
                            declared.name(), declared.column(), input.unit(), input.distribution(), levels);
                })
                .orElse(declared);
    }

    private StudyCurve resolved(StudyCurve curve) {
        Response own = own(curve.name());
        return new StudyCurve(
                curve.name(),
                curve.axis(),
                own.support().unit(),
                own.unit(),
                curve.from(),
                curve.columns(),
                curve.range(),
                curve.log(),
                curve.weighting(),
                curve.limits());
    }

    private StudyResponse resolved(StudyResponse response, List<StudyCurve> curves) {
        return new StudyResponse(
                response.name(),
                response.column(),
                own(response.name()).unit(),
                // They decide whether a run that has lost values has such a number.
                response.ofField().isPresent() ? response.lowerLimit() : null,
                response.ofField().isPresent() ? response.upperLimit() : null,
                response.failed(),
                response.curve(),
                response.derived()
                        .map(number -> new CurveNumber(
                                curves.stream()
                                        .filter(curve -> curve.name()
                                                .equals(number.curve().name()))
                                        .findFirst()
                                        .orElseThrow(),
                                number.take(),
                                number.range(),
                                number.place())),
                response.ofField());
    }
}
