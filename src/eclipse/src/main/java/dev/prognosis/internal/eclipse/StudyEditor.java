package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.read.paths.FilePaths;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.di.Persist;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DefaultLineTracker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.TabsToSpacesConverter;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The open study's text, under a choice of the project's studies. */
public final class StudyEditor {
    private final OpenStudy study;
    private final SourceViewer viewer;
    private final Combo choice;
    private List<Path> studies = List.of();

    /** What the Edit menu offers. */
    enum Operation {
        UNDO(ITextOperationTarget.UNDO),
        REDO(ITextOperationTarget.REDO),
        COMPLETE(ISourceViewer.CONTENTASSIST_PROPOSALS);

        private final int code;

        Operation(int code) {
            this.code = code;
        }
    }

    @Inject
    public StudyEditor(Composite parent, MPart part, OpenStudy study, Jobs jobs) {
        this.study = study;
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        choice = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(choice);
        choice.addListener(SWT.Selection, event -> choose(studies.get(choice.getSelectionIndex())));
        viewer = viewer(parent);
        viewer.setDocument(study.document);
        new StudyColouring(viewer.getTextWidget(), study);

        study.opened.add(() -> {
            listStudies();
            viewer.setEditable(study.path().isPresent());
            viewer.getUndoManager().reset();
        });
        study.changed.add(() -> part.setDirty(study.dirty()));
        jobs.changed.add(() -> choice.setEnabled(!jobs.busy() && !studies.isEmpty()));
        parent.getShell().addListener(SWT.Activate, event -> study.refresh());
    }

    private static SourceViewer viewer(Composite parent) {
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        numbers.setForeground(Colours.MUTED);
        numbers.setBackground(Colours.PAPER);
        CompositeRuler ruler = new CompositeRuler();
        ruler.addDecorator(0, numbers);
        SourceViewer viewer = new SourceViewer(parent, ruler, SWT.V_SCROLL | SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(viewer.getControl());
        StyledText text = Colours.onPaper(viewer.getTextWidget());
        text.setFont(JFaceResources.getTextFont());
        ruler.setFont(JFaceResources.getTextFont());
        text.setLeftMargin(6);
        text.setWrapIndent(40);
        viewer.configure(new SourceViewerConfiguration() {
            @Override
            public IContentAssistant getContentAssistant(ISourceViewer source) {
                ContentAssistant assistant = new ContentAssistant();
                assistant.setContentAssistProcessor(new StudyCompletion(), IDocument.DEFAULT_CONTENT_TYPE);
                assistant.enableAutoInsert(true);
                assistant.setInformationControlCreator(DefaultInformationControl::new);
                return assistant;
            }

            @Override
            public org.eclipse.jface.text.presentation.@Nullable IPresentationReconciler getPresentationReconciler(
                    ISourceViewer source) {
                return null;
            }

            @Override
            public String[] getIndentPrefixes(ISourceViewer source, String contentType) {
                return new String[] {"  ", ""};
            }
        });
        // YAML forbids tabs.
        TabsToSpacesConverter spaces = new TabsToSpacesConverter();
        spaces.setLineTracker(new DefaultLineTracker());
        spaces.setNumberOfSpacesPerTab(2);
        viewer.setTabsToSpacesConverter(spaces);
        return viewer;
    }

    private void listStudies() {
        studies = Stream.concat(
                        study.project().stream().flatMap(project -> project.studies().stream()), study.path().stream())
                .distinct()
                .toList();
        choice.setItems(studies.stream()
                .map(path -> FilePaths.relative(study.project().orElseThrow().folder(), path))
                .toArray(String[]::new));
        study.path().ifPresent(path -> choice.select(studies.indexOf(path)));
        choice.setEnabled(!studies.isEmpty());
        choice.setToolTipText(
                study.path().map(path -> Form.literal(path.toString())).orElse(null));
    }

    private void choose(Path other) {
        if (!study.path().equals(Optional.of(other)) && study.mayLeave(choice.getShell())) {
            study.open(study.project().orElseThrow(), other);
        } else {
            study.path().ifPresent(path -> choice.select(studies.indexOf(path)));
        }
    }

    /** Brings the window's editor to the front, and gives it the keys. */
    static StudyEditor activate(EPartService parts) {
        MPart editor = parts.findPart("editor");
        parts.activate(editor);
        return (StudyEditor) editor.getObject();
    }

    void perform(Operation operation) {
        if (viewer.canDoOperation(operation.code)) {
            viewer.doOperation(operation.code);
        }
    }

    /** Lines count from 1. */
    void reveal(int line) {
        viewer.getTextWidget().setSelection(viewer.getTextWidget().getOffsetAtLine(line - 1));
    }

    @Focus
    void focus() {
        viewer.getTextWidget().setFocus();
    }

    /** The platform calls this where the window is closed and the user wants the edits kept. */
    @Persist
    void save() {
        if (!study.save(choice.getShell())) {
            throw new IllegalStateException("the study was not saved");
        }
    }
}
