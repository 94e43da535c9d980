package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.pipeline.StudyFolder;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.table.TableReader;
import dev.prognosis.internal.read.yaml.YamlText;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a commented study for a table, as a start. */
public final class Starter {
    public static final String SCHEMA = "study.schema.json";

    private static final String TEXT = """
            # yaml-language-server: $schema=%s
            format: 1
            name: %s
            runs: %s
            %s
            # An input without a distribution follows its values
            # in the table. Declare those that you know, as in
            #   h: {distribution: uniform, min: 95, max: 105}
            #   E: {distribution: normal, mean: 2.1e5, sd: 1e4}
            # Move any column that is a result to the responses.
            inputs:
            %s
            # With `limits: {max: 120}`, a response also gets
            # its probability of passing.
            responses:
            %s
            # How the runs were drawn. For a Latin hypercube, this
            # narrows the intervals to their true width.
            %ssampling: {method: lhs}

            # Rules that fail the build.
            %s
            """;

    /**
     * What a user has said of a table.
     *
     * @param inputs empty to take every column that can be one
     * @param minCop a gate on every response
     */
    public record Answers(
            Path table,
            List<String> inputs,
            List<String> responses,
            Optional<String> id,
            List<String> ignored,
            boolean latinHypercube,
            OptionalDouble minCop) {
        public Dataset dataset() {
            return Dataset.load(Studies.ofTable(table, inputs, responses, id, ignored));
        }
    }

    private Starter() {}

    /** Writes the study and, beside it, its schema for editors. Returns what the user should check. */
    public static List<String> write(Path table, List<String> named, Path file) {
        requireNew(file);
        List<String> responses = named.isEmpty() ? guess(new TableReader().read(table, TableOptions.DETECT)) : named;
        List<String> warnings = new ArrayList<>(write(
                new Answers(table, List.of(), responses, Optional.empty(), List.of(), false, OptionalDouble.empty()),
                file));
        if (named.isEmpty()) {
            warnings.add(
                    0,
                    "The study takes " + Wording.listed(responses)
                            + " for the responses, and the other columns for inputs; check that.");
        }
        return warnings;
    }

    public static List<String> write(Answers answers, Path file) {
        requireNew(file);
        Dataset dataset = answers.dataset();
        StringBuilder inputs = new StringBuilder();
        for (int j = 0; j < dataset.runs().space().size(); j++) {
            Input input = dataset.runs().space().inputs().get(j);
            inputs.append(entry(
                    input.name(),
                    input.unit(),
                    input.categorical()
                            ? Wording.listed(input.levels())
                            : range(dataset.runs().columns()[j])));
        }
        String outputs = dataset.responses().stream()
                .map(response -> entry(response.name(), response.unit(), range(response.numbers())))
                .collect(Collectors.joining());
        String columns = answers.id()
                        .map(id -> "table: {id: " + YamlText.scalar(id) + "}\n")
                        .orElse("")
                + (answers.ignored().isEmpty()
                        ? ""
                        : "ignore: "
                                + answers.ignored().stream()
                                        .map(YamlText::scalar)
                                        .toList() + "\n");
        String gates = answers.minCop().isPresent()
                ? "gates:\n  - {minCop: " + CsvWriter.number(answers.minCop().getAsDouble()) + "}"
                : "# gates:\n#   - {minCop: 0.9}";
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        AtomicFiles.write(
                file,
                TEXT.formatted(
                        SCHEMA,
                        YamlText.scalar(Studies.stem(answers.table())),
                        YamlText.scalar(FilePaths.relative(folder, answers.table())),
                        columns,
                        inputs,
                        outputs,
                        answers.latinHypercube() ? "" : "# ",
                        gates));
        if (!Files.exists(folder.resolve(SCHEMA))) {
            AtomicFiles.write(folder.resolve(SCHEMA), schema());
        }
        return dataset.summary().warnings();
    }

    private static void requireNew(Path file) {
        if (Files.exists(file)) {
            throw new BadInputException(file, "this file exists; move it away, or name another");
        }
        if (!StudyFolder.isStudy(file)) {
            throw new BadInputException(file, "a study's name ends in .yaml; name another file");
        }
    }

    public static byte[] schema() {
        try (InputStream stream =
                Objects.requireNonNull(Starter.class.getResourceAsStream("/dev/prognosis/" + SCHEMA))) {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The last column of numbers that vary, and those that lack a value in the same rows, as results do. */
    public static List<String> guess(Table table) {
        List<Column> numeric = table.columns().stream()
                .filter(column -> !column.name().isEmpty()
                        && column.countNumbers() > column.countWords()
                        && column.texts().distinct().count() > 2)
                .toList();
        if (numeric.isEmpty()) {
            throw new BadInputException(
                    table.file(),
                    "no column looks like a response; name one, with --response NAME or -Dprognosis.responses=NAME");
        }
        Column last = numeric.get(numeric.size() - 1);
        List<String> alike = numeric.stream()
                .filter(column -> gaps(column).equals(gaps(last)))
                .map(Column::name)
                .toList();
        return gaps(last).isEmpty() || alike.size() == numeric.size() ? List.of(last.name()) : alike;
    }

    private static List<Integer> gaps(Column column) {
        return IntStream.range(0, column.size())
                .filter(row -> Double.isNaN(column.number(row)))
                .boxed()
                .toList();
    }

    private static String entry(String name, String unit, String comment) {
        return "  " + YamlText.scalar(name) + ": {" + (unit.isEmpty() ? "" : "unit: " + YamlText.scalar(unit)) + "}  # "
                + comment + "\n";
    }

    private static String range(double[] values) {
        double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
        return finite.length == 0
                ? "no values"
                : Wording.rounded(Sample.min(finite)) + " to " + Wording.rounded(Sample.max(finite));
    }
}
