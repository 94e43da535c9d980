package dev.prognosis.internal.surrogate.training;

import dev.prognosis.internal.surrogate.predictor.Predictor;

/**
 * A metamodel of the response in one view, with what a search needs to judge it.
 *
 * @param heldOut each run's prediction without that run
 * @param optimism the factor by which the held-out squared error is too small, since the same runs chose the inputs and
 *     tuned the parameters
 * @param noise the variance of the scatter that the metamodel takes for noise
 */
public record Fit(String description, Predictor predictor, double[] heldOut, double optimism, double noise) {
    private static final double PER_CHOICE = 0.7;

    private static final int PER_PARAMETER = 3;

    /**
     * As in Akaike's criterion, each tuned parameter flatters the squared error by a few times 1/n. Choosing
     * inputs flatters it by the logarithm of the number of choices.
     */
    public static double optimism(TrainingSet training, int features, double parameters) {
        int offered = training.x().length;
        double choices = 0;
        for (int k = 0; k < Math.min(features, offered - features); k++) {
            choices += Math.log((offered - k) / (k + 1.0));
        }
        return Math.exp((PER_PARAMETER * parameters + PER_CHOICE * choices) / training.groups().length);
    }

    public Fit described(String other) {
        return new Fit(other, predictor, heldOut, optimism, noise);
    }

    /** This fit of the first runs, judged also on the runs that it has not seen. */
    public Fit extendedTo(TrainingSet all) {
        if (heldOut.length == all.size()) {
            return this;
        }
        double[] predicted = predictor.predict(all.columns());
        System.arraycopy(heldOut, 0, predicted, 0, heldOut.length);
        return new Fit(
                description, predictor, predicted, Math.pow(optimism, (double) heldOut.length / all.size()), noise);
    }
}
