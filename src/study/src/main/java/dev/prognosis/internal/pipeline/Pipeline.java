package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.judge.baseline.Baseline;
import dev.prognosis.internal.judge.baseline.BaselineSource;
import dev.prognosis.internal.judge.baseline.Comparison;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.write.AtomicFiles;
import dev.prognosis.internal.write.ConsoleSummary;
import dev.prognosis.internal.write.CsvTables;
import dev.prognosis.internal.write.FolderLock;
import dev.prognosis.internal.write.JunitXml;
import dev.prognosis.internal.write.MapFiles;
import dev.prognosis.internal.write.MarkdownSummary;
import dev.prognosis.internal.write.RunTable;
import dev.prognosis.internal.write.records.FieldRecords;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The main job: from a study and its runs to judged results and their files. */
public final class Pipeline {
    private static final String JUNIT = "TEST-gates.xml";
    private static final String ANALYSIS = "analysis";
    private static final String COMPARISON = "comparison";
    private static final String PUBLICATION = "publication";
    private static final String REPORT_WARNING = "warning";

    private final Job job;
    private final OutputFolder folder;
    private @Nullable Path baselineFile;

    /**
     * What a job led to.
     *
     * @param warnings those of the results and of the reports
     * @param reused whether the analysis was taken from an earlier job, since nothing that it depends on has changed
     * @param baseline the file that was compared with, or accepted
     */
    public record Done(
            Analysed analysed,
            Dataset dataset,
            List<String> warnings,
            Path folder,
            boolean reused,
            @Nullable Path baseline) {
        public Results results() {
            return analysed.results();
        }
    }

    private record Identity(Provenance provenance, String shared, String analysis) {}

    private Pipeline(Job job) {
        this.job = job;
        this.folder = new OutputFolder(job.folder);
        this.baselineFile = job.baseline instanceof BaselineSource.InFile named ? named.file() : null;
    }

    /** Writes every file, whether or not the gates pass. After an error, the folder holds no earlier results. */
    public static Done analyze(Job job) {
        return locked(job, false);
    }

    /** As {@link #analyze}, but makes the present results the baseline, and shows how they differ from the earlier one. */
    public static Done accept(Job job) {
        return locked(job, true);
    }

    private static Done locked(Job job, boolean accept) {
        FolderLock lock = OutputFolder.lock(job.folder);
        try (lock) {
            return new Pipeline(job).guarded(accept);
        }
    }

