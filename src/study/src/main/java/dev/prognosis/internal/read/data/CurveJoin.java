package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Conversion;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the runs to which the curves of a table belong, by their ids or by the values of their inputs. */
final class CurveJoin {
    final Table runs;
    final Optional<Column> id;

    /** The columns of the study's inputs and responses. */
    final List<String> claimed;

    private final List<String> inputs;

    CurveJoin(Study study, Table runs) {
        this.runs = runs;
        inputs = study.inputs().stream().map(StudyInput::column).toList();
        claimed = Stream.concat(inputs.stream(), study.tabled().stream().map(StudyResponse::column))
                .toList();
        id = Ids.find(runs, study.runs().id(), runs.find(claimed).values());
    }

    String id(int row) {
        return Ids.of(id, row);
    }

    String runsFile() {
        return String.valueOf(runs.file().getFileName());
    }

    /** The row of each id. One that two different rows have is an error, as their curves could not be told apart. */
    Map<String, Integer> rowsById() {
        return JoinKey.index(runs, this::id);
    }

    /** For each of the candidates that is an input of the runs too, that input in its unit. */
    Map<Column, Column> shared(Table table, List<Column> candidates) {
        Map<Column, Column> shared = new LinkedHashMap<>();
        Collection<Column> declared = runs.find(inputs).values();
        Map<String, Column> found =
                runs.find(candidates.stream().map(Column::name).toList());
        for (Column column : candidates) {
            Column own = found.get(column.name());
            if (own != null && !id.equals(Optional.of(own)) && (inputs.isEmpty() || declared.contains(own))) {
                shared.put(
                        column,
                        Conversion.toDeclared(
                                runs,
                                own,
                                column.heading().unit(),
                                String.valueOf(table.file().getFileName()),
                                note -> {},
                                warning -> {}));
            }
        }
        return shared;
    }

    /** Whether the values of these inputs tell all runs apart. */
    boolean distinguish(Map<Column, Column> shared) {
        return !shared.isEmpty()
                && IntStream.range(0, runs.size())
                                .mapToObj(run -> cells(shared.values(), run))
                                .distinct()
                                .count()
                        == runs.size();
    }

    /** For each row of the table, the run that has its values of the shared inputs. */
    int[] byValues(Table table, Map<Column, Column> shared) {
        if (!distinguish(shared)) {
            throw new BadInputException(
                    table.file(),
                    "its curves have no ids, and "
                            + Wording.listed(
                                    shared.keySet().stream().map(Column::name).toList()) + " do not tell the runs of "
                            + runsFile() + " apart; give both tables an id column");
        }
        Map<List<Object>, Integer> known = new HashMap<>();
        IntStream.range(0, runs.size()).forEach(run -> known.put(cells(shared.values(), run), run));
        return IntStream.range(0, table.size())
                .map(row -> known.computeIfAbsent(cells(shared.keySet(), row), rounded -> nearest(table, shared, row)))
                .toArray();
    }

    private int nearest(Table table, Map<Column, Column> shared, int row) {
        ToDoubleFunction<Integer> distance = run -> shared.entrySet().stream()
                .mapToDouble(pair -> difference(pair.getKey(), row, pair.getValue(), run))
                .max()
                .orElseThrow();
        return IntStream.range(0, runs.size())
                .boxed()
                .min(Comparator.comparingDouble(distance))
                .filter(run -> distance.applyAsDouble(run) <= Joining.ROUNDING)
                .orElseThrow(() -> table.error(
                        row,
                        "no run of " + runsFile() + " has "
                                + Wording.listed(shared.keySet().stream()
                                        .map(column -> column.name() + " = " + column.text(row))
                                        .toList())
                                + "; add that run, or remove its curve"));
    }

    /** An input that both tables have shows whether a join is right. */
    void requireEqual(Table table, Map<Column, Column> shared, int row, int run) {
        shared.forEach((column, own) -> {
            if (!column.missing(row) && !own.missing(run) && difference(column, row, own, run) > Joining.ROUNDING) {
                throw table.error(
                        row,
                        Wording.quoted(column.name()) + " is " + column.text(row) + " here, but " + own.text(run)
                                + " for run "
                                + Wording.quoted(id(run)) + " in " + runsFile()
                                + "; check that both tables hold the same runs, or rename one column");
            }
        });
    }

    /** Relative for numbers; 0 or 1 for labels. */
    private static double difference(Column column, int row, Column own, int run) {
        double gap = Math.abs(column.number(row) - own.number(run));
        return Double.isNaN(gap)
                ? Names.loose(column.text(row)).equals(Names.loose(own.text(run))) ? 0 : 1
                : gap == 0 ? 0 : gap / Math.max(Math.abs(own.number(run)), Math.abs(column.number(row)));
    }

    static List<Object> cells(Collection<Column> columns, int row) {
        return columns.stream()
                .<Object>map(
                        column -> Double.isNaN(column.number(row)) ? column.text(row) : (Object) column.number(row))
                .toList();
    }
}
