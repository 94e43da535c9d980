package dev.prognosis.internal.report;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.CalibrationResult;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.MeasurementResult;
import dev.prognosis.internal.format.Results;
import java.util.List;
import java.util.Map;

/** The report's sections on the study as a whole, as pages of a window. */
public final class StudyPages {
    /** GTK draws no widget that is higher than 32,767 pixels, and a part of a matrix may take 1,500. */
    private static final int MOST_MATRIX_PARTS = 12;

    private final Source source;
    private final Results results;

    StudyPages(Source source) {
        this.source = source;
        results = source.results();
    }

    /** What was read, the inputs and their correlations with the responses, and the provenance. */
    public void data(ScreenPage page) {
        DataSummary data = results.data();
        Map<String, ReportTable> tables = RecordTables.of(source);
        page.heading(
                results.name(),
                Wording.count(data.rows(), "row") + " read: "
                        + Verdict.of(results).scope() + ".");
        data.warnings().forEach(page::caution);
        data.assumptions().forEach(assumption -> page.heading("Assumed", assumption));
        page.table("Inputs", "The indices hold for these distributions.", tables.get("inputs"));
        page.table("Dependent inputs", results.dependence().note(), tables.get("dependence"));
        page.table("Tables read", "", tables.get("files"));
        page.table("Rows dropped", "", tables.get("dropped"));
        page.table("Failed runs", "A run is left out only for the responses that it lacks.", tables.get("failures"));
        page.table("Columns of note", "", tables.get("columns"));
        correlations(page);
        page.table("Versions and settings", "", tables.get("settings"));
        page.table("Input files", "", tables.get("checksums"));
        page.table("The deck", "The solver's files.", tables.get("deck"));
    }

    private void correlations(ScreenPage page) {
        MatrixView view = MatrixView.correlations(source);
        if (view.matrix().rows().isEmpty() || view.matrix().inputs().isEmpty()) {
            return;
        }
        List<Figure> parts = view.whole();
        page.heading("Correlations", "Unshaded values cannot be told from zero.");
        page.charts(parts.stream()
                .limit(MOST_MATRIX_PARTS)
                .map(part -> new ScreenChart("Pearson's coefficient", part.drawing()))
                .toList());
        if (parts.size() > MOST_MATRIX_PARTS) {
            page.sentence("The HTML report has the rest of the matrix.");
        }
    }

    /** The comparison with the measurements, and any calibration. */
    public void measurements(ScreenPage page) {
        MeasurementResult measured = results.measurements();
        if (measured == null) {
            page.sentence("This study has no `measurements`.");
            return;
        }
        MeasurementView view = MeasurementView.of(results, measured);
        page.sentence(view.summary());
        view.findings().forEach(page::sentence);
        CalibrationResult found = results.calibration();
        CalibrationView calibration = found == null ? null : CalibrationView.of(results, found);
        if (calibration != null) {
            page.sentence(calibration.summary());
            calibration.warnings().forEach(page::caution);
        }
        page.table(
                "Misfit and uncertainties",
                "Each as a root mean square.",
                view.tables().get("series"));
        page.charts(view.plots().stream()
                .map(plot -> new ScreenChart(plot.title(), plot.figure().drawing()))
                .toList());
        if (view.omitted() > 0) {
            page.sentence("Further charts (" + view.omitted() + ") are left out; see tables/measurements.csv.");
        }
        if (calibration != null) {
            posterior(calibration, page);
        }
    }

    private static void posterior(CalibrationView view, ScreenPage page) {
        page.table("The unknowns", view.sampler(), view.tables().get("unknowns"));
        page.charts(ScreenChart.of(view.figures()));
        page.table(
                "Statistics before and after",
                "On the metamodels.",
                view.tables().get("statistics"));
        page.table("Indices before and after", "", view.tables().get("indices"));
        page.table("What to measure next", "", view.tables().get("proposals"));
    }
}
