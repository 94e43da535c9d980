package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.format.Optimization.Design;
import dev.prognosis.internal.format.Optimization.Outcome;
import dev.prognosis.internal.report.ReportTable.Cell;
import java.math.RoundingMode;

/** A response's values at one point as cells. No value is rounded onto a limit or across it. */
record OutcomeCells(Outcome outcome, double min, double max) {
    /** Shows the solver's value apart from a prediction that is good to 0.1%. */
    private static final int LEAST_DIGITS = 4;

    /** An exact metamodel's interval has no width, which would ask for all the digits of a double. */
    private static final int MOST_DIGITS = 7;

    /** With the limits that the design has on the response, if any. */
    static OutcomeCells of(Outcome outcome, Design design) {
        return design.limits().stream()
                .filter(limit -> limit.response().equals(outcome.response()))
                .findFirst()
                .map(limit -> new OutcomeCells(outcome, limit.min(), limit.max()))
                .orElseGet(() -> new OutcomeCells(outcome, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    /** It is judged only where the solver has no value, since that overrules it. */
    Cell predicted() {
        return Double.isFinite(outcome.actual()) && Double.isFinite(outcome.predicted())
                ? Cell.of(written(outcome.predicted()))
                : judged(outcome.predicted());
    }

    Cell actual() {
        return judged(outcome.actual());
    }

    Cell interval() {
        return Double.isFinite(outcome.high() - outcome.low())
                ? Cell.of(written(outcome.low()) + " to " + written(outcome.high()))
                        .styled("faint")
                : Cell.NONE;
    }

    private Cell judged(double value) {
        if (!Double.isFinite(value)) {
            return Cell.NONE;
        }
        Cell cell = Cell.of(written(value));
        return value < min || value > max ? cell.styled("failed").with("violates") : cell;
    }

    /** To the second digit of the interval's width. */
    private String written(double value) {
        double digits = Math.ceil(Math.log10(Math.abs(outcome.predicted()) / (outcome.high() - outcome.low()))) + 2;
        return NumberText.beside(
                value,
                digits > LEAST_DIGITS ? (int) Math.min(digits, MOST_DIGITS) : LEAST_DIGITS,
                RoundingMode.HALF_UP,
                min,
                max);
    }
}
