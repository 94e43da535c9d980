package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A study of a part with three standard normal inputs, whose load is standard normal too, so that truths are closed forms. */
record LoadedPart(Path folder) {
    static final String INPUTS = """
            inputs:
              a: {distribution: normal, mean: 0, sd: 1}
              b: {distribution: normal, mean: 0, sd: 1}
              c: {distribution: normal, mean: 0, sd: 1}
            """;

    static double load(double[] x) {
        return (2 * x[0] + 2 * x[1] + x[2]) / 3;
    }

    /** A Latin hypercube, one array a run. */
    static List<double[]> sample(int size) {
        InputSpace space = InputSpace.independent(Stream.of("a", "b", "c")
                .map(name -> Input.of(name, Distributions.normal(0, 1)))
                .toList());
        return List.of(Matrices.transpose(new Sampler(Scheme.LHS, space, size).draw(new SplittableRandom(1))));
    }

    /** {@code results} gives the cells that follow the inputs. */
    LoadedPart table(String file, String headings, List<double[]> runs, Function<double[], Object> results) {
        AtomicFiles.write(
                folder.resolve(file),
                runs.stream()
                        .map(x -> x[0] + "," + x[1] + "," + x[2] + "," + results.apply(x) + "\n")
                        .collect(Collectors.joining("", "a,b,c," + headings + "\n", "")));
        return this;
    }

    LoadedPart runs(int size, ToDoubleFunction<double[]> y) {
        return table("runs.csv", "y", sample(size), y::applyAsDouble);
    }

    /** A curve in each run, at the positions 0 to 10. */
    LoadedPart curves(List<double[]> runs, ToDoubleBiFunction<double[], Integer> value) {
        AtomicFiles.write(
                folder.resolve("curve.csv"),
                IntStream.range(0, runs.size())
                        .mapToObj(i -> IntStream.rangeClosed(0, 10)
                                .mapToObj(t -> String.valueOf(value.applyAsDouble(runs.get(i), t)))
                                .collect(Collectors.joining(",", (i + 1) + ",", "\n")))
                        .collect(Collectors.joining("", "run,0,1,2,3,4,5,6,7,8,9,10\n", "")));
        return table("runs.csv", "run", runs, x -> runs.indexOf(x) + 1);
    }

    /** {@code rest} may begin with further inputs. */
    Path study(String rest) {
        AtomicFiles.write(folder.resolve("study.yaml"), INPUTS + rest + "\nruns: runs*.csv\neffort: quick\n");
        return folder.resolve("study.yaml");
    }

    /** The keys of a response y with this upper limit, and one gate on it. */
    static String limited(double limit, String gate) {
        return "responses: {y: {limits: {max: " + limit + "}}}\ngates: [{response: y, " + gate + "}]\n";
    }

    Results analyse(String rest) {
        Call call = Call.of("analyze", study(rest), "--out", folder.resolve("out"), "--no-report");
        Results results = StoredFiles.readResults(folder.resolve("out/results.json"));
        assertThat(call.status()).as(call.err()).isEqualTo(results.passed() ? 0 : 1);
        return results;
    }
}
