package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.pipeline.OutputFolder;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.pipeline.StudyFolder;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** Lists a project's studies, and starts, cancels and opens their analyses. */
public final class StudiesView {
    private final StudyChoice selection;
    private final Composite parent;
    private final Label place;
    private final org.eclipse.swt.widgets.List list;
    private Path project = Path.of("");
    private List<Path> studies = List.of();

    @Inject
    public StudiesView(Composite parent, StudyChoice selection) {
        this.selection = selection;
        this.parent = parent;
        GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).applyTo(parent);
        GridDataFactory row =
                GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(100, SWT.DEFAULT);
        row.applyTo(button("&Open project folder...", this::choose));
        place = new Label(parent, SWT.WRAP);
        row.applyTo(place);
        list = new org.eclipse.swt.widgets.List(parent, SWT.SINGLE | SWT.BORDER | SWT.V_SCROLL);
        row.copy().grab(true, true).applyTo(list);
        list.addListener(SWT.Selection, event -> chosen().ifPresent(selection::check));
        list.addListener(SWT.DefaultSelection, event -> analyze());
        Button analyze = button("&Analyse", this::analyze);
        Button cancel = button("&Cancel", selection::cancel);
        Button html = button("&HTML report", () -> launch(OutputFolder.HTML));
        Button pdf = button("&PDF report", () -> launch(OutputFolder.PDF));
        ProgressBar bar = new ProgressBar(parent, SWT.SMOOTH);
        row.applyTo(bar);
        Label status = new Label(parent, SWT.WRAP);
        row.applyTo(status);
        selection.listen(() -> {
            StudyChoice.State state = selection.state();
            analyze.setEnabled(state.percent() == null && chosen().isPresent());
            cancel.setEnabled(state.percent() != null);
            html.setEnabled(state.done() != null);
            pdf.setEnabled(state.done() != null);
            bar.setSelection(state.percent() == null ? 0 : state.percent());
            status.setText(state.message().replace("&", "&&"));
            parent.layout();
        });
        open(Path.of(System.getProperty(Launcher.PROJECT, "")));
    }

    private void choose() {
        DirectoryDialog dialog = new DirectoryDialog(parent.getShell());
        dialog.setFilterPath(project.toString());
        String folder = dialog.open();
        if (folder != null) {
            open(Path.of(folder));
        }
    }

    private void open(Path folder) {
        project = folder;
        Path usual = folder.resolve("src").resolve("studies");
        studies = StudyFolder.list(Files.isDirectory(usual) ? usual : folder);
        place.setText(String.valueOf(folder.getFileName()).replace("&", "&&"));
        place.setToolTipText(folder.toString());
        list.setItems(studies.stream().map(StudyFolder::name).toArray(String[]::new));
        list.select(0);
        chosen().ifPresentOrElse(
                        selection::check,
                        () -> selection.clear("There is no study (*.yaml) in this folder or its src/studies."));
    }

    private Optional<Path> chosen() {
        return list.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(studies.get(list.getSelectionIndex()));
    }

    private void analyze() {
        chosen().ifPresent(study ->
                selection.analyze(study, project.resolve(Path.of("target", "prognosis", StudyFolder.name(study)))));
    }

    private void launch(String report) {
        Pipeline.Done done = selection.state().done();
        if (done != null && !Program.launch(done.folder().resolve(report).toString())) {
            org.eclipse.jface.dialogs.MessageDialog.openWarning(
                    parent.getShell(),
                    "Prognosis",
                    "No program is set up to open " + done.folder().resolve(report));
        }
    }

    private Button button(String label, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
        return button;
    }
}
