package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.number;
import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.DataSummary.Role;
import dev.prognosis.internal.format.Dependence;
import dev.prognosis.internal.format.InputSummary;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.read.data.RunFates;
import dev.prognosis.internal.report.ReportTable.Cell;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.write.RunTable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables of what went into a study: its data, its inputs and its provenance. */
final class RecordTables {
    /** Together, about two pages. */
    private static final int MOST_CAUSES = 40;

    private static final int MOST_IDS = 1000;

    private static final int MOST_FILES = 40;
    private static final int MOST_COLUMNS = 120;
    private static final int MOST_PAIRS = 40;

    /** A deck can be a folder of hundreds of files. */
    private static final int MOST_DECK_FILES = 30;

    private RecordTables() {}

    static Map<String, ReportTable> of(Source source) {
        Results results = source.results();
        DataSummary data = results.data();
        return Map.of(
                "files",
                        ReportTable.of(
                                        data.files().stream()
                                                .map(file -> List.of(
                                                        Cell.of(file.name()),
                                                        Cell.of(file.format()),
                                                        Cell.of(file.rows()))),
                                        text("Table", 38),
                                        text("Read as", 52),
                                        number("Rows", 10))
                                .first(MOST_FILES),
                "dropped", rows(source.runs().fates().dropped()),
                "failures",
                        rows(IntStream.range(0, source.runs().ids().size())
                                .filter(source.runs()::failed)
                                .mapToObj(run -> new RunFates.Row(
                                        source.runId(run),
                                        source.runs().fates().failures().get(run)))
                                .toList()),
                "columns", columns(data.columns()),
                "inputs", inputs(source),
                "dependence", dependence(results.dependence()),
                "settings", settings(results),
                "checksums", checksums(results.provenance().files()),
                "deck", deck(results.provenance().deck()).first(MOST_DECK_FILES));
    }

    static Map<String, ReportTable> of(Optimization result) {
        Map<String, String> facts = origin(result.provenance());
        facts.put("Seed", Long.toString(result.seed()));
        facts.put("Confidence level", Phrases.level(result.confidence()));
        return Map.of(
                "settings", facts(facts),
                "checksums", checksums(result.provenance().files()),
                "deck", deck(result.provenance().deck()));
    }

    private static ReportTable checksums(List<Provenance.SourceFile> files) {
        return ReportTable.of(
                files.stream()
                        .map(file -> List.of(
                                Cell.of(file.path()), Cell.of(file.sha256()).styled("code"))),
                text("File", 38),
                text("SHA-256", 62));
    }

    private static ReportTable deck(Provenance.@Nullable Deck deck) {
        return checksums(deck == null ? List.of() : deck.files());
    }

    private static ReportTable rows(List<RunFates.Row> fates) {
        Map<String, List<String>> ids = fates.stream()
                .collect(Collectors.groupingBy(
                        RunFates.Row::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(RunFates.Row::id, Collectors.toList())));
        int each = fates.size() <= MOST_IDS ? MOST_IDS : MOST_IDS / Math.min(MOST_CAUSES, ids.size());
        ReportTable table = ReportTable.of(
                ids.entrySet().stream()
                        .limit(MOST_CAUSES)
                        .map(cause -> List.of(
                                Cell.of(Phrases.capitalised(cause.getKey())).styled("prose"),
                                Cell.of(cause.getValue().stream().limit(each).collect(Collectors.joining(", "))
                                        + (cause.getValue().size() > each ? ", …" : "")),
                                Cell.of(cause.getValue().size()))),
                text("Cause", 35),
                text("Runs", 55),
                number("Count", 10));
        return ids.size() <= MOST_CAUSES && fates.size() <= MOST_IDS
                ? table
                : table.noting(List.of(
                        "These are only some of the " + fates.size() + "; " + RunTable.FILE + " has them all."));
    }

    /** Plain inputs and responses have tables of their own. */
    private static ReportTable columns(List<DataSummary.ColumnUse> columns) {
        return ReportTable.of(
                        columns.stream()
                                .filter(column -> !column.note().isEmpty()
                                        || (column.role() != Role.INPUT && column.role() != Role.RESPONSE))
                                .map(column -> List.of(
                                        Cell.of(column.name()).with(Phrases.bracketed(column.unit())),
                                        Cell.of(column.role().name().toLowerCase(Locale.ROOT)),
                                        column.note().isEmpty()
                                                ? Cell.NONE
                                                : Cell.of(column.note()).styled("prose"))),
                        text("Column", 32),
                        text("Taken as", 13),
                        text("Why", 55))
                .first(MOST_COLUMNS);
    }

