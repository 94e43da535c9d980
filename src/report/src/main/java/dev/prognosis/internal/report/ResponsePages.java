package dev.prognosis.internal.report;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.format.Outlook;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.report.ReportTable.Cell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The report's sections on one response of any kind, as pages of a window. */
public final class ResponsePages {
    private final Source source;
    private final Results results;
    private final List<OutlookView> outlooks;
    private final String confidence;

    ResponsePages(Source source) {
        this.source = source;
        results = source.results();
        outlooks = OutlookView.of(source);
        confidence = Phrases.level(results.settings().confidence());
    }

    /** Its verdict and charts, and those of any axis that it lies along. */
    public void charts(String name, ScreenPage page) {
        ResponseResult result = source.result(name);
        page.heading(name, result.summary());
        result.warnings().forEach(page::caution);
        OtherRunsView others = OtherRunsView.of(result);
        others.lowFidelity().forEach(page::sentence);
        others.validation().forEach(page::sentence);
        if (results.field(name).isPresent()) {
            fieldCharts(source.field(name), page);
        } else if (results.curve(name).isPresent()) {
            page.charts(ScreenChart.of(WholeCurveView.of(source, name).figures()));
        } else {
            numberCharts(ResponseView.of(source, name), page);
            axisCharts(name, page);
        }
    }

    private static void fieldCharts(ShownField field, ScreenPage page) {
        if (!field.result.details().hotSpots().isEmpty()) {
            page.table("Hot spots", "Each has a search of its own.", FieldView.hotSpots(field));
        }
        page.charts(ScreenChart.of(
                field,
                Stream.concat(
                        field.maps.layers().stream()
                                .filter(layer -> layer.kind() != FieldMaps.Kind.SHARE
                                        && !ChangePage.MAPS.contains(layer.kind())),
                        FieldView.leadingShares(field))));
    }

    private static void numberCharts(ResponseView view, ScreenPage page) {
        page.sentence(view.texts().getOrDefault("rule", ""));
        page.charts(ScreenChart.of(view.figures()));
        Stream.of("bars", "plan", "advice")
                .forEach(key -> page.sentence(view.texts().getOrDefault(key, "")));
        if (view.texts().containsKey("onlyRegime")) {
            page.sentence("The slice that shows the boundary lies wholly in regime "
                    + view.texts().get("onlyRegime") + ".");
        }
    }

    private void axisCharts(String response, ScreenPage page) {
        results.curves().forEach((name, curve) -> {
            if (curve.points().stream().anyMatch(point -> point.response().equals(response))) {
                page.heading(name + " along " + curve.axis(), "Each dot is one response. Lines only join the dots.");
                page.charts(ScreenChart.of(
                        CurveView.of(source, source.curveId(name), name, curve).figures()));
            }
        });
    }

    /** Its CoP, indices and statistics, its other runs, and how its metamodel was found. */
    public void tables(String name, ScreenPage page) {
        ResponseResult result = source.result(name);
        page.heading(name, "Ranges are " + confidence + " intervals.");
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("CoP", WholeCurveView.cop(result));
        facts.put("Runs", result.runs().used() + " used, " + result.runs().failed() + " failed");
        Map<String, ReportTable> tables;
        if (results.responses().containsKey(name)) {
            ResponseView view = ResponseView.of(source, name);
            addFacts(view, facts);
            tables = view.tables();
        } else {
            results.curve(name).ifPresent(any -> addFacts(WholeCurveView.of(source, name), facts));
            results.field(name).ifPresent(field -> addFacts(field.details(), facts));
            facts.put("More runs", result.noise() == null ? "" : result.noise().advice());
            tables = WholeCurveView.tables(source, name);
        }
        page.table("Overview", "", table(facts));
        page.table(
                "Sensitivity",
                source.dependent()
                        ? "The inputs depend on each other, so rank them by the Shapley effect."
                        : "The indices are shares of the metamodel's variance.",
                tables.get("inputs"));
        page.table("Groups", "", tables.get("groups"));
        page.table("Interactions", "", tables.get("pairs"));
        page.table("Statistics", "Use the shaded interval; the others are for comparison.", tables.get("statistics"));
        page.table("Regimes", "The probability is the share of all designs in each.", tables.get("regimes"));
        Map<String, ReportTable> others = OtherRunsView.of(result).tables();
        page.table("Validation", "No metamodel was trained on these runs.", others.get("validation"));
        page.table("What the cheaper runs bought", "", others.get("lowFidelity"));
        page.table("What drives their difference", "", others.get("difference"));
        page.table("Runs that no model explains", "They stay in the analysis.", tables.get("outliers"));
        page.table(
                "Candidates",
                "Shaded ones make up the metamodel. Their scores guided the choice, so they flatter.",
                tables.get("candidates"));
        page.table("Polynomials in all inputs", "The CoD flatters a fit.", tables.get("polynomials"));
    }

