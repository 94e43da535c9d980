package dev.prognosis.internal.adaptive.optimize;

import java.util.List;

/**
 * The best design. Where no point is feasible, it is the one that misses the constraints least.
 *
 * @param point a value for each input, with the scatter at its medians
 * @param value that of the objective
 * @param tails for each constraint, where a probability of failure is asked
 */
public record Optimum(double[] point, double value, boolean feasible, List<Tail> tails) {
    /**
     * A constraint under the scatter.
     *
     * @param point the most likely inputs among those that are as unfavourable as the allowed probability
     * @param failure the probability of breaking the constraint
     */
    public record Tail(String response, double[] point, double failure) {}
}
