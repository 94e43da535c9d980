package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.optimize.Trial;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.data.Trace;
import dev.prognosis.internal.read.study.CurveNumber;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.run.solver.DesignPoint;
import dev.prognosis.internal.run.solver.FieldStore;
import dev.prognosis.internal.run.solver.OutputUnits;
import dev.prognosis.internal.run.solver.RunOptions;
import dev.prognosis.internal.run.solver.RunRecord;
import dev.prognosis.internal.run.solver.Runner;
import dev.prognosis.internal.run.solver.Solver;
import dev.prognosis.internal.run.solver.WorkFolder;
import dev.prognosis.internal.values.Interval;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The solver runs of a study's optimisations, which join no table. It holds the work folder while it is open. */
final class TrialRuns implements AutoCloseable {
    /** So many runs in a row without a result are more likely a broken solver than a search that went astray. */
    private static final int MOST_FAILED_IN_A_ROW = 12;

    /** A trial with the solver's record of it. */
    record Solved(Trial trial, DesignPoint point, RunRecord record) {}

    private final Study study;
    private final Dataset dataset;
    private final String aim;
    private final WorkFolder work;
    private final Runner runner;
    private final List<TrialLog.Entry> log = new ArrayList<>();
    private final List<Solved> solved = new ArrayList<>();

    /** The numbers from the fields of each run, by its id. */
    private final Map<String, Map<String, Double>> ofFields = new HashMap<>();

    /** {@code aim} tells this optimisation's runs from those of others. */
    TrialRuns(Study study, Dataset dataset, Solver solver, String aim, RunOptions options) {
        this.study = study;
        this.dataset = dataset;
        this.aim = aim;
        runner = new Runner(solver, options);
        runner.change(Optional.empty())
                .map(change -> Campaign.voided(change, solver))
                .ifPresent(options.notes());
        work = new WorkFolder(solver.folder());
    }

    /** Takes up the runs of earlier calls, and finishes those of this aim that were stopped. */
    void resume() {
        WorkFolder.read(file(), TrialLog.class).ifPresent(stored -> log.addAll(stored.runs()));
        List<DesignPoint> points = new ArrayList<>();
        List<Trial> trials = new ArrayList<>();
        for (TrialLog.Entry entry : log) {
            entry.trial(dataset.runs().space().inputs(), aim).ifPresent(trial -> {
                DesignPoint point = new DesignPoint(entry.id(), trial.point());
                if (trial.batch() > 0 || runner.finished(point).isPresent()) {
                    points.add(point);
                    trials.add(trial);
                }
            });
        }
        run(trials, points);
        interruption().ifPresent(reason -> {
            throw new CancellationException(reason);
        });
    }

    /** Has the trials solved that follow those which are known. */
    void solve(List<Trial> all) {
        List<Trial> fresh = all.subList(solved.size(), all.size());
        List<DesignPoint> points = new ArrayList<>();
        for (Trial trial : fresh) {
            String id = "optimum" + (log.isEmpty() ? "" : log.size());
            log.add(TrialLog.Entry.of(id, aim, trial, dataset.runs().space().inputs()));
            points.add(new DesignPoint(id, trial.point()));
        }
        WorkFolder.write(file(), new TrialLog(WorkFolder.FORMAT, log));
        run(fresh, points);
    }

    private void run(List<Trial> trials, List<DesignPoint> points) {
        List<RunRecord> records = points.isEmpty() ? List.of() : runner.run(points);
        IntStream.range(0, records.size())
                .forEach(k -> solved.add(new Solved(trials.get(k), points.get(k), records.get(k))));
        OutputUnits.conflict(solved.stream().map(Solved::record).toList()).ifPresent(conflict -> {
            throw new BadInputException(study.file(), conflict + ". The runs are kept");
        });
    }

    private Path file() {
        return runner.folder().resolve(TrialLog.FILE);
    }

    List<Solved> solved() {
        return List.copyOf(solved);
    }

    private List<Solved> own() {
        return solved.stream().filter(run -> run.trial.batch() > 0).toList();
    }

