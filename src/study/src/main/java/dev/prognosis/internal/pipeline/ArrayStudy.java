package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.read.data.Magnitudes;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The analysis of runs that a program holds in arrays. */
public final class ArrayStudy {
    private ArrayStudy() {}

    /** Names are taken in sorted order, since the order of {@code Map.of} differs between processes. */
    public static Outcome analyze(Map<String, double[]> inputs, Map<String, double[]> responses) {
        if (inputs.isEmpty() || responses.isEmpty()) {
            throw new BadInputException(
                    "there are no " + (inputs.isEmpty() ? "inputs" : "responses") + "; give at least one");
        }
        Map<String, double[]> sorted = new TreeMap<>(inputs);
        int count = sorted.values().iterator().next().length;
        List<Input> space = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        sorted.forEach((name, values) -> {
            double[] column = checked(name, values, count, false);
            if (Arrays.stream(column).distinct().count() < 2) {
                throw new BadInputException("the input " + Wording.quoted(name) + " does not vary; leave it out");
            }
            columns.add(column);
            space.add(new Input(name, "", Distributions.empirical(column), List.of(), false));
        });
        List<Response> outputs = new ArrayList<>();
        new TreeMap<>(responses)
                .forEach((name, values) -> outputs.add(Response.of(name, checked(name, values, count, true))));
        Runs runs = Runs.of(InputSpace.independent(space), columns.toArray(new double[0][]), Scheme.UNKNOWN);
        return Analysis.run(
                runs, outputs, Settings.DEFAULTS, false, Runtime.getRuntime().availableProcessors(), Progress.NONE);
    }

    private static double[] checked(String name, double[] values, int count, boolean mayFail) {
        if (values.length != count) {
            throw new BadInputException(Wording.quoted(name) + " has " + Wording.count(values.length, "value")
                    + " where the first input has " + count + "; give one value a run");
        }
        for (int i = 0; i < count; i++) {
            if (Double.isInfinite(values[i]) || (Double.isNaN(values[i]) && !mayFail)) {
                throw new BadInputException(Wording.quoted(name) + " is " + values[i] + " at index " + i
                        + (mayFail ? "; mark a failed run with NaN" : "; give a finite value, or leave the run out"));
            }
        }
        Magnitudes.fault(Wording.quoted(name), values).ifPresent(fault -> {
            throw new BadInputException((fault.run() < 0 ? "" : "at index " + fault.run() + ", ")
                    + fault.advice(mayFail ? "mark it with NaN" : "leave it out"));
        });
        return values.clone();
    }
}
