package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.optimize.Objective;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.read.table.CsvWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Inputs and designs in words. */
final class DesignText {
    /** A longer list of stock sizes is given by its ends. */
    private static final int MOST_LISTED = 12;

    private DesignText() {}

    /** The values that an input may have, such as "8 to 16" or "6, 8, 10". */
    static String choices(Input input) {
        Distribution marginal = input.distribution();
        double[] atoms = marginal.atoms();
        return atoms.length > 0 && (atoms.length <= MOST_LISTED || input.categorical())
                ? Arrays.stream(atoms).mapToObj(atom -> value(input, atom)).collect(Collectors.joining(", "))
                : (atoms.length > 0 ? atoms.length + " values from " : "") + number(marginal.min()) + " to "
                        + number(marginal.max());
    }

    /** How an input scatters, such as "normal, mean 500, sd 60". */
    static String scatter(Input input) {
        Distribution marginal = input.distribution();
        return marginal.atoms().length > 0
                ? choices(input)
                : marginal.parameters().entrySet().stream()
                        .map(entry -> ", " + entry.getKey() + " " + number(entry.getValue()))
                        .collect(Collectors.joining("", marginal.name(), ""));
    }

    static String value(Input input, double value) {
        return input.categorical() ? input.levels().get((int) value) : number(value);
    }

    /** Such as "h = 12.5, alloy = steel", of the inputs that are wanted. */
    static String values(List<Input> inputs, double[] point, IntPredicate wanted) {
        return IntStream.range(0, point.length)
                .filter(wanted)
                .mapToObj(j -> inputs.get(j).name() + " = " + value(inputs.get(j), point[j]))
                .collect(Collectors.joining(", "));
    }

    static String number(double value) {
        return Double.isFinite(value) ? CsvWriter.number(Digits.rounded(value, 6)) : value < 0 ? "-∞" : "∞";
    }

    /** An objective as the command line names it. */
    static String label(Objective objective) {
        return objective.response()
                + switch (objective.measure()) {
                    case NOMINAL -> "";
                    case MEAN -> ":mean";
                    case QUANTILE -> ":q" + CsvWriter.number(objective.quantile());
                };
    }
}
