package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.response.Runs;
import java.util.List;

/** A failure mode that a metamodel of the results describes. */
interface LimitState extends FailureMode {
    /** The inputs that the prediction itself depends on. */
    int[] effective();

    /** Whether it may leave a straight line along an input. */
    boolean bends(Runs runs, int input);

    /** For each limit, a covariate that rises towards it. */
    List<Covariate> towardsLimits();

    /** The runs that violate the limits although they were predicted to be well within them. */
    int[] missed();

    /** Those of them that may befall any design. Sampled runs do not, if all were predicted to be among the nearest to the limits. */
    int[] erratic();

    /** The share of the variance that the held-out predictions miss. */
    double missedShare();

    /** The least margin among the results. */
    double worstResult();

    /** The least margin that is predicted for a run with a result. */
    double worstPrediction();

    /** The runs whose kernels a prediction sums, which set its cost. */
    int trained();
}
