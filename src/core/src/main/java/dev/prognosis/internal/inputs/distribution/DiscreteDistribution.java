package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.Sample;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finitely many values, each with a probability. */
public final class DiscreteDistribution implements Distribution {
    private final double[] values;
    private final double[] cumulative;
    private final double mean;
    private final double sd;

    public DiscreteDistribution(double[] unsorted, double[] weights) {
        int[] order = Sample.order(unsorted);
        double total = Sample.sum(weights);
        values = new double[order.length];
        cumulative = new double[order.length];
        double sum = 0;
        double weightedSum = 0;
        for (int k = 0; k < order.length; k++) {
            values[k] = unsorted[order[k]];
            sum += weights[order[k]];
            cumulative[k] = sum / total;
            weightedSum += weights[order[k]] * values[k];
        }
        mean = weightedSum / total;
        double squares = 0;
        for (int k = 0; k < order.length; k++) {
            squares += weights[k] * (unsorted[k] - mean) * (unsorted[k] - mean);
        }
        sd = Math.sqrt(squares / total);
    }

    @Override
    public String name() {
        return "discrete";
    }

    @Override
    public Map<String, Double> parameters() {
        Map<String, Double> range = new LinkedHashMap<>();
        range.put("min", min());
        range.put("max", max());
        return range;
    }

    @Override
    public double quantile(double p) {
        return values[Math.min(values.length - 1, Sample.countBelow(cumulative, p))];
    }

    @Override
    public double cdf(double x) {
        int atOrBelow = Sample.countBelow(values, Math.nextUp(x));
        return atOrBelow == 0 ? 0 : cumulative[atOrBelow - 1];
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double sd() {
        return sd;
    }

    @Override
    public double min() {
        return values[0];
    }

    @Override
    public double max() {
        return values[values.length - 1];
    }

    @Override
    public double[] atoms() {
        return values.clone();
    }
}
