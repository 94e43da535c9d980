package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.baseline.Baseline;
import dev.prognosis.internal.distribution.Input;
import dev.prognosis.internal.gate.Gates;
import dev.prognosis.internal.numeric.Matrices;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.output.AtomicFiles;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.results.Results;
import dev.prognosis.internal.sampling.Scheme;
import dev.prognosis.internal.table.CsvWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How often the default rules against a baseline fail a build. Each sample goes through the whole pipeline once, and
 * every sample of an unchanged model is the baseline of every other.
 */
final class RegressionGates {
    private static final int UNCHANGED = Integer.getInteger("samples", 60);
    private static final int CHANGED = UNCHANGED / 3;
    /** The rules were developed on the seeds below 100. */
    private static final int FIRST_SEED = 1000;

    private static final Path FOLDER = Path.of("benchmarks", "target", "gates");

    private RegressionGates() {}

    static void run() {
        Table table = new Table(
                1,
                "Model",
                "Runs",
                "Sampling",
                "Change",
                "Pairs",
                "Builds failed, %",
                "By CoP",
                "By an index",
                "By a statistic");
        Map<String, ToDoubleFunction<double[]>> terms =
                new TreeMap<>(Map.of("X2", x -> x[1], "X3", x -> 5 * Math.sin(x[2])));
        measure(table, Case.coupled(5), Scheme.LHS, 100, terms);
        measure(table, Case.BEAM, Scheme.LHS, 50, Map.of());
        measure(table, Case.NOISY, Scheme.LHS, 100, terms);
        measure(table, Case.coupled(5), Scheme.RANDOM, 100, terms);
        measure(table, Case.coupled(5), Scheme.UNKNOWN, 100, terms);
        measure(table, Case.JUMPING, Scheme.LHS, 80, Map.of());
    }

    /** Adding one of {@code terms} doubles the coefficient of the input that it is named after. */
    private static void measure(
            Table table, Case model, Scheme scheme, int runs, Map<String, ToDoubleFunction<double[]>> terms) {
        Map<String, Case> changes = new LinkedHashMap<>();
        changes.put("none", model);
        terms.forEach((input, term) -> changes.put(
                input + " doubled",
                new Case(
                        model.name(),
                        model.space(),
                        x -> model.function().applyAsDouble(x) + term.applyAsDouble(x),
                        model.noiseSd())));
        double sd = Sample.sd(model.solve(model.draw(Scheme.SOBOL, 1 << 16, -1), -1));
        changes.put("noise, 20% of the sd", noisier(model, 0.2 * sd));
        changes.put("noise, 20% of the variance", noisier(model, Math.sqrt(0.2) * sd));

        List<Results> baselines = samples(model, scheme, runs, FIRST_SEED, UNCHANGED);
        int seed = FIRST_SEED + UNCHANGED;
        for (Map.Entry<String, Case> change : changes.entrySet()) {
            boolean same = change.getValue().equals(model);
            List<Results> judged =
                    judge(baselines, same ? baselines : samples(change.getValue(), scheme, runs, seed, CHANGED));
            seed += CHANGED;
            table.row(
                    model.name(),
                    runs,
                    scheme == Scheme.LHS ? "LHS" : scheme == Scheme.RANDOM ? "random" : "random, undeclared",
                    change.getKey(),
                    judged.size(),
                    Stream.of("", "maxCopDrop", "maxIndexShift", "maxStatisticShift")
                            .mapToDouble(rule -> percentFailing(judged, rule))
                            .toArray());
        }
    }

    private static Case noisier(Case model, double addedSd) {
        return new Case(model.name(), model.space(), model.function(), Math.hypot(model.noiseSd(), addedSd));
    }

    private static List<Results> judge(List<Results> baselines, List<Results> later) {
        Gates defaults = new Gates(List.of());
        return baselines.stream()
                .flatMap(before -> later.stream()
                        .filter(after -> !after.name().equals(before.name()))
                        .map(after -> defaults.judge(after, new Baseline(before.name(), before))))
                .toList();
    }

    /** An empty rule stands for any. */
    private static double percentFailing(List<Results> builds, String rule) {
        return 100.0
                * builds.stream()
                        .filter(build -> build.failedGates().stream()
                                .anyMatch(gate -> gate.rule().startsWith(rule)))
                        .count()
                / builds.size();
    }

    private static List<Results> samples(Case model, Scheme scheme, int runs, int firstSeed, int count) {
        return IntStream.range(firstSeed, firstSeed + count)
                .mapToObj(seed -> sample(model, scheme, runs, seed))
                .toList();
    }

    /** With {@code UNKNOWN}, the runs are random and the study declares neither that nor the distributions. */
    private static Results sample(Case model, Scheme scheme, int runs, int seed) {
        String method = scheme.name().toLowerCase(Locale.ROOT);
        Path folder = FOLDER.resolve(model.name() + "-" + method + "-" + seed);
        List<Input> inputs = model.space().inputs();
        double[][] columns = model.draw(scheme == Scheme.UNKNOWN ? Scheme.RANDOM : scheme, runs, seed);
        double[] y = model.solve(columns, seed);
        double[][] rows = Matrices.transpose(columns);
        CsvWriter csv = new CsvWriter()
                .row(Stream.concat(inputs.stream().map(Input::name), Stream.of("y"))
                        .toList());
        for (int i = 0; i < runs; i++) {
            csv.row(DoubleStream.concat(Arrays.stream(rows[i]), DoubleStream.of(y[i]))
                    .boxed()
                    .toList());
        }
        AtomicFiles.write(folder.resolve("runs.csv"), csv.text());
        String study = "name: Sample " + seed + "\nresponses: [y]\nruns: runs.csv\n";
        if (scheme != Scheme.UNKNOWN) {
            study += "sampling: {method: " + method + "}\n"
                    + inputs.stream()
                            .map(RegressionGates::declaration)
                            .collect(Collectors.joining(", ", "inputs: {", "}\n"));
        }
        AtomicFiles.write(folder.resolve("study.yaml"), study);
        return Pipeline.analyze(new Job(folder.resolve("study.yaml"), folder.resolve("out")))
                .results();
    }

    private static String declaration(Input input) {
        return input.distribution().parameters().entrySet().stream()
                .map(parameter -> ", " + parameter.getKey() + ": " + parameter.getValue())
                .collect(Collectors.joining(
                        "",
                        input.name() + ": {distribution: "
                                + input.distribution().name(),
                        "}"));
    }
}