    /** A run that somebody stopped says nothing of its design. */
    private Optional<String> interruption() {
        return solved.stream()
                .filter(run -> run.record.cancelled())
                .findFirst()
                .map(run -> "Run " + run.point.id() + " was interrupted: " + run.record.reason()
                        + ". The same command repeats it.");
    }

    /** Why no further run is worth making, if that is so. */
    Optional<String> breakdown() {
        List<Solved> own = own();
        return interruption()
                .or(() -> own.size() < MOST_FAILED_IN_A_ROW
                        ? Optional.empty()
                        : allFailed(own.subList(own.size() - MOST_FAILED_IN_A_ROW, own.size())));
    }

    /** The same where none of this aim's runs has a result. */
    Optional<String> allFailed() {
        return allFailed(own());
    }

    private Optional<String> allFailed(List<Solved> runs) {
        return runs.stream()
                .findFirst()
                .filter(any -> runs.stream().noneMatch(run -> run.record.complete()))
                .map(
                        first -> "The solver failed in the last "
                                + (runs.size() == 1 ? "run" : runs.size() + " runs, the first so") + ": "
                                + first.record.reason() + ". See " + runner.log(first.point, first.record)
                                + "; if the cause is not the design, mend it and repeat the command with --retry-failed (-Dprognosis.retryFailed).");
    }

    /** The study's runs and these, with those of its responses that are given. */
    Observed after(List<Response> responses) {
        return new Observed(
                dataset.runs()
                        .plus(
                                solved.stream().map(run -> run.trial.point()).toList(),
                                solved.stream().map(run -> run.point.id()).toList()),
                responses.stream().map(this::extended).toList(),
                own().size());
    }

    private Response extended(Response response) {
        StudyResponse declared = study.responses().stream()
                .filter(each -> each.name().equals(response.name()))
                .findFirst()
                .orElseThrow();
        List<Optional<Trace>> traces = solved.stream()
                .map(run -> declared.derived().flatMap(number -> trace(number, run.record)))
                .toList();
        double[] marks = Stream.concat(study.runs().failed().stream(), declared.failed().stream())
                .mapToDouble(Column::parse)
                .toArray();
        double[] values = Vectors.tabulate(solved.size(), k -> {
            double value = declared.ofField().isPresent()
                    ? fieldNumbers(solved.get(k).record).getOrDefault(response.name(), Double.NaN)
                    : declared.derived().isEmpty()
                            ? solved.get(k).record.responses().getOrDefault(response.name(), Double.NaN)
                            : traces.get(k)
                                    .map(trace -> trace.take(declared.derived().orElseThrow()))
                                    .orElse(Double.NaN);
            return Double.isFinite(value) && Arrays.stream(marks).noneMatch(mark -> mark == value) ? value : Double.NaN;
        });
        return response.withValues(Fields.concat(response.values(), Fields.ofNumbers(values)))
                .withMargins(response.curve()
                        .plus(part -> Vectors.tabulate(
                                values.length,
                                k -> traces.get(k)
                                        .filter(any -> !Double.isNaN(values[k]))
                                        .map(trace ->
                                                part.segment().margin(trace.positions(), trace.values(), part.ratio()))
                                        .orElse(Double.NaN))));
    }

    private Map<String, Double> fieldNumbers(RunRecord record) {
        return ofFields.computeIfAbsent(record.id(), id -> {
            Map<String, Double> numbers = new HashMap<>();
            study.fieldSources()
                    .forEach(source -> record.field(source.name())
                            .ifPresent(key -> numbers.putAll(Objects.requireNonNull(
                                            dataset.fields().get(source.name()))
                                    .numbers(study.numbersOf(source), new FieldStore(study.workFolder()).get(key)))));
            return numbers;
        });
    }

    /** Where all of the table's curves reach the same end, one that stops short is that of a failed run. */
    private Optional<Trace> trace(CurveNumber number, RunRecord record) {
        double[] shared = dataset.response(number.curve().name()).support().positions();
        return record.curve(number.curve().name())
                .map(series -> Trace.of(series.positions(), series.values()))
                .filter(trace -> trace.good()
                        && (shared.length == 0
                                || dataset.coverage().containsKey(number.curve().name())
                                || trace.spans(new Interval(shared[0], shared[shared.length - 1]))));
    }

    @Override
    public void close() {
        work.close();
    }
}
