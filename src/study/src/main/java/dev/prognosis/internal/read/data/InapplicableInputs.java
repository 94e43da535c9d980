package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.table.Column;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * An input that does not apply to a kind of design gets one of its other values there. It is then independent of the
 * kind, and the metamodel learns that it has no effect on it. Equal designs get equal values.
 */
final class InapplicableInputs {
    private InapplicableInputs() {}

    static void fill(Roles roles, Map<StudyInput, InputValues> inputs, DataNotes findings) {
        List<double[]> given =
                inputs.values().stream().map(read -> read.values().clone()).toList();
        roles.inputs.forEach((input, column) -> {
            double[] values = Objects.requireNonNull(inputs.get(input)).values();
            double[] present =
                    Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
            Optional<Column> kind = present.length % values.length > 0 ? roles.governing(column) : Optional.empty();
            if (kind.isPresent() && roles.inputs.containsValue(kind.get())) {
                for (int row : IntArrays.where(values.length, at -> Double.isNaN(values[at]))) {
                    int design = Arrays.hashCode(Vectors.tabulate(given.size(), j -> given.get(j)[row]));
                    values[row] = present[Seeds.stream(design, input.name()).nextInt(present.length)];
                }
                findings.assume(
                        Wording.quoted(input.name()) + " is empty for some values of "
                                + Wording.quoted(kind.get().name())
                                + ", so it was taken not to apply there. Those runs are kept, and stand at arbitrary values of it.");
            }
        });
    }
}
