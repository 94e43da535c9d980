package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.Surrogate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A metamodel with the others that the runs would have allowed.
 *
 * @param folds those found without each fold, whose scatter gives a jackknife's standard error
 * @param draws from its posterior, where it has one
 */
public record Ensemble(Surrogate best, List<Surrogate> folds, List<Surrogate> draws) {
    /** The best one, the folds' and the draws. */
    public List<Surrogate> all() {
        return Stream.of(List.of(best), folds, draws).flatMap(List::stream).toList();
    }

    /** The inputs that any of them reads, those of the best one first. */
    public int[] inputs() {
        return all().stream().map(Surrogate::inputs).reduce(new int[0], IntArrays::union);
    }

    /** The standard error of a figure, given its value on each of {@link #all}. */
    public double error(double[] values) {
        return Sample.jackknifeError(Arrays.copyOfRange(values, 1, folds.size() + 1));
    }

    /** Half the width of the figure's interval: the jackknife's, or the posterior's where that is wider. */
    public double reach(double[] values, double foldFactor, double drawFactor) {
        return Math.max(foldFactor * error(values), posteriorReach(values, drawFactor));
    }

    /** Zero without draws from a posterior. */
    double posteriorReach(double[] values, double drawFactor) {
        double[] drawn = Arrays.copyOfRange(values, folds.size() + 1, values.length);
        return drawn.length == 0 ? 0 : drawFactor * Math.hypot(Sample.sd(drawn), Sample.mean(drawn) - values[0]);
    }

    double foldMedian(double[] values) {
        return Sample.quantile(Arrays.copyOfRange(values, 1, folds.size() + 1), 0.5);
    }

    /** With only these outputs. */
    public Ensemble at(int[] outputs) {
        return new Ensemble(
                best.at(outputs), folds.stream().map(fold -> fold.at(outputs)).toList(), draws);
    }
}
