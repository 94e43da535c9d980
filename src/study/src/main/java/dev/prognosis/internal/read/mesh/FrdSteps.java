package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the increment or the mode that a study asks for. */
final class FrdSteps {
    private FrdSteps() {}

    /** {@code written} are the increments that have the wanted array, in the file's order. */
    static FrdBlock.Increment chosen(List<FrdBlock.Increment> written, Quantity quantity) throws NoResult {
        if (quantity.mode().isPresent()) {
            return mode(written, quantity.mode().getAsInt());
        }
        List<FrdBlock.Increment> left =
                quantity.step().isPresent() ? ofStep(written, quantity.step().getAsInt()) : written;
        if (quantity.time().isPresent()) {
            return left.get(Steps.at(
                    left.stream().mapToDouble(FrdBlock.Increment::time).toArray(),
                    quantity.time().getAsDouble()));
        }
        // A mode has an arbitrary size, and must not pass for the result of a load.
        if (last(left).modal() || last(left).baseState()) {
            throw new NoResult("ends with modes; choose one with `mode`, or the results of a load with `step`");
        }
        return last(left);
    }

    private static FrdBlock.Increment last(List<FrdBlock.Increment> increments) {
        return increments.get(increments.size() - 1);
    }

    /** One of the modes of the last analysis that has any. */
    private static FrdBlock.Increment mode(List<FrdBlock.Increment> all, int number) throws NoResult {
        int[] modal = IntArrays.where(all.size(), k -> all.get(k).modal());
        if (modal.length == 0) {
            throw new NoResult("has no modes; remove `mode`");
        }
        List<FrdBlock.Increment> written = all.subList(0, modal[modal.length - 1] + 1);
        FrdBlock.Increment last = last(written);
        int first = written.size();
        while (first > 0 && sameAnalysis(written.get(first - 1), last)) {
            first--;
        }
        List<FrdBlock.Increment> modes = written.subList(first, written.size());
        // Modes below a lower bound on the frequency are counted, but not written. Buckling modes state no number.
        int[] numbers = IntStream.range(0, modes.size())
                .map(k -> modes.get(k).mode() > 0 ? modes.get(k).mode() : k + 1)
                .toArray();
        int[] fitting = IntArrays.where(numbers.length, k -> numbers[k] == number);
        if (fitting.length == 0) {
            throw new NoResult("has no mode " + number
                    + (modes.isEmpty()
                            ? ""
                            : "; choose from "
                                    + Wording.listed(Arrays.stream(numbers)
                                            .mapToObj(Integer::toString)
                                            .toList())));
        }
        if (fitting.length > 1) {
            throw new NoResult("has several modes numbered " + number + "; solve for one nodal diameter");
        }
        return modes.get(fitting[0]);
    }

    private static boolean sameAnalysis(FrdBlock.Increment one, FrdBlock.Increment other) {
        return one.step() == other.step() && one.analysis() == other.analysis() && !one.baseState();
    }

    /** Modes are left out: no one of them is the step's result, and CalculiX numbers every buckling step 1. */
    private static List<FrdBlock.Increment> ofStep(List<FrdBlock.Increment> written, int step) throws NoResult {
        List<FrdBlock.Increment> timed =
                written.stream().filter(increment -> !increment.modal()).toList();
        List<FrdBlock.Increment> own =
                timed.stream().filter(increment -> increment.step() == step).toList();
        if (own.isEmpty()) {
            List<String> steps = timed.stream()
                    .map(increment -> Integer.toString(increment.step()))
                    .distinct()
                    .toList();
            throw new NoResult("has no such results in step " + step + "; "
                    + (steps.isEmpty() ? "choose a `mode`" : "choose from " + Wording.listed(steps)));
        }
        return own;
    }
}
