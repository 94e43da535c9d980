package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code optimize} found. The console, both reports and the workbench show this record. It is not stored. A number
 * that is not known is NaN, and a sentence puts names in backticks.
 *
 * @param name the study's
 * @param objectives one, or the two of a Pareto front
 * @param failure the greatest probability with which each limit may be violated; null where only the nominal design must keep them
 * @param verdict of the design; a front is verified only if all its designs are
 * @param summary the verdict in sentences
 * @param stop why the search stopped, in a sentence
 * @param budget the most solver runs, and {@code spent} those that were made for this aim
 * @param tabled the runs of the study's tables
 * @param start the study's nominal design, with each design variable at its median, by the metamodels
 * @param designs the best design; or the front, from the best in the first objective to the best in the second
 * @param history the solver runs for this aim, in their order
 */
public record Optimization(
        String name,
        Provenance provenance,
        long seed,
        double confidence,
        List<Objective> objectives,
        @Nullable Double failure,
        Verdict verdict,
        String summary,
        String stop,
        int budget,
        int spent,
        int tabled,
        List<Variable> inputs,
        Design start,
        List<Design> designs,
        List<Run> history,
        List<String> warnings) {

    public enum Verdict {
        VERIFIED,
        /** A solver run that checked the design violates a limit, or has no result. */
        REFUTED,
        /** The design was not checked, or its probability of failure is unknown or not shown to be low enough. */
        UNSETTLED,
        /** No design keeps the limits. The one shown comes nearest. */
        INFEASIBLE,
        /** The design keeps the limits on the metamodels, and the study has no solver to verify it with. */
        PREDICTED
    }

    /** An objective. Its {@code label} is the response's name with its statistic, such as {@code w:mean}. */
    public record Objective(String label, String response, String unit, boolean maximize) {}

    public enum Role {
        DESIGN,
        /** Held by {@code --fix}. */
        FIXED,
        SCATTER,
        CONSTANT
    }

    /** {@code range} is in words, such as "8 to 16, ± 0.2", "6, 8 or 10" or "normal, mean 500, sd 60"; empty for a constant. */
    public record Variable(String name, String unit, Role role, String range) {}

    /** An input's value. {@code label} is empty, except for a categorical input, whose {@code number} is NaN. */
    public record Value(double number, String label) {}

    /**
     * One design.
     *
     * @param values one for each of the {@code inputs}, with the scatter at its medians
     * @param reason why it is not verified, in a sentence; else empty
     * @param objectives the value of each: the solver's where that is known, or else the metamodel's
     * @param responses those that the aim names, and any others that the solver gave
     * @param bounds the declared bounds and the constraints between inputs that the design lies on, such as "`h` at its least value" or "a - b >= 6"
     */
    public record Design(
            List<Value> values,
            Verdict verdict,
            String reason,
            List<Double> objectives,
            List<Outcome> responses,
            List<Limit> limits,
            List<String> bounds) {}

    /** A response at one point: the metamodel's value with its prediction interval, and the solver's value. */
    public record Outcome(String response, String unit, double predicted, double low, double high, double actual) {}

    /**
     * The limits of one response at a design.
     *
     * @param min infinite where there is none, as is {@code max}
     * @param margin of the nominal value from the nearer limit, in the response's unit; negative where it is violated
     * @param binding whether this limit keeps the design from being better
     * @param tail the response at the unfavourable scatter that has the allowed probability; null without {@code failure}
     * @param probability of violating the limit; null without {@code failure}, or where the runs support no figure
     * @param note on the probability: why there is none, or how it counts runs without a result; else empty
     */
    public record Limit(
            String response,
            String unit,
            double min,
            double max,
            double margin,
            boolean binding,
            @Nullable Outcome tail,
            @Nullable Probability probability,
            String note) {}

    /** Where {@code resolved} is false, the probability is only known to lie below its {@code value}, which is far below the allowed one. */
    public record Probability(double value, Interval interval, boolean resolved) {}

    public enum Purpose {
        /** To find a better design. */
        IMPROVE,
        /** To narrow the probability of failure near the best design. */
        SETTLE,
        /** To verify a design. */
        CHECK
    }

    public enum Result {
        PASSES,
        VIOLATES,
        FAILED
    }

    /**
     * One solver run.
     *
     * @param batch counts from 1
     * @param nominal whether the scatter was at its medians, so that the run stands for its design
     * @param objectives the solver's value of each objective's response
     */
    public record Run(String id, int batch, Purpose purpose, boolean nominal, Result result, List<Double> objectives) {}
}
