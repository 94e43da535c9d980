package dev.prognosis.internal.report;

import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Outlook;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.read.settings.Logo;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.settings.SignOff;
import dev.prognosis.internal.write.Cautions;
import dev.prognosis.internal.write.MeasurementLines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole report, as the templates see it under the name {@code report}.
 *
 * @param kind what the report is of, for the line above its title
 * @param logo a data URI, or empty
 * @param origin the project, its version, the commit and the date, as far as they are known
 * @param dependence why Shapley effects lead, or empty
 * @param drawnRuns how many runs the page's plots show, failed ones included
 * @param findings of all responses, or of the weakest where the verdict's page has no room for all
 * @param cautions on the data, the design, the gates and the responses
 * @param outlooks of the responses with limits, as {@code scatter} has those of the others by their names
 * @param leadingOutlooks those of them for which the verdict has room
 * @param measured what any measurements show, by heading, for the verdict's page
 * @param responses those that get a section
 * @param tables only those that have rows
 */
public record ReportView(
        String title,
        String kind,
        String study,
        String logo,
        List<String> notes,
        @Nullable SignOff signOff,
        List<String> origin,
        String version,
        String confidence,
        Verdict verdict,
        GatesView gates,
        String dependence,
        int inputCount,
        int responseCount,
        int drawnRuns,
        DataSummary data,
        MatrixView copMatrix,
        MatrixView correlations,
        List<FieldView> fields,
        List<WholeCurveView> wholeCurves,
        List<CurveView> curves,
        List<Finding> findings,
        List<String> cautions,
        List<OutlookView> outlooks,
        List<OutlookView> leadingOutlooks,
        Map<String, OutlookView> scatter,
        Map<String, String> measured,
        @Nullable MeasurementView measurements,
        @Nullable CalibrationView calibration,
        List<ResponseView> responses,
        @Nullable ChangesView comparison,
        Map<String, ReportTable> tables) {
    /** A study of hundreds of responses would otherwise bury the cautions that concern all of them. */
    private static final int MOST_RESPONSE_CAUTIONS = 20;

    /** A third of a page. More would push the cautions off the second. */
    private static final int MOST_LEADING_OUTLOOKS = 6;

    /** A response's sentence on the verdict's page. */
    public record Finding(String id, String name, String summary) {}

    static ReportView of(Source source, ReportSettings settings) {
        Results results = source.results();
        List<CurveView> curves = new ArrayList<>();
        results.curves().forEach((name, curve) -> {
            if (curve.details() == null) {
                curves.add(CurveView.of(source, source.curveId(name), name, curve));
            }
        });
        List<OutlookView> outlooks = OutlookView.of(source);
        Logo logo = settings.logo();
        Changes changes = results.changes();
        return new ReportView(
                settings.title().isEmpty() ? results.name() : settings.title(),
                kind(results),
                results.name(),
                logo == null ? "" : logo.dataUri(),
                settings.notes(),
                settings.signOff(),
                origin(results.provenance()),
                results.provenance().version(),
                Phrases.level(results.settings().confidence()),
                Verdict.of(results),
                GatesView.of(source),
                results.dependence().note(),
                results.inputs().size(),
                results.responses().size(),
                DrawnRuns.withFailed(source.runs(), source.drawn()).length,
                results.data(),
                MatrixView.cop(source),
                MatrixView.correlations(source),
                results.allFields().keySet().stream()
                        .map(name -> FieldView.of(source, name))
                        .toList(),
                results.wholeCurves().keySet().stream()
                        .map(name -> WholeCurveView.of(source, name))
                        .toList(),
                curves,
                source.selection().verdict().stream()
                        .map(name -> new Finding(source.id(name), name, finding(source.result(name))))
                        .toList(),
                cautions(results),
                outlooks.stream().filter(OutlookView::limited).toList(),
                leading(results, outlooks),
                outlooks.stream()
                        .filter(outlook -> !outlook.limited())
                        .collect(Collectors.toMap(OutlookView::name, outlook -> outlook)),
                MeasurementLines.of(results),
                results.measurements() == null ? null : MeasurementView.of(results, results.measurements()),
                results.calibration() == null ? null : CalibrationView.of(results, results.calibration()),
                source.selection().sections().stream()
                        .map(name -> ResponseView.of(source, name))
                        .toList(),
                changes == null ? null : ChangesView.of(source, changes, origin(changes.provenance())),
                tables(source));
    }

    /** Every chart, for the PDF to paint into the places that its layout has kept. */
    Stream<Figure> figures() {
        return Stream.of(
                        Stream.of(copMatrix.lead(), correlations.lead()),
                        Stream.ofNullable(comparison).flatMap(ChangesView::figures),
                        Stream.ofNullable(measurements)
                                .flatMap(view -> view.plots().stream().map(MeasurementView.Plot::figure)),
                        Stream.ofNullable(calibration).flatMap(view -> view.figures().values().stream()),
                        copMatrix.parts().stream(),
                        correlations.parts().stream(),
                        outlooks.stream().flatMap(outlook -> outlook.figures().values().stream()),
                        fields.stream().flatMap(FieldView::allFigures),
                        wholeCurves.stream().flatMap(curve -> curve.figures().values().stream()),
                        curves.stream().flatMap(curve -> curve.figures().values().stream()),
                        responses.stream().flatMap(response -> response.figures().values().stream()))
                .flatMap(figures -> figures);
    }

    private static String kind(Results results) {
        List<String> subjects = new ArrayList<>();
        if (results.calibration() != null) {
            subjects.add("calibration");
        } else if (results.measurements() != null) {
            subjects.add("validation");
        }
        if (!results.failures().isEmpty()) {
            subjects.add(
                    results.failures().values().stream().allMatch(failure -> failure.designVariables() != null)
                            ? "feasibility"
                            : "reliability");
        }
        return Phrases.capitalised(
                String.join(", ", subjects) + (subjects.isEmpty() ? "" : " and ") + "sensitivity report");
    }

    /** Those with a failed gate first, and then the likeliest to fail. One without a figure may be likelier than any. */
    private static List<OutlookView> leading(Results results, List<OutlookView> outlooks) {
        Set<String> failed =
                results.failedGates().stream().map(GateResult::response).collect(Collectors.toSet());
        List<OutlookView> kept = outlooks.stream()
                .filter(OutlookView::limited)
                .sorted(Comparator.comparing(
                                (OutlookView outlook) -> !outlook.name().equals(Outlook.ALL_LIMITS))
                        .thenComparing(outlook -> !failed.contains(outlook.name()))
                        .thenComparingDouble(outlook -> -results.probability(outlook.name())
                                .map(Statistic::value)
                                .orElse(1.0)))
                .limit(MOST_LEADING_OUTLOOKS)
                .toList();
        return outlooks.stream().filter(kept::contains).toList();
    }

    private static String finding(ResponseResult result) {
        return Stream.concat(Stream.of(result.summary()), result.onOtherRuns().stream())
                .collect(Collectors.joining(" "));
    }

    private static List<String> cautions(Results results) {
        List<String> cautions = new ArrayList<>(Cautions.general(results));
        if (!results.dependence().note().isEmpty()) {
            cautions.add(results.dependence().note());
        }
        List<String> own = Cautions.ofResponses(results);
        cautions.addAll(own.subList(0, Math.min(own.size(), MOST_RESPONSE_CAUTIONS)));
        if (own.size() > MOST_RESPONSE_CAUTIONS) {
            cautions.add("Further cautions on single responses (" + (own.size() - MOST_RESPONSE_CAUTIONS)
                    + ") are in their sections and in results.json.");
        }
        return cautions;
    }

    static List<String> origin(Provenance provenance) {
        return Stream.of(
                        Optional.ofNullable(provenance.project()),
                        Optional.ofNullable(provenance.projectVersion()).map(version -> "version " + version),
                        Optional.ofNullable(provenance.commit())
                                .map(commit -> "commit " + commit.substring(0, Math.min(10, commit.length()))),
                        Optional.ofNullable(provenance.timestamp()).map(instant -> instant.replaceFirst("T.*", "")))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Map<String, ReportTable> tables(Source source) {
        Results results = source.results();
        Map<String, ReportTable> tables = new HashMap<>(RecordTables.of(source));
        List<GateResult> own = GatesView.own(results);
        int most = ResponseSelection.MOST_LEADING_GATES;
        if (own.size() <= most) {
            tables.put("leadingGates", GateTables.gates(source, own));
        } else {
            tables.put("leadingGates", GateTables.condensed(source, own).first(most, "the section All gates"));
            tables.put("gates", GateTables.gates(source, own));
        }
        tables.put("regression", GateTables.condensed(source, GatesView.regressionChecks(results)));
        if (source.selection().verdict().size() < results.responses().size()) {
            tables.put("responses", ResponseList.of(source));
        }
        tables.values().removeIf(table -> table.rows().isEmpty());
        return tables;
    }
}
