package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.format.SampleRecord;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.study.FilePattern;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyConstant;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.read.table.Heading;
import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.table.TableReader;
import dev.prognosis.internal.run.solver.DeckRecord;
import dev.prognosis.internal.run.solver.Digest;
import dev.prognosis.internal.run.solver.OutputUnits;
import dev.prognosis.internal.run.solver.RunRecord;
import dev.prognosis.internal.run.solver.Solver;
import dev.prognosis.internal.run.solver.WorkFolder;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The table that {@code run} writes. The work folder keeps a copy of every version, named by its content, and the record
 * of the sample has the checksum of the last. So a table is known to be ours, and unedited, in a fresh clone too.
 */
final class RunsFile {
    static final String REASON = "reason";

    private final Study study;
    private final Path file;
    private final Path copies;
    private final List<StudyCurve> curves;
    final FieldArchives fields;

    RunsFile(Study study) {
        this.study = study;
        this.file = path(study);
        this.curves = CurveTables.written(study);
        this.fields = FieldArchives.of(study);
        this.copies = study.workFolder().resolve("tables");
        TableOptions options = study.runs().options();
        if (Objects.equals(options.decimal(), ',')
                || !Objects.requireNonNullElse(options.delimiter(), ',').equals(',')
                || !options.columns().isEmpty()) {
            throw new BadInputException(
                    study.file(),
                    "`run` writes commas, decimal points and a header; remove `delimiter`, `decimal` and `columns` from `table`");
        }
        requireOurs();
    }

