package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.CurveFile;
import dev.prognosis.internal.read.table.SteppedBlocks;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.TableReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The runs of a table of curves that is the table of runs too, as field and circuit solvers export a parameter sweep. */
final class Sweep {
    private Sweep() {}

    /** One row for each run, with the columns that keep their value along its curve. Empty for any other table. */
    static Optional<Table> runs(Study study, Path file) {
        List<String> inputs = study.inputs().stream().map(StudyInput::column).toList();
        for (StudyCurve curve : study.curves()) {
            if (!curve.filePerRun() && FilePaths.same(curve.from().path(), file)) {
                CurveFile cells = new TableReader().readCurves(file, CurveReader.options(study, curve));
                Optional<Table> headed = inHeadings(cells, curve, inputs);
                if (headed.isPresent()) {
                    return headed;
                }
                if (CurveReader.wideHeader(file, cells.header(), curve, inputs).isEmpty()) {
                    return Optional.of(runs(study, curve, cells.table(), inputs));
                }
            }
        }
        return Optional.empty();
    }

    /** The runs of a table with a curve in each column, under the values of its inputs. A wide table has t=0.5 there. */
    private static Optional<Table> inHeadings(CurveFile cells, StudyCurve curve, List<String> inputs) {
        return ParameterColumns.of(cells, curve)
                .flatMap(table -> ParameterColumns.parameters(table)
                        .filter(runs -> WideHeader.isAxis(table.headings().get(0), curve)
                                || !runs.find(inputs).isEmpty()))
                .map(runs -> runs.noting("The runs were read from the headings of the columns."));
    }

    private static Table runs(Study study, StudyCurve curve, Table table, List<String> inputs) {
        LongCurves points = new LongCurves(table, curve);
        List<Column> steps = table.columns().stream()
                .filter(column -> column.name().equals(SteppedBlocks.STEP))
                .toList();
        Collection<Column> key = points.ids(study.runs().id())
                .<Collection<Column>>map(List::of)
                .orElseGet(() -> !steps.isEmpty()
                        ? steps
                        : inputs.isEmpty()
                                ? parameters(table, points.blocks())
                                : table.require(inputs).values());
        Map<List<Object>, Integer> firsts = new LinkedHashMap<>();
        int[] first = IntStream.range(0, table.size())
                .map(row -> firsts.computeIfAbsent(CurveJoin.cells(key, row), unseen -> row))
                .toArray();
        List<Column> constant = constant(table, first);
        List<String> named = Stream.concat(
                        inputs.stream(), study.tabled().stream().map(StudyResponse::column))
                .toList();
        for (Column column : named.stream().map(table::require).toList()) {
            if (!constant.contains(column)) {
                throw new BadInputException(
                        table.file(),
                        Wording.quoted(column.name())
                                + " changes along the curve of a run, so it is no input or number; make it a curve of its own");
            }
        }
        constant.removeAll(steps);
        return table.withColumns(constant)
                .pick(IntArrays.of(firsts.values()))
                .noting("The " + table.size() + " rows are the points of " + Wording.count(firsts.size(), "run") + ".");
    }

    /** The columns that keep their value until the positions start again. */
    private static List<Column> parameters(Table table, int[] blocks) {
        int[] first = new int[table.size()];
        Arrays.setAll(first, row -> row > 0 && blocks[row] == blocks[row - 1] ? first[row - 1] : row);
        List<Column> parameters = constant(table, first);
        if (first[first.length - 1] == 0 || parameters.isEmpty()) {
            throw new BadInputException(
                    table.file(),
                    "it is not clear which rows belong to one run; list the swept columns under `inputs` in the study");
        }
        return parameters;
    }

    /** {@code first} has, for each row, the first row of its run. */
    private static List<Column> constant(Table table, int[] first) {
        return table.columns().stream()
                .filter(column -> IntStream.range(0, first.length)
                        .allMatch(row -> column.number(row) == column.number(first[row])
                                || column.text(row).equals(column.text(first[row]))))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
