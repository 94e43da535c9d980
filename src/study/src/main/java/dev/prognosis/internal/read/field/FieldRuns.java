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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A field in every row of the runs, on its reference mesh.
 *
 * @param runs empty for a row without the field, whose {@code causes} says why
 * @param end the time at which most runs end, where no step is chosen; else NaN
 */
public record FieldRuns(
        StudyField.Source source,
        ReferenceMesh reference,
        List<Optional<ReferenceMesh.Run>> runs,
        String[] causes,
        double end,
        List<Path> files) {
    /** Each file that is being read takes room in the heap. */
    private static final int MOST_THREADS = 4;

    /** A value is held once, and again in the basis, its held-out error and its variance. The rest is a margin for the maps. */
    private static final long BYTES_PER_VALUE = 48;

    /** The mesh with its neighbours and its skin, the modes, the maps and model.json. */
    private static final long BYTES_PER_OUTPUT = 2500;

    /** As a share of the time: a last step may be rounded in its sixth digit. */
    private static final double SAME_TIME = 1e-4;

    private interface Opener {
        ResultFiles.Read open(int row) throws NoResult;
    }

    private record Row(Optional<ReferenceMesh.Run> run, String cause, List<Path> files) {}

    /**
     * Nothing is asked of the {@code unused} rows, which have failed or are excluded.
     *
     * @param given the reference mesh, where other runs have set it
     */
    public static FieldRuns read(
            Study study,
            StudyField.Source source,
            List<String> ids,
            IntPredicate unused,
            Optional<ReferenceMesh> given) {
        Opener opener = opener(study, source, ids);
        List<Path> files = new ArrayList<>();
        ReferenceMesh reference =
                given.orElseGet(() -> reference(study, source, first(source, ids, unused, opener), files));
        List<Row> rows = rows(study, source, ids, unused, opener, reference);
        // An eroded first run would hide the very cells that erode.
        double[] further = rows.stream()
                .mapToDouble(row -> row.run.map(ReferenceMesh.Run::further).orElse(0))
                .toArray();
        int fullest = IntArrays.descending(further)[0];
        if (given.isEmpty() && source.mesh().isEmpty() && further[fullest] > 0) {
            reference = reference(study, source, first(source, ids, row -> row != fullest, opener), files);
            rows = rows(study, source, ids, unused, opener, reference);
        }
        rows.forEach(row -> files.addAll(row.files));
        double end =
                source.quantity().step().isPresent() || source.quantity().time().isPresent()
                        ? Double.NaN
                        : usualEnd(rows);
        List<Row> whole = rows.stream()
                .map(row -> row.run
                        .filter(run -> endsBefore(run, end))
                        .map(run ->
                                new Row(Optional.empty(), "ends before the time " + Wording.rounded(end), row.files))
                        .orElse(row))
                .toList();
        if (whole.stream().allMatch(row -> row.run.isEmpty())) {
            int row = IntStream.range(0, ids.size())
                    .filter(unused.negate())
                    .findFirst()
                    .orElse(0);
            throw noRun(source, ids.get(row), whole.get(row).cause);
        }
        return new FieldRuns(
                source,
                reference,
                whole.stream().map(Row::run).toList(),
                whole.stream()
                        .map(row -> row.cause.isEmpty()
                                ? ""
                                : "the file of " + Wording.quoted(source.name()) + " "
                                        + row.cause.replaceFirst(";.*", ""))
                        .toArray(String[]::new),
                end,
                files.stream().distinct().toList());
    }

    private static List<Row> rows(
            Study study,
            StudyField.Source source,
            List<String> ids,
            IntPredicate unused,
            Opener opener,
            ReferenceMesh reference) {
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
                                : row(opener, reference, row)));
    }

    /** The heap that the analysis of so many runs and nodes takes. */
    public static long bytes(long runs, long outputs) {
        return outputs * (runs * BYTES_PER_VALUE + BYTES_PER_OUTPUT);
    }

    private static Opener opener(Study study, StudyField.Source source, List<String> ids) {
        if (source.filePerRun()) {
            return row -> ResultFiles.read(RunFiles.of(study, source.from(), ids.get(row)), source.quantity());
        }
        FieldArchive archive = FieldArchive.open(source);
        return row -> new ResultFiles.Read(
                archive.read(ids.get(row)), List.of(source.from().path()));
    }

    /** The first run that has the field, by its id. */
    private static Map.Entry<String, Snapshot> first(
            StudyField.Source source, List<String> ids, IntPredicate unused, Opener opener) {
        BadInputException fault = null;
        for (int row : IntArrays.where(ids.size(), unused.negate())) {
            try {
                return Map.entry(ids.get(row), opener.open(row).snapshot());
            } catch (NoResult e) {
                fault = fault == null ? noRun(source, ids.get(row), String.valueOf(e.getMessage())) : fault;
            }
        }
        throw fault != null
                ? fault
                : source.from().error("every run has failed or is excluded, so there is no field to read");
    }

    private static BadInputException noRun(StudyField.Source source, String id, String cause) {
        return source.from()
                .error("no run has this field: "
                        + Wording.quoted(source.from().text().replace(StudyCurve.RUN, id)) + " " + cause
                        + (cause.contains(";") ? "" : "; check `from`, and the ids of the runs"));
    }

    private static ReferenceMesh reference(
            Study study, StudyField.Source source, Map.Entry<String, Snapshot> first, List<Path> files) {
        if (source.mesh().isEmpty()) {
            return new ReferenceMesh(
                    study, source, first.getValue(), first.getValue(), "run " + Wording.quoted(first.getKey()));
        }
        try {
            ResultFiles.Read read = ResultFiles.mesh(
                    source.mesh().get().path(), source.quantity().parts());
            files.addAll(read.files());
            return new ReferenceMesh(
                    study,
                    source,
                    read.snapshot(),
                    first.getValue(),
                    Wording.quoted(source.mesh().get().text()));
        } catch (NoResult e) {
            String cause = String.valueOf(e.getMessage());
            throw source.mesh()
                    .get()
                    .error("this file " + cause
                            + (cause.contains(";") ? "" : "; name a whole result file, or remove `mesh`"));
        }
    }

    private static Row row(Opener opener, ReferenceMesh reference, int row) {
        List<Path> files = List.of();
        try {
            ResultFiles.Read read = opener.open(row);
            files = read.files();
            return new Row(Optional.of(reference.take(read.snapshot())), "", files);
        } catch (NoResult e) {
            return new Row(Optional.empty(), String.valueOf(e.getMessage()), files);
        }
    }

    /** A solver that does not converge closes its file as after any other step. The latest time that two runs share is the prescribed one. */
    private static double usualEnd(List<Row> rows) {
        double[] times = rows.stream()
                .flatMap(row -> row.run.stream())
                .mapToDouble(ReferenceMesh.Run::time)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double latest = times.length == 0 ? Double.NaN : times[times.length - 1];
        IntPredicate shared = k -> times[k] - times[k - 1] <= SAME_TIME * Math.abs(times[k]);
        double median = times.length == 0 ? Double.NaN : times[times.length / 2];
        long atMedian = Arrays.stream(times)
                .filter(time -> Math.abs(time - median) <= SAME_TIME * Math.abs(median))
                .count();
        return 2 * atMedian > times.length
                ? median
                : times.length > 1 && shared.test(times.length - 1) ? latest : Double.NaN;
    }

    private static boolean endsBefore(ReferenceMesh.Run run, double end) {
        return run.time() < end - SAME_TIME * Math.abs(end);
    }

    /** The numbers of a further run, by their responses; none where it lacks the field or ends early. */
    public Map<String, Double> numbers(Snapshot snapshot) {
        try {
            ReferenceMesh.Run run = reference.take(snapshot);
            return endsBefore(run, end) ? Map.of() : run.numbers();
        } catch (NoResult e) {
            return Map.of();
        }
    }

    /** Each row's values in the field or one of its regions; empty where it has none there. */
    public double[][] values(String field) {
        return runs.stream()
                .map(run -> run.map(found -> reference.within(field, found.values()))
                        .filter(values -> !Arrays.stream(values).allMatch(Double::isNaN))
                        .orElse(new double[0]))
                .toArray(double[][]::new);
    }
}
