package dev.prognosis.internal.format;

import java.util.List;

/**
 * What the runs show of one response against a baseline.
 *
 * @param matched the runs that the baseline has too, and {@code fresh} the others
 * @param pValue of the test that nothing changed
 * @param changed whether the test found a change, with a shift above 0.01
 * @param shift the root mean square of the change over the baseline's sd; 0 where the test found none
 * @param summary the finding in one sentence
 * @param paired whether {@code before} in {@code runs} is the solver's earlier result, and not a prediction
 * @param runs of a changed response: the runs that moved most, in that order, and then a sample of the others
 * @param mainEffects of a changed response
 */
public record ResponseChange(
        int matched,
        int fresh,
        double pValue,
        boolean changed,
        double shift,
        String summary,
        boolean paired,
        List<Run> runs,
        List<MainEffect> mainEffects) {
    /** The size of the even sample in {@code runs}; more dots add nothing to the chart of old against new. */
    public static final int MOST_RUNS = 500;

    /** {@code run} is its position among all runs, from 0. */
    public record Run(int run, double before, double after) {}

    /** The mean response along one input. For a categorical input, {@code x} holds positions in {@code levels}. */
    public record MainEffect(
            String input, List<String> levels, List<Double> x, List<Double> before, List<Double> after) {}
}
