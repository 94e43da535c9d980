package dev.prognosis.internal.read.field;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.read.mesh.NoResult;
import dev.prognosis.internal.read.mesh.ResultFiles;
import dev.prognosis.internal.read.mesh.Snapshot;
import dev.prognosis.internal.read.study.RunFiles;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.yaml.Node;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a field in every row of the runs, and chooses its reference mesh. */
public final class FieldReader {
    /** Each file that is being read takes room in the heap. */
    private static final int MOST_THREADS = 4;

    /** A value is held once, and again in the basis, its held-out error and its variance. The rest is a margin for the maps. */
    private static final long BYTES_PER_VALUE = 48;

    /** The mesh with its neighbours and its skin, the modes, the maps and model.json. */
    private static final long BYTES_PER_OUTPUT = 2500;

    private record Row(Optional<ReferenceMesh.Run> run, String cause, List<Path> files) {}

    private final Study study;
    private final StudyField.Source source;
    private final List<String> ids;
    private final IntPredicate unused;
    private final Optional<FieldArchive> archive;
    private final Set<Path> files = new LinkedHashSet<>();

    /** Nothing is asked of the {@code unused} rows, which have failed or are excluded. */
    public FieldReader(Study study, StudyField.Source source, List<String> ids, IntPredicate unused) {
        this.study = study;
        this.source = source;
        this.ids = ids;
        this.unused = unused;
        archive = source.filePerRun() ? Optional.empty() : Optional.of(FieldArchive.open(source));
    }

    /** The heap that the analysis of so many runs and nodes takes. */
    public static long bytes(long runs, long outputs) {
        return outputs * (runs * BYTES_PER_VALUE + BYTES_PER_OUTPUT);
    }

    /** The study's own runs. */
    public FieldRuns read() {
        boolean byPlace = source.match().equals(StudyField.BY_PLACE);
        IntPredicate others = unused;
        ReferenceMesh reference = reference(others, byPlace);
        List<Row> rows = rows(reference);
        // An eroded first run would hide the very cells that erode. Among remeshed runs only the shapes
        // show that, and it matters only to a limit.
        boolean remeshedToo = matches(rows).noneMatch(ReferenceMesh.Match::morphed)
                && source.mayOmitErodedCells()
                && study.numbersOf(source).stream().anyMatch(FieldRuns::limitedExtreme);
        double[] further = rows.stream()
                .mapToDouble(row -> row.run
                        .map(run -> run.match().further()
                                + (remeshedToo ? run.match().outside() : 0))
                        .orElse(0.0))
                .toArray();
        int fullest = IntArrays.descending(further)[0];
        if (source.mesh().isEmpty() && further[fullest] > 0) {
            others = row -> row != fullest;
            reference = reference(others, byPlace);
            rows = rows(reference);
        }
        // Material points in some runs and fixed places in others would be two responses in one.
        if (matches(rows).anyMatch(ReferenceMesh.Match::morphed)
                && matches(rows).anyMatch(match -> !match.byNode())) {
            reference = reference(others, true);
            rows = rows(reference);
        }
        return complete(reference, rows, Completeness.of(source, runs(rows), reference));
    }

    /** Other runs, on the mesh of the study's own and held to their time. */
    public FieldRuns read(FieldRuns own) {
        List<Row> rows = rows(own.reference());
        return complete(own.reference(), rows, own.completeness().among(runs(rows)));
    }

    private static Stream<ReferenceMesh.Match> matches(List<Row> rows) {
        return runs(rows).stream().map(ReferenceMesh.Run::match);
    }

    private static List<ReferenceMesh.Run> runs(List<Row> rows) {
        return rows.stream().flatMap(row -> row.run.stream()).toList();
    }

