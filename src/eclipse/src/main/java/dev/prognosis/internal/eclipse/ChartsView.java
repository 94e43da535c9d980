package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.report.ScreenViews;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;

/** The chosen response's verdict and the report's charts of it. */
public final class ChartsView {
    /** More than a field has hot spots, so the table never scrolls. */
    private static final int MOST_ROWS = 6;

    @Inject
    public ChartsView(Composite parent, ShownResults results) {
        Sheet sheet = new Sheet(parent);
        Prose summary = sheet.prose();
        CaptionedTable hotSpots = new CaptionedTable(sheet, "Hot spots", "Each has a search of its own.", MOST_ROWS);
        ChartPanel charts = sheet.charts();
        results.chosen.add(() -> {
            Optional<ScreenViews> views = results.analysed().map(ShownResults.Analysed::views);
            String response = results.response();
            summary.show(Stream.concat(
                            Stream.of(
                                    views.map(known -> new Prose.Paragraph(
                                                    response, Colours.BLUE, known.summary(response)))
                                            .orElse(
                                                    Prose.Paragraph.of(
                                                            "After an analysis, choose a cell of the CoP matrix to see its response here."))),
                            views.stream()
                                    .flatMap(known -> known.otherRuns(response).stream())
                                    .map(Prose.Paragraph::of))
                    .toList());
            hotSpots.show(views.flatMap(known -> known.hotSpots(response)).orElse(null));
            charts.show(views.map(known -> known.charts(response)).orElse(List.of()));
            sheet.fit();
        });
    }
}
