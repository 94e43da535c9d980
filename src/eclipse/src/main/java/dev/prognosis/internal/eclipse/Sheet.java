package dev.prognosis.internal.eclipse;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A white column that is as wide as its view and scrolls downward. */
final class Sheet {
    final Composite body;
    private final ScrolledComposite scroller;

    Sheet(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        body = Colours.onPaper(new Composite(scroller, SWT.NONE));
        body.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(body);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, event -> fit());
    }

    /** Gives a child of the body the whole width. */
    <T extends Control> T add(T control) {
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(control);
        return control;
    }

    Prose prose() {
        Prose prose = new Prose(body, SWT.NONE);
        add(prose.widget);
        return prose;
    }

    ChartPanel charts() {
        return add(new ChartPanel(body));
    }

    /** A hidden child takes no room. */
    static void setShown(Control child, boolean shown) {
        child.setVisible(shown);
        ((GridData) child.getLayoutData()).exclude = !shown;
    }

    void scrollToTop() {
        scroller.setOrigin(0, 0);
    }

    /** To be called after the content changes. */
    void fit() {
        body.layout(true, true);
        scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
        scroller.getVerticalBar().setPageIncrement(scroller.getClientArea().height);
    }
}
