package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Conversion;
import dev.prognosis.internal.read.table.Heading;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Makes the traces of one curve from cells, in one unit for the positions and one for the values. */
final class TraceReader {
    private final StudyCurve curve;
    private final DataNotes findings;
    private final double[] marks;
    private final CommonUnit axis;
    private final CommonUnit value;

    /** The study's unit, or else the first that a heading has. */
    private final class CommonUnit {
        private final String declared;
        private String found = "";
        private String source = "";

        /** The first file whose numbers end in each suffix that may be a factor, or in none. */
        private final NavigableMap<String, String> suffixes = new TreeMap<>();

        CommonUnit(String declared) {
            this.declared = declared;
        }

        String name() {
            return !declared.isEmpty() ? declared : found.equals(Heading.ONE) ? "" : found;
        }

        Column convert(Table table, Column read) {
            Column column = Conversion.withSuffixApplied(read, declared, findings::assume);
            requireSameSuffix(table, column);
            String own = column.heading().statedUnit();
            if (found.isEmpty()) {
                found = own;
                source = String.valueOf(table.file().getFileName());
            }
            // Where the study's unit is not understood, the files must still agree with each other.
            Column alike = !declared.isEmpty()
                            && (Unit.conversion(own, declared).isPresent()
                                    || Conversion.contradicts(column.heading(), declared))
                    ? column
                    : Conversion.to(table, column, found, source, findings::assume);
            return Conversion.toDeclared(table, alike, declared, "the study", findings::assume, findings::warn);
        }

        private void requireSameSuffix(Table table, Column column) {
            Heading heading = column.heading();
            String suffix = heading.suffix() ? heading.unit() : "";
            if (Unit.understood(declared)
                    || !suffix.equals(heading.statedUnit())
                    || suffixes.containsKey(suffix)
                    || column.sizes().isEmpty()) {
                return;
            }
            suffixes.put(suffix, String.valueOf(table.file().getFileName()));
            if (suffixes.size() > 1) {
                throw new BadInputException(
                        table.file(),
                        Conversion.suffixInSome(
                                column.name(),
                                suffixes.lastKey(),
                                suffixes.lastEntry().getValue(),
                                suffixes.firstEntry().getValue()));
            }
        }
    }

    TraceReader(Study study, StudyCurve curve, DataNotes findings) {
        this.curve = curve;
        this.findings = findings;
        marks = study.runs().failed().stream().mapToDouble(Column::parse).toArray();
        axis = new CommonUnit(curve.axisUnit());
        value = new CommonUnit(curve.unit());
    }

    String axisUnit() {
        return axis.name();
    }

    String valueUnit() {
        return value.name();
    }

    Column positions(Table table, Column column) {
        return axis.convert(table, column);
    }

    Column values(Table table, Column column) {
        return value.convert(table, column);
    }

    /** From rows of two columns that {@link #positions} and {@link #values} gave. */
    Trace down(Table table, Column position, Column value, int[] rows) {
        for (int row : rows) {
            if (Double.isNaN(position.number(row)) && !(position.missing(row) && value.missing(row))) {
                throw table.error(
                        row,
                        Wording.quoted(position.text(row)) + " in " + Wording.quoted(position.name())
                                + " is no position; write a number");
            }
        }
        double[] positions = Arrays.stream(rows).mapToDouble(position::number).toArray();
        int[] pair = Trace.contradiction(
                positions, Arrays.stream(rows).mapToDouble(value::number).toArray());
        if (pair.length > 0) {
            throw twoValues(table, position, value, rows[pair[0]], rows[pair[1]]);
        }
        return of(positions, k -> value, k -> rows[k]);
    }

    private BadInputException twoValues(Table table, Column position, Column value, int first, int second) {
        List<String> telling = table.columns().stream()
                .filter(column -> !column.name().equals(value.name())
                        && !column.text(first).equals(column.text(second))
                        && 2 * column.texts().distinct().count() <= column.size())
                .map(Column::name)
                .toList();
        return table.error(
                second,
                "the curve " + Wording.quoted(curve.name()) + " is " + value.text(second) + " at " + curve.axis()
                        + " = "
                        + position.text(second) + " here, but " + value.text(first) + " on line "
                        + table.places().get(first).line() + " for the same run; "
                        + (telling.isEmpty()
                                ? "keep one of the rows, and give a loop or a jump against an axis that only rises"
                                : "the rows differ in " + Wording.listed(telling)
                                        + ", so list that among the inputs, or give each of its values a curve of its own"));
    }

    /** An empty cell is a position at which the run has no point. Anything else that is no number is a failure. */
    Trace of(double[] positions, IntFunction<Column> column, IntUnaryOperator row) {
        double[] values = new double[positions.length];
        for (int k = 0; k < values.length; k++) {
            Column cells = column.apply(k);
            int at = row.applyAsInt(k);
            values[k] = cells.number(at);
            if (Double.isNaN(values[k]) ? !cells.text(at).isBlank() && !cells.gap(at) : cells.isAmong(at, marks)) {
                return Trace.of(Arrays.copyOf(positions, k), Arrays.copyOf(values, k))
                        .endingIn("holds " + Wording.quoted(cells.text(at)));
            }
        }
        return Trace.of(positions, values);
    }
}
