package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.pipeline.Pipeline;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A response over two of its leading inputs, or over the only one. */
public final class SubspaceView {
    private final Combo choice;
    private final List<SubspacePlot> plots = new ArrayList<>();

    @Inject
    public SubspaceView(Composite parent, StudyChoice selection) {
        GridLayoutFactory.swtDefaults().applyTo(parent);
        choice = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(choice);
        Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        choice.addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addPaintListener(event -> {
            if (choice.getSelectionIndex() >= 0) {
                plots.get(choice.getSelectionIndex()).paint(event.gc, canvas.getClientArea());
            }
        });
        selection.listen(() -> {
            plots.clear();
            Pipeline.Done done = selection.state().done();
            if (done != null) {
                plots.addAll(SubspacePlot.all(done.results(), done.outcome().plots()));
            }
            choice.setItems(plots.stream().map(SubspacePlot::title).toArray(String[]::new));
            choice.select(0);
            choice.setEnabled(!plots.isEmpty());
            canvas.redraw();
        });
    }
}
