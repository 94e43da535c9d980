package dev.prognosis.internal.read.data;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.Optional;

/** Refuses numbers whose squares a double cannot hold, since every variance would then be infinite or zero. */
public final class Magnitudes {
    /** A double reaches 1.8e308, which leaves room for squares that a nearly singular Kriging matrix has magnified. */
    public static final double LARGEST = 1e120;

    /** Below 2.2e-308 a square loses digits, and soon is zero. */
    private static final double LEAST_SPREAD = 1e-150;

    /** Fields and their maps are kept in single precision, which reaches from 1e-38 to 3e38. */
    public static final double LARGEST_IN_FIELD = 1e30;

    private Magnitudes() {}

    /**
     * What is wrong with some values.
     *
     * @param run the place among the runs of a value that is too large; -1 where all values lie too close together
     * @param problem a sentence's start, which lacks the remedy
     */
    public record Fault(int run, String problem) {
        /** {@code ifFailed} says how to declare that the run failed. */
        public String advice(String ifFailed) {
            return problem + "; "
                    + (run < 0
                            ? "use a smaller unit"
                            : "if the run failed, " + ifFailed + ", and otherwise use a larger unit");
        }
    }

    /** {@code values} has a row for each run, which is empty where the run failed. */
    public static Optional<Fault> fault(String name, double[][] values) {
        double[] first = null;
        double spread = 0;
        for (int run = 0; run < values.length; run++) {
            for (int p = 0; p < values[run].length; p++) {
                double value = values[run][p];
                if (!(Math.abs(value) <= LARGEST)) {
                    return Optional.of(new Fault(run, name + " exceeds 1e120 in size, which is too large to analyse"));
                }
                first = first == null ? values[run] : first;
                spread = Math.max(spread, Math.abs(value - first[p]));
            }
        }
        return spread > 0 && spread < LEAST_SPREAD
                ? Optional.of(new Fault(-1, name + " varies by less than 1e-150, which is too little to analyse"))
                : Optional.empty();
    }

    static Optional<Fault> ofField(String name, double[][] values) {
        double[] peaks = Vectors.tabulate(
                values.length,
                run -> Arrays.stream(values[run]).map(Math::abs).max().orElse(0));
        int worst = IntArrays.descending(peaks)[0];
        return peaks[worst] > LARGEST_IN_FIELD
                ? Optional.of(new Fault(worst, name + " exceeds 1e30 in size, which is too large for a field"))
                : Optional.of(new Fault(-1, name + " stays below 1e-30 in size, which is too small for a field"))
                        .filter(any -> peaks[worst] > 0 && peaks[worst] < 1 / LARGEST_IN_FIELD);
    }

    public static Optional<Fault> fault(String name, double[] numbers) {
        return fault(name, Fields.ofNumbers(numbers));
    }
}
