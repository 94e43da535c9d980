package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Conversion;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.table.TableReader;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The points at which a model is to predict.
 *
 * @param ids one a point where the table has an id column; else empty
 * @param columns one array an input, in the model's order
 * @param warnings of doubts about the table and its units
 */
public record Points(List<String> ids, double[][] columns, List<String> warnings) {
    public static Points read(Path file, Model model) {
        return of(table(file, model.inputs()), model.inputs(), "the model");
    }

    /** The runs of a design of this study. */
    public static Points read(Path file, Study study) {
        List<ModelInput> inputs = study.inputs().stream()
                .map(input -> new ModelInput(input.column(), input.unit(), input.levels(), 0, 0))
                .toList();
        Table table = new TableReader()
                .read(
                        List.of(file),
                        TableOptions.DETECT.expecting(names(inputs)),
                        study.runs().previously());
        new ConstantColumns(study, table, names(inputs))
                .require(
                        IntArrays.upTo(table.size()),
                        Ids.find(
                                table,
                                Optional.empty(),
                                table.require(names(inputs)).values()),
                        "remove the run");
        return of(table, inputs, "the study");
    }

    private static List<String> names(List<ModelInput> inputs) {
        return inputs.stream().map(ModelInput::name).toList();
    }

    private static Table table(Path file, List<ModelInput> inputs) {
        return new TableReader().read(file, TableOptions.DETECT.expecting(names(inputs)));
    }

    /** {@code source} is what gives the inputs their units. */
    private static Points of(Table table, List<ModelInput> inputs, String source) {
        List<String> names = names(inputs);
        Map<String, Column> found = table.require(names);
        List<String> warnings = new ArrayList<>(table.warnings());
        double[][] columns = new double[names.size()][];
        for (int j = 0; j < columns.length; j++) {
            ModelInput input = inputs.get(j);
            Column column = Conversion.toDeclared(
                    table,
                    Objects.requireNonNull(found.get(input.name())),
                    input.unit(),
                    source,
                    note -> {},
                    warnings::add);
            columns[j] = InputValues.read(table, column, input.levels(), true, row -> false)
                    .values();
            for (int row = 0; row < table.size(); row++) {
                if (Double.isNaN(columns[j][row])) {
                    throw table.error(
                            row, Wording.quoted(input.name()) + " has no value; fill it in, or remove the row");
                }
            }
        }
        return new Points(
                Ids.find(table, Optional.empty(), found.values())
                        .map(column -> column.texts().toList())
                        .orElse(List.of()),
                columns,
                warnings);
    }
}
