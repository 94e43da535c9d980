package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The parameters of a Gaussian process, as an optimiser moves them. Its correlation is the kernel's, plus
 * λ Σ θ x x' for a linear trend, plus the nugget on the diagonal.
 *
 * @param product whether the kernel is a product with amplitudes, and not a function of the whole distance
 * @param point the logarithms of the nugget, of λ and of each feature's rate θ, then the logits of any amplitudes
 */
public record Hyperparameters(CorrelationFunction shape, boolean product, int[] features, double[] point) {
    static final int NUGGET = 0;
    static final int TREND = 1;
    static final int RATES = 2;

    /** Keeps the matrix positive definite in double precision, also with duplicate runs. */
    static final double LEAST_LOG_NUGGET = Math.log(1e-10);

    static final double NO_TREND = -30;

    /** A neutral start: all features alike, with typical runs well correlated. */
    public static Hyperparameters even(CorrelationFunction shape, int[] features) {
        double[] point = Vectors.filled(RATES + features.length, Math.log(0.25 / Math.max(2, features.length)));
        point[NUGGET] = Math.log(0.02);
        point[TREND] = -1;
        return new Hyperparameters(shape, false, features, point);
    }

    /** A start with little noise, at which a run correlates with only a few neighbours. */
    static Hyperparameters rough(int[] features, int runs) {
        Hyperparameters start = even(CorrelationFunction.MATERN_52, features).withNugget(1e-3);
        // Standardised uniform features span 3.5, so neighbours lie 3.5 / n^(1/d) apart.
        double spacing = 3.5 * Math.pow(runs, -1.0 / features.length);
        Arrays.fill(start.point, RATES, start.point.length, -2 * Math.log(2 * spacing));
        return start;
    }

    public int size() {
        return features.length;
    }

    public double nugget() {
        return Math.exp(point[NUGGET]);
    }

    public double trend() {
        return product || point[TREND] == NO_TREND ? 0 : Math.exp(point[TREND]);
    }

    public double[] rates() {
        double[] rates = new double[size()];
        for (int k = 0; k < rates.length; k++) {
            rates[k] = Math.exp(point[RATES + k]);
        }
        return rates;
    }

    double[] amplitudes() {
        double[] amplitudes = new double[product ? size() : 0];
        for (int k = 0; k < amplitudes.length; k++) {
            amplitudes[k] = 1 / (1 + Math.exp(-point[RATES + size() + k]));
        }
        return amplitudes;
    }

    /** How fast the correlation falls along each feature. */
    public double[] relevance() {
        double[] relevance = rates();
        if (product) {
            Vectors.multiply(relevance, amplitudes(), size());
        }
        return relevance;
    }

    public Hyperparameters at(double[] other) {
        return new Hyperparameters(shape, product, features, other);
    }

    boolean sameAs(Hyperparameters other) {
        return shape == other.shape
                && product == other.product
                && Arrays.equals(features, other.features)
                && Arrays.equals(point, other.point);
    }

    public Hyperparameters with(CorrelationFunction other) {
        return new Hyperparameters(other, product, features, point);
    }

    public Hyperparameters withNugget(double nugget) {
        double[] changed = point.clone();
        changed[NUGGET] = Math.log(nugget);
        return at(changed);
    }

    /** The features at these positions. */
    Hyperparameters keeping(int[] positions) {
        double[] kept = Arrays.copyOf(point, RATES + positions.length * (product ? 2 : 1));
        for (int k = 0; k < positions.length; k++) {
            kept[RATES + k] = point[RATES + positions[k]];
            if (product) {
                kept[RATES + positions.length + k] = point[RATES + size() + positions[k]];
            }
        }
        return new Hyperparameters(shape, product, IntArrays.pick(features, positions), kept);
    }

    /** A radial kernel with one more feature. */
    public Hyperparameters plus(int feature, double rate) {
        double[] longer = Arrays.copyOf(point, point.length + 1);
        longer[point.length] = Math.log(rate);
        return new Hyperparameters(shape, false, IntArrays.union(features, feature), longer);
    }

    /** A radial kernel in all features, each with its rate raised by the same amount and their sum unchanged. */
    Hyperparameters raised(int offered, double amount) {
        double[] rates = new double[offered];
        Vectors.place(rates(), features, rates);
        double kept = Sample.sum(rates) / (Sample.sum(rates) + offered * amount);
        return new Hyperparameters(
                shape,
                false,
                IntArrays.upTo(offered),
                Vectors.tabulate(
                        RATES + offered, p -> p < RATES ? point[p] : Math.log(kept * (rates[p - RATES] + amount))));
    }

    /** A product kernel with one length scale, in which the amplitudes take over the features' relevance. */
    public Hyperparameters asProduct() {
        double[] rates = rates();
        double common = Math.max(0.15, 2 * Sample.max(rates));
        double[] longer = Arrays.copyOf(point, RATES + 2 * size());
        for (int k = 0; k < size(); k++) {
            double amplitude = Math.min(0.5, rates[k] / common);
            longer[RATES + k] = Math.log(common);
            longer[RATES + size() + k] = Math.log(amplitude / (1 - amplitude));
        }
        return new Hyperparameters(shape, true, features, longer);
    }

    double[] lowest() {
        double[] bounds = Vectors.filled(point.length, -18);
        bounds[NUGGET] = LEAST_LOG_NUGGET;
        bounds[TREND] = product || point[TREND] == NO_TREND ? point[TREND] : -8;
        return bounds;
    }

    double[] highest() {
        double[] bounds = Vectors.filled(point.length, 5);
        bounds[TREND] = product || point[TREND] == NO_TREND ? point[TREND] : 8;
        return bounds;
    }

    Kernel kernel(TrainingSet training) {
        double[] rates = rates();
        List<Feature> scaled = new ArrayList<>();
        for (int k = 0; k < size(); k++) {
            scaled.add(training.bases().get(features[k]).feature().times(Math.sqrt(rates[k])));
        }
        return new Kernel(shape, List.copyOf(scaled), amplitudes());
    }
}
