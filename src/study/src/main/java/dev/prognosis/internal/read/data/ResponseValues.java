package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The responses in every row, with NaN and a cause where the run failed. */
final class ResponseValues {
    private static final Pattern GARBLED_NUMBER =
            Pattern.compile("[-+]?\\d[-+\\d.,' ]*([eEdD][-+]?\\d*)? ?(\\[.*]|[\\p{L}°][^ ]{0,8})?");

    /** The responses, and then for each curve and field a number that differs where its values do. */
    final double[][] values;

    /** The first cause in each row; empty where the row has every response. */
    final String[] causes;

    ResponseValues(Table table, Roles roles, List<RowValues> many, List<String> failedValues, DataNotes findings) {
        this.causes = new String[table.size()];
        Arrays.setAll(
                causes,
                row -> roles.statuses.stream()
                        .filter(status -> status.failed(row))
                        .findFirst()
                        .map(status -> Wording.quoted(status.column().name()) + " is "
                                + shown(status.column().text(row)))
                        .orElse(""));
        boolean[] byStatus = new boolean[table.size()];
        IntStream.range(0, byStatus.length).forEach(row -> byStatus[row] = !causes[row].isEmpty());
        for (RowValues each : many) {
            Arrays.setAll(causes, row -> causes[row].isEmpty() ? each.causes()[row] : causes[row]);
        }
        Stream<double[]> digests = many.stream()
                .map(each -> Vectors.tabulate(
                        causes.length,
                        row -> byStatus[row] || !each.causes()[row].isEmpty()
                                ? Double.NaN
                                : Arrays.hashCode(each.values()[row])));
        Stream<double[]> numbers = roles.responses.entrySet().stream()
                .map(entry -> read(
                        table,
                        entry.getValue(),
                        Stream.concat(failedValues.stream(), entry.getKey().failed().stream())
                                .toList(),
                        byStatus,
                        findings));
        this.values = Stream.concat(numbers, digests).toArray(double[][]::new);
        for (StatusColumn status : roles.statuses) {
            if (status.column().texts().anyMatch(cell -> Names.loose(cell).equals("needsreevaluation"))) {
                findings.warn("Runs whose status is `Needs reevaluation` were used; their results may be out of date.");
            }
        }
    }

    boolean allFailed(int row) {
        return Arrays.stream(values).allMatch(response -> Double.isNaN(response[row]));
    }

    private double[] read(Table table, Column column, List<String> marks, boolean[] byStatus, DataNotes findings) {
        boolean truths = column.countWords() > 0
                && IntStream.range(0, column.size())
                        .allMatch(row -> column.missing(row) || !Double.isNaN(StatusColumn.truth(column.text(row))));
        if (truths) {
            findings.assume("In " + Wording.quoted(column.name()) + ", true was taken as 1 and false as 0.");
        }
        if (!truths
                && column.countNumbers() == 0
                && column.texts().distinct().count() > 1
                && column.countWords() == column.size()) {
            throw table.error(
                    0,
                    "the response " + Wording.quoted(column.name()) + " holds text such as "
                            + Wording.quoted(column.text(0))
                            + ", and no number; write numbers in one unit, or 0 and 1 for no and yes");
        }
        double[] markedNumbers = marks.stream().mapToDouble(Column::parse).toArray();
        double[] read = new double[column.size()];
        for (int row = 0; row < read.length; row++) {
            double value = truths ? StatusColumn.truth(column.text(row)) : column.number(row);
            boolean marked =
                    !marks.isEmpty() && (marks.contains(column.text(row)) || column.isAmong(row, markedNumbers));
            if (Double.isNaN(value)
                    && !marked
                    && !byStatus[row]
                    && !column.missing(row)
                    && GARBLED_NUMBER.matcher(column.text(row)).matches()) {
                throw table.error(
                        row,
                        Wording.quoted(column.text(row)) + " in " + Wording.quoted(column.name())
                                + " is no number, or has a unit that other cells lack; correct it, or empty the cell if the run failed");
            }
            read[row] = marked || byStatus[row] ? Double.NaN : value;
            if (Double.isNaN(read[row]) && causes[row].isEmpty()) {
                causes[row] = Wording.quoted(column.name()) + " is " + shown(column.text(row));
            }
        }
        suspectMarks(column.name(), read, findings);
        return read;
    }

    /** Scripts write such values for a failed run. Only the user can say that this one did. */
    private static void suspectMarks(String name, double[] values, DataNotes findings) {
        double[] sorted =
                Sample.sorted(Arrays.stream(values).filter(Double::isFinite).toArray());
        for (double end : sorted.length < 10 ? new double[0] : new double[] {sorted[0], sorted[sorted.length - 1]}) {
            double[] rest = Arrays.stream(sorted).filter(value -> value != end).toArray();
            if (2 * rest.length < sorted.length
                    || Arrays.stream(rest).distinct().count() < 8) {
                continue;
            }
            double gap = Math.max(rest[0] - end, end - rest[rest.length - 1]);
            boolean typical = Math.abs(end) >= 1e20 || CsvWriter.number(end).matches("-?9{3,}(\\.9+)?");
            if ((typical && gap > rest[rest.length - 1] - rest[0])
                    || ((end == -1 || typical) && end < 0 && rest[0] >= 0)) {
                findings.warn(Wording.quoted(name) + " is exactly " + CsvWriter.number(end) + " in "
                        + Wording.count(sorted.length - rest.length, "run")
                        + ", unlike all others. If that marks a failure, say so with `table: {failed: ["
                        + CsvWriter.number(end) + "]}`.");
            }
        }
    }

    private static String shown(String cell) {
        return cell.isEmpty() ? "empty" : Wording.quoted(cell);
    }
}
