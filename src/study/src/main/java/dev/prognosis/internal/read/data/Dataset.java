package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.FilePattern;
import dev.prognosis.internal.read.study.RunTables;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.TableReader;
import dev.prognosis.internal.response.Curve;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The runs of a study, ready for the analysis.
 *
 * @param files the tables that were read
 */
public record Dataset(Runs runs, List<Response> responses, List<Curve> curves, List<Path> files, DataSummary summary) {
    /** One a run: the table's own, or else the number of the row. */
    public List<String> ids() {
        return runs.ids();
    }

    /** The same with further runs, which only train the metamodels. Each has its responses by name, and no curve. */
    public Dataset with(List<double[]> points, List<Map<String, Double>> results) {
        int count = runs.count() + points.size();
        double[][] columns = new double[runs.columns().length][];
        Arrays.setAll(
                columns,
                j -> Vectors.concat(
                        runs.columns()[j],
                        points.stream().mapToDouble(point -> point[j]).toArray()));
        boolean[] added = Arrays.copyOf(runs.added(), count);
        Arrays.fill(added, runs.count(), count, true);
        Runs all = Runs.of(
                runs.space(),
                columns,
                IntStream.range(0, count)
                        .map(i -> i < runs.count() ? runs.groups()[i] : i)
                        .toArray(),
                added,
                runs.scheme(),
                Stream.concat(runs.ids().stream(), Collections.nCopies(points.size(), "optimum").stream())
                        .toList());
        return new Dataset(
                all,
                responses.stream()
                        .map(response -> new Response(
                                response.name(),
                                response.unit(),
                                Vectors.concat(
                                        response.values(),
                                        results.stream()
                                                .mapToDouble(result -> result.getOrDefault(response.name(), Double.NaN))
                                                .toArray()),
                                response.lowerLimit(),
                                response.upperLimit()))
                        .toList(),
                List.of(),
                files,
                summary);
    }

    public static Dataset load(Study study) {
        if (study.responses().isEmpty() && study.curves().isEmpty()) {
            throw new BadInputException(
                    study.file(), "there are no `responses`; name the columns to analyse, as with `responses: [w]`");
        }
        return of(study, table(study));
    }

    public static Dataset of(Study study, Table table) {
        return new DatasetBuilder(study, table).build();
    }

    private static Table table(Study study) {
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
            return reader.read(files, runs.options().expecting(all));
        }
        return Joining.of(
                reader.read(files, runs.options().expecting(inputs)),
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
