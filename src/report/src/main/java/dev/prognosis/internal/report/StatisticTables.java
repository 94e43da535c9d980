package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.number;
import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.report.ReportTable.Cell;
import dev.prognosis.internal.report.ReportTable.Column;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Plan;
import dev.prognosis.internal.write.records.Advice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The statistics of one response, with the intervals of all methods side by side. */
final class StatisticTables {
    private static final List<String> METHODS = List.of("analytic", "bootstrap", "m1", "m2", "m3");
    private static final int MOST_CORRELATIONS = 3;

    /** The least share of a common power of ten that is still written with it. */
    private static final double LEAST_SCALED = 1e-4;

    /** Very large and very small figures give their {@code power} of ten to the unit, so that a row stays short. */
    private record Line(String name, String unit, Statistic statistic, boolean share, int power) {}

    private StatisticTables() {}

    static ReportTable of(Map<String, Statistic> all, String unit, List<Map.Entry<String, InputEffect>> ranked) {
        // The probability of failure has a section of its own.
        Map<String, Statistic> statistics = new LinkedHashMap<>(all);
        statistics.remove("failure");
        List<Line> lines = new ArrayList<>();
        int common = NumberText.power(statistics.entrySet().stream()
                .filter(entry -> Phrases.inResponseUnit(entry.getKey()))
                .mapToDouble(entry -> size(entry.getValue()))
                .max()
                .orElse(0));
        statistics.forEach((key, statistic) -> lines.add(new Line(
                Phrases.statistic(key),
                Phrases.statisticUnit(key, unit),
                statistic,
                key.equals("pass"),
                power(key, size(statistic), common))));
        for (Map.Entry<String, InputEffect> entry : ranked.subList(0, Math.min(MOST_CORRELATIONS, ranked.size()))) {
            Statistic pearson = entry.getValue().pearson();
            if (pearson != null) {
                lines.add(new Line("Correlation with " + entry.getKey(), "", pearson, false, 0));
            }
        }
        List<String> methods = Stream.concat(METHODS.stream(), lines.stream().map(line -> line.statistic.method()))
                .distinct()
                .filter(method -> lines.stream().anyMatch(line -> interval(line.statistic, method) != null))
                .toList();
        int width = Math.min(24, 70 / Math.max(1, methods.size()));
        List<Column> columns =
                new ArrayList<>(List.of(text("Statistic", 91 - width * methods.size()), number("Estimate", 9)));
        methods.forEach(method -> columns.add(number(Phrases.method(method), width)));
        return new ReportTable(
                columns, lines.stream().map(line -> row(line, methods)).toList(), notes(lines, statistics.size()));
    }

    private static double size(Statistic statistic) {
        return Math.max(Math.abs(statistic.value()), statistic.interval().width());
    }

    /** Figures in one unit share their power, so that they can be compared at a glance. */
    private static int power(String key, double size, int common) {
        if (Phrases.inResponseUnit(key)) {
            return size >= LEAST_SCALED * Math.pow(10, common) ? common : 0;
        }
        return key.equals("pass") ? 0 : NumberText.power(size);
    }

    private static @Nullable Interval interval(Statistic statistic, String method) {
        return method.equals(statistic.method())
                ? statistic.interval()
                : statistic.methods().get(method);
    }

    private static List<Cell> row(Line line, List<String> methods) {
        List<Cell> cells = new ArrayList<>();
        String factor = line.power() == 0 ? "" : "×1e" + NumberText.fixed(line.power(), 0) + " ";
        cells.add(Cell.of(line.name).with(Phrases.bracketed((factor + line.unit).strip())));
        cells.add(Cell.of(value(line, line.statistic.value(), line.statistic.interval()))
                .styled("strong"));
        for (String method : methods) {
            Interval interval = interval(line.statistic, method);
            if (interval == null) {
                cells.add(Cell.NONE);
            } else {
                // No interval gets more digits than the recommended one, and a much wider one gets fewer.
                Interval scale =
                        interval.width() > 10 * line.statistic.interval().width()
                                ? interval
                                : line.statistic.interval();
                String range = line.share
                        ? Phrases.percentRange(interval)
                        : value(line, interval.low(), scale) + " to " + value(line, interval.high(), scale);
                cells.add(Cell.of(range).styled(method.equals(line.statistic.method()) ? "chosen range" : "range"));
            }
        }
        return cells;
    }

    private static String value(Line line, double value, Interval interval) {
        double factor = Math.pow(10, line.power());
        // A lopsided interval, such as that of a variance from few runs, must not round its near end to zero.
        double nearEnd = Math.min(line.statistic.value() - interval.low(), interval.high() - line.statistic.value());
        double uncertainty = Math.min(interval.width(), Math.max(2 * nearEnd, interval.width() / 30));
        return line.share ? NumberText.percent(value) : NumberText.measured(value / factor, uncertainty / factor);
    }

    /** Each sentence once, after the lines that it is about unless those are all the statistics. */
    private static List<String> notes(List<Line> lines, int statistics) {
        Map<String, List<String>> about = new LinkedHashMap<>();
        for (Line line : lines) {
            for (String sentence :
                    Advice.onInterval(line.statistic.caveat(), line.statistic.runsNeeded(), line.statistic.bias())) {
                about.computeIfAbsent(sentence, first -> new ArrayList<>()).add(line.name);
            }
        }
        Map<List<String>, String> notes = new LinkedHashMap<>();
        about.forEach((sentence, names) -> notes.merge(names, sentence, (first, next) -> first + " " + next));
        List<String> main = lines.stream().limit(statistics).map(Line::name).toList();
        return notes.entrySet().stream()
                .map(note -> note.getKey().containsAll(main)
                        ? note.getValue()
                        : String.join(", ", note.getKey()) + ": " + note.getValue())
                .toList();
    }

    /** The answer to "how many runs for ±1% on the mean?". */
    static String plan(Plan plan, int present) {
        String aim = "±" + Phrases.level(plan.precision());
        Integer runs = plan.runs();
        if (runs == null) {
            return "No practical number of runs gives the mean to " + aim
                    + " of its size, as it lies too close to zero.";
        }
        return runs <= present
                ? "These " + present + " runs already give the mean to " + aim + "."
                : "To give the mean to " + aim + " takes about " + NumberText.significant(runs, 3)
                        + " runs; this study has " + present + ".";
    }
}
