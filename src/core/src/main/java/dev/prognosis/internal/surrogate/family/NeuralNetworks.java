package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.math.BoundedLbfgs;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.polynomial.Screening;
import dev.prognosis.internal.surrogate.predictor.Network;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A network with one hidden layer, trained with weight decay; held-out folds choose the decay. */
public final class NeuralNetworks implements Family {
    private static final int NEURONS = 10;
    private static final int MOST_RUNS = 2000;

    @Override
    public String name() {
        return "neural-network";
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        Screening.View view = context.screening().plain();
        TrainingSet all = view.training();
        int[] features =
                IntArrays.first(view.ranking(), Math.max(1, view.polynomial().features().length));
        return List.of(candidate(all, fit(all.head(MOST_RUNS), features).extendedTo(all)));
    }

    /** In the given subspace. */
    public static Fit fit(TrainingSet training, int[] features) {
        double bestDecay = 1;
        double[] best = Vectors.filled(training.size(), Double.MAX_VALUE);
        for (double decay : new double[] {1, 0.1, 0.01, 0.001}) {
            double[] heldOut = training.heldOut(4, part -> train(part, features, decay));
            if (Vectors.squaredDistance(heldOut, training.y()) > Vectors.squaredDistance(best, training.y())) {
                break;
            }
            best = heldOut;
            bestDecay = decay;
        }
        return new Fit(
                "neural network with " + NEURONS + " neurons",
                train(training, features, bestDecay),
                best,
                Fit.optimism(training, features.length, 1),
                0);
    }

    private static Network train(TrainingSet training, int[] features, double decay) {
        double mean = Sample.mean(training.y());
        double sd = Math.max(Sample.sd(training.y()), Double.MIN_NORMAL);
        Loss loss = new Loss(
                Matrices.select(training.x(), features), Vectors.map(training.y(), y -> (y - mean) / sd), decay);
        SplittableRandom random = training.random("network");
        int size = NEURONS * (features.length + 2) + 1;
        double[] start = Vectors.tabulate(size, i -> Gaussian.draw(random) / Math.sqrt(features.length + 1));
        double[] point = BoundedLbfgs.minimize(
                        loss, start, Vectors.filled(size, -50), Vectors.filled(size, 50), 300, 1e-3 * decay)
                .point();
        double[][] hidden = new double[NEURONS][];
        Arrays.setAll(hidden, h -> loss.neuron(point, h));
        return new Network(
                Arrays.stream(features)
                        .mapToObj(f -> training.bases().get(f).feature())
                        .toList(),
                hidden,
                Vectors.tabulate(NEURONS, h -> sd * point[size - 1 - NEURONS + h]),
                mean + sd * point[size - 1]);
    }

    /** The squared error plus the decay, over the neurons' weights, then the output's, then its bias. */
    private static final class Loss implements BoundedLbfgs.Objective {
        private final double[][] x;
        private final double[] y;
        private final double decay;
        private final double[][] activations = new double[NEURONS][];
        private double[] point = new double[0];
        private double[] residuals = new double[0];

        Loss(double[][] x, double[] y, double decay) {
            this.x = x;
            this.y = y;
            this.decay = decay;
        }

        double[] neuron(double[] weights, int h) {
            return Arrays.copyOfRange(weights, h * (x.length + 1), (h + 1) * (x.length + 1));
        }

        @Override
        public double value(double[] weights) {
            point = weights;
            residuals = Vectors.map(y, actual -> weights[weights.length - 1] - actual);
            for (int h = 0; h < NEURONS; h++) {
                activations[h] = Network.activation(neuron(weights, h), x);
                Vectors.addScaled(residuals, weights[weights.length - 1 - NEURONS + h], activations[h]);
            }
            return Vectors.dot(residuals, residuals) + decay * Vectors.dot(weights, weights);
        }

        @Override
        public double[] gradient() {
            double[] gradient = Vectors.map(point, weight -> 2 * decay * weight);
            int outputs = point.length - 1 - NEURONS;
            gradient[point.length - 1] += 2 * Sample.sum(residuals);
            for (int h = 0; h < NEURONS; h++) {
                double[] activation = activations[h];
                double output = point[outputs + h];
                gradient[outputs + h] += 2 * Vectors.dot(residuals, activation);
                double[] back = Vectors.tabulate(
                        y.length, i -> 2 * residuals[i] * output * (1 - activation[i] * activation[i]));
                for (int f = 0; f <= x.length; f++) {
                    gradient[h * (x.length + 1) + f] += f < x.length ? Vectors.dot(back, x[f]) : Sample.sum(back);
                }
            }
            return gradient;
        }
    }
}