    private FieldRuns complete(ReferenceMesh reference, List<Row> rows, Completeness completeness) {
        rows.forEach(row -> files.addAll(row.files));
        List<String> causes = rows.stream()
                .map(row -> row.run.map(completeness::fault).orElse(row.cause))
                .toList();
        if (causes.stream().noneMatch(String::isEmpty)) {
            int row = IntStream.range(0, ids.size())
                    .filter(unused.negate())
                    .findFirst()
                    .orElse(0);
            throw noRun(row, causes.get(row));
        }
        return new FieldRuns(
                reference,
                IntStream.range(0, rows.size())
                        .mapToObj(row ->
                                rows.get(row).run.filter(any -> causes.get(row).isEmpty()))
                        .toList(),
                causes.stream()
                        .map(cause -> cause.isEmpty()
                                ? ""
                                : "the file of " + Wording.quoted(source.name()) + " " + cause.replaceFirst(";.*", ""))
                        .toArray(String[]::new),
                completeness,
                List.copyOf(files));
    }

    private List<Row> rows(ReferenceMesh reference) {
        long outputs = study.fieldsOf(source).stream()
                .mapToLong(field -> reference.domain(field.name()).size())
                .sum();
        long needed = bytes(ids.size(), outputs);
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw Limits.heapPassed(
                    study.file(),
                    Wording.count(ids.size(), "run") + " of " + Wording.quoted(source.name()) + " on "
                            + Wording.count(outputs, reference.location()),
                    needed,
                    Runtime.getRuntime().maxMemory(),
                    "read one `part`, or name a coarser `mesh`");
        }
        return Parallel.using(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()),
                () -> Parallel.map(
                        ids.size(),
                        row -> unused.test(row)
                                ? new Row(Optional.empty(), "was not read", List.of())
                                : row(reference, row)));
    }

    private Row row(ReferenceMesh reference, int row) {
        List<Path> read = List.of();
        try {
            ResultFiles.Read found = open(row);
            read = found.files();
            return new Row(Optional.of(reference.take(found.snapshot())), "", read);
        } catch (NoResult e) {
            return new Row(Optional.empty(), String.valueOf(e.getMessage()), read);
        }
    }

    private ResultFiles.Read open(int row) throws NoResult {
        return archive.isPresent()
                ? new ResultFiles.Read(
                        archive.get().read(ids.get(row)), List.of(source.from().path()))
                : ResultFiles.read(RunFiles.of(study, source.from(), ids.get(row)), source.quantity());
    }

    /** The named mesh, or that of the first run with the field, but for those that are {@code passed} over. */
    private ReferenceMesh reference(IntPredicate passed, boolean byPlace) {
        BadInputException fault = null;
        for (int row : IntArrays.where(ids.size(), passed.negate())) {
            try {
                Snapshot first = open(row).snapshot();
                return new ReferenceMesh(
                        study,
                        source,
                        source.mesh().map(this::mesh).orElse(first),
                        first,
                        source.mesh()
                                .map(node -> Wording.quoted(node.text()))
                                .orElse("run " + Wording.quoted(ids.get(row))),
                        byPlace);
            } catch (NoResult e) {
                fault = fault == null ? noRun(row, String.valueOf(e.getMessage())) : fault;
            }
        }
        throw fault != null
                ? fault
                : source.from().error("every run has failed or is excluded, so there is no field to read");
    }

    private Snapshot mesh(Node named) {
        try {
            ResultFiles.Read read =
                    ResultFiles.mesh(named.path(), source.quantity().parts());
            files.addAll(read.files());
            return read.snapshot();
        } catch (NoResult e) {
            throw named.error("this file "
                    + withRemedy(String.valueOf(e.getMessage()), "name a whole result file, or remove `mesh`"));
        }
    }

    private BadInputException noRun(int row, String cause) {
        return source.from()
                .error("no run has this field: "
                        + Wording.quoted(source.from().text().replace(StudyCurve.RUN, ids.get(row))) + " "
                        + withRemedy(cause, "check `from`, and the ids of the runs"));
    }

    private static String withRemedy(String cause, String remedy) {
        return cause.contains(";") ? cause : cause + "; " + remedy;
    }
}
