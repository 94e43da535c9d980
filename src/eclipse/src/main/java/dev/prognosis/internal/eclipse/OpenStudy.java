package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.pipeline.StudyCheck;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** The study in the editor, with its errors, which are looked for again after each edit. */
@Creatable
@Singleton
public final class OpenStudy {
    final IDocument document = new Document();

    /** Told when another study is opened. */
    final Listeners opened = new Listeners();

    /** Told when the text is edited or saved, or its errors change. */
    final Listeners changed = new Listeners();

    private @Nullable Project project;
    private @Nullable StudyFile file;
    private List<BadInputException> found = List.of();
    private @Nullable BadInputException reported;
    private final DebouncedJob checks = new DebouncedJob(changed);

    public OpenStudy() {
        document.addDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                reported = null;
                check();
                changed.fire();
            }
        });
        Path start = Path.of(System.getProperty(Launcher.PROJECT, ""));
        if (Files.isDirectory(start) && start.isAbsolute()) {
            open(new Project(start));
        } else if (start.isAbsolute()) {
            open(Project.around(start), start);
        }
    }

    void open(Project other) {
        open(other, other.studies().stream().findFirst().orElse(null));
    }

    void open(Project other, @Nullable Path study) {
        project = other;
        file = null;
        found = List.of();
        try {
            file = study == null ? null : StudyFile.read(study);
        } catch (BadInputException e) {
            found = List.of(e);
        }
        document.set(file == null ? "" : file.text());
        opened.fire();
    }

    Optional<Project> project() {
        return Optional.ofNullable(project);
    }

    Optional<Path> path() {
        return Optional.ofNullable(file).map(StudyFile::path);
    }

    /** That of the study file, which must be open. */
    Path folder() {
        return path().orElseThrow().resolveSibling("");
    }

    /** The folder for its results. */
    Path results() {
        return project().orElseThrow().results(path().orElseThrow());
    }

    boolean dirty() {
        return file != null && !file.text().equals(document.get());
    }

    /** Takes over what another program has written to the file, unless that would lose edits. */
    void refresh() {
        try {
            if (file != null && !dirty() && file.changedOnDisk()) {
                file = StudyFile.read(file.path());
                document.set(file.text());
            }
        } catch (BadInputException | UncheckedIOException e) {
            report(e);
        }
    }

    /** Returns whether the file now holds the editor's text. */
    boolean save(Shell shell) {
        refresh();
        try {
            if (file != null
                    && dirty()
                    && (!file.changedOnDisk()
                            || MessageDialog.openConfirm(
                                    shell,
                                    "Save",
                                    "Another program has changed " + file.path().getFileName()
                                            + ". Replace its changes with yours?"))) {
                file = file.write(document.get());
                changed.fire();
            }
        } catch (BadInputException | UncheckedIOException e) {
            report(e);
        }
        return !dirty();
    }

    /** Offers to save any edits, and returns whether another study may be opened. */
    boolean mayLeave(Shell shell) {
        if (!dirty()) {
            return true;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                "Unsaved changes",
                "Save the changes to the study?",
                SWT.NONE,
                "&Save",
                "&Discard",
                "Cancel");
        return answer == 0 ? save(shell) : answer == 1;
    }

    /** Those that the check found, and the one that stopped the last job. */
    List<BadInputException> errors() {
        Map<String, BadInputException> errors = new LinkedHashMap<>();
        Stream.concat(Stream.ofNullable(reported), found.stream())
                .forEach(error -> errors.putIfAbsent(String.valueOf(error.getMessage()), error));
        return List.copyOf(errors.values());
    }

    /** The error's line in this study; 0 where it concerns another file or no line. */
    int lineOf(BadInputException error) {
        return error.file().equals(path()) ? Math.min(error.line(), document.getNumberOfLines()) : 0;
    }

    /** Shows why a job stopped, until the next edit or job; null takes that back. */
    void report(@Nullable Throwable failure) {
        reported = failure == null ? null : DebouncedJob.asError(failure);
        changed.fire();
    }

    void check() {
        String text = document.get();
        path().ifPresentOrElse(
                        study -> checks.start(
                                () -> {
                                    List<BadInputException> errors = StudyCheck.errors(study, text);
                                    return () -> found = errors;
                                },
                                error -> found = List.of(error)),
                        checks::cancel);
    }
}
