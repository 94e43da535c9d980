package dev.prognosis.internal.surrogate.modal;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The metamodel of a field as a few scores, and the vector on the mesh that each multiplies. Whatever is linear or quadratic in
 * a prediction follows from the scores, without predicting any node.
 *
 * @param scores has an output for each vector
 * @param vectors the modes, and then the means, whose scores are constant
 * @param modes how many of them are modes
 */
public record FactoredModel(ModalModel scores, double[][] vectors, int modes) {
    /** The model must have no warp. */
    public static FactoredModel of(ModalModel model) {
        List<double[]> modes = new ArrayList<>();
        List<double[]> means = new ArrayList<>();
        for (ModalModel level = model;
                level != null;
                level = level.base() == null ? null : level.base().model()) {
            level.fields().forEach(field -> {
                modes.addAll(List.of(field.modes()));
                means.add(field.mean());
            });
        }
        List<double[]> all = Stream.concat(modes.stream(), means.stream()).toList();
        // Arrays are equal only to themselves.
        UnaryOperator<double[]> unit = vector -> Vectors.tabulate(all.size(), k -> k == all.indexOf(vector) ? 1 : 0);
        return new FactoredModel(model.mapped(all.size(), unit), all.toArray(double[][]::new), modes.size());
    }

    /** With each vector passed through a linear map. Modes keep single precision, in which they are stored. */
    public FactoredModel mapped(UnaryOperator<double[]> map) {
        return new FactoredModel(
                scores,
                Parallel.map(
                                vectors.length,
                                k -> Vectors.map(map.apply(vectors[k]), value -> k < modes ? (float) value : value))
                        .toArray(double[][]::new),
                modes);
    }

    public ModalModel expanded() {
        return scores.mapped(vectors[0].length, unit -> vectors[IntArrays.descending(unit)[0]]);
    }

    /** The scores of the modes alone. */
    public ModalModel varying() {
        return scores.mapped(modes, unit -> Arrays.copyOf(unit, modes));
    }

    /** The prediction where all modes have a score of zero. */
    public double[] offset(double[][] anyPoint) {
        double[] constants = scores.predict(anyPoint);
        return Matrices.combine(
                Arrays.copyOfRange(constants, modes, vectors.length),
                Arrays.copyOfRange(vectors, modes, vectors.length));
    }
}
