package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * An input as a metamodel sees it: (g(x) - shift) × scale.
 *
 * @param level for {@link Form#LEVEL}, the level at which g is 1 and not 0
 */
public record Feature(int input, Form form, int level, double shift, double scale) {
    /** Keeps a logarithm finite far outside the runs, where a prediction is flagged as extrapolated anyway. */
    public static final double LEAST_POSITIVE = 1e-300;

    public enum Form {
        LINEAR,
        LOG,
        LEVEL
    }

    public double of(double x) {
        return (g(x) - shift) * scale;
    }

    private double g(double x) {
        return form == Form.LINEAR ? x : form == Form.LOG ? Math.log(Math.max(x, LEAST_POSITIVE)) : x == level ? 1 : 0;
    }

    public double[] values(double[][] columns) {
        return values(columns, 0, columns[input].length);
    }

    double[] values(double[][] columns, int from, int to) {
        double[] values = Arrays.copyOfRange(columns[input], from, to);
        for (int i = 0; form != Form.LINEAR && i < values.length; i++) {
            values[i] = g(values[i]);
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - shift) * scale;
        }
        return values;
    }

    public Feature times(double factor) {
        return new Feature(input, form, level, shift, scale * factor);
    }

    public static double[][] values(List<Feature> features, double[][] columns) {
        return values(features, columns, 0, columns[0].length);
    }

    static double[][] values(List<Feature> features, double[][] columns, int from, int to) {
        double[][] values = new double[features.size()][];
        Arrays.setAll(values, f -> features.get(f).values(columns, from, to));
        return values;
    }

    static int[] inputs(List<Feature> features) {
        Set<Integer> inputs = new TreeSet<>();
        features.forEach(feature -> inputs.add(feature.input()));
        return IntArrays.of(inputs);
    }
}
