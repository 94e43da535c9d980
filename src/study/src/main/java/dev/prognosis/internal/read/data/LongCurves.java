package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.SteppedBlocks;
import dev.prognosis.internal.read.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table with a row for each point of a curve. */
final class LongCurves {
    private final Table table;
    private final StudyCurve curve;

    LongCurves(Table table, StudyCurve curve) {
        this.table = table;
        this.curve = curve;
    }

    Column position() {
        return declared("position")
                .or(() -> table.column(curve.axis()))
                .or(() -> table.columns().stream()
                        .filter(first -> curve.filePerRun() && table.columns().size() == 2)
                        .findFirst())
                .orElseThrow(() -> unnamed("position"));
    }

    /** {@code other} says which columns have another role. */
    Column value(Predicate<Column> other) {
        Column position = position();
        List<Column> rest = table.columns().stream()
                .filter(column ->
                        !column.equals(position) && column.origin() != Column.Origin.STEP && !other.test(column))
                .toList();
        return declared("value")
                .or(() -> table.column(curve.name()))
                .or(() -> rest.stream().filter(only -> rest.size() == 1).findFirst())
                .orElseThrow(() -> unnamed("value"));
    }

    /** A column that merely counts the rows names no run. */
    Optional<Column> ids(Optional<String> name) {
        Column position = position();
        List<Column> taken = table.columns().stream()
                .filter(column -> column.equals(position) || Ids.counts(column))
                .toList();
        return declared("run")
                .or(() -> name.filter(own -> !own.isEmpty()).flatMap(table::column))
                .or(() -> Ids.find(table, Optional.empty(), taken));
    }

    /** For each row, how often the positions have started again before it. */
    int[] blocks() {
        Column position = position();
        double direction = table.size() < 2 ? 0 : Math.signum(position.number(1) - position.number(0));
        int[] blocks = new int[table.size()];
        for (int row = 1; row < blocks.length; row++) {
            blocks[row] = blocks[row - 1] + (direction * (position.number(row) - position.number(row - 1)) < 0 ? 1 : 0);
        }
        return blocks;
    }

    private Optional<Column> declared(String role) {
        return Optional.ofNullable(curve.columns().get(role)).map(table::require);
    }

    private BadInputException unnamed(String role) {
        return new BadInputException(
                table.file(),
                "it is not clear which column holds the " + role + " of " + Wording.quoted(curve.name())
                        + "; name it in the study, as with `columns: {" + role + ": NAME}`"
                        + (curve.filePerRun() ? "" : ", or write one run a row under a header of positions"));
    }

    /** Of each run. */
    IntFunction<Trace> traces(CurveJoin join, TraceReader reader, DataNotes findings) {
        Column position = position();
        Optional<Column> ids = ids(join.id.map(Column::name));
        List<Column> candidates = table.columns().stream()
                .filter(column -> !column.equals(position) && !ids.equals(Optional.of(column)))
                .toList();
        List<SharedColumn> shared = join.shared(table, candidates);
        Column value = value(column -> !candidates.contains(column)
                || Ids.counts(column)
                || join.runs.column(column.name()).isPresent());
        shared.removeIf(column -> column.other().equals(value));
        int[] owners = ids.map(column -> byId(join, column)).orElseGet(() -> withoutIds(join, shared, findings));
        Map<String, List<Integer>> rows = new HashMap<>();
        IntStream.range(0, owners.length)
                .forEach(row -> rows.computeIfAbsent(join.id(owners[row]), id -> new ArrayList<>())
                        .add(row));
        // A signal may have the name of an input, as a temperature that starts from it.
        shared.removeIf(column -> rows.values().stream()
                .anyMatch(own -> own.stream()
                        .anyMatch(row ->
                                !column.other().text(row).equals(column.other().text(own.get(0))))));
        rows.values().stream()
                .map(own -> own.get(0))
                .sorted()
                .forEach(row -> join.requireEqual(table, shared, row, owners[row]));
        Column positions = reader.positions(table, position);
        Column values = reader.values(table, value);
        return run -> reader.down(table, positions, values, IntArrays.of(rows.getOrDefault(join.id(run), List.of())));
    }

    private int[] byId(CurveJoin join, Column ids) {
        Map<String, Integer> runs = join.rowsById();
        return IntStream.range(0, table.size())
                .map(row -> Optional.ofNullable(runs.get(ids.text(row)))
                        .orElseThrow(() -> table.error(
                                row,
                                "the run " + Wording.quoted(ids.text(row)) + " is not in " + join.runsFile()
                                        + "; use the same ids in both tables")))
                .toArray();
    }

    private int[] withoutIds(CurveJoin join, List<SharedColumn> shared, DataNotes findings) {
        join.rowsById();
        String joined = "The curves of " + Wording.quoted(curve.name()) + " were joined to the runs by ";
        Optional<int[]> steps = table.columns().stream()
                .filter(column -> column.name().equals(SteppedBlocks.STEP))
                .findFirst()
                .map(step -> IntStream.range(0, table.size())
                        .map(row -> (int) step.number(row) - 1)
                        .toArray());
        if (shared.isEmpty() || (steps.isPresent() && !join.distinguish(shared))) {
            int[] blocks = steps.orElseGet(this::blocks);
            int count = blocks[table.size() - 1] + 1;
            if (count != join.runs.size()) {
                throw steps.isEmpty()
                        ? unnamed("run")
                        : new BadInputException(
                                table.file(),
                                "it has " + Wording.count(count, "step") + ", but " + join.runsFile() + " has "
                                        + Wording.count(join.runs.size(), "run")
                                        + "; name the inputs there as the steps do, so that they can be joined by their values");
            }
            findings.warn(
                    joined
                            + "position, the first with the first row and so on, as no id or input tells them apart; check that both files have the same order.");
            return blocks;
        }
        findings.assume(joined + "their values of " + CurveJoin.names(shared) + ".");
        return join.byValues(table, shared);
    }
}
