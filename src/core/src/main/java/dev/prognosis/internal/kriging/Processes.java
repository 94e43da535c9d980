package dev.prognosis.internal.kriging;

import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Training;

/** Takes a tuning that was found on some of the runs to a metamodel of all of them. */
public final class Processes {
    private static final int LEAST_DENSE = 10;

    private Processes() {}

    /** The runs on which a search compares tunings. */
    public static Training sample(Training training) {
        return training.head(training.effort().of(160, 260, 500));
    }

    /** Whether {@link #fit} is cheap enough for every tuning that a search tries. */
    static boolean cheap(Training training) {
        return training.size() <= 1.5 * sample(training).size();
    }

    /** Whether so many features matter that the rest are more likely weak than idle. */
    static boolean dense(Training training, Tuning tuning) {
        return tuning.size() >= LEAST_DENSE && tuning.size() >= 0.35 * training.x().length;
    }

    /** The tuner must be that of the first runs of the training. */
    public static Fit fit(Training training, Tuner tuner, Tuning tuning, String description, double parameters) {
        Training tuned = tuner.likelihood().training();
        double optimism = Fit.optimism(training, tuning.size(), parameters);
        if (tuned.size() == training.size()) {
            return tuner.likelihood().fit(tuning, description, optimism);
        }
        return training.size() <= training.effort().of(600, 1200, 2500)
                ? new Likelihood(training).fit(tuning, description, optimism)
                : SparseProcess.fit(training, tuning, description + ", sparse", optimism);
    }

    public static Fit fit(Training training, Tuner tuner, Tuning tuning) {
        String kernel = tuning.shape().label() + (tuning.product() ? " product kernel" : " kernel");
        if (!tuning.product() && dense(training, tuning)) {
            return fit(training, tuner, tuner.softened(tuning), "Kriging, " + kernel, tuning.size() + 1);
        }
        return fit(training, tuner, tuning, "Kriging, " + kernel, (tuning.product() ? 1.5 : 1) * tuning.size() + 1);
    }
}
