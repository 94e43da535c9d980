package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;

/**
 * The size and shape of a change that the test found.
 *
 * @param paired whether it was found among matched runs, so that {@code before} holds the solver's earlier results
 * @param runs the positions, in the later sample, of the runs that the arrays describe
 * @param before the earlier result of each run, or else what the earlier model predicts there
 * @param change the change at each run, without the solver's noise
 * @param shift the root mean square of the change, with that of the noise
 * @param addedVariance by how much the variance of the noise rose; negative where it fell
 */
public record ChangeEstimate(
        boolean paired,
        int[] runs,
        double[] before,
        double[] after,
        double[] change,
        double shift,
        double addedVariance,
        ChangeShape shape) {
    static ChangeEstimate of(Difference difference, boolean paired, Fitter fitter) {
        return new ChangeEstimate(
                paired,
                difference.runs(),
                difference.before(),
                difference.after(),
                difference.change(),
                difference.shift(),
                difference.addedVariance(),
                ChangeShape.of(difference, fitter));
    }

    /** The later results, and the same without the change: two samples that differ by nothing else. */
    public double[] without() {
        return Vectors.difference(after, change);
    }

    /** The share of the later variance that is new noise. */
    public double addedNoise() {
        return Vectors.clamp(addedVariance / Sample.variance(after), 0, 1);
    }

    /**
     * The most that a share of the variance, such as an index or the CoP, can have moved: the sine of the angle between
     * the earlier and the later response. An offset or a factor moves no share.
     */
    public double shareBound() {
        double correlation = Sample.correlation(without(), after);
        double ofNoise = Math.abs(addedVariance) / Sample.variance(after);
        return Math.sqrt(Vectors.clamp(1 - correlation * correlation + ofNoise, 0, 1));
    }
}