    private void addFacts(ResponseView view, Map<String, String> facts) {
        if (!view.cop().isEmpty()) {
            facts.put("Metamodel", view.metamodel());
            facts.put(
                    "Inputs used", view.inputsUsed() + " of " + results.inputs().size());
        }
        facts.put("Inputs that would do", view.texts().getOrDefault("subspace", ""));
        facts.put("Interactions, of the effect", view.texts().getOrDefault("interactions", ""));
        facts.put("Noise, of the variance", view.texts().getOrDefault("noise", ""));
        facts.put("Limit", view.texts().getOrDefault("limits", ""));
    }

    private static void addFacts(WholeCurveView view, Map<String, String> facts) {
        facts.put("Metamodel", view.metamodel());
        facts.put("Size", Wording.count(view.points(), "point") + " along " + view.axis());
        facts.put("Within its limits", view.passing());
    }

    private static void addFacts(FieldResult.Details field, Map<String, String> facts) {
        facts.put("Metamodel", field.metamodel());
        facts.put("Size", Wording.count(field.points(), field.mesh().location()));
        facts.put("Maps for ParaView", field.file());
    }

    private static ReportTable table(Map<String, String> facts) {
        return ReportTable.of(
                facts.entrySet().stream()
                        .filter(fact -> !fact.getValue().isEmpty())
                        .map(fact -> List.of(
                                Cell.of(fact.getKey()), Cell.of(fact.getValue()).styled("prose"))),
                ReportTable.text("Figure", 30),
                ReportTable.text("Value", 70));
    }

    /** How likely it is to break its limits and what would help, and then the same for all limits together. */
    public void failure(String name, ScreenPage page) {
        // The limits of a curve or a field are judged by its margin, which is a number.
        String judged = results.responses().containsKey(name) ? name : StudyCurve.margin(name);
        if (!results.failures().containsKey(judged)) {
            List<String> limited = results.failures().keySet().stream()
                    .filter(results.responses()::containsKey)
                    .toList();
            page.sentence("`" + name + "` has no probability of failure. "
                    + (limited.isEmpty()
                            ? "That needs `limits` in the study, and enough runs."
                            : "Judged against limits: " + Wording.listed(limited) + "."));
        }
        Stream.of(judged, Outlook.ALL_LIMITS)
                .distinct()
                .flatMap(wanted -> outlooks.stream().filter(view -> view.name().equals(wanted)))
                .forEach(view -> outlook(view, page));
    }

    private static void outlook(OutlookView view, ScreenPage page) {
        page.heading(view.name(), view.summary());
        page.sentence((view.indices() + " " + view.advice()).strip());
        page.charts(ScreenChart.of(view.figures()));
        page.table(
                "What drives failure",
                "Each input's share in how unusual the failing designs are.",
                view.tables().get("drivers"));
        page.table(
                "What would help",
                "Each row halves one input's scatter, on the metamodel.",
                view.tables().get("remedies"));
        page.table(
                "Scenarios",
                "On the metamodel. Do not trust a row with many designs beyond the runs.",
                view.tables().get("scenarios"));
    }
}
