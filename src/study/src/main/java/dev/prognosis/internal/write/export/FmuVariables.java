package dev.prognosis.internal.write.export;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.write.Overview;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An FMU's variables, in the order of their value references: the inputs, the responses, and each point of each curve. */
record FmuVariables(List<Input> inputs, List<Output> outputs) {
    /** {@code levels} is 0 unless the input is categorical. */
    record Input(String name, String description, String unit, int levels, double start) {}

    record Output(String name, String description, String unit) {}

    static FmuVariables of(Model model) {
        Set<String> taken = new HashSet<>();
        List<Input> inputs =
                model.inputs().stream().map(input -> input(input, taken)).toList();
        List<Output> outputs = new ArrayList<>();
        model.numbers().forEach((name, response) -> outputs.add(output(name, response, taken)));
        model.curves().forEach((name, curve) -> {
            for (double position : curve.support().positions()) {
                outputs.add(output(name + " at " + CsvWriter.number(position), curve, taken));
            }
        });
        return new FmuVariables(inputs, outputs);
    }

    private static Input input(ModelInput input, Set<String> taken) {
        boolean number = input.levels().isEmpty();
        return new Input(
                unused(input.name(), taken),
                ModelSource.described(input),
                // The position of a label is no quantity, whatever the labels measure.
                number ? Overview.plain(input.unit()) : "",
                input.levels().size(),
                number ? (input.min() + input.max()) / 2 : input.min());
    }

    private static Output output(String name, ResponseModel response, Set<String> taken) {
        return new Output(
                unused(name, taken), "CoP " + Digits.percent(response.cop()), Overview.plain(response.unit()));
    }

    private static String unused(String wanted, Set<String> taken) {
        String name = Overview.plain(wanted);
        while (!taken.add(name)) {
            name += "_";
        }
        return name;
    }
}
