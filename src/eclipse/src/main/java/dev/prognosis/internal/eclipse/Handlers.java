package dev.prognosis.internal.eclipse;

import java.nio.file.Path;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The handler of each command in Application.e4xmi. */
public final class Handlers {
    private Handlers() {}

    /** A command that replaces the open study, which has to wait for its job. */
    public abstract static class Opening {
        @CanExecute
        public boolean idle(Jobs jobs) {
            return !jobs.busy();
        }
    }

    /** A command that starts a job. */
    public abstract static class Starting {
        @CanExecute
        public boolean ready(StudyJobs jobs) {
            return jobs.ready();
        }
    }

    public static final class NewStudy extends Opening {
        @Execute
        public void run(Shell shell, OpenStudy study) {
            if (study.mayLeave(shell)) {
                new WizardDialog(shell, new NewStudyWizard(study)).open();
            }
        }
    }

    public static final class Open extends Opening {
        @Execute
        public void run(Shell shell, OpenStudy study) {
            FileDialog dialog = new FileDialog(shell, SWT.OPEN);
            dialog.setText("Open a study");
            dialog.setFilterExtensions(new String[] {"*.yaml;*.yml"});
            study.path()
                    .ifPresent(
                            path -> dialog.setFilterPath(path.resolveSibling("").toString()));
            String chosen = study.mayLeave(shell) ? dialog.open() : null;
            if (chosen != null) {
                study.open(Project.around(Path.of(chosen)), Path.of(chosen));
            }
        }
    }

    public static final class Save {
        @CanExecute
        public boolean dirty(OpenStudy study) {
            return study.dirty();
        }

        @Execute
        public void run(Shell shell, OpenStudy study) {
            study.save(shell);
        }
    }

    public static final class Quit {
        @Execute
        public void run(Shell shell) {
            shell.close();
        }
    }

    /** Undo, redo and completion, by the operation's name. */
    public static final class Edit {
        @Execute
        public void run(@jakarta.inject.Named("operation") String operation, EPartService parts) {
            StudyEditor.activate(parts).perform(StudyEditor.Operation.valueOf(operation));
        }
    }

    public static final class Analyse extends Starting {
        @Execute
        public void run(Shell shell, StudyJobs jobs) {
            jobs.analyse(shell);
        }
    }

    public static final class Accept extends Starting {
        @Execute
        public void run(Shell shell, StudyJobs jobs, EPartService parts) {
            if (MessageDialog.openConfirm(
                    shell,
                    "Accept as baseline",
                    "The results of the present runs become the baseline, and replace any earlier one. Later analyses are compared with them.")) {
                jobs.accept(shell);
                parts.showPart("changes", EPartService.PartState.VISIBLE);
            }
        }
    }

    public static final class Run extends Starting {
        @Execute
        public void run(Shell shell, StudyJobs jobs, EPartService parts) {
            jobs.run(shell, new AimDialogs.Solving(false, SolverOptions.DEFAULTS));
            showLog(parts);
        }
    }

    public static final class DryRun extends Starting {
        @Execute
        public void run(Shell shell, StudyJobs jobs, EPartService parts) {
            jobs.run(shell, new AimDialogs.Solving(true, SolverOptions.DEFAULTS));
            showLog(parts);
        }
    }

    public static final class RunWithOptions extends Starting {
        @Execute
        public void run(Shell shell, StudyJobs jobs, EPartService parts) {
            AimDialogs.solving(shell).ifPresent(request -> {
                jobs.run(shell, request);
                showLog(parts);
            });
        }
    }

    public static final class Refine extends Starting {
        @Execute
        public void run(Shell shell, StudyJobs jobs, EPartService parts) {
            AimDialogs.refining(shell).ifPresent(request -> {
                jobs.refine(shell, request);
                showLog(parts);
            });
        }
    }

    public static final class Optimise extends Starting {
        @Execute
        public void run(Shell shell, OpenStudy study, StudyJobs jobs, EPartService parts) {
            AimDialogs.optimising(shell, study).ifPresent(request -> {
                jobs.optimise(shell, request, () -> parts.showPart("optimum", EPartService.PartState.VISIBLE));
                showLog(parts);
            });
        }
    }

    public static final class Sample extends Starting {
        @Execute
        public void run(Shell shell, FileJobs jobs, EPartService parts) {
            showLog(parts);
            jobs.sample(shell);
        }
    }

    public static final class Predict extends Starting {
        @Execute
        public void run(Shell shell, FileJobs jobs, EPartService parts) {
            showLog(parts);
            jobs.predict(shell);
        }
    }

    public static final class Export extends Starting {
        @Execute
        public void run(Shell shell, FileJobs jobs, EPartService parts) {
            showLog(parts);
            jobs.export(shell);
        }
    }

    public static final class Cancel {
        @CanExecute
        public boolean busy(Jobs jobs) {
            return jobs.busy();
        }

        @Execute
        public void run(Jobs jobs) {
            jobs.cancel();
        }
    }

    /** Opens a report, by its file's name, in the system's own program. */
    public static final class Report {
        @CanExecute
        public boolean current(ShownResults results) {
            return results.analysed().isPresent();
        }

        @Execute
        public void run(@jakarta.inject.Named("file") String file, Shell shell, ShownResults results) {
            launch(shell, results.analysed().orElseThrow().done().folder().resolve(file));
        }
    }

    static void launch(Shell shell, Path report) {
        if (!Program.launch(report.toString())) {
            MessageDialog.openWarning(shell, "Open the report", "No program is set up to open " + report);
        }
    }

    private static void showLog(EPartService parts) {
        parts.showPart("log", EPartService.PartState.VISIBLE);
    }
}
