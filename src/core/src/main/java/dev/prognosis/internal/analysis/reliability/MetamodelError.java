package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.AnisotropicKriging;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.surrogate.training.Candidate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The standard error of a metamodel far from the runs: the Kriging variance of the best candidates, their disagreement
 * with it, and the error of its mean near the limits.
 *
 * @param weights one for each of the {@code candidates}
 * @param bias the standard error of the mean residual near the limits
 */
public record MetamodelError(List<Predictor> candidates, double[] weights, double bias) {
    /** Each costs a variance at every point, and more add little to the spread. */
    private static final int MOST_CANDIDATES = 3;

    /** {@code near} are the residuals of the runs that matter most, as those nearest to the limits do. */
    public static MetamodelError of(Choice choice, double error, double[] near) {
        List<Candidate> ranked = choice.candidates().stream()
                .sorted(Comparator.comparingDouble(Candidate::error))
                .toList();
        // A polynomial has no variance of its own, so a process is always among them.
        List<Candidate> best = Stream.concat(
                        ranked.stream()
                                .filter(candidate -> candidate.metamodel().equals(AnisotropicKriging.NAME))
                                .limit(1),
                        ranked.stream())
                .distinct()
                .limit(MOST_CANDIDATES)
                .toList();
        double[] weights = best.stream()
                .mapToDouble(candidate -> candidate.error() > error ? error / candidate.error() : 1)
                .toArray();
        Vectors.scale(weights, 1 / Math.max(1, Sample.sum(weights)), weights.length);
        return new MetamodelError(
                best.stream().map(Candidate::predictor).toList(), weights, robustSd(near) / Math.sqrt(near.length));
    }

    /** From the median size, which a few wild residuals do not move. */
    static double robustSd(double[] residuals) {
        return Sample.quantile(Vectors.map(residuals, Math::abs), 0.5) / Gaussian.quantile(0.75);
    }

    int[] inputs() {
        return candidates.stream().map(Predictor::inputs).reduce(new int[0], IntArrays::union);
    }

    public double[] at(double[][] columns, double[] predicted) {
        double[] variance = Vectors.filled(predicted.length, bias * bias);
        for (int k = 0; k < weights.length; k++) {
            double[] own = candidates.get(k).variance(columns);
            double[] gap = Vectors.difference(candidates.get(k).predict(columns), predicted);
            Vectors.addProducts(own, gap, gap, own.length);
            Vectors.addScaled(variance, weights[k], own);
        }
        return Vectors.map(variance, Math::sqrt);
    }
}
