package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.report.ScreenViews;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;

/** The chosen response's verdict and the report's charts of it. */
public final class ChartsView {
    @Inject
    public ChartsView(Composite parent, ShownResults results) {
        Sheet sheet = new Sheet(parent);
        Prose summary = sheet.prose();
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
            charts.show(views.map(known -> known.charts(response)).orElse(List.of()));
            sheet.fit();
        });
    }
}
