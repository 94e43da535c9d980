package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.surrogate.family.AnisotropicKriging;
import dev.prognosis.internal.surrogate.predictor.Blend;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.validation.Fitting;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far a response lies within its limits, and how sure that is far from the runs.
 *
 * @param mean the search's choice, free to leave the range of the results
 * @param rivals other metamodels of the same runs, and {@code weights} those of each one's Kriging variance and disagreement
 * @param scale the sd of the runs, by which margins of different responses compare
 * @param noise the sd of what no input explains, which also makes runs fail
 * @param bias the standard error of the metamodel's mean error near the limits
 * @param worst the least margin among the runs
 */
public record LimitState(
        Predictor mean,
        List<Predictor> rivals,
        double[] weights,
        double lower,
        double upper,
        double scale,
        double noise,
        double bias,
        double worst,
        int runs) {
    /** Each costs a variance at every point, and more add little to the spread. */
    private static final int MOST_RIVALS = 3;

    /** The error near the limits is judged on this many of the nearest runs. */
    private static final int NEAREST_RUNS = 12;

    /** Empty without limits, or without a metamodel. */
    public static Optional<LimitState> of(Response response, Fitting.Whole whole) {
        return whole.trained()
                .choice()
                .filter(choice -> response.limited())
                .flatMap(choice -> of(
                        choice,
                        Vectors.pick(response.numbers(), whole.runs()),
                        Objects.requireNonNullElse(response.lowerLimit(), Double.NEGATIVE_INFINITY),
                        Objects.requireNonNullElse(response.upperLimit(), Double.POSITIVE_INFINITY)));
    }

    /** {@code y} is in the order of the choice's residuals, and a limit that is not set is infinite. */
    static Optional<LimitState> of(Choice choice, double[] y, double lower, double upper) {
        List<Candidate> candidates = choice.candidates();
        int[] used = IntArrays.where(candidates.size(), k -> choice.weights()[k] > 0);
        if (used.length == 0) {
            return Optional.empty();
        }
        List<Candidate> ranked = candidates.stream()
                .sorted(Comparator.comparingDouble(Candidate::error))
                .toList();
        // A polynomial has no variance of its own, so a process is always among the rivals.
        List<Candidate> rivals = Stream.concat(
                        ranked.stream()
                                .filter(candidate -> candidate.metamodel().equals(AnisotropicKriging.NAME))
                                .limit(1),
                        ranked.stream())
                .distinct()
                .limit(MOST_RIVALS)
                .toList();
        double error = Sample.meanSquare(choice.residuals());
        double[] weights = rivals.stream()
                .mapToDouble(rival -> rival.error() > error ? error / rival.error() : 1)
                .toArray();
        Vectors.scale(weights, 1 / Math.max(1, Sample.sum(weights)), weights.length);
        double scale = Sample.sd(y);
        double[] margins = Vectors.map(y, value -> Math.min(value - lower, upper - value) / scale);
        double[] near = Vectors.pick(
                choice.residuals(), IntArrays.first(Sample.order(Vectors.map(margins, Math::abs)), NEAREST_RUNS));
        double typical = Sample.quantile(Vectors.map(near, Math::abs), 0.5) / Gaussian.quantile(0.75);
        return Optional.of(new LimitState(
                new Blend(
                        Arrays.stream(used)
                                .mapToObj(k -> candidates.get(k).predictor())
                                .toList(),
                        Vectors.pick(choice.weights(), used)),
                rivals.stream().map(Candidate::predictor).toList(),
                weights,
                lower,
                upper,
                scale,
                Math.min(typical, Math.sqrt(choice.noise())),
                typical / Math.sqrt(near.length),
                Sample.min(margins),
                y.length));
    }

    int[] inputs() {
        return rivals.stream().map(Predictor::inputs).reduce(mean.inputs(), IntArrays::union);
    }

    /** In units of {@code scale}; {@code draws} are standard normal, one a point. */
    double[] margins(double[] predicted, double[] draws) {
        return Vectors.tabulate(predicted.length, i -> {
            double value = predicted[i] + noise * scale * draws[i];
            return Math.min(value - lower, upper - value) / scale;
        });
    }

    /** The standard error of each margin. */
    double[] standardErrors(double[][] columns, double[] predicted) {
        double[] variance = new double[predicted.length];
        for (int k = 0; k < weights.length; k++) {
            double[] own = rivals.get(k).variance(columns);
            double[] gap = Vectors.difference(rivals.get(k).predict(columns), predicted);
            Vectors.addProducts(own, gap, gap, own.length);
            Vectors.addScaled(variance, weights[k], own);
        }
        return Vectors.map(variance, value -> Math.sqrt(value / (scale * scale) + bias * bias));
    }
}
