package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.number;
import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.chart.ChangeCharts;
import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.Changes.Change;
import dev.prognosis.internal.format.CurveChange;
import dev.prognosis.internal.format.FieldChange;
import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.format.ResponseChange;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.report.ReportTable.Cell;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * The section on what changed since a baseline.
 *
 * @param accepted whether these results have replaced that baseline
 * @param sentences one for each changed response, or else one for all
 * @param changed how many of the {@code compared} figures really changed
 * @param table the figures that changed
 * @param details the responses that changed most
 */
public record ChangesView(
        boolean accepted,
        String baseline,
        List<String> origin,
        List<String> sentences,
        int changed,
        int compared,
        List<String> notes,
        Map<String, Figure> curves,
        List<FieldPictures> fields,
        List<Detail> details,
        ReportTable table) {
    /** Each takes about a page. */
    private static final int MOST_DETAILS = 6;

    private static final int MOST_MOVED_RUNS = 8;

    /** One changed field, with its pictures by the kinds of their maps. */
    public record FieldPictures(String name, Map<String, Figure> figures) {}

    /** One changed response. */
    public record Detail(String name, boolean paired, Map<String, Figure> figures, ReportTable runs) {}

    static ChangesView of(Source source, Changes changes, List<String> origin) {
        int changed =
                (int) changes.figures().stream().filter(Change::significant).count();
        Map<String, Figure> curves = new LinkedHashMap<>();
        changes.curveChanges().forEach((name, change) -> {
            if (!change.size().isEmpty()) {
                curves.put(
                        name,
                        new Figure(
                                source.id(name) + "-change",
                                WholeCurveView.charts(source, name).change(change)));
            }
        });
        return new ChangesView(
                source.results().wasAccepted(),
                changes.baseline(),
                origin,
                sentences(changes),
                changed,
                changes.figures().size(),
                changes.notes(),
                curves,
                changes.fieldChanges().entrySet().stream()
                        .filter(change -> change.getValue().map() != null)
                        .map(change -> pictures(source, change.getKey()))
                        .toList(),
                changes.changed().stream()
                        .limit(MOST_DETAILS)
                        .map(entry -> detail(source, entry.getKey(), entry.getValue()))
                        .toList(),
                table(
                        source,
                        changes.figures().stream().filter(Change::significant).toList()));
    }

    private static FieldPictures pictures(Source source, String name) {
        ShownField field = source.field(name);
        Map<String, Figure> figures = new LinkedHashMap<>();
        Stream.of(
                        field.maps.layer(FieldMaps.Kind.CHANGE),
                        field.maps.layer(FieldMaps.Kind.SHIFT).or(() -> field.maps.layer(FieldMaps.Kind.CHANGE_SIZE)))
                .flatMap(Optional::stream)
                .forEach(layer -> figures.put(
                        FieldView.key(layer),
                        new Figure(source.id(name) + "-" + FieldView.key(layer), field.picture(layer))));
        return new FieldPictures(name, figures);
    }

    static ReportTable table(Source source, List<Change> figures) {
        return ReportTable.of(
                figures.stream()
                        .sorted(Comparator.comparing(change -> !change.significant()))
                        .map(change -> row(source, change)),
                text("Response", 21),
                text("Figure", 33),
                number("Baseline", 14),
                number("Now", 14),
                number("Change", 18));
    }

    Stream<Figure> figures() {
        return Stream.of(
                        fields.stream().flatMap(field -> field.figures.values().stream()),
                        curves.values().stream(),
                        details.stream().flatMap(detail -> detail.figures.values().stream()))
                .flatMap(figures -> figures);
    }

    private static List<String> sentences(Changes changes) {
        List<String> all = Stream.of(
                        changes.fieldChanges().values().stream().map(FieldChange::summary),
                        changes.curveChanges().values().stream().map(CurveChange::summary),
                        Stream.ofNullable(changes.responses())
                                .flatMap(responses -> responses.values().stream())
                                .map(ResponseChange::summary))
                .flatMap(lines -> lines)
                .toList();
        if (changes.sentences().isEmpty() && all.size() > 1) {
            return List.of("The runs show no change in any of the " + all.size() + " responses.");
        }
        return all.size() == 1 ? all : changes.sentences();
    }

    static Detail detail(Source source, String name, ResponseChange change) {
        String unit = source.result(name).unit();
        Map<String, Drawing> drawings = new LinkedHashMap<>();
        drawings.put("against", ChangeCharts.oldAgainstNew(unit, change));
        drawings.put("moves", ChangeCharts.moves(unit, change));
        if (!change.mainEffects().isEmpty()) {
            List<Variable> inputs = change.mainEffects().stream()
                    .map(effect -> new Variable(
                            effect.input(),
                            Objects.requireNonNull(source.results().inputs().get(effect.input()))
                                    .unit(),
                            effect.levels(),
                            new double[0],
                            new int[0],
                            List.copyOf(source.results().inputs().keySet())))
                    .toList();
            drawings.put("effects", ChangeCharts.mainEffects(Variable.named(name, unit), inputs, change.mainEffects()));
        }
        int compared = change.paired() ? change.matched() : change.matched() + change.fresh();
        String note =
                change.runs().size() > ResponseChange.MOST_RUNS && change.runs().size() < compared
                        ? "Thinned to " + change.runs().size() + " of " + compared
                                + " runs: the extreme ones, those that moved most, and an even sample."
                        : "";
        Map<String, Figure> figures = new LinkedHashMap<>();
        drawings.forEach((key, drawing) -> figures.put(
                key, new Figure(source.id(name) + "-change-" + key, drawing, key.equals("effects") ? "" : note)));
        return new Detail(name, change.paired(), figures, movedRuns(source, unit, change));
    }

    private static ReportTable movedRuns(Source source, String unit, ResponseChange change) {
        String suffix = unit.isEmpty() ? "" : " [" + unit + "]";
        return ReportTable.of(
                change.runs().stream()
                        .filter(run -> run.after() != run.before())
                        .limit(MOST_MOVED_RUNS)
                        .map(run -> {
                            double move = run.after() - run.before();
                            return List.of(
                                    Cell.of(source.runId(run.run())),
                                    Cell.of(NumberText.measured(run.before(), Math.abs(move) / 10)),
                                    Cell.of(NumberText.measured(run.after(), Math.abs(move) / 10)),
                                    Cell.of(signed(move, NumberText.significant(Math.abs(move), 3))));
                        }),
                text("Run", 25),
                number((change.paired() ? "Baseline" : "Baseline, predicted") + suffix, 25),
                number("Now" + suffix, 25),
                number(("Change " + Phrases.bracketed(Wording.differenceUnit(unit))).strip(), 25));
    }

    private static List<Cell> row(Source source, Change change) {
        String subject = Objects.requireNonNullElse(change.subject(), "");
        boolean measured = change.quantity().equals(Change.STATISTIC) && !subject.equals("pass");
        boolean failure = measured && subject.equals("failure");
        DoubleFunction<String> digits = failure
                ? value -> Digits.significant(value, 2)
                : change.quantity().equals(Change.AXIS)
                        ? value -> NumberText.significant(value, 4)
                        : measured ? value -> NumberText.measured(value, change.allowance()) : NumberText::percent;
        DoubleFunction<String> values = change.quantity().equals(Change.COP) ? NumberText::cop : digits;
        boolean points = !change.quantity().equals(Change.RESPONSE_SHIFT)
                && !change.quantity().equals(Change.ADDED_NOISE);
        Cell figure = switch (change.quantity()) {
            case Change.COP -> Cell.of("CoP");
            case Change.RESPONSE_SHIFT -> Cell.of("Change, as a share of the sd");
            case Change.FAILED_SHARE -> Cell.of("Failed runs");
            case Change.ADDED_NOISE -> Cell.of("Added noise, of the variance");
            case Change.AXIS -> Cell.of(Phrases.capitalised(subject) + " of the axis");
            case Change.EXTENT -> Cell.of(subject.isEmpty() ? "Part with values" : "New part");
            case Change.TOTAL -> Cell.of("Total index of " + subject);
            case Change.SHAPLEY -> Cell.of("Shapley effect of " + subject);
            default ->
                failure
                        ? Cell.of("Probability of failure")
                        : Cell.of(Phrases.statistic(subject))
                                .with(Phrases.bracketed(Phrases.statisticUnit(
                                        subject,
                                        source.result(change.response()).unit())));
        };
        return List.of(
                Cell.of(change.response()).linked(source.id(change.response())),
                figure,
                Cell.of(values.apply(change.before())),
                Cell.of(values.apply(change.after())),
                change.significant()
                        ? Cell.of(signed(
                                        change.move(),
                                        digits.apply(Math.abs(change.move())).replace("%", points ? " points" : "%")))
                                .styled("failed")
                        : Cell.of("none found").styled("faint"));
    }

    private static String signed(double value, String size) {
        return (value < 0 ? "−" : "+") + size;
    }
}
