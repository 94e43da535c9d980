package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.analysis.statistics.Estimands;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.validation.Fitting;
import java.util.Optional;

/**
 * The size and shape of a change that the test found. Each matrix has one array for each of the later runs that it describes.
 *
 * @param paired whether it was found among matched runs, so that {@code before} holds the solver's earlier results
 * @param before the earlier result of each run, or else what the earlier model predicts there
 * @param change the change at each run, without the solver's noise
 * @param size the root mean square of the change, with that of the noise, and {@code sizes} the same at each output
 * @param scale what {@code size} counts against: the earlier sd, unless that is zero
 * @param localShifts each of the {@code sizes} over the earlier scatter at its output
 * @param addedVariance by how much the variance of the noise rose; negative where it fell
 * @param shape present for a number
 */
public record ChangeEstimate(
        Support support,
        boolean paired,
        RunSample after,
        double[][] before,
        double[][] change,
        double size,
        double[] sizes,
        double scale,
        double[] localShifts,
        double addedVariance,
        Optional<ChangeShape> shape) {
    /** {@code resolution} is what the two samples may differ by at each output, for want of a common axis. */
    static ChangeEstimate of(
            Support support, Difference found, boolean paired, RunSample earlier, double[] resolution) {
        double[][] values = earlier.sampled().values();
        Scatter scatter = Scatter.of(support, values);
        double size = Math.sqrt(Math.max(0, found.square() - support.dot(resolution, resolution)));
        double[] sizes = Vectors.tabulate(
                resolution.length, p -> Math.sqrt(Math.max(0, found.squares()[p] - resolution[p] * resolution[p])));
        boolean constant = Fitting.constant(values);
        double steady = ofConstant(support.norms(values)[0]);
        double scale = !constant ? scatter.whole() : steady > 0 ? steady : Math.max(size, Double.MIN_NORMAL);
        return new ChangeEstimate(
                support,
                paired,
                found.after(),
                found.before(),
                found.change(),
                size,
                sizes,
                scale,
                Vectors.tabulate(sizes.length, p -> constant || support.isNumber() ? 0 : sizes[p] / scatter.local()[p]),
                found.addedVariance(),
                found.shape());
    }

    /** What stands in for the sd of a response that always had this value. */
    public static double ofConstant(double value) {
        return Scatter.OF_VALUE * Math.abs(value);
    }

    public double wholeShift() {
        return size / scale;
    }

    /** A quiet part of a curve, or a short one, vanishes in the whole, so the larger of the two counts. */
    public double shift() {
        return Math.max(wholeShift(), Sample.max(localShifts));
    }

    /** By how much the change moves some statistics of a number's sampled runs; empty where none of them is described. */
    public Optional<double[]> effectOn(Estimands estimands) {
        int[] sampled = IntArrays.where(after.size(), run -> !after.refined()[run]);
        return sampled.length == 0
                ? Optional.empty()
                : Optional.of(Vectors.difference(
                        estimands.of(Vectors.pick(support.means(after.values()), sampled)),
                        estimands.of(Vectors.pick(support.means(without()), sampled))));
    }

    /** The later results without the change, so that the two differ by nothing else. */
    private double[][] without() {
        return Fields.differences(after.values(), change);
    }

    /** The share of the later variance that is new noise. */
    public double addedNoise() {
        return Vectors.clamp(addedVariance / laterVariance(), 0, 1);
    }

    private double laterVariance() {
        return Math.max(Math.pow(support.sd(after.values()), 2), Double.MIN_NORMAL);
    }

    /**
     * The most that a share of the variance, such as an index or the CoP, can have moved: the sine of the angle between the
     * earlier and the later response. An offset or a factor moves no share.
     */
    public double shareBound() {
        double[] roots = Vectors.map(support.weights(), Math::sqrt);
        double correlation = Sample.correlation(
                Fields.joined(Fields.scaled(Fields.centred(without()), roots)),
                Fields.joined(Fields.scaled(Fields.centred(after.values()), roots)));
        return Math.sqrt(
                Vectors.clamp(1 - correlation * correlation + Math.abs(addedVariance) / laterVariance(), 0, 1));
    }
}
