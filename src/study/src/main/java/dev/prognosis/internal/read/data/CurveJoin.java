package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.study.RunFiles;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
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

    /** The id of a run that has a file of its own. */
    String fileId(int row) {
        if (!RunFiles.fits(id(row))) {
            throw runs.error(row, "the id " + Wording.quoted(id(row)) + " cannot be part of a file's name; change it");
        }
        return id(row);
    }

    String runsFile() {
        return String.valueOf(runs.file().getFileName());
    }

    /** The row of each id. One that two different rows have is an error, as their curves could not be told apart. */
    Map<String, Integer> rowsById() {
        return JoinKey.index(runs, this::id);
    }

    /** Those of the candidates that are inputs of the runs too. */
    List<SharedColumn> shared(Table table, List<Column> candidates) {
        List<SharedColumn> shared = new ArrayList<>();
        Collection<Column> declared = runs.find(inputs).values();
        Map<String, Column> found =
                runs.find(candidates.stream().map(Column::name).toList());
        for (Column column : candidates) {
            Column own = found.get(column.name());
            if (own != null && !id.equals(Optional.of(own)) && (inputs.isEmpty() || declared.contains(own))) {
                shared.add(SharedColumn.of(runs, own, table, column));
            }
        }
        return shared;
    }

    static String names(List<SharedColumn> shared) {
        return Wording.listed(
                shared.stream().map(column -> column.other().name()).toList());
    }

    /** Whether the values of these inputs tell all runs apart. */
    boolean distinguish(List<SharedColumn> shared) {
        return !shared.isEmpty() && runsByValues(shared).size() == runs.size();
    }

    private Map<List<Object>, Integer> runsByValues(List<SharedColumn> shared) {
        List<Column> own = shared.stream().map(SharedColumn::own).toList();
        Map<List<Object>, Integer> known = new HashMap<>();
        IntStream.range(0, runs.size()).forEach(run -> known.put(cells(own, run), run));
        return known;
    }

    /** For each row of the table, the run that has its values of the shared inputs. */
    int[] byValues(Table table, List<SharedColumn> shared) {
        Map<List<Object>, Integer> known = runsByValues(shared);
        if (known.size() < runs.size()) {
            throw new BadInputException(
                    table.file(),
                    "its curves have no ids, and " + names(shared) + " do not tell the runs of " + runsFile()
                            + " apart; give both tables an id column");
        }
        List<Column> others = shared.stream().map(SharedColumn::other).toList();
        return IntStream.range(0, table.size())
                .map(row -> known.computeIfAbsent(cells(others, row), rounded -> nearest(table, shared, row)))
                .toArray();
    }

    private int nearest(Table table, List<SharedColumn> shared, int row) {
        ToDoubleFunction<Integer> distance = run -> shared.stream()
                .mapToDouble(column -> column.difference(run, row))
                .max()
                .orElseThrow();
        return IntStream.range(0, runs.size())
                .boxed()
                .min(Comparator.comparingDouble(distance))
                .filter(run -> distance.applyAsDouble(run) <= SharedColumn.ROUNDING)
                .orElseThrow(() -> table.error(
                        row,
                        "no run of " + runsFile() + " has "
                                + Wording.listed(shared.stream()
                                        .map(SharedColumn::other)
                                        .map(column -> column.name() + " = " + column.text(row))
                                        .toList())
                                + "; add that run, or remove its curve"));
    }

    void requireEqual(Table table, List<SharedColumn> shared, int row, int run) {
        shared.forEach(
                column -> column.requireEqual(run, table, row, "run " + Wording.quoted(id(run)) + " in " + runsFile()));
    }

    static List<Object> cells(Collection<Column> columns, int row) {
        return columns.stream()
                .<Object>map(
                        column -> Double.isNaN(column.number(row)) ? column.text(row) : (Object) column.number(row))
                .toList();
    }
}
