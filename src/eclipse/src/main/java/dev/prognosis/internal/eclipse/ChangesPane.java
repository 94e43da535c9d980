package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.report.ChangesView;
import dev.prognosis.internal.report.ReportTable;
import dev.prognosis.internal.report.ScreenViews;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** What changed against the baseline: the report's sentences, and the chosen response's figures and charts. */
public final class ChangesPane {
    private final Prose sentences;
    private final TextTable table;

    @Inject
    public ChangesPane(Composite parent, ShownResults results) {
        Sheet sheet = new Sheet(parent);
        sentences = sheet.prose();
        ChartPanel charts = sheet.charts();
        table = new TextTable(sheet.body, SWT.SINGLE);
        results.chosen.add(() -> {
            Optional<ScreenViews> views = results.analysed().map(ShownResults.Analysed::views);
            views.flatMap(ScreenViews::changes)
                    .ifPresentOrElse(
                            changes -> show(
                                    changes,
                                    results.response(),
                                    views.orElseThrow().changeTable(results.response())),
                            () -> {
                                sentences.show(
                                        views.isEmpty()
                                                ? "After an analysis, its changes against the baseline are shown here."
                                                : results.analysed()
                                                                .orElseThrow()
                                                                .done()
                                                                .results()
                                                                .wasAccepted()
                                                        ? "These results are now the baseline. Later runs are compared with them."
                                                        : "This study has no baseline. Choose `Accept as baseline` to compare later runs with these.");
                                table.show(List.of(), List.of());
                            });
            table.widget.setVisible(table.widget.getItemCount() > 0);
            table.fitHeight(Integer.MAX_VALUE);
            charts.show(
                    views.map(known -> known.changeCharts(results.response())).orElse(List.of()));
            sheet.fit();
        });
    }

    private void show(ChangesView changes, String response, ReportTable figures) {
        List<Prose.Paragraph> paragraphs = new ArrayList<>();
        paragraphs.add(
                Prose.Paragraph.of((changes.accepted() ? "This change was accepted. Since the earlier `" : "Since `")
                        + changes.baseline() + "`, " + (changes.changed() == 0 ? "none" : changes.changed()) + " of "
                        + changes.compared() + " figures changed by more than sampling explains."));
        changes.sentences().stream().map(Prose.Paragraph::of).forEach(paragraphs::add);
        changes.notes().stream().map(Prose.Paragraph::caution).forEach(paragraphs::add);
        sentences.show(paragraphs);

        table.show(
                figures.columns().stream()
                        .skip(1)
                        .map(column -> column.heading().replace("Figure", "Figure of " + response))
                        .toList(),
                figures.rows().stream()
                        .map(row ->
                                row.stream().skip(1).map(ReportTable.Cell::line).toList())
                        .toList());
    }
}
