package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.number;
import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Optimization.Design;
import dev.prognosis.internal.format.Optimization.Limit;
import dev.prognosis.internal.report.ReportTable.Cell;
import dev.prognosis.internal.values.Interval;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a design's limits: at its nominal values, and under scatter. */
final class LimitTables {
    /** Gives back any limit as the user wrote it. */
    private static final int DECLARED_DIGITS = 15;

    /** A probability of failure is not known any better. */
    private static final int PROBABILITY_DIGITS = 2;

    private LimitTables() {}

    static ReportTable margins(Optimization result, Design design) {
        return ReportTable.of(
                design.limits().stream()
                        .map(limit -> List.of(
                                name(limit),
                                Cell.of(range(limit)),
                                result.start().limits().stream()
                                        .filter(start -> start.response().equals(limit.response()))
                                        .findFirst()
                                        .map(LimitTables::margin)
                                        .orElse(Cell.NONE),
                                margin(limit),
                                limit.binding() ? Cell.of("yes").styled("strong") : Cell.of("no"))),
                text("Response", 26),
                text("Limit", 24),
                number("Margin at start", 20),
                number("Margin", 20),
                number("Binds", 10));
    }

    /** Without rows where only the nominal design must keep the limits. */
    static ReportTable probabilities(Optimization result, Design design) {
        Double allowed = result.failure();
        return ReportTable.of(
                        allowed == null
                                ? Stream.empty()
                                : design.limits().stream().map(limit -> row(limit, allowed)),
                        text("Response", 20),
                        number("Tail, predicted", 24),
                        number("Tail, solver", 15),
                        number("Probability (" + Phrases.level(result.confidence()) + " interval)", 31),
                        number("Allowed", 10))
                .noting(design.limits().stream()
                        .filter(limit -> !limit.note().isEmpty())
                        .map(limit -> "`" + limit.response() + "`: " + limit.note())
                        .toList());
    }

    /** A number that the user gave. */
    static String declared(double value) {
        return NumberText.significant(value, DECLARED_DIGITS);
    }

    private static List<Cell> row(Limit limit, double allowed) {
        Optional<OutcomeCells> tail =
                Optional.ofNullable(limit.tail()).map(found -> new OutcomeCells(found, limit.min(), limit.max()));
        return List.of(
                name(limit),
                tail.map(LimitTables::predictedTail).orElse(Cell.NONE),
                tail.map(OutcomeCells::actual).orElse(Cell.NONE),
                probability(limit.probability(), allowed),
                Cell.of(declared(allowed)));
    }

    private static Cell predictedTail(OutcomeCells tail) {
        Cell value = tail.predicted();
        return tail.interval().equals(Cell.NONE)
                ? value
                : value.with(("(" + tail.interval().text() + ") " + value.aside()).strip());
    }

    /** The interval is rounded outward, so an upper bound above the allowed probability never reads as meeting it. */
    private static Cell probability(Optimization.@Nullable Probability probability, double allowed) {
        if (probability == null || !Double.isFinite(probability.interval().high())) {
            return Cell.of("not known").styled("unsettled");
        }
        Interval interval = probability.interval();
        String high = NumberText.beside(interval.high(), PROBABILITY_DIGITS, RoundingMode.CEILING, allowed);
        Cell cell = probability.resolved() && Double.isFinite(probability.value() + interval.low())
                ? Cell.of(NumberText.beside(probability.value(), PROBABILITY_DIGITS, RoundingMode.HALF_UP, allowed))
                        .with("(" + NumberText.beside(interval.low(), PROBABILITY_DIGITS, RoundingMode.FLOOR, allowed)
                                + " to " + high + ")")
                : Cell.of("below " + high);
        return interval.high() <= allowed
                ? cell
                : cell.styled("failed")
                        .with((cell.aside() + (interval.low() > allowed ? " too high" : " may be too high")).strip());
    }

    private static Cell name(Limit limit) {
        return Cell.of(limit.response()).with(Phrases.bracketed(limit.unit()));
    }

    private static String range(Limit limit) {
        if (Double.isInfinite(limit.min())) {
            return "at most " + declared(limit.max());
        }
        return Double.isInfinite(limit.max())
                ? "at least " + declared(limit.min())
                : declared(limit.min()) + " to " + declared(limit.max());
    }

    private static Cell margin(Limit limit) {
        if (!Double.isFinite(limit.margin())) {
            return Cell.NONE;
        }
        Cell cell = Cell.of(NumberText.significant(limit.margin(), 3));
        return limit.margin() < 0 ? cell.styled("failed").with("violates") : cell;
    }
}
