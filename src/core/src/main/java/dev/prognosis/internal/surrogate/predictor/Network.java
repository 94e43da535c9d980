package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.Vectors;
import java.util.List;

/**
 * One hidden layer of tanh neurons.
 *
 * @param hidden one row a neuron: the weight of each feature, then the bias
 */
public record Network(List<Feature> features, double[][] hidden, double[] output, double bias) implements Predictor {
    @Override
    public double[] predict(double[][] columns) {
        double[][] x = Feature.values(features, columns);
        double[] predicted = Vectors.filled(columns[0].length, bias);
        for (int h = 0; h < hidden.length; h++) {
            Vectors.addScaled(predicted, output[h], activation(hidden[h], x));
        }
        return predicted;
    }

    public static double[] activation(double[] neuron, double[][] x) {
        double[] sum = Vectors.filled(x[0].length, neuron[x.length]);
        Vectors.addRows(sum, neuron, x, 0, x.length, sum.length);
        return Vectors.map(sum, z -> 1 - 2 / (Math.exp(2 * z) + 1));
    }

    @Override
    public int[] inputs() {
        return Feature.inputs(features);
    }
}
