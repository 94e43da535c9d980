package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.number;
import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.format.GroupEffect;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.PairEffect;
import dev.prognosis.internal.format.Regimes;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.report.ReportTable.Cell;
import dev.prognosis.internal.report.ReportTable.Column;
import dev.prognosis.internal.values.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of what drives one response. */
final class EffectTables {
    private static final int MOST_PAIRS = 5;
    private static final double LEAST_PAIR = 0.001;

    private EffectTables() {}

    static ReportTable inputs(List<Map.Entry<String, InputEffect>> ranked, boolean dependent, int most) {
        List<Column> columns = dependent
                ? List.of(
                        text("Input", 16),
                        number("Shapley effect", 19),
                        number("Total index", 19),
                        number("First-order index", 19),
                        number("Pearson", 9),
                        number("Spearman", 9),
                        number("Quadratic", 9))
                : List.of(
                        text("Input", 20),
                        number("CoP(Xi)", 8),
                        number("Total index", 19),
                        number("First-order index", 19),
                        number("Pearson", 8),
                        number("Spearman", 10),
                        number("Quadratic", 9),
                        number("CoI", 7));
        return table(columns, ranked, dependent, most);
    }

    /** The same without the correlations, which a curve lacks. */
    static ReportTable indices(List<Map.Entry<String, InputEffect>> ranked, boolean dependent, int most) {
        return table(
                List.of(
                        text("Input", 34),
                        number(dependent ? "Shapley effect" : "CoP(Xi)", 22),
                        number("Total index", 22),
                        number("First-order index", 22)),
                ranked,
                dependent,
                most);
    }

    private static ReportTable table(
            List<Column> columns, List<Map.Entry<String, InputEffect>> ranked, boolean dependent, int most) {
        List<List<Cell>> rows = ranked.stream()
                .map(entry -> row(entry.getKey(), entry.getValue(), dependent).subList(0, columns.size()))
                .toList();
        return new ReportTable(
                        columns,
                        rows,
                        note(ranked.stream()
                                .limit(most)
                                .map(entry -> entry.getValue().distinct())))
                .first(most);
    }

    private static List<Cell> row(String name, InputEffect effect, boolean dependent) {
        List<Cell> cells = new ArrayList<>();
        cells.add(name(name, effect.distinct()));
        Interval shapley = effect.shapleyInterval();
        cells.add((dependent && shapley != null
                        ? index(effect.leading(), shapley)
                        : Cell.of(NumberText.percent(dependent ? effect.leading() : effect.cop())))
                .styled("strong"));
        cells.add(index(effect.total(), effect.totalInterval()));
        cells.add(index(effect.first(), effect.firstInterval()));
        Statistic pearson = effect.pearson();
        cells.add(correlation(pearson == null ? null : pearson.value()));
        cells.add(correlation(effect.spearman()));
        cells.add(correlation(effect.quadratic()));
        if (!dependent) {
            Double coi = effect.coi();
            cells.add(coi == null ? Cell.NONE : Cell.of(NumberText.percent(coi)));
        }
        return cells;
    }

    /** The pairs that can be told from zero and are large enough to matter. */
    static ReportTable pairs(List<PairEffect> pairs) {
        return ReportTable.of(
                        pairs.stream()
                                .filter(pair -> pair.distinct() && pair.value() >= LEAST_PAIR)
                                .map(pair -> List.of(
                                        Cell.of(String.join(" × ", pair.between())),
                                        index(pair.value(), pair.interval()))),
                        text("Pair of inputs", 60),
                        number("Second-order index", 40))
                .first(MOST_PAIRS);
    }

    static ReportTable groups(Map<String, GroupEffect> groups) {
        return ReportTable.of(
                        groups.entrySet().stream().map(entry -> {
                            GroupEffect group = entry.getValue();
                            return List.of(
                                    name(entry.getKey(), group.distinct()),
                                    Cell.of(Phrases.names(group.inputs(), 12, "input")),
                                    index(group.total(), group.totalInterval()),
                                    index(group.first(), group.firstInterval()));
                        }),
                        text("Group", 22),
                        text("Inputs", 38),
                        number("Total index", 20),
                        number("First-order index", 20))
                .noting(note(groups.values().stream().map(GroupEffect::distinct)));
    }

    static ReportTable regimes(Regimes regimes, String unit) {
        List<Regimes.Regime> all = regimes.regimes();
        return ReportTable.of(
                IntStream.range(0, all.size())
                        .mapToObj(i -> List.of(
                                Cell.of(String.valueOf((char) ('A' + i))).styled("strong"),
                                Cell.of(all.get(i).condition()).styled("prose"),
                                Cell.of(NumberText.percent(all.get(i).probability())),
                                Cell.of(Phrases.withUnit(
                                        NumberText.significant(all.get(i).mean(), 3), unit)))),
                text("", 6),
                text("Where", 52),
                number("Probability", 21),
                number("Mean", 21));
    }

    private static Cell name(String name, boolean distinct) {
        return distinct
                ? Cell.of(name)
                : Cell.of(name + " " + Phrases.INDISTINCT).styled("faint");
    }

    private static Cell index(double value, Interval interval) {
        return Cell.of(NumberText.percent(value))
                .with("(" + Phrases.percentRange(interval).replace("%", "") + ")");
    }

    private static Cell correlation(@Nullable Double value) {
        return value == null ? Cell.NONE : Cell.of(NumberText.fixed(value, 2));
    }

    private static List<String> note(Stream<Boolean> distinct) {
        return distinct.allMatch(Boolean::booleanValue) ? List.of() : List.of(Phrases.INDISTINCT_NOTE);
    }
}
