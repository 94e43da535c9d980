package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.run.campaign.DesignTable;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.write.AtomicFiles;
import dev.prognosis.internal.write.PredictionTable;
import dev.prognosis.internal.write.export.ModelExport;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Shell;

/** The jobs that write one file of the user's choice. Each saves the study first, and does what its goal does. */
@Creatable
@Singleton
public final class FileJobs {
    private final OpenStudy study;
    private final Jobs jobs;

    @Inject
    public FileJobs(OpenStudy study, Jobs jobs) {
        this.study = study;
        this.jobs = jobs;
    }

    void sample(Shell shell) {
        if (!study.save(shell)) {
            return;
        }
        Path file = study.path().orElseThrow();
        dialogs(shell)
                .sampling()
                .ifPresent(request -> jobs.start("The sampling", job -> {
                    DesignTable design = DesignTable.of(file, request.extend());
                    job.requireWanted();
                    job.note(design.writeTo(request.out()));
                    design.warnings().forEach(job::warn);
                    return () -> {};
                }));
    }

    void predict(Shell shell) {
        withModel(
                shell,
                (stored, model) -> dialogs(shell)
                        .predicting(stored.results(), model)
                        .ifPresent(request -> startOnModel("The prediction", (job, current) -> {
                            PredictionTable table = PredictionTable.of(
                                    current.file(),
                                    request.points(),
                                    request.curve(),
                                    request.field(),
                                    request.bound());
                            write(
                                    job,
                                    Stream.concat(current.sources().stream(), Stream.of(request.points()))
                                            .toList(),
                                    request.out(),
                                    table.csv().getBytes(StandardCharsets.UTF_8));
                            table.warnings().forEach(job::warn);
                        })));
    }

    void export(Shell shell) {
        withModel(
                shell,
                (stored, model) -> dialogs(shell)
                        .exporting(stored.results())
                        .ifPresent(request -> startOnModel("The export", (job, current) -> {
                            ModelExport export = ModelExport.of(current.file(), request.language(), true);
                            write(job, current.sources(), request.out(), export.content());
                            export.warnings().forEach(job::warn);
                        })));
    }

    /** Checks the model before the user fills in a dialog for it. */
    private void withModel(Shell shell, BiConsumer<StoredModel, Model> dialog) {
        if (!study.save(shell)) {
            return;
        }
        Path file = study.path().orElseThrow();
        Path folder = study.results();
        jobs.start("The check of the model", job -> {
            StoredModel stored = StoredModel.require(file, folder);
            Model model = PredictionTable.usable(StoredFiles.readModel(stored.file()), stored.file());
            job.requireWanted();
            // A dialog blocks, so the window must first learn that this job has ended.
            return () -> shell.getDisplay().asyncExec(() -> dialog.accept(stored, model));
        });
    }

    /** Checks the model again, since a table may have changed while the dialog was open. */
    private void startOnModel(String name, BiConsumer<Jobs.Running, StoredModel> work) {
        Path file = study.path().orElseThrow();
        Path folder = study.results();
        jobs.start(name, job -> {
            work.accept(job, StoredModel.require(file, folder));
            return () -> {};
        });
    }

    private static void write(Jobs.Running job, List<Path> sources, Path out, byte[] content) {
        job.requireWanted();
        AtomicFiles.writeApartFrom(sources, out, content);
        job.note("Wrote " + out);
    }

    private FileDialogs dialogs(Shell shell) {
        return new FileDialogs(shell, study.folder(), study.results());
    }
}
