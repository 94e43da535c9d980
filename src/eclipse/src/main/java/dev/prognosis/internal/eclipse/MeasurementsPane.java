package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.report.CalibrationView;
import dev.prognosis.internal.report.MeasurementView;
import dev.prognosis.internal.report.ScreenViews;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;

/** The simulation against the measurements, and the calibration of any unknowns. */
public final class MeasurementsPane {
    /** Longer tables scroll. */
    private static final int MOST_ROWS = 14;

    @Inject
    public MeasurementsPane(Composite parent, ShownResults results) {
        Sheet sheet = new Sheet(parent);
        Prose sentences = sheet.prose();
        CaptionedTable series =
                new CaptionedTable(sheet, "Misfit and uncertainties", "Each as a root mean square.", MOST_ROWS);
        ChartPanel overlays = sheet.charts();
        CaptionedTable unknowns = new CaptionedTable(sheet, "The unknowns", "", MOST_ROWS);
        ChartPanel posterior = sheet.charts();
        CaptionedTable statistics =
                new CaptionedTable(sheet, "Statistics before and after", "On the metamodels.", MOST_ROWS);
        CaptionedTable indices = new CaptionedTable(sheet, "Indices before and after", "", MOST_ROWS);
        CaptionedTable proposals = new CaptionedTable(sheet, "What to measure next", "", MOST_ROWS);
        results.replaced.add(() -> {
            Optional<ScreenViews> views = results.analysed().map(ShownResults.Analysed::views);
            Optional<MeasurementView> measured = views.flatMap(ScreenViews::measurements);
            Optional<CalibrationView> calibrated = views.flatMap(ScreenViews::calibration);
            sentences.show(measured.map(view -> paragraphs(view, calibrated))
                    .orElse(List.of(Prose.Paragraph.of(
                            views.isEmpty()
                                    ? "After an analysis, its comparison with any measurements is shown here."
                                    : "This study has no `measurements`."))));
            series.show(measured.map(view -> view.tables().get("series")).orElse(null));
            overlays.show(measured.map(ScreenViews::measurementCharts).orElse(List.of()));
            posterior.show(calibrated.map(ScreenViews::calibrationCharts).orElse(List.of()));
            Map.of("unknowns", unknowns, "statistics", statistics, "indices", indices, "proposals", proposals)
                    .forEach((key, table) -> table.show(
                            calibrated.map(view -> view.tables().get(key)).orElse(null)));
            sheet.fit();
        });
    }

    private static List<Prose.Paragraph> paragraphs(MeasurementView measured, Optional<CalibrationView> calibrated) {
        List<Prose.Paragraph> paragraphs = new ArrayList<>(List.of(Prose.Paragraph.of(measured.summary())));
        measured.findings().stream().map(Prose.Paragraph::of).forEach(paragraphs::add);
        calibrated.ifPresent(view -> {
            paragraphs.add(Prose.Paragraph.of(view.summary()));
            view.warnings().stream().map(Prose.Paragraph::caution).forEach(paragraphs::add);
        });
        return paragraphs;
    }
}
