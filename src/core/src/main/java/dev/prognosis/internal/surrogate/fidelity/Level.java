package dev.prognosis.internal.surrogate.fidelity;

import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;

/**
 * The metamodel of some cheaper runs, as the search on some accurate runs sees it.
 *
 * @param results those of the cheaper runs, one array a run
 * @param withoutTwins for each accurate run, what the metamodel would predict there without the cheaper runs of the same design
 * @param error the mean square of its held-out errors, less the noise
 */
public record Level(
        String name, Support support, Surrogate surrogate, double[][] results, double[][] withoutTwins, double error) {
    /** The name of every metamodel that uses cheaper runs. */
    public static final String METAMODEL = "multi-fidelity";

    double[][] predict(double[][] columns) {
        return Fields.split(surrogate.predict(columns), support.size());
    }
}
