package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.write.ConsoleSummary;
import jakarta.annotation.PostConstruct;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** The foot of the window: the verdict, or the running job with its progress. It also keeps the tool bar up to date. */
public final class StatusLine {
    @PostConstruct
    void create(Composite parent, OpenStudy study, ShownResults results, Jobs jobs, IEventBroker events) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 3).applyTo(line);
        Label text = new Label(line, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(text);
        ProgressBar known = new ProgressBar(line, SWT.SMOOTH);
        ProgressBar unknown = new ProgressBar(line, SWT.INDETERMINATE);
        Runnable update = () -> {
            String status = status(study, results, jobs);
            text.setText(Form.literal(status));
            text.setToolTipText(Form.literal(status));
            known.setSelection(jobs.percent().orElse(0));
            show(known, jobs.busy() && jobs.percent().isPresent());
            show(unknown, jobs.busy() && jobs.percent().isEmpty());
            line.layout();
            events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
        };
        Stream.of(study.changed, results.replaced, jobs.changed).forEach(listeners -> listeners.add(update));
        // The platform leaves no room for this line and the tool bar until the window is laid out again.
        line.getDisplay().asyncExec(() -> line.getShell().layout(true, true));
    }

    private static void show(ProgressBar bar, boolean visible) {
        bar.setVisible(visible);
        GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).exclude(!visible).applyTo(bar);
    }

    private static String status(OpenStudy study, ShownResults results, Jobs jobs) {
        if (jobs.busy()) {
            return jobs.status()
                    + (jobs.percent().isPresent() ? ": " + jobs.percent().getAsInt() + "%" : "");
        }
        int errors = study.errors().size();
        String state = results.stale()
                ? "The study has changed, so the results are out of date."
                : results.analysed()
                        .map(analysed -> ConsoleSummary.verdict(analysed.done().results()))
                        .orElse(study.path().isEmpty() ? "No study is open." : errors == 0 ? "Ready to analyse." : "");
        return Stream.of(jobs.status(), errors == 0 ? "" : Wording.count(errors, "error") + ".", state)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
