package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.read.field.FieldRuns;
import dev.prognosis.internal.read.study.FilePattern;
import dev.prognosis.internal.read.study.OtherStudy;
import dev.prognosis.internal.read.study.RunTables;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.TableReader;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The runs of a study, ready for the analysis.
 *
 * @param interpolated the curves whose runs had positions of their own
 * @param coverage of the curves whose runs start or end at different positions
 * @param fields as they were read, by the names of the whole ones
 * @param meshes of each field and region
 * @param responses the numbers, the curves, and then the fields
 * @param files the tables that were read
 * @param validation the validation runs of each response that has any
 * @param otherFiles the tables of the validation runs and of the cheaper ones
 */
public record Dataset(
        Runs runs,
        List<Response> responses,
        Set<String> interpolated,
        Map<String, CurveResult.Coverage> coverage,
        Map<String, FieldRuns> fields,
        Map<String, FieldResult.Meshes> meshes,
        List<Path> files,
        DataSummary summary,
        RunFates fates,
        Map<String, OtherRuns> validation,
        Map<OtherStudy, List<Path>> otherFiles,
        Optional<Measurements> measurements,
        List<Path> measuredFiles) {
    /** Measured while the runs are checked for copies and blocks, with the table still in memory. */
    private static final long BYTES_PER_ROW = 800;

    private static final long BYTES_PER_CELL = 64;

    /** One a run: the table's own, or else the number of the row. */
    public List<String> ids() {
        return runs.ids();
    }

    public Response response(String name) {
        return responses.stream()
                .filter(response -> response.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The reference mesh of a field or a region. */
    public Domain domain(String field) {
        return response(field).support().domain().orElseThrow();
    }

    public static Dataset load(Study study) {
        if (!study.hasResponses()) {
            throw new BadInputException(
                    study.file(), "there are no `responses`; name the columns to analyse, as with `responses: [w]`");
        }
        return of(study, table(study));
    }

    public static Dataset of(Study study, Table table) {
        requireHeap(table);
        return new DatasetBuilder(study, table).build();
    }

    private static void requireHeap(Table table) {
        long needed = table.size() * (BYTES_PER_ROW + table.columns().size() * BYTES_PER_CELL);
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw Limits.heapPassed(
                    table.file(),
                    table.size() + " runs of " + Wording.count(table.columns().size(), "column"),
                    needed,
                    Runtime.getRuntime().maxMemory(),
                    "keep a sample of the runs");
        }
    }

    public static Table table(Study study) {
        RunTables runs = study.runs();
        if (runs.files().isEmpty()) {
            throw new BadInputException(
                    study.file(), "`runs` is missing; name the table of runs, as with `runs: runs.csv`");
        }
        List<Path> files = files(runs.files());
        if (study.solver().isPresent() && !Files.exists(files.get(0))) {
            throw new BadInputException(
                    files.get(0),
                    "there is no such file yet; `prognosis run`, `mvn prognosis:run` or `Run` in the workbench runs the solver and writes it");
        }
        List<String> inputs = study.inputs().stream().map(StudyInput::column).toList();
        List<String> responses =
                study.tabled().stream().map(StudyResponse::column).toList();
        List<String> all = Stream.concat(inputs.stream(), responses.stream()).toList();
        TableReader reader = new TableReader();
        if (runs.responseFiles().isEmpty()) {
            Optional<Table> sweep = files.size() == 1 ? Sweep.runs(study, files.get(0)) : Optional.empty();
            return sweep.orElseGet(() -> reader.read(files, runs.options().expecting(all), runs.previously()));
        }
        return Joining.of(
                reader.read(files, runs.options().expecting(inputs), runs.previously()),
                reader.read(files(runs.responseFiles()), runs.options().expecting(responses)),
                runs.id(),
                all);
    }

    private static List<Path> files(List<FilePattern> patterns) {
        return patterns.stream()
                .flatMap(pattern -> pattern.files().stream())
                .distinct()
                .toList();
    }
}