    private static ReportTable inputs(Source source) {
        List<Map.Entry<String, InputSummary>> inputs =
                List.copyOf(source.results().inputs().entrySet());
        return ReportTable.of(
                IntStream.range(0, inputs.size()).mapToObj(i -> {
                    InputSummary input = inputs.get(i).getValue();
                    boolean numeric = input.levels().isEmpty();
                    return List.of(
                            Cell.of(inputs.get(i).getKey()).with(Phrases.bracketed(input.unit())),
                            Cell.of(input.distribution()).with(input.declared() ? "" : "from the runs"),
                            Cell.of(parameters(input, source.column(i))),
                            numeric ? Cell.of(NumberText.measured(input.mean(), input.sd() / 10)) : Cell.NONE,
                            numeric ? Cell.of(NumberText.significant(input.sd(), 3)) : Cell.NONE);
                }),
                text("Input", 26),
                text("Distribution", 21),
                text("Parameters", 29),
                number("Mean", 11),
                number("Std. deviation", 13));
    }

    private static String parameters(InputSummary input, double[] runs) {
        if (!input.levels().isEmpty()) {
            return Phrases.names(input.levels(), 20, "value");
        }
        if (input.parameters().isEmpty() && runs.length > 0) {
            DoubleSummaryStatistics range = Arrays.stream(runs).summaryStatistics();
            double uncertainty = input.sd() / 10;
            return "runs from " + NumberText.measured(range.getMin(), uncertainty) + " to "
                    + NumberText.measured(range.getMax(), uncertainty);
        }
        return input.parameters().entrySet().stream()
                .map(parameter -> parameter.getKey() + " " + NumberText.significant(parameter.getValue(), 6))
                .collect(Collectors.joining(", "));
    }

    private static ReportTable dependence(Dependence dependence) {
        return ReportTable.of(
                        dependence.pairs().stream()
                                .map(pair -> List.of(
                                        Cell.of(String.join(" and ", pair.between())),
                                        Cell.of(pair.declared() ? "declared" : "found in the runs"),
                                        Cell.of(NumberText.fixed(pair.correlation(), 2)))),
                        text("Inputs", 62),
                        text("Source", 23),
                        number("Correlation", 15))
                .first(MOST_PAIRS);
    }

    private static ReportTable settings(Results results) {
        Settings settings = results.settings();
        Double tolerance = settings.tolerance();
        Map<String, String> facts = origin(results.provenance());
        facts.put("Seed", Long.toString(settings.seed()));
        facts.put(
                "Metamodels",
                settings.metamodels().isEmpty() ? "the default search" : String.join(", ", settings.metamodels()));
        facts.put("Effort", settings.effort().name().toLowerCase(Locale.ROOT));
        facts.put(
                "CoP given up for a simpler model",
                tolerance == null ? "a tenth of the best model's error" : Phrases.level(tolerance));
        facts.put("Confidence level", Phrases.level(settings.confidence()));
        facts.put(
                "Further quantiles",
                settings.quantiles().stream().map(Phrases::level).collect(Collectors.joining(", ")));
        facts.put("Planned precision of a mean", "±" + Phrases.level(settings.precision()));
        return facts(facts);
    }

    private static Map<String, String> origin(Provenance origin) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Prognosis version", origin.version());
        facts.put("Project", Objects.requireNonNullElse(origin.project(), ""));
        facts.put("Project version", Objects.requireNonNullElse(origin.projectVersion(), ""));
        facts.put("Git commit", Objects.requireNonNullElse(origin.commit(), ""));
        facts.put("Build timestamp", Objects.requireNonNullElse(origin.timestamp(), ""));
        Provenance.Deck deck = origin.deck();
        facts.put(
                "Solver command",
                deck == null
                        ? ""
                        : deck.commands().stream()
                                .map(words -> String.join(" ", words))
                                .collect(Collectors.joining("; ")));
        return facts;
    }

    private static ReportTable facts(Map<String, String> facts) {
        facts.values().removeIf(String::isEmpty);
        return ReportTable.of(
                facts.entrySet().stream().map(fact -> List.of(Cell.of(fact.getKey()), Cell.of(fact.getValue()))),
                text("Item", 38),
                text("Value", 62));
    }
}