    static Path path(Study study) {
        List<FilePattern> files = study.runs().files();
        return files.stream()
                .skip(Math.max(0, files.size() - 1))
                .flatMap(last -> last.single().stream())
                .filter(last -> study.runs().responseFiles().isEmpty()
                        && !last.toString().matches("(?i).*\\.xls[xm]?"))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                study.file(),
                                "`runs` must name, or end with, one CSV file for the solver's results, as with `runs: runs.csv`"));
    }

    Path path() {
        return file;
    }

    private void requireOurs() {
        requireOurs(
                file,
                "Move it away to run everything, or keep its runs and add to them with `runs: [" + file.getFileName()
                        + ", more.csv]`");
        curves.forEach(curve -> requireOurs(curve.from().path(), "Move it away, or name another under `from`"));
    }

    private void requireOurs(Path file, String remedy) {
        if (Files.exists(file) && !isOurs(file, text(file))) {
            throw new BadInputException(
                    file,
                    "this table was edited, or not written from "
                            + copies.resolveSibling("").normalize()
                            + ", so it is not overwritten. " + remedy);
        }
    }

    private boolean isOurs(Path table, String text) {
        return Files.exists(copy(text))
                || SampleRecord.read(file)
                        .map(record -> checksum(text).equals(record.tables().get(String.valueOf(table.getFileName()))))
                        .orElseGet(() -> !Files.exists(copies) && Files.exists(file) && hasOurColumns());
    }

    /** Whether writing the table again would lose no column. That is all that speaks for one without a record. */
    private boolean hasOurColumns() {
        List<String> headings = headings(file);
        List<Object> known = header(study);
        study.tabled().forEach(response -> known.add(response.column()));
        known.addAll(List.of(status(), unused(Placement.COLUMN, study), unused(REASON, study)));
        return known.containsAll(headings)
                && headings.contains(status())
                && headings.get(0).equals(known.get(0));
    }

    static List<String> headings(Path file) {
        return new TableReader()
                .read(file, TableOptions.DETECT).headings().stream()
                        .map(Heading::text)
                        .toList();
    }

    private String status() {
        return unused(study.runs().status().orElse("status"), study);
    }

    private static String text(Path file) {
        return new String(
                Limits.read(file, Limits.TABLE_BYTES, "name another file under `runs`"), StandardCharsets.UTF_8);
    }

    /** Git may have changed the line ends. */
    private static String checksum(String text) {
        return new Digest().add(text.replace("\r\n", "\n")).name();
    }

    static boolean describes(SampleRecord record, Path table) {
        return checksum(text(table)).equals(record.tables().get(String.valueOf(table.getFileName())));
    }

    /** Where the work folder keeps the table as it is now. */
    Path copy() {
        return copy(text(file)).normalize();
    }

    private Path copy(String text) {
        return copies.resolve(checksum(text) + ".csv");
    }

    /** Whether the table was written from this work folder. */
    boolean isLocal() {
        return Files.exists(file) && Files.exists(copy(text(file)));
    }

    /** Copies the tables to the work folder, where they are not yet. */
    void secure() {
        Stream.concat(Stream.of(file), curves.stream().map(curve -> curve.from().path()))
                .filter(Files::exists)
                .map(RunsFile::text)
                .filter(text -> !Files.exists(copy(text)))
                .toList()
                .forEach(text -> AtomicFiles.write(copy(text), text));
    }

    void writeRecord(RunPlan plan, Map<Path, String> texts, List<RunRecord> records) {
        Map<String, String> checksums = new TreeMap<>();
        texts.forEach((table, text) -> checksums.put(String.valueOf(table.getFileName()), checksum(text)));
        WorkFolder.write(
                SampleRecord.beside(file),
                SampleRecords.of(
                        study,
                        plan,
                        checksums,
                        records.stream()
                                .filter(RunRecord::cancelled)
                                .map(RunRecord::id)
                                .toList()));
    }

    void write(Solver solver, RunPlan plan, List<RunPlan.Entry> runs, List<RunRecord> records) {
        OutputUnits.conflict(records).ifPresent(conflict -> {
            throw new BadInputException(study.file(), conflict + ". No table was written, and the runs are kept");
        });
        boolean placed = runs.stream().anyMatch(run -> run.placement() != Placement.SAMPLED);
        boolean failed = records.stream().anyMatch(record -> !record.complete());
        List<Object> header = header(study);
        study.tabled().forEach(response -> header.add(response.column()));
        Stream.of(study.runs().status().orElse("status"), placed ? Placement.COLUMN : "", failed ? REASON : "")
                .filter(name -> !name.isEmpty())
                .forEach(name -> header.add(unused(name, study)));
        CsvWriter table = new CsvWriter().row(header);
        for (int i = 0; i < runs.size(); i++) {
            RunRecord record = records.get(i);
            List<Object> row =
                    cells(study, record.id(), solver.written(runs.get(i).design()));
            study.tabled().forEach(response -> row.add(record.responses().getOrDefault(response.name(), Double.NaN)));
            // A status of failure would void the responses that were found.
            row.add(
                    record.responses().isEmpty() && record.curves() == null && record.fields() == null
                            ? "failed"
                            : study.runs().succeeded().stream().findFirst().orElse("ok"));
            row.addAll(placed ? List.of(runs.get(i).placement().word()) : List.of());
            row.addAll(failed ? List.of(record.reason()) : List.of());
            table.row(row);
        }
        Map<Path, String> texts = new LinkedHashMap<>();
        curves.forEach(curve ->
                texts.put(curve.from().path(), CurveTables.text(curve, String.valueOf(header.get(0)), records)));
        texts.put(file, table.text());
        texts.values().forEach(text -> AtomicFiles.write(copy(text), text));
        requireOurs();
        fields.write(records);
        texts.forEach(AtomicFiles::write);
        WorkFolder.write(
                DeckRecord.beside(file),
                DeckRecord.of(solver.place(), solver.constants())
                        .withUnitsOf(records)
                        .withArchivesOf(study));
        writeRecord(plan, texts, records);
    }

    /** The headings of the id, the inputs and the constants. */
    static List<Object> header(Study study) {
        List<Object> header = new ArrayList<>(List.of(unused(study.runs().id().orElse("run"), study)));
        study.inputs().forEach(input -> header.add(input.column()));
        study.constants().forEach(constant -> header.add(constant.column()));
        return header;
    }

    static List<Object> cells(Study study, String id, double[] values) {
        List<Object> cells = new ArrayList<>(List.of(id));
        for (int j = 0; j < values.length; j++) {
            List<String> levels = study.inputs().get(j).levels();
            cells.add(levels.isEmpty() ? (Object) values[j] : levels.get((int) values[j]));
        }
        study.constants()
                .forEach(constant -> cells.add(constant.isLabel() ? (Object) constant.text() : constant.number()));
        return cells;
    }

    static String unused(String name, Study study) {
        boolean taken = Stream.of(
                        study.inputs().stream().map(StudyInput::column),
                        study.constants().stream().map(StudyConstant::column),
                        study.tabled().stream().map(StudyResponse::column))
                .flatMap(columns -> columns)
                .anyMatch(name::equals);
        return taken ? unused(name + "_", study) : name;
    }
}
