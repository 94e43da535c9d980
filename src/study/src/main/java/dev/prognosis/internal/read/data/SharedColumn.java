package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Conversion;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.Unit;
import java.util.stream.IntStream;

/**
 * An input that the runs and a table joined to them both have. It can join the two, and shows whether a join is right.
 *
 * @param own among the runs, in the unit of the {@code other}
 */
record SharedColumn(Column own, Column other) {
    /** One table may have a value with as few as four digits. */
    static final double ROUNDING = 1e-3;

    static SharedColumn of(Table runs, Column own, Table table, Column other) {
        String file = String.valueOf(table.file().getFileName());
        String unit = other.heading().unit();
        String prefixed = own.heading().unit();
        if (unit.isEmpty() && !Unit.unprefixed(prefixed).equals(prefixed)) {
            // SPICE writes 4.7k where the design has 4.7 kΩ. A wrong guess joins nothing, as the values must agree.
            Column plain = Conversion.to(runs, own, Unit.unprefixed(prefixed), file, note -> {});
            boolean nearer = Math.abs(decade(plain) - decade(other)) < Math.abs(decade(own) - decade(other));
            return new SharedColumn(nearer ? plain : own, other);
        }
        return new SharedColumn(Conversion.toDeclared(runs, own, unit, file, note -> {}, warning -> {}), other);
    }

    private static double decade(Column column) {
        return IntStream.range(0, column.size())
                .mapToDouble(row -> Math.log10(Math.abs(column.number(row))))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Relative for numbers; 0 or 1 for labels. */
    double difference(int run, int row) {
        double gap = Math.abs(other.number(row) - own.number(run));
        return Double.isNaN(gap)
                ? Names.loose(other.text(row)).equals(Names.loose(own.text(run))) ? 0 : 1
                : gap == 0 ? 0 : gap / Math.max(Math.abs(own.number(run)), Math.abs(other.number(row)));
    }

    /** {@code named} says which run it is, and where. */
    void requireEqual(int run, Table table, int row, String named) {
        if (!other.missing(row) && !own.missing(run) && difference(run, row) > ROUNDING) {
            throw table.error(
                    row,
                    Wording.quoted(other.name()) + " is " + other.text(row) + " here, but " + own.text(run) + " for "
                            + named + "; check that both tables hold the same runs, or rename one column");
        }
    }
}