    private Done guarded(boolean accept) {
        try {
            return run(accept);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            try {
                folder.discard(baselineFile == null ? Baselines.possiblyAmongResults(job) : baselineFile);
            } catch (UncheckedIOException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
    }

    private Done run(boolean accept) {
        LoadedStudy inputs = LoadedStudy.read(job);
        Baselines.Place place = accept
                ? Baselines.target(job, inputs.study())
                : Baselines.existing(job, inputs.study()).orElse(null);
        baselineFile = place == null ? null : place.file();
        Baseline baseline = place == null || !Files.exists(place.file()) ? null : place.read();

        List<GateResult> stale = inputs.decks().stale();
        if (accept && !stale.isEmpty()) {
            throw new BadInputException(
                    job.source,
                    "these runs cannot be the baseline. " + stale.get(0).describe());
        }

        // Hashing loads the security providers and the JSON writer, so a first analysis does not wait for it.
        FutureTask<Identity> pending = inBackground(() -> {
            Provenance provenance = inputs.provenance(job.build);
            String shared = inputs.sharedFingerprint(provenance);
            return new Identity(provenance, shared, inputs.fingerprint(provenance, shared));
        });
        boolean reused = !folder.isNew()
                && folder.madeFrom(ANALYSIS, await(pending).analysis())
                && folder.intact(StoredFiles.RESULTS)
                && folder.intact(StoredFiles.MODEL)
                && (inputs.study().fields().isEmpty() || folder.intact(OutputFolder.MAPS))
                && (job.renderer == null || folder.intact(OutputFolder.PLOTS));
        Dataset dataset = inputs.dataset();
        HeapCheck.require(
                job.source,
                dataset.runs().count(),
                dataset.runs().columns().length,
                dataset.responses().stream().map(Response::support).toList(),
                Runtime.getRuntime().maxMemory());
        Analysed analysed =
                reused ? stored(inputs, await(pending).provenance()) : analysed(inputs, () -> await(pending));
        Results found = analysed.results();
        String comparison = baseline == null ? "" : fingerprint(found, baseline);
        // A comparison may fit metamodels of its own, so it is kept like the analysis.
        Changes changes = baseline == null
                ? null
                : reused && folder.madeFrom(COMPARISON, comparison)
                        ? storedResults().changes()
                        : compare(baseline, found, dataset);
        if (place != null && accept) {
            Baselines.accept(place, found);
        }
        Results results = accept
                ? inputs.gates().accept(found, changes)
                : inputs.gates().judge(found, baseline, changes).failing(stale);
        Analysed judged = new Analysed(
                results, analysed.model(), analysed.plots(), withChanges(analysed.maps(), changes, dataset));
        publish(inputs, judged, analysed.maps(), await(pending).analysis(), comparison, reused);
        List<String> warnings = new ArrayList<>(ConsoleSummary.warnings(results));
        folder.noted(REPORT_WARNING).ifPresent(warnings::add);
        return new Done(judged, dataset, warnings, job.folder, reused, baselineFile);
    }

    private static Map<String, FieldMaps> withChanges(
            Map<String, FieldMaps> maps, @Nullable Changes changes, Dataset dataset) {
        Map<String, FieldMaps> all = new LinkedHashMap<>(maps);
        if (changes != null) {
            all.replaceAll((name, own) -> own.with(changes.fieldChanges().get(name), dataset.domain(name)));
        }
        return all;
    }

    private Changes compare(Baseline baseline, Results found, Dataset dataset) {
        return Parallel.using(job.threads, () -> Comparison.of(baseline, found, dataset.responses()));
    }

    private static String fingerprint(Results found, Baseline baseline) {
        return new Fingerprint().add(found).add(baseline).hex();
    }

    private Results storedResults() {
        return StoredFiles.readResults(folder.resolve(StoredFiles.RESULTS));
    }

    private Analysed analysed(LoadedStudy inputs, Supplier<Identity> identity) {
        Dataset dataset = inputs.dataset();
        StoredMemo memo = new StoredMemo(job.folder, () -> identity.get().shared());
        Outcome outcome = Analysis.run(
                dataset.runs(),
                dataset.responses(),
                inputs.study().intent().forAnalysis(),
                dataset.validation(),
                dataset.measurements(),
                inputs.study().settings(),
                job.renderer != null,
                job.threads,
                job.progress,
                memo);
        memo.prune();
        return new Analysed(
                inputs.results(outcome, identity.get().provenance()),
                outcome.model(),
                outcome.plots(),
                FieldRecords.maps(outcome));
    }

    private Analysed stored(LoadedStudy inputs, Provenance provenance) {
        return new Analysed(
                storedResults().restated(inputs.study().name(), provenance),
                StoredFiles.readModel(folder.resolve(StoredFiles.MODEL)),
                job.renderer == null ? Map.of() : StoredFiles.readPlots(folder.resolve(OutputFolder.PLOTS)),
                inputs.study().fields().isEmpty() ? Map.of() : StoredFiles.readMaps(folder.resolve(OutputFolder.MAPS)));
    }

    /** {@code maps} are those of the analysis alone, which a later job may reuse with another baseline. */
    private void publish(
            LoadedStudy inputs,
            Analysed analysed,
            Map<String, FieldMaps> maps,
            String analysis,
            String comparison,
            boolean reused) {
        Results results = analysed.results();
        byte[] json = StoredFiles.results(results);
        String publication = job.renderer == null ? "" : appearance(inputs.report(), job.renderer);
        if (reused
                && (job.renderer == null || folder.madeFrom(PUBLICATION, publication))
                && Arrays.equals(json, AtomicFiles.read(folder.resolve(StoredFiles.RESULTS)))
                && folder.allIntact()) {
            // TeamCity passes over a test report that is older than the build.
            AtomicFiles.write(folder.resolve(JUNIT), AtomicFiles.read(folder.resolve(JUNIT)));
            return;
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        byte[] runs = utf8(RunTable.of(results, inputs.dataset()).csv());
        String warning = "";
        if (job.renderer != null) {
            Renderer.Rendered reports =
                    job.renderer.render(inputs.study(), inputs.dataset(), analysed, json, runs, inputs.report());
            warning = reports.warning().orElse("");
            files.putAll(reports.files());
            files.put(OutputFolder.PLOTS, StoredFiles.plots(analysed.plots()));
        }
        files.put(StoredFiles.MODEL, StoredFiles.model(results.name(), analysed.model()));
        files.put(StoredFiles.RESULTS, json);
        analysed.maps()
                .forEach((name, own) -> files.put(
                        results.field(name).orElseThrow().details().file(),
                        MapFiles.vtu(inputs.dataset().domain(name), own)));
        if (!maps.isEmpty()) {
            files.put(OutputFolder.MAPS, StoredFiles.maps(maps));
        }
        files.put("summary.md", utf8(MarkdownSummary.of(results)));
        files.put(JUNIT, utf8(JunitXml.of(StudyFolder.name(job.source), results)));
        for (Map.Entry<String, String> table : CsvTables.of(results).entrySet()) {
            files.put("tables/" + table.getKey(), utf8(table.getValue()));
        }
        // Users' own tables often have this name, and a study may be analysed into its own folder.
        if (folder.isForeign(RunTable.FILE, inputs.files())) {
            warning = (warning + " " + RunTable.FILE
                            + " is not written, since another file has its place; remove that, or choose another folder.")
                    .strip();
        } else {
            files.put(RunTable.FILE, runs);
        }
        folder.replace(
                files,
                Map.of(ANALYSIS, analysis, COMPARISON, comparison, PUBLICATION, publication, REPORT_WARNING, warning),
                job.source,
                inputs.files(),
                baselineFile);
    }

    /** Of what shapes the reports beside results.json, which itself holds the study file's hash. */
    private static String appearance(ReportSettings settings, Renderer renderer) {
        Fingerprint print = new Fingerprint().add(Product.build(renderer.getClass()));
        for (Path file : settings.files()) {
            print.add(String.valueOf(file.getFileName())).add(Fingerprint.of(file));
        }
        return print.hex();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static <T> FutureTask<T> inBackground(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "prognosis-provenance");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static <T> T await(FutureTask<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
