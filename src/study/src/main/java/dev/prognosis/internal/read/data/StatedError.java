package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Conversion;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.Unit;
import dev.prognosis.internal.read.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The standard deviation of a response's measurements, as the root of the sum of some squares.
 *
 * @param absolute in the response's unit
 * @param bare whether the study writes that without a unit
 * @param share of the measured value
 * @param columns those that hold a part for each row
 */
record StatedError(double absolute, boolean bare, double share, List<String> columns) {
    private static final Pattern AMOUNT = Pattern.compile("([-+]?[\\d.]+(?:[eEdD][-+]?\\d+)?)\\h*([^\\d,.].*)?");

    /** Of a number with or without a unit, a percentage, the name of a column, or a list of those. */
    static StatedError of(Node node, String unit) {
        double absolute = 0;
        double share = 0;
        List<String> columns = new ArrayList<>();
        for (Node item : node.items()) {
            Matcher amount = AMOUNT.matcher(item.text().strip());
            if (!item.text().matches("(?s)[-+±.,\\d].*")) {
                columns.add(item.text());
            } else if (!amount.matches()) {
                throw item.error("write a number, a share such as 2%, or the name of a column");
            } else if ("%".equals(amount.group(2))) {
                share = Math.hypot(share, positive(item, Column.parse(amount.group(1))) / 100);
            } else {
                String own = Objects.requireNonNullElse(amount.group(2), unit);
                OptionalInt power = unit.isEmpty() && !own.isEmpty() ? OptionalInt.empty() : Unit.conversion(own, unit);
                absolute = Math.hypot(
                        absolute,
                        Unit.scaled(
                                positive(item, Column.parse(amount.group(1))),
                                power.orElseThrow(() ->
                                        item.error(Wording.quoted(own) + " cannot be converted to the response's unit"
                                                + (unit.isEmpty() ? ", since it has none" : ", " + unit)
                                                + "; write a plain number in that unit"))));
            }
        }
        if (node.items().isEmpty()) {
            throw node.error("there is no value; give one, or remove the key");
        }
        return new StatedError(absolute, node.items().stream().anyMatch(Node::isNumber), share, columns);
    }

    private static double positive(Node item, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw item.error("a standard deviation is above 0; correct it, or remove it to have it estimated");
        }
        return value;
    }

    /** For each row, the sd, and the share of the value that is part of it. */
    record Sizes(double[] sd, double[] shares) {}

    /**
     * For each row that has a value. {@code read} is the column of the values as the table has it, and {@code values} the same
     * in the {@code unit}.
     */
    Sizes in(Table table, Column read, double[] values, String unit, DataNotes notes) {
        double[] sd = Vectors.map(values, value -> Math.hypot(absolute, share * value));
        double[] shares = Vectors.filled(values.length, share);
        int power = Unit.conversion(read.heading().statedUnit(), unit).orElse(0);
        if (power != 0 && bare) {
            notes.warn("The sd of " + Wording.quoted(read.name()) + " is taken to be in " + unit
                    + ", as in the study, though the table is in "
                    + read.heading().statedUnit() + ". Write its unit after it.");
        }
        for (String name : columns) {
            Column column = table.require(name);
            String own = column.heading().statedUnit();
            boolean percent =
                    !unit.equals("%") && (own.equals("%") || column.texts().anyMatch(cell -> cell.endsWith("%")));
            Column converted = percent || own.isEmpty()
                    ? column
                    : Conversion.toDeclared(table, column, unit, "the study", notes::assume, notes::warn);
            for (int row : IntArrays.where(values.length, i -> !Double.isNaN(values[i]))) {
                double cell = converted.number(row);
                if (!(cell >= 0)) {
                    throw table.error(
                            row,
                            "found " + Wording.quoted(column.text(row)) + " in " + Wording.quoted(column.name())
                                    + "; write the standard deviation of this value, or empty the value's cell");
                }
                if (percent && !own.equals("%") && cell > 0 && !column.text(row).endsWith("%")) {
                    throw table.error(
                            row,
                            Wording.quoted(column.name()) + " has percentages, but " + Wording.quoted(column.text(row))
                                    + " here; give shares and amounts a column each, and list both under `sd`");
                }
                if (percent) {
                    // Cells such as 2% are read as fractions.
                    double fraction = own.equals("%") ? cell / 100 : cell;
                    shares[row] = Math.hypot(shares[row], fraction);
                    sd[row] = Math.hypot(sd[row], fraction * values[row]);
                } else {
                    sd[row] = Math.hypot(sd[row], own.isEmpty() ? Unit.scaled(cell, power) : cell);
                }
            }
        }
        return new Sizes(sd, shares);
    }
}
