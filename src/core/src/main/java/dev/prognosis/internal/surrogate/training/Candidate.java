package dev.prognosis.internal.surrogate.training;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.BoxCoxTransform;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.predictor.Transformed;

/**
 * A metamodel on the response's own scale, as the search compares them.
 *
 * @param metamodel its family's name
 * @param residuals each run's held-out error over the response's standard deviation, enlarged by the fit's optimism
 * @param noise the share of the response's variance that it takes for noise
 * @param errorWithinRegimes infinite unless it has found a sharp jump
 */
public record Candidate(
        String metamodel,
        String description,
        Predictor predictor,
        double[] residuals,
        double noise,
        double errorWithinRegimes) {
    /** An error below this share of the variance is of no consequence. */
    public static final double NEGLIGIBLE = 1e-7;

    public static Candidate of(String metamodel, TrainingSet view, Fit fit) {
        double[] actual = view.actual();
        double variance = Math.max(Sample.centralMoment(actual, 2), Double.MIN_NORMAL);
        Predictor predictor = fit.predictor();
        double[] heldOut = fit.heldOut();
        double noise = fit.noise();
        BoxCoxTransform power = view.power();
        if (power != null) {
            BoxCoxTransform unbiased = unbiased(power, actual, heldOut);
            predictor = new Transformed(predictor, unbiased);
            noise = Sample.mean(Vectors.map(heldOut, z -> unbiased.variance(z, fit.noise())));
            heldOut = Vectors.map(heldOut, unbiased::back);
        }
        double[] residuals = Vectors.difference(actual, heldOut);
        Vectors.scale(residuals, Math.sqrt(fit.optimism() / variance), residuals.length);
        return new Candidate(
                metamodel,
                fit.description() + inWords(view),
                predictor,
                residuals,
                noise / variance,
                Double.POSITIVE_INFINITY);
    }

    /** The way back gives a median. Rescaling it to match the held-out runs in sum gives a mean. */
    private static BoxCoxTransform unbiased(BoxCoxTransform power, double[] actual, double[] heldOut) {
        double ratio = (Sample.mean(actual) + power.shift())
                / (Sample.mean(Vectors.map(heldOut, power::back)) + power.shift());
        double factor = Double.isFinite(ratio) ? Vectors.clamp(ratio, 0.9, 1.5) : 1;
        return new BoxCoxTransform(power.power(), power.shift(), power.scale() * factor, power.least(), power.most());
    }

    private static String inWords(TrainingSet view) {
        BoxCoxTransform power = view.power();
        String response = power == null
                ? ""
                : power.power() == 0
                        ? ", of the response's logarithm"
                        : ", of the response to the power " + Digits.significant(power.power(), 2);
        return response + (view.logAxes() ? ", on logarithmic inputs" : "");
    }

    /** The same, with the error that would remain if each run's side of its sharp jump were known. */
    public Candidate withSharpJump(double errorWithinRegimes) {
        return new Candidate(metamodel, description, predictor, residuals, noise, errorWithinRegimes);
    }

    /** The same under another description, in another form and with other residuals. */
    public Candidate as(String otherDescription, Predictor form, double[] otherResiduals) {
        return new Candidate(metamodel, otherDescription, form, otherResiduals, noise, errorWithinRegimes);
    }

    /** The estimated share of the variance that it misses on new runs. */
    public double error() {
        double error = Vectors.dot(residuals, residuals) / residuals.length;
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }
}
