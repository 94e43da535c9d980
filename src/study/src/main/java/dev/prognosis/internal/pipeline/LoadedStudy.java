package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.judge.gate.Gate;
import dev.prognosis.internal.judge.gate.Gates;
import dev.prognosis.internal.judge.gate.Rule;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.study.CurvePlace;
import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.write.records.CalibrationRecords;
import dev.prognosis.internal.write.records.CurveRecords;
import dev.prognosis.internal.write.records.FieldRecords;
import dev.prognosis.internal.write.records.InputRecords;
import dev.prognosis.internal.write.records.MeasurementRecords;
import dev.prognosis.internal.write.records.OutlookRecords;
import dev.prognosis.internal.write.records.ResponseRecords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that is read and checked before any analysis, so that a slip costs no waiting. */
public record LoadedStudy(
        Study study, @Nullable Node text, Gates gates, ReportSettings report, Dataset dataset, Decks decks) {
    /** Editing these sections changes no number, so the analysis is reused. */
    private static final List<String> PRESENTATION = List.of("name", "gates", "baseline", "report");

    /** These sections change a response's searches and indices through its values and the runs, if at all. */
    private static final List<String> OF_RESPONSES = List.of(
            "responses",
            "curves",
            "fields",
            "solver",
            "measurements",
            "validation",
            "scenarios",
            "ignore",
            "quantiles");

    static LoadedStudy read(Job job) {
        return read(job, StudyFolder.isStudy(job.source));
    }

    /** Takes the source for a study file, whatever its name. */
    public static LoadedStudy ofStudy(Job job) {
        return read(job, true);
    }

    private static LoadedStudy read(Job job, boolean isStudy) {
        Node text = null;
        Study study;
        if (isStudy) {
            if (!job.responses.isEmpty() || !job.ignored.isEmpty()) {
                throw new BadInputException(
                        job.source, "a study names its own `responses` and what to `ignore`; leave out those options");
            }
            text = Node.read(job.source);
            study = StudyReader.read(text);
            if (!study.hasResponses()) {
                throw new BadInputException(
                        job.source, "there are no `responses`; list the columns to analyse, such as `responses: [w]`");
            }
        } else if (job.responses.isEmpty()) {
            throw new BadInputException(
                    job.source,
                    Files.isRegularFile(job.source)
                            ? "a bare table needs its responses named, with --response NAME or -Dprognosis.responses=NAME; a study file ends in .yaml"
                            : "there is no such file; give a study file (*.yaml) or a table of runs");
        } else {
            study = Studies.ofTable(job.source, job.responses, job.ignored);
        }
        Gates gates = Gates.parse(study.gates());
        if (job.minCop != null) {
            if (!(job.minCop >= 0 && job.minCop <= 1)) {
                throw new BadInputException(
                        "the least CoP is " + job.minCop + "; give a number from 0 to 1, such as 0.9");
            }
            gates = gates.and(Gate.onEveryResponse(Rule.MIN_COP, job.minCop));
        }
        ReportSettings report =
                study.report().isPresent() ? ReportSettings.parse(study.report().get()) : ReportSettings.DEFAULTS;
        Table table = Dataset.table(study);
        HeapCheck.require(study, table);
        Dataset dataset = Dataset.of(study, table);
        return new LoadedStudy(
                withGated(study, gates.quantiles()), text, gates, report, dataset, Decks.of(study, dataset));
    }

    public List<Path> files() {
        Set<Path> files = new LinkedHashSet<>(study.sources());
        files.addAll(dataset.files());
        dataset.otherFiles().values().forEach(files::addAll);
        files.addAll(dataset.measuredFiles());
        return List.copyOf(files);
    }

    public Provenance provenance(Job.Build build) {
        Path folder = Objects.requireNonNull(study.file().toAbsolutePath().getParent());
        List<Provenance.SourceFile> files = new ArrayList<>();
        for (Path file : files()) {
            // A pipe has been read already, and would block or be empty the second time.
            if (Files.isRegularFile(file)) {
                files.add(new Provenance.SourceFile(FilePaths.relative(folder, file), Fingerprint.of(file)));
            }
        }
        return new Provenance(
                Product.version(),
                build.project(),
                build.version(),
                GitCommit.around(study.file()),
                build.timestamp(),
                files,
                decks.last());
    }

    /** Of all that the searches and indices of every response depend on. The tables count by what was read from them. */
    String sharedFingerprint(Provenance provenance) {
        Runs runs = dataset.runs();
        Fingerprint print = new Fingerprint()
                .add(List.of(provenance.version(), Product.build(Analysis.class), Product.build(LoadedStudy.class)))
                .add(List.of(withQuantiles(study.settings(), List.of()), InputRecords.summaries(runs.space())))
                .add(List.of(
                        runs.groups(),
                        runs.added(),
                        runs.reuse(),
                        runs.scheme(),
                        runs.blocks().kind(),
                        runs.blocks().labels()));
        for (double[] column : runs.columns()) {
            print.addNumbers(column);
        }
        Stream.concat(
                        study.sources().stream().skip(1),
                        dataset.otherFiles().values().stream().flatMap(List::stream))
                .filter(Files::isRegularFile)
                .forEach(file -> print.add(Fingerprint.of(file)));
        addSections(print, key -> !PRESENTATION.contains(key) && !OF_RESPONSES.contains(key));
        return print.hex();
    }

    private void addSections(Fingerprint print, Predicate<String> wanted) {
        for (Map.Entry<String, Node> section : text == null
                ? Map.<String, Node>of().entrySet()
                : text.entries().entrySet()) {
            if (wanted.test(section.getKey())) {
                print.add(section.getKey()).addNode(section.getValue());
            }
        }
    }

    /** Of all that the analysis depends on. */
    String fingerprint(Provenance provenance, String shared) {
        List<Provenance.SourceFile> files = provenance.files();
        Fingerprint print = new Fingerprint()
                .add(List.of(shared, study.settings(), dataset.summary()))
                .add(files.subList(text == null ? 0 : Math.min(1, files.size()), files.size()));
        addSections(print, OF_RESPONSES::contains);
        for (Response response : dataset.responses()) {
            print.add(response.name())
                    .addNumbers(response.support().positions())
                    .addNumbers(response.numbers());
            Arrays.stream(response.values()).forEach(print::addNumbers);
        }
        return print.hex();
    }

    /** The results before any gate has judged them. */
    Results results(Outcome outcome, Provenance provenance) {
        return new Results(
                Results.FORMAT,
                study.name(),
                provenance,
                study.settings(),
                InputRecords.summaries(outcome.runs().space()),
                InputRecords.dependence(outcome.design()),
                dataset.summary(),
                design(),
                groups(),
                refined(),
                curves(outcome),
                study.fields().isEmpty() ? null : FieldRecords.of(outcome, study.fields(), dataset.meshes()),
                ResponseRecords.ofNumbers(outcome),
                OutlookRecords.of(outcome, study.intent().scenarios()),
                outcome.measurements()
                        .map(found -> new MeasurementRecords(found.comparison(), dataset.responses(), study.settings())
                                .result())
                        .orElse(null),
                outcome.measurements()
                        .flatMap(found -> CalibrationRecords.of(found, outcome))
                        .orElse(null),
                List.of(),
                null,
                null);
    }

    private @Nullable List<Integer> refined() {
        boolean[] added = dataset.runs().added();
        List<Integer> refined = IntStream.range(0, added.length)
                .filter(run -> added[run])
                .boxed()
                .toList();
        return refined.isEmpty() ? null : refined;
    }

    private @Nullable List<Integer> groups() {
        int[] groups = dataset.runs().groups();
        return IntArrays.members(groups).length == groups.length
                ? null
                : Arrays.stream(groups).boxed().toList();
    }

    private Map<String, List<Double>> design() {
        Runs runs = dataset.runs();
        Map<String, List<Double>> design = new LinkedHashMap<>();
        for (int j = 0; j < runs.columns().length; j++) {
            design.put(runs.space().inputs().get(j).name(), Vectors.list(runs.columns()[j]));
        }
        return design;
    }

    private Map<String, ResponseCurve> curves(Outcome outcome) {
        Map<String, ResponseCurve> curves = new LinkedHashMap<>();
        for (StudyCurve curve : study.curves()) {
            curves.put(
                    curve.name(),
                    CurveRecords.of(
                            outcome,
                            curve,
                            dataset.interpolated().contains(curve.name()),
                            dataset.coverage().get(curve.name())));
        }
        for (StudyResponse response : study.responses()) {
            if (response.curve().isPresent()) {
                CurvePlace place = response.curve().get();
                List<ResponseCurve.Point> points = curves.computeIfAbsent(
                                place.curve(),
                                name -> ResponseCurve.ofPoints(place.axis(), place.axisUnit(), new ArrayList<>()))
                        .points();
                points.add(new ResponseCurve.Point(response.name(), place.position()));
                points.sort(Comparator.comparingDouble(ResponseCurve.Point::position));
            }
        }
        return curves;
    }

    private static Study withGated(Study study, List<Double> gated) {
        Set<Double> quantiles = new LinkedHashSet<>(study.settings().quantiles());
        quantiles.addAll(gated);
        return study.withSettings(withQuantiles(study.settings(), List.copyOf(quantiles)));
    }

    private static Settings withQuantiles(Settings old, List<Double> quantiles) {
        return new Settings(
                old.seed(),
                old.metamodels(),
                old.effort(),
                old.tolerance(),
                old.confidence(),
                quantiles,
                old.groups(),
                old.precision(),
                old.failedRuns());
    }
}
