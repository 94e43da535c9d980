package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.report.DesignView;
import dev.prognosis.internal.report.OptimizationView;
import dev.prognosis.internal.report.ScreenViews;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The last optimisation as its report shows it. A point or a row of a front picks the design whose tables follow. */
public final class OptimumView {
    /** Keeps the picked design near the front. */
    private static final int LIST_ROWS = 6;

    private final ShownOptimum optimum;
    private final Sheet sheet;
    private final Prose verdict;
    private final Button report;
    private final ChartPanel frontChart;
    private final CaptionedTable front;
    private final Prose design;
    private final Map<String, CaptionedTable> tables = new LinkedHashMap<>();
    private final ChartPanel history;
    private final CaptionedTable runs;

    @Inject
    public OptimumView(Composite parent, ShownOptimum optimum) {
        this.optimum = optimum;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        addStaleNotice(parent);
        Composite below = new Composite(parent, SWT.NONE);
        below.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(below);
        sheet = new Sheet(below);
        verdict = sheet.prose();
        report = new Button(sheet.body, SWT.PUSH);
        report.setText("Open its HTML report");
        GridDataFactory.swtDefaults().indent(8, 0).applyTo(report);
        frontChart = sheet.charts();
        front = new CaptionedTable(sheet, "The front", "Choose a point or a row to see its design.", LIST_ROWS);
        design = sheet.prose();
        DesignView.CAPTIONS.forEach(caption -> tables.put(
                caption.key(), new CaptionedTable(sheet, caption.title(), caption.about(), Integer.MAX_VALUE)));
        history = sheet.charts();
        runs = new CaptionedTable(sheet, "Solver runs", "In a nominal run, the scatter is at its medians.", LIST_ROWS);

        report.addListener(
                SWT.Selection,
                event -> optimum.optimised().ifPresent(shown -> Handlers.launch(report.getShell(), shown.report())));
        front.widget().addListener(SWT.Selection, event -> pick(front.widget().getSelectionIndex()));
        frontChart.onClick(point -> view().map(OptimizationView::front)
                .flatMap(chart -> chart.designAt(point.getX(), point.getY()))
                .ifPresent(this::pick));
        optimum.replaced.add(this::show);
    }

    /** Above the sheet, so that it cannot be scrolled out of sight. */
    private void addStaleNotice(Composite parent) {
        Prose notice = new Prose(parent, SWT.NONE);
        notice.widget.setBackground(Colours.CAUTION_GROUND);
        notice.show(List.of(new Prose.Paragraph(
                "Out of date", Colours.CAUTION, "The study or its runs have changed since. Optimise it again.")));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(notice.widget);
        optimum.aged.add(() -> {
            Sheet.setShown(notice.widget, optimum.stale());
            parent.layout();
        });
    }

    private Optional<OptimizationView> view() {
        return optimum.optimised().map(ShownOptimum.Optimised::view);
    }

    private void show() {
        verdict.show(verdict());
        Sheet.setShown(report, view().isPresent());
        front.show(view().map(view -> view.tables().get("front")).orElse(null));
        history.show(view().map(ScreenViews::historyCharts).orElse(List.of()));
        runs.show(view().map(view -> view.tables().get("runs")).orElse(null));
        pick(0);
        sheet.scrollToTop();
    }

    private void pick(int index) {
        Optional<DesignView> picked = view().map(OptimizationView::designs)
                .filter(designs -> index >= 0 && index < designs.size())
                .map(designs -> designs.get(index));
        frontChart.show(view().map(view -> ScreenViews.frontCharts(view, index)).orElse(List.of()));
        front.widget().setSelection(index);
        design.show(picked.map(this::paragraphs).orElse(List.of()));
        tables.forEach((key, table) ->
                table.show(picked.map(known -> known.tables().get(key)).orElse(null)));
        sheet.fit();
    }

    private List<Prose.Paragraph> verdict() {
        if (view().isEmpty()) {
            return List.of(Prose.Paragraph.of("Choose `Optimise` to find the best design. It is then shown here."));
        }
        OptimizationView view = view().orElseThrow();
        List<Prose.Paragraph> all = new ArrayList<>();
        all.add(new Prose.Paragraph(
                view.verdict().headline(),
                Colours.ofState(view.verdict().state()),
                view.verdict().scope() + "."));
        all.add(Prose.Paragraph.of(view.summary()));
        all.add(new Prose.Paragraph("Aim", Colours.INK, view.aim()));
        all.add(new Prose.Paragraph("Runs", Colours.INK, view.runs() + " " + view.stop()));
        view.cautions().stream().map(Prose.Paragraph::caution).forEach(all::add);
        return all;
    }

    private List<Prose.Paragraph> paragraphs(DesignView picked) {
        boolean ofFront = view().map(OptimizationView::front).isPresent();
        return List.of(new Prose.Paragraph(
                ofFront ? "Design " + picked.number() + ": " + picked.verdict() : "The design",
                ofFront ? Colours.ofState(picked.state()) : Colours.INK,
                (picked.reason() + " " + picked.binding()).strip()));
    }
}
